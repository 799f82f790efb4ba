const TAG_START = /<(?![ \t-\r])/g;
const IN_TAG = /"[^"]*"?|'[^']*'?|<(?![ \t-\r])|>/g;

/** As in PHP, each `<` in a tag needs a `>` of its own, and a tag that is never closed takes the rest. */
function endOfTag(html: string, start: number): number {
  if (html.startsWith('<!--', start)) {
    const close = html.indexOf('-->', start + 2);
    return close < 0 ? html.length : close + 3;
  }
  let depth = 0;
  IN_TAG.lastIndex = start;
  for (let found; (found = IN_TAG.exec(html));) {
    if (found[0] === '<') depth++;
    else if (found[0] === '>' && --depth === 0) return IN_TAG.lastIndex;
  }
  return html.length;
}

/** `allowed` names the tags to keep, as in `<p><br>`. */
export function stripTags(html: string, allowed: string): string {
  const kept = new Set<string | undefined>(allowed.toLowerCase().match(/[\w:-]+/g));
  let [output, end] = ['', 0];
  for (const { index } of html.matchAll(TAG_START)) {
    if (index < end) continue;
    output += html.slice(end, index);
    end = endOfTag(html, index);
    const tag = html.slice(index, end);
    if (kept.size && kept.has(/^<\/?([\w:-]+)/.exec(tag)?.[1]?.toLowerCase())) output += tag;
  }
  return output + html.slice(end);
}
