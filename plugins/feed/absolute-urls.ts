/** A comment, a start tag with raw text after it, or any other start tag. */
const MARKUP =
  /<!--.*?(?:-->|$)|(<(script|style|textarea)(?:\s[^<>]*)?>)(.*?)(?=<\/\2|$)|(<[a-z](?:(?:[^<>"']|"[^"]*"|'[^']*')*|[^<>]*)>)/gis;
/** Matches every attribute, so that the text of one is never taken for another. */
const ATTRIBUTE = /([^\s"'<>/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+)))?/g;
const HOLDS_URL = /^(?:href|src|poster|srcset)$/i;
/** One image of a `srcset`: its URL, which may have commas inside, and its size. */
const SOURCE = /([^\s,](?:\S*[^\s,])?)(\s[^,]*)?/g;
const HAS_SCHEME = /^[a-z][a-z\d+.-]*:/i;

/** A feed reader shows a post away from its address, where relative URLs lead nowhere. */
export function withAbsoluteUrls(html: string, base: string): string {
  if (!URL.canParse(base)) return html;
  const absolute = (url: string): string =>
    HAS_SCHEME.test(url) || !URL.canParse(url, base) ? url : new URL(url, base).href;

  function rewrite(written: string, name: string, double?: string, single?: string, bare?: string): string {
    const value = (double ?? single ?? bare)?.trim();
    if (value === undefined || !HOLDS_URL.test(name)) return written;
    const urls =
      name.toLowerCase() === 'srcset'
        ? value.replace(SOURCE, (_, url: string, size: string = '') => absolute(url) + size)
        : absolute(value);
    return `${name}="${urls.replaceAll('"', '&quot;')}"`;
  }

  return html.replace(MARKUP, (written, rawTag?: string, _?: string, raw: string = '', otherTag?: string) => {
    const tag = rawTag ?? otherTag;
    return tag ? tag.replace(ATTRIBUTE, rewrite) + raw : written;
  });
}
