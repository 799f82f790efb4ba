// Text that was meant as a header and is not read as one. It may hold the line that keeps a page private.
import { isRecord } from '../../values.js';
import { countLines, type HeaderBlock } from './block.js';

export interface LookAlike {
  /** Counting from 0. */
  line: number;
  saysDraft: boolean;
}

/** Blank lines, invisible marks and comments. */
const LEAD = /^(?:[\s\u200b-\u200f\u2060]|<!--(?:(?!-->)[^]){0,2000}-->)*/;
/** A whole page may have been pasted with the code block that it stood in. */
const CODE_OPENING = /^(?:```|~~~)\w*\n(?=---\n)/;
/** Markdown draws these as lines, so what stands between them may well be prose. */
const RULE = /^\s*(?:[*_] ?){3,}\s*$/;
/** Dashes as editors and chat programs change them, other tools' fences, and `---js`. */
const FENCE = /^\s*(?:(?:\\?[-\u2010-\u2015\u2212\u30fc\uff0d+;=_*] ?){2,}|[\u2013-\u2015]|\/\*+)/;
const ENTRY = /^[\s{]*["']?[A-Za-z][\w -]{0,30}["']?\s*[:=：]/;
const KNOWN_ENTRY =
  /^[\s{]*(?:(?:export |const |let |var )+|["'])?(?:title|draft|published|(?:publish|expiry)?date|description|template|layout|hidden)["']?\s*[:=：]/i;
const DRAFT_LINE =
  /(?:^|[\s{,-])["']?(?:draft["']?\s*[:=：](?!\s*["']?(?:false|no|off|0)\b)|published["']?\s*[:=：]\s*["']?(?:false|no|off|0)\b)/im;
const SCHEDULE_LINE = /^[\s{]*["']?(?:publish|expiry)date["']?\s*[:=：]/i;

const isBareFence = (line: string): boolean =>
  FENCE.test(line) && /^\s*\w{0,12}\s*$/.test(line.replace(FENCE, ''));

/** `hasHeader` tells that `text` follows a header, after which only a second fenced one is suspect. */
export function findLookAlike(text: string, hasHeader: boolean): LookAlike | undefined {
  // Nearly every page starts with a letter or a heading.
  if (/^\n*#/.test(text) || (hasHeader && /^\n*\w/.test(text))) return undefined;
  let start = LEAD.exec(text)?.[0].length ?? 0;
  if (!hasHeader) start += CODE_OPENING.exec(text.slice(start, start + 40))?.[0].length ?? 0;
  const [first = '', ...rest] = text.slice(start, start + 20_000).split('\n');
  const isFenced = isBareFence(first) || (FENCE.test(first) && KNOWN_ENTRY.test(first.replace(FENCE, '')));
  if (!isFenced && (hasHeader || !ENTRY.test(first))) return undefined;

  const closing = rest.findIndex(isBareFence);
  const blank = rest.findIndex((line) => !line.trim());
  const end = isFenced && closing >= 0 ? closing : blank >= 0 ? blank : rest.length;
  const lines = [first.replace(FENCE, ''), ...rest.slice(0, end)];
  const entries = lines.filter((line) => KNOWN_ENTRY.test(line)).length;
  const saysDraft = lines.some(
    (line) => SCHEDULE_LINE.test(line) || (KNOWN_ENTRY.test(line) && DRAFT_LINE.test(line)),
  );
  // Without fences, one line such as "Date: Friday" is prose.
  const isHeader =
    isFenced && !RULE.test(first)
      ? entries > 0 || (!hasHeader && closing > 0 && lines.slice(1).every((line) => ENTRY.test(line)))
      : entries > 1 ||
        (saysDraft && /[:=：]\s*(?:true|false|yes|no|\d{4}-[\d :T-]+)\s*$/im.test(lines.join('\n')));
  return isHeader ? { line: countLines(text, start), saysDraft } : undefined;
}

/** A draft line that YAML took as part of a text, for an indent, an open quote or a `=`. */
export function swallowsDraftLine({ format, source, value }: HeaderBlock): boolean {
  if (
    format !== 'yaml' ||
    !/^\s*(?:draft|published)\s*[:=：]/im.test(source) ||
    /: *[|>][+\d-]* *$/m.test(source)
  )
    return false;
  return (isRecord(value) ? Object.values(value) : [value]).some(
    (text) =>
      typeof text === 'string' &&
      /(?:draft\W+(?:true|yes)|published\W+(?:false|no))\b/i.test(text) &&
      DRAFT_LINE.test(text),
  );
}
