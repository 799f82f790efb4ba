// One tag as Hugo writes it: `{{< name a="b" >}}`, `{{< /name >}}` or `{{< name />}}`, also with `%` for `<` and `>`.
import type { Arguments } from '../shortcode.js';

export interface Tag {
  readonly written: string;
  readonly name: string;
  /** `whole` ends in a slash and takes no closing tag. `broken` has a quote that is not closed. */
  readonly form: 'opening' | 'closing' | 'whole' | 'broken';
  readonly argumentText: string;
}

const NAME = String.raw`[\p{L}\d_][\p{L}\p{M}\d_.-]*(?:/[\p{L}\p{M}\d_.-]+)*`;
const HEAD = String.raw`\{\{[<%]\s*(/\s*)?(${NAME})(?=\s|/?[>%]\}\})`;
const QUOTED = String.raw`"(?:[^"\\]|\\[^]){0,8000}"|\x60[^\x60]{0,8000}\x60`;
// The bounds keep a page full of unclosed tags from being read once per tag.
const TAG = new RegExp(String.raw`${HEAD}((?:${QUOTED}|(?!\{\{[<%])[^"\x60]){0,2000}?)[>%]\}\}`, 'uy');
const BROKEN_TAG = new RegExp(String.raw`${HEAD}((?:(?!\{\{[<%]).){0,2000}?)[>%]\}\}`, 'uy');
const CLOSING_TAGS = new RegExp(String.raw`\{\{[<%]\s*/\s*(${NAME})`, 'gu');
// `{{</* name */>}}` is how a page shows a tag without running it.
const COMMENTED = String.raw`\{\{([<%])/\*((?:(?!\{\{[<%]/\*)[^]){0,2000}?)\*/([>%])\}\}`;
const [COMMENTED_HERE, ALL_COMMENTED] = [new RegExp(COMMENTED, 'y'), new RegExp(COMMENTED, 'g')];

/** Curly quotes are what a word processor or a phone makes of straight ones. */
const ARGUMENT =
  /(?:([\p{L}\p{M}\d_-]+)\s*=\s*)?(?:"((?:[^"\\]|\\[^])*)"|`([^`]*)`|'([^']*)'(?!\S)|[“„]([^“”]*)[”“]|(\S+))/gu;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

export function tagAt(text: string, at: number): Tag | undefined {
  if (!text.startsWith('{{', at)) return undefined;
  const sound = matchAt(TAG, text, at);
  const [written, slash, name = '', rest = ''] = sound ?? matchAt(BROKEN_TAG, text, at) ?? [];
  if (!written) return undefined;
  // In `{{< ref /blog/>}}`, the slash belongs to the address.
  const isWhole = /(?:^|[\s"`'])\/\s*$/.test(rest.slice(-80));
  const form = !sound ? 'broken' : slash ? 'closing' : isWhole ? 'whole' : 'opening';
  return { written, name, form, argumentText: isWhole ? rest.trimEnd().slice(0, -1) : rest };
}

/** Each tag in a text with its offset, whether or not it stands in code. */
export function* tagsIn(text: string): Iterable<[offset: number, tag: Tag]> {
  for (let at = text.indexOf('{{'); at >= 0;) {
    const tag = tagAt(text, at);
    if (tag) yield [at, tag];
    at = text.indexOf('{{', at + (tag?.written.length ?? 1));
  }
}

export const closedNamesIn = (text: string): Set<string | undefined> =>
  new Set(Array.from(text.matchAll(CLOSING_TAGS), ([, name]) => name));

export const commentedAt = (text: string, at: number): string | undefined =>
  matchAt(COMMENTED_HERE, text, at)?.[0];

export const uncomment = (text: string): string => text.replace(ALL_COMMENTED, '{{$1$2$3}}');

/** Only where nothing is lost: `007` and `2.50` stay text. */
function typed(word: string): string | number | boolean {
  if (word === 'true' || word === 'false') return word === 'true';
  return /^-?\d/.test(word) && String(Number(word)) === word ? Number(word) : word;
}

export function argumentsOf({ argumentText }: Tag): Arguments {
  let position = 0;
  return Object.fromEntries(
    Array.from(argumentText.matchAll(ARGUMENT), ([, name, double, raw, single, curly, word = '']) => [
      name ?? String(position++),
      double?.replace(/\\(["\\])/g, '$1') ?? raw ?? single ?? curly ?? typed(word),
    ]),
  );
}
