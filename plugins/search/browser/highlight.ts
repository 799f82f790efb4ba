// Marks the words of ?q= in the page, and scrolls to the first.
import { buildAll, type Settings } from './dom.js';
import { loadLanguage } from './language.js';
import { splitAtMatches, type Wanted } from './engine/marks.js';
import { snippetNodes, type MarkupNode } from './engine/results.js';
import { atOnce } from './engine/steps.js';
import { TextIndex } from './engine/text-index.js';
import type { LanguageTools } from './engine/vocabulary.js';

const UNSEEN = 'script, style, noscript, textarea, select, svg, math';
const LEFT_ALONE = 'code, pre, nav, [role=navigation], button, mark, [contenteditable], [data-search-box]';

function textNodesIn(root: Element): Text[] {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const nodes: Text[] = [];
  while (walker.nextNode()) nodes.push(walker.currentNode as Text);
  return nodes.filter((node) => node.data.trim() && !node.parentElement?.closest(UNSEEN));
}

/** Reads the query as the search does, with this one page for its vocabulary. */
function wantedIn(text: string, query: string, language: LanguageTools): Wanted {
  const index = new TextIndex(language);
  atOnce(index.add({ route: '', title: '', text }));
  return index.search(query).wanted;
}

function planMarks(node: Text, wanted: Wanted): (() => void) | undefined {
  const parent = node.parentElement;
  if (!parent || parent.closest(LEFT_ALONE)) return undefined;
  const pieces = splitAtMatches(node.data, wanted);
  if (pieces.length === 1) return undefined;
  const marked = snippetNodes(pieces, { class: 'search-match' });
  // In one element, as a flex or grid parent would lay out each piece as an item of its own.
  const isItem = /flex|grid/.test(getComputedStyle(parent).display);
  const replacement: MarkupNode[] = isItem ? [['span', {}, ...marked]] : marked;
  return () => node.replaceWith(...buildAll(replacement));
}

function reveal(marks: Element[]): void {
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (location.hash || visit?.type === 'back_forward') return;
  const first = marks.find((each) => each.closest('details') || each.getClientRects().length > 0);
  for (let part = first?.closest('details'); part; part = part.parentElement?.closest('details'))
    part.open = true;
  first?.scrollIntoView({ block: 'center' });
}

export async function highlight(query: string, settings: Settings): Promise<void> {
  const language = await loadLanguage(settings);
  const root = document.querySelector('main, [role=main]') ?? document.body;
  const nodes = textNodesIn(root);
  // Code counts here, or a word that stands only in code would be taken for a typo.
  const wanted = wantedIn(nodes.map((node) => node.data).join(' '), query, language);
  // All reading comes before the first change, so that the browser works out the styles once.
  const changes = nodes.map((node) => planMarks(node, wanted));
  for (const change of changes) change?.();
  reveal([...root.querySelectorAll('mark.search-match')]);
}
