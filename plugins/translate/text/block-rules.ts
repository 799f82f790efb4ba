// Markdown's extensions, read only as far as it takes to tell their words from their marks. They are known
// on every site, since what looks like a callout or a shortcode must reach no translator as text.
import type { MarkdownIt, StateBlock } from 'markdown-it';
import definitionLists from 'markdown-it-deflist';
import footnotes from 'markdown-it-footnote';

type Rule = (state: StateBlock, line: number, limit: number, silent: boolean) => boolean;

/** What a token of the type `mark` carries in `meta`. */
export interface MarkMeta {
  /** Where the title of a callout stands. */
  title?: [start: number, end: number] | undefined;
  /** Marks with one name open and close in pairs. */
  opens?: string | undefined;
  closes?: string | undefined;
}

const ALERT = /^\[![\w-]+\][+-]?[ \t]*(?<title>\S.*)?$/d;
const COLONS = /^:{3,}[ \t]*(?<name>[\w-]+)?(?:\[(?<label>.*)\]|[ \t]+(?<title>[^\s{].*?))?(?: ?\{.*\})?$/d;
const ADMONITION =
  /^(?:(?:!!!|\?\?\?\+?)[ \t]*[\w-]+(?: [\w -]*?)?|===\+?(?= +"))(?:[ \t]*"(?<title>.*)")?$/d;
const SHORTCODE =
  /(?:\{\{[<%]|\{%-?)\s*(?<end>\/|end)?(?<name>[\w./-]*)(?:(?![>%]\}\}|%\})[^]){0,5000}(?:>\}\}|%\}\}?)[ \t]*(?=\n|$)/y;
const HOLDS_CODE = /^(?:highlight|code|mermaid|katex|math|comment)$/;
const MARKDOWN_ELEMENT = /^<(?<name>[\w-]+)\s[^<>]*\bmarkdown(?:=["']?(?:1|block)["']?)?(?:\s[^<>]*)?>$/;
const LONE_MARK = /^(?:\[\[?toc\]\]?|\{:[^{}]*\}|<<< .*|--8<--.*|<\/(?:div|section|details|aside)>)$/i;

const startOf = (state: StateBlock, line: number): number =>
  (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0);
const textOf = (state: StateBlock, line: number): string =>
  state.src.slice(startOf(state, line), state.eMarks[line]).trimEnd();

function pushMark(state: StateBlock, first: number, end: number, meta: MarkMeta, type = 'mark'): true {
  Object.assign(state.push(type, '', 0), { map: [first, end], meta });
  state.line = end;
  return true;
}

function titleIn(match: RegExpExecArray, state: StateBlock, line: number): MarkMeta['title'] {
  const range = match.indices?.groups?.title ?? match.indices?.groups?.label;
  return range && [startOf(state, line) + range[0], startOf(state, line) + range[1]];
}

function lineWhere(state: StateBlock, from: number, limit: number, test: (line: number) => boolean): number {
  for (let line = from; line < limit; line++) if (test(line)) return line;
  return -1;
}

const alert: Rule = (state, line, _limit, silent) => {
  const match = state.tokens.at(-1)?.type === 'blockquote_open' && ALERT.exec(textOf(state, line));
  return !silent && Boolean(match && pushMark(state, line, line + 1, { title: titleIn(match, state, line) }));
};

const colons: Rule = (state, line, _limit, silent) => {
  const match = COLONS.exec(textOf(state, line));
  if (!match || silent) return match !== null;
  const role = /^:+$/.test(match[0]) ? { closes: ':::' } : { opens: ':::' };
  return pushMark(state, line, line + 1, { ...role, title: titleIn(match, state, line) });
};

const admonition: Rule = (state, line, limit, silent) => {
  const match = ADMONITION.exec(textOf(state, line));
  if (!match || silent) return match !== null;
  const { blkIndent } = state;
  state.push('admonition_open', '', 1);
  pushMark(state, line, line + 1, { title: titleIn(match, state, line) });
  state.blkIndent += 4;
  state.md.block.tokenize(state, line + 1, limit);
  state.blkIndent = blkIndent;
  state.push('admonition_close', '', -1);
  return true;
};

const shortcode: Rule = (state, line, limit, silent) => {
  SHORTCODE.lastIndex = startOf(state, line);
  const { end, name } = SHORTCODE.exec(state.src)?.groups ?? {};
  if (name === undefined) return false;
  const { lastIndex } = SHORTCODE;
  const last = lineWhere(state, line, limit, (each) => (state.eMarks[each] ?? 0) >= lastIndex);
  if (last < 0 || silent) return last >= 0;
  const closing = !end && HOLDS_CODE.test(name) && new RegExp(String.raw`^\{[{%<\s-]+(?:/|end)${name}\b`);
  const codeEnd = closing
    ? lineWhere(state, last + 1, limit, (each) => closing.test(textOf(state, each)))
    : -1;
  if (codeEnd >= 0) return pushMark(state, line, codeEnd + 1, {}, 'code_block');
  return pushMark(state, line, last + 1, end ? { closes: name } : { opens: name });
};

const math: Rule = (state, line, limit, silent) => {
  if (textOf(state, line) !== '$$') return false;
  const last = lineWhere(state, line + 1, limit, (each) => textOf(state, each).endsWith('$$'));
  return last >= 0 && (silent || pushMark(state, line, last + 1, {}, 'code_block'));
};

/** The Markdown in `<div markdown="1">` is read as if the tags stood beside it. */
const loneMark: Rule = (state, line, _limit, silent) => {
  const text = textOf(state, line);
  const opens = MARKDOWN_ELEMENT.exec(text)?.groups?.name;
  if (!opens && !LONE_MARK.test(text)) return false;
  return silent || pushMark(state, line, line + 1, { opens, closes: /^<\/(\w+)/.exec(text)?.[1] });
};

const RULES_BY_FIRST_CHARACTER: Partial<Record<string, Rule[]>> = {
  '[': [alert, loneMark],
  ':': [colons],
  '!': [admonition],
  '?': [admonition],
  '=': [admonition],
  '{': [shortcode, loneMark],
  '<': [loneMark],
  '-': [loneMark],
  $: [math],
};

export function blockRules(parser: MarkdownIt, extra: boolean): void {
  if (extra) parser.use(footnotes).use(definitionLists);
  const rule: Rule = (state, line, limit, silent) =>
    (state.sCount[line] ?? 0) - state.blkIndent < 4 &&
    (RULES_BY_FIRST_CHARACTER[state.src.charAt(startOf(state, line))] ?? []).some((each) =>
      each(state, line, limit, silent),
    );
  parser.block.ruler.before('fence', 'marks', rule, {
    alt: ['paragraph', 'reference', 'blockquote', 'list'],
  });
}
