// The markdown-it plugin: marks become attributes of their blocks.
import type { MarkdownIt, StateCore, Token } from 'markdown-it';
import { escapeHtml } from 'picoglot';
import { MARKS_ON, blockRules } from './block-rules.js';
import { allBlocks, headingGroups, readOutline, type Block, type Outline } from './blocks.js';
import { mergeHeadings } from './headings.js';
import { HARMLESS } from './mark.js';

interface MarkupOptions {
  languageKey: string;
  headingSeparator: string;
  /** Whether this text has marks. Any other is parsed as if there were no such thing. */
  applies: (state: StateCore) => boolean;
  /** May add tokens around blocks. */
  arrange?: (state: StateCore, outline: Outline) => void;
}

const OPENING_TAG = /^\s*<[a-z][^\s/>]*/i;

const fenceAttributes = new WeakMap<Token, string>();
const groupsOf = new WeakMap<StateCore, Block[][]>();

function setAttributes(block: Block, parent: Block | undefined, allowsHtml: boolean): void {
  const attributes = [...block.attributes].filter(([name]) => allowsHtml || HARMLESS.test(name));
  if (attributes.length === 0) return;
  let { token } = block;
  // A tight list prints no <p>.
  if (token.hidden && token.type === 'paragraph_open') {
    if (parent?.children.length === 1) token = parent.token;
    else token.hidden = block.lastToken.hidden = false;
  }
  const html = attributes.map(([name, value]) => ` ${name}="${escapeHtml(value)}"`).join('');
  if (token.type === 'fence') fenceAttributes.set(token, html);
  else if (token.type === 'html_block')
    token.content = token.content.replace(OPENING_TAG, (tag) => tag + html);
  else for (const [name, value] of attributes) token[name === 'class' ? 'attrJoin' : 'attrSet'](name, value);
}

function applyMarks(state: StateCore, options: MarkupOptions): void {
  const outline = readOutline(state.tokens, options.languageKey);
  const parents = [undefined, ...allBlocks(outline.blocks)];
  const groups = parents.flatMap((parent) => {
    const siblings = parent?.children ?? outline.blocks;
    for (const block of siblings) setAttributes(block, parent, state.md.options.html);
    return headingGroups(siblings, outline);
  });
  groupsOf.set(state, groups);
  state.tokens = state.tokens.filter(({ type }) => type !== 'language_mark');
  options.arrange?.(state, outline);
}

export function languageMarks(parser: MarkdownIt, options: MarkupOptions): void {
  blockRules(parser);
  const { ruler } = parser.core;
  ruler.before('block', 'language_marks_on', (state) => {
    if (!state.inlineMode && options.applies(state)) state.env[MARKS_ON] = true;
  });
  ruler.after('block', 'language_marks', (state) => {
    if (!state.inlineMode && state.env[MARKS_ON]) applyMarks(state, options);
  });
  ruler.after('inline', 'language_headings', (state) => {
    const groups = groupsOf.get(state);
    if (groups?.length) mergeHeadings(state, groups, options);
  });

  // The parser would put a fence's attributes on <code>, and the block is <pre>.
  const { fence } = parser.renderer.rules;
  parser.renderer.rules.fence = (tokens, index, ...rest) => {
    const html = fence?.(tokens, index, ...rest) ?? '';
    const attributes = tokens[index] && fenceAttributes.get(tokens[index]);
    return attributes ? html.replace(OPENING_TAG, (tag) => tag + attributes) : html;
  };
}
