// `[text]({{< ref "a.md" >}})`. An address may hold no spaces, so the tag passes the parser in percent-encoding.
import { unescape } from 'node:querystring';
import type { MarkdownIt } from 'markdown-it';
import { tagAt, type Tag } from './tag.js';

const LEADS_TO_TAG = /[^\s{)]{0,2000}\{\{[<%]/y;
const ENCODED_TAG = /%7B%7B%(?:3C|25).*?%(?:3E|25)%7D%7D/g;

const encode = (written: string): string =>
  encodeURIComponent(written).replaceAll('(', '%28').replaceAll(')', '%29');

export function replaceEncodedTags(address: string, replace: (tag: Tag) => string): string {
  return address.replace(ENCODED_TAG, (encoded) => {
    const tag = tagAt(unescape(encoded), 0);
    return tag ? replace(tag) : encoded;
  });
}

/** With an unknown shortcode in its address, a link is no link, and stays as written. */
export function tagsInDestinations(parser: MarkdownIt, isKnown: (name: string) => boolean): void {
  const { parseLinkDestination } = parser.helpers;
  const parse: typeof parseLinkDestination = (text, start, max) => {
    LEADS_TO_TAG.lastIndex = start;
    if (!LEADS_TO_TAG.test(text)) return parseLinkDestination(text, start, max);
    let encoded = '';
    /** For each length of `encoded` at which the address may end, the offset in `text`. */
    const offsets = new Map([[0, start]]);
    for (let at = start; at < Math.min(max, start + 4000) && !/\s/.test(text.charAt(at));) {
      const found = tagAt(text, at);
      const tag = found && found.form !== 'broken' && isKnown(found.name) ? found : undefined;
      encoded += tag ? encode(tag.written) : text.charAt(at);
      at += tag?.written.length ?? 1;
      offsets.set(encoded.length, at);
    }
    const result = parseLinkDestination(encoded, 0, encoded.length);
    return { ...result, pos: offsets.get(result.pos) ?? start };
  };
  parser.helpers = { ...parser.helpers, parseLinkDestination: parse };
}
