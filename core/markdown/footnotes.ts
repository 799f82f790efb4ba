import type { MarkdownIt, Token } from 'markdown-it';
import footnote from 'markdown-it-footnote';

function idsOf(token: Token | undefined): { note: string; reference: string; number: number } {
  const { id, subId = 0, label } = token?.meta as { id: number; subId?: number; label: string };
  const name = encodeURIComponent(label);
  return { note: `fn:${name}`, reference: `fnref${subId + 1}:${name}`, number: id + 1 };
}

/** With Markdown Extra's ids and classes, which Pico themes style and other sites link to. */
export function footnotes(parser: MarkdownIt): void {
  parser.use(footnote).inline.ruler.disable('footnote_inline');
  const { rules } = parser.renderer;
  rules.footnote_ref = (tokens, index) => {
    const { note, reference, number } = idsOf(tokens[index]);
    return `<sup id="${reference}"><a href="#${note}" class="footnote-ref">${number}</a></sup>`;
  };
  rules.footnote_block_open = () => '<div class="footnotes">\n<hr />\n<ol>\n';
  rules.footnote_block_close = () => '</ol>\n</div>\n';
  rules.footnote_open = (tokens, index) => `<li id="${idsOf(tokens[index]).note}">\n`;
  rules.footnote_anchor = (tokens, index) =>
    `&#160;<a href="#${idsOf(tokens[index]).reference}" rev="footnote" class="footnote-backref">&#8617;</a>`;
}
