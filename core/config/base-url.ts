export const BASE_URL_RULE = 'must be a URL such as https://example.com/docs, or a path such as /docs';

export const isBaseUrl = (url: string): boolean =>
  /^(?:https?:\/\/[^/]|\/)[^\s?#"<>]*$/i.test(url) && URL.canParse(url, 'http://localhost');

/** `%c3` and `%C3` are the same byte. */
export const withUpperCaseEscapes = (path: string): string =>
  path.includes('%') ? path.replace(/%[\da-f]{2}/g, (escape) => escape.toUpperCase()) : path;

/** Where `base_url` is unset or a path alone, the request supplies the other parts. No slash ends the path. */
export function splitBaseUrl(url = ''): { scheme?: string; host?: string; path: string } {
  const [, scheme, host, path = ''] = /^(?:(https?:)?\/\/([^/]+))?(.*?)\/*$/i.exec(url) ?? [];
  return { scheme, host, path: path && withUpperCaseEscapes(new URL(path, 'http://localhost').pathname) };
}

/** As the server spells it in links. */
export function linkBase(url: string | undefined): string {
  const { scheme = '', host, path } = splitBaseUrl(url);
  return host ? `${scheme}//${host}${path}` : path;
}
