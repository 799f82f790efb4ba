// Footnotes with Markdown Extra's ids and classes, which Pico themes style and other sites link to.
import type { MarkdownIt, StateCore, Token } from 'markdown-it';
import footnote from 'markdown-it-footnote';

/** What the plugin leaves in `env`: the notes that are referred to, in order. */
type Used = { list?: { label: string; count: number }[] } | undefined;

const noteId = (label: string): string => `fn:${encodeURIComponent(label)}`;
const referenceId = (label: string, index: number): string =>
  `fnref${index + 1}:${encodeURIComponent(label)}`;

/** Takes the definitions out of the text. */
function takeNotes(state: StateCore): Map<unknown, Token[]> {
  const notes = new Map<unknown, Token[]>();
  const open: Token[][] = [];
  let current: Token[] = [];
  for (const token of state.tokens) {
    if (token.type === 'footnote_reference_open') {
      open.push(current);
      notes.set(token.meta?.label, (current = []));
    } else if (token.type === 'footnote_reference_close') current = open.pop() ?? current;
    else current.push(token);
  }
  state.tokens = current;
  return notes;
}

/** In place of the plugin's own rule, which copies the whole document for every note. */
function appendNotes(state: StateCore): void {
  const used = state.env.footnotes as Used;
  if (!used) return;
  const notes = takeNotes(state);
  const html = (content: string): Token => Object.assign(new state.Token('html_block', '', 0), { content });
  const items = (used.list ?? []).flatMap(({ label, count }) => {
    const body = notes.get(label) ?? [];
    const back = Array.from(
      { length: count },
      (_, index) =>
        `&#160;<a href="#${referenceId(label, index)}" rev="footnote" class="footnote-backref">&#8617;</a>`,
    );
    const end = body.at(-1)?.type === 'paragraph_close' ? body.length - 1 : body.length;
    return [
      html(`<li id="${noteId(label)}">\n`),
      ...body.toSpliced(end, 0, html(back.join(''))),
      html('</li>\n'),
    ];
  });
  if (items.length)
    state.tokens = [
      ...state.tokens,
      html('<div class="footnotes">\n<hr />\n<ol>\n'),
      ...items,
      html('</ol>\n</div>\n'),
    ];
}

export function footnotes(parser: MarkdownIt): void {
  parser.use(footnote).inline.ruler.disable('footnote_inline');
  parser.core.ruler.at('footnote_tail', appendNotes);
  parser.renderer.rules.footnote_ref = (tokens, index) => {
    const { id, subId, label } = tokens[index]?.meta as { id: number; subId: number; label: string };
    return `<sup id="${referenceId(label, subId)}"><a href="#${noteId(label)}" class="footnote-ref">${id + 1}</a></sup>`;
  };
}
