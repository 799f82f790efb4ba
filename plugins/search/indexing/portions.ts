// Cuts very long Markdown into portions that can be converted one by one, with other requests in between.

const PORTION_LENGTH = 20_000;

/** A code fence, inline code (in which nothing opens), or the start of what a reader does not see. */
const OPENING = /^ {0,3}(`{3,}(?=[^`\n]*$)|~{3,})|`[^`\n]+`|(<!--)|<(script|style|template|svg)(?=[\s>])/gim;
/** A portion would show a mark whose note it lacks, and drop a note whose mark it lacks. */
const FOOTNOTE_MARK = /\[\^[\p{L}\d_-]{1,50}\]:?/gu;

interface Block {
  opening: string;
  closing: string;
  /** Finds its end in the source. */
  end: RegExp;
}

function blockOf([, fence, comment, tag]: RegExpExecArray): Block | undefined {
  if (fence) return { opening: fence, closing: fence, end: new RegExp(`^ {0,3}${fence}+[ \\t]*$`, 'gm') };
  if (comment) return { opening: comment, closing: '-->', end: /-->/g };
  return tag ? { opening: `<${tag}>`, closing: `</${tag}>`, end: new RegExp(`</${tag}>`, 'gi') } : undefined;
}

/** The block in which a portion ends, if any. */
function leftOpen(portion: string): Block | undefined {
  OPENING.lastIndex = 0;
  for (let match; (match = OPENING.exec(portion));) {
    const block = blockOf(match);
    if (!block) continue;
    block.end.lastIndex = OPENING.lastIndex;
    if (!block.end.test(portion)) return block;
    OPENING.lastIndex = block.end.lastIndex;
  }
  return undefined;
}

/** Between blocks if one ends soon, else between lines, else between words. */
function cutAfter(source: string, least: number): number {
  const gap = /\s|(?<=。)/g;
  gap.lastIndex = least;
  const first = gap.exec(source)?.index ?? source.length;
  const ahead = source.slice(first, first + PORTION_LENGTH);
  return first + ([/\n\n\S/, /\n/].map((place) => ahead.search(place)).find((at) => at >= 0) ?? 0);
}

/** Code, a comment or a script that is cut in two is closed, and opened again in the next portion. */
export function* portionsOf(source: string): Generator<string> {
  let open: Block | undefined;
  for (let start = 0; start < source.length;) {
    const end = cutAfter(source, start + PORTION_LENGTH);
    // Indented lines that have lost their list would be read as code.
    const text = start > 0 ? source.slice(start, end).trimStart() : source.slice(0, end);
    const portion = open ? `${open.opening}\n${text}` : text;
    open = leftOpen(portion);
    // A tag that is never closed was only mentioned.
    if (open) open.end.lastIndex = end;
    if (open?.opening.startsWith('<') && !open.end.test(source)) open = undefined;
    yield portion.replace(FOOTNOTE_MARK, '') + (open ? `\n${open.closing}\n` : '');
    start = end;
  }
}
