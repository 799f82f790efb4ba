// Finds the tags in a text and pairs them, in one pass, so that unclosed tags cannot make parsing quadratic.

export interface Tag {
  name: string;
  start: number;
  end: number;
  /** For an opening tag, the one that closes it. */
  closing?: Tag;
  /** It has no content: `<hr>`, `<x />`. */
  isVoid: boolean;
  isClosing: boolean;
}

const VOID = new Set(
  'area base br col command embed hr img input link meta param source track wbr'.split(' '),
);
/** A name may have a prefix, as in `<fb:like>`, but `<https://…>` is a link. */
const TAG_OR_COMMENT =
  /<!--|<(\/?)([a-zA-Z][\w-]*(?::[a-zA-Z][\w-]*)?)(?=[\s/>])(?:[^<>"']|"[^"<]*"|'[^'<]*')*>/g;
/** For a tag whose attributes hold `<` or a stray quote. Bounded, as it is tried wherever the other fails. */
const ODD_TAG = /<(\/?)([a-zA-Z][\w-]*(?::[a-zA-Z][\w-]*)?)(?=[\s/>])(?:[^<>"]|"[^"]{0,2000}"){0,2000}>/y;

function* matches(text: string): Generator<RegExpExecArray> {
  const plain = new RegExp(TAG_OR_COMMENT.source, 'y');
  let commentsClose = true;
  for (let at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at)) {
    plain.lastIndex = ODD_TAG.lastIndex = at;
    const match = plain.exec(text) ?? ODD_TAG.exec(text);
    at += match?.[0].length ?? 1;
    if (match?.[2]) yield match;
    else if (match && commentsClose) {
      const end = text.indexOf('-->', at);
      if (end < 0) commentsClose = false;
      else at = end;
    }
  }
}

/** By their offset, in order. */
export function findTags(text: string): Map<number, Tag> {
  const tags = new Map<number, Tag>();
  const open = new Map<string, Tag[]>();
  for (const { 0: written, 1: slash, 2: writtenName = '', index: start } of matches(text)) {
    const name = writtenName.toLowerCase();
    const isVoid = VOID.has(name) || written.endsWith('/>');
    const tag: Tag = { name, start, end: start + written.length, isVoid, isClosing: slash === '/' };
    tags.set(start, tag);
    const stack = open.get(name) ?? [];
    open.set(name, stack);
    const opening = tag.isClosing ? stack.pop() : undefined;
    if (opening) opening.closing = tag;
    else if (!tag.isClosing && !isVoid) stack.push(tag);
  }
  return tags;
}
