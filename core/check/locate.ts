// Finds where a rendered link was written. Rendering has changed its spelling, so ever shorter parts are tried.
import type { Problem } from '../errors.js';
import type { Page, Site } from '../plugin.js';

type Place = Pick<Problem, 'file' | 'line'>;

export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function lineOf(text: string, part: string): number | undefined {
  for (let at = part ? text.indexOf(part) : -1; at >= 0; at = text.indexOf(part, at + 1)) {
    // Only as the whole end of a URL: `/about` is neither in `/about-us` nor a word of the prose.
    const isEnd = /^\/?(?:[\s)"'>#?]|$)/.test(text.slice(at + part.length, at + part.length + 2));
    const isInUrl =
      /^[/#]/.test(part) || /[("'/?<=]$|(?:\]|url|href): $/.test(text.slice(Math.max(0, at - 6), at));
    if (isEnd && isInUrl) return text.slice(0, at).split('\n').length;
  }
  return undefined;
}

function spellings(url: string, baseUrl: string): string[] {
  const local = url.startsWith(baseUrl) ? url.slice(baseUrl.length).replace(/^\/\??/, '') : url;
  const [path = '', fragment] = local.split('#');
  const segments = path.replace(/\/$/, '').split('/');
  const tails = segments.map((_, from) => segments.slice(from).join('/'));
  return [local, ...(fragment ? [`#${fragment}`] : []), ...tails].flatMap((part) => [part, decoded(part)]);
}

export function locateInPage(page: Page | undefined, url: string, baseUrl: string): Place | undefined {
  const { file } = page ?? {};
  for (const part of file ? spellings(url, baseUrl) : []) {
    const line = lineOf(file?.text() ?? '', part);
    if (line) return { file: file?.label, line };
  }
  return undefined;
}

/** In the theme's templates and in the data files, which hold the menus. */
export function locateInSite(site: Site, url: string, baseUrl: string): Place | undefined {
  const files = [...site.contentFiles, ...site.theme.files].filter(([name]) =>
    /\.(?:ya?ml|njk|twig|html)$/.test(name),
  );
  for (const part of spellings(url, baseUrl)) {
    for (const [, file] of files) {
      const line = lineOf(file.text(), part);
      if (line) return { file: file.label, line };
    }
  }
  return undefined;
}
