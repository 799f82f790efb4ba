// `<div markdown="1">`: Markdown inside an HTML block.
import type { StateBlock } from 'markdown-it';
import { LIMITS } from '../../limits.js';
import { findTags } from '../html-tags.js';
import { parseNested } from './nested.js';

const ATTRIBUTE = /\smarkdown=(?:"1"|'1'|1\b)/i;
/** Elements that cannot hold paragraphs. */
const HOLDS_TEXT_ONLY = /^(?:p|h[1-6]|dt|span|a|summary|legend|label|button|caption)$/;
const DEPTH = Symbol('depth of markdown="1"');

export const isInMarkdownElement = (state: StateBlock): boolean => Boolean(state.env[DEPTH]);

function dedent(text: string): string {
  let indent = Infinity;
  for (const [, spaces = ''] of text.matchAll(/\n([ \t]*)(?=\S)/g)) indent = Math.min(indent, spaces.length);
  return (
    indent > 0 && indent < Infinity ? text.replace(new RegExp(`\\n[ \\t]{1,${indent}}`, 'g'), '\n') : text
  ).replace(/^[ \t]+/, '');
}

function pushMarkdown(state: StateBlock, text: string, line: number): void {
  const depth = Number(state.env[DEPTH] ?? 0);
  state.env[DEPTH] = depth + 1;
  parseNested(state, dedent(text), line);
  state.env[DEPTH] = depth;
}

/** Adds the tokens of an HTML block that starts on `firstLine`. */
export function pushHtml(state: StateBlock, html: string, firstLine: number, withMarkdown: boolean): void {
  let [done, line] = [0, firstLine];
  const take = (end: number): { text: string; map: [number, number] } => {
    const [text, start] = [html.slice(done, end), line];
    done = end;
    line += text.split('\n').length - 1;
    return { text, map: [start, Math.max(line, start + 1)] };
  };
  const pushRaw = ({ text, map }: ReturnType<typeof take>): void => {
    Object.assign(state.push('html_block', '', 0), { content: text, map });
  };

  if (withMarkdown && ATTRIBUTE.test(html) && Number(state.env[DEPTH] ?? 0) < LIMITS.markdownHtmlDepth) {
    for (const { name, start, end, closing } of findTags(html).values()) {
      const written = html.slice(start, end);
      if (start < done || !closing || !ATTRIBUTE.test(written)) continue;
      const before = take(end);
      const inline = HOLDS_TEXT_ONLY.test(name);
      pushRaw({
        ...before,
        text: before.text.slice(0, -written.length) + written.replace(ATTRIBUTE, '') + (inline ? '' : '\n'),
      });
      const { text, map } = take(closing.start);
      if (inline) Object.assign(state.push('inline', '', 0), { content: text.trim(), children: [], map });
      else pushMarkdown(state, text, map[0]);
    }
  }
  pushRaw(take(html.length));
}
