const TAG = /<[a-z][^<>]*>/gi;
const URL_ATTRIBUTE = /(\s(href|src|poster|srcset)=)(?:"([^"]*)"|'([^']*)'|([^\s>]+))/gi;
const HAS_SCHEME = /^[a-z][a-z\d+.-]*:/i;

/** A feed reader shows a post away from its address, where relative URLs lead nowhere. */
export function withAbsoluteUrls(html: string, base: string): string {
  if (!URL.canParse(base)) return html;
  const absolute = (url: string): string =>
    HAS_SCHEME.test(url) || !URL.canParse(url, base) ? url : new URL(url, base).href;
  const absoluteSources = (sources: string): string =>
    sources.includes('data:')
      ? sources
      : sources.replace(/(?<=^|,)(\s*)([^\s,]+)/g, (_, space: string, url: string) => space + absolute(url));

  return html.replace(TAG, (tag) =>
    tag.replace(
      URL_ATTRIBUTE,
      (_, start: string, name: string, double?: string, single?: string, bare?: string) => {
        const value = (double ?? single ?? bare ?? '').trim();
        const urls = name.toLowerCase() === 'srcset' ? absoluteSources(value) : absolute(value);
        return `${start}"${urls.replaceAll('"', '&quot;')}"`;
      },
    ),
  );
}
