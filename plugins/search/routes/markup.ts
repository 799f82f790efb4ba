import { Html, escapeHtml } from 'picoglot';
import type { MarkupNode } from '../browser/engine/results.js';

const EMPTY_TAGS = new Set(['input', 'link']);

function serialise(node: MarkupNode): string {
  if (typeof node === 'string') return escapeHtml(node);
  const [tag, attributes, ...children] = node;
  const written = Object.entries(attributes).map(([name, value]) => ` ${name}="${escapeHtml(value)}"`);
  const start = `<${tag}${written.join('')}>`;
  return EMPTY_TAGS.has(tag) ? start : `${start}${children.map(serialise).join('')}</${tag}>`;
}

/** The server's counterpart of ../browser/dom.ts. */
export const toHtml = (nodes: readonly MarkupNode[]): Html => new Html(nodes.map(serialise).join(''));
