// Pico's parser took plain values that YAML forbids. Quoting them, line for line, makes such a file YAML.

const ENTRY = /^( *(?:- +)*)((?:"[^"]*"|'[^']*'|[^\s"'#[{][^:]*(?::[^\s:][^:]*){0,8}):[ \t]+)?(\S.*)$/;
/** `Placing:10`, which the first Pico versions read. A URL is no such entry. */
export const TIGHT_ENTRY = /^([A-Za-z][\w -]{0,40}):(?:\u00a0|(?=[^\s/])(?![^\s:]*: ))/;
/** After a no-break space, as French is typed, or in full width, as Chinese and Japanese are. */
export const ODD_COLON =
  /^(?:( *(?:- )?[A-Za-z][\w -]{0,40})[\u00a0\u2007\u2009\u202f\u3000]+:|([A-Za-z][\w -]{0,40})[\u00a0\u3000]*：)[^\S\n]*/m;
const BLOCK_SCALAR = /^[|>][+\-\d]{0,2}\s*(?:#.*)?$/;
const ANCHOR_OR_TAG = /^(?:[&*][\w-]+|!!\w+)(?:\s+#.*)?$|^(?:&[\w-]+|!!\w+)\s/;

const indentOf = (line: string): number => line.search(/\S|$/);

function withoutComment(value: string): string {
  const comment = value.search(/\s#/);
  return (comment < 0 ? value : value.slice(0, comment)).trimEnd();
}

/** Where the quotes that open `value` close, or -1. */
function closingQuote(value: string): number {
  const quote = value.charAt(0);
  for (let at = 1; at < value.length; at++) {
    if (quote === '"' ? value[at] === '\\' : value.startsWith("''", at)) at++;
    else if (value[at] === quote) return at;
  }
  return -1;
}

/** How many of the next lines a quoted value runs over. Other readers do not ask for them to be indented. */
function wrappedLines(value: string, next: readonly string[]): number {
  if (!/^["']/.test(value) || closingQuote(value) > 0) return 0;
  const text = [value, ...next].join('\n');
  const end = closingQuote(text);
  const endsLine = end > 0 && /^[ \t]*(?:#.*)?(?:\n|$)/.test(text.slice(end + 1));
  return endsLine ? text.slice(0, end).split('\n').length - 1 : 0;
}

function needsQuotes(value: string): boolean {
  const text = withoutComment(value);
  if (/^["']/.test(value)) {
    const end = closingQuote(value);
    return end > 0 && withoutComment(value.slice(end + 1)) !== '';
  }
  // `[Draft] Plans` is a title; `[a,` is a list that goes on, or a mistake.
  if (/^[[{]/.test(text)) return /[\]}]/.test(text) && !/["']|[\]},]$/.test(text);
  if (ANCHOR_OR_TAG.test(value)) return false;
  return /^[%@`*&!|>,\]}]|^[-?](?:\s|$)|:(?:\s|$)/.test(text);
}

function quoteFlowItems(value: string): string {
  if (!/^[[{]/.test(value) || /["']/.test(value)) return value;
  return value.replace(
    /([[,] ?|: )([%@`][^,\]}]*)/g,
    (_, before: string, item: string) => before + JSON.stringify(item.trimEnd()),
  );
}

/** Tabs from an editor, and no-break spaces from a web page, where YAML takes only spaces. */
const withPlainSpaces = (line: string): string =>
  line
    .replace(/^[ \t\u00a0]+/, (indent) => indent.replaceAll('\t', '    ').replaceAll('\u00a0', ' '))
    .replace(/^( *(?:- )?[\w-]+:| *-)\u00a0/, '$1 ');

export function quoteLooseValues(source: string): string {
  const lines = source.split('\n').map(withPlainSpaces);
  for (let at = 0; at < lines.length; at++) {
    lines[at] = lines[at]?.replace(ODD_COLON, '$1$2: ').replace(TIGHT_ENTRY, '$1: ') ?? '';
    const [, lead = '', key = '', value = ''] = ENTRY.exec(lines[at] ?? '') ?? [];
    const opensMapping = !key && withoutComment(value).endsWith(':');
    if ((!key && !lead.includes('-')) || opensMapping || /^(?:#|-$|&[\w-]+\s*$)/.test(value)) continue;

    // Deeper lines belong to this value, and are no entries of their own.
    const depth = key ? lead.length : lead.lastIndexOf('-');
    let end = at + 1;
    for (const wrapped = end + wrappedLines(value, lines.slice(end, end + 20)); end < wrapped; end++)
      lines[end] = ' '.repeat(depth + 1) + (lines[end] ?? '');
    while (end < lines.length && (!lines[end]?.trim() || indentOf(lines[end] ?? '') > depth)) end++;

    if (!BLOCK_SCALAR.test(value) && needsQuotes(value)) {
      const parts = [value, ...lines.slice(at + 1, end).map((line) => ` ${line}`)];
      const text = parts
        .map((part) => withoutComment(part).trim())
        .filter(Boolean)
        .join(' ');
      lines.fill('', at, end)[at] = lead + key + JSON.stringify(text);
    } else {
      lines[at] = lead + key + quoteFlowItems(value);
    }
    at = end - 1;
  }
  return lines.join('\n');
}
