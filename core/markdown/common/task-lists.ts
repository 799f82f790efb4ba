// `- [x] Done`, with GitHub's classes.
import type { MarkdownIt, StateCore } from 'markdown-it';

const BOX = /^\[([ xX])\][ \t]+(?=\S)/;

/** The label gives the box its name for a screen reader. */
function rule({ tokens, Token }: StateCore): void {
  const html = (content: string) => Object.assign(new Token('html_inline', '', 0), { content });
  tokens.forEach((token, at) => {
    const item =
      token.type === 'inline' && tokens[at - 1]?.type === 'paragraph_open' ? tokens[at - 2] : undefined;
    const [box, mark] = (item?.type === 'list_item_open' && BOX.exec(token.content)) || [];
    const [first] = token.children ?? [];
    if (!box || first?.type !== 'text' || !first.content.startsWith(box)) return;
    first.content = first.content.slice(box.length);
    item?.attrJoin('class', 'task-list-item');
    token.children?.unshift(
      html(`<label><input type="checkbox" disabled=""${mark === ' ' ? '' : ' checked=""'} /> `),
    );
    token.children?.push(html('</label>'));
  });
}

export function taskLists(parser: MarkdownIt): void {
  parser.core.ruler.after('inline', 'task_lists', rule);
}
