// The attributes of HTML that is written in a page.
import { escapeHtml } from 'picoglot';

/** What is matched before a tag is skipped, as it holds no markup. */
const TAG =
  /<!--[^]*?(?:-->|$)|<(script|style|textarea)\b[^]*?(?:<\/\1|$)|<[a-z][\w-]*(?=\s)(?:[^<>"']|"[^"<]*"|'[^'<]*')*>/gi;
const ATTRIBUTE = /(?<=\s)([^\s=]{1,40})\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/g;

/** `change` gets a name in lower case and a value as written, and returns new text or nothing. */
export function mapAttributes(
  html: string,
  change: (name: string, value: string, offset: number) => string | undefined,
): string {
  return html.replace(TAG, (tag, verbatim: string | undefined, offset: number) => {
    if (verbatim ?? tag.startsWith('<!')) return tag;
    return tag.replace(
      ATTRIBUTE,
      (written, name: string, double?: string, single?: string, bare?: string) => {
        const value = change(name.toLowerCase(), double ?? single ?? bare ?? '', offset);
        return value === undefined ? written : `${name}="${escapeHtml(value)}"`;
      },
    );
  });
}
