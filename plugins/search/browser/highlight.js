// Marks the words of ?q= in the page, and scrolls to the first.
import { build } from './dom.js';
import { loadLanguage } from './language.js';
import { splitAtMatches } from './marks.js';
import { parseQuery } from './query.js';
import { Vocabulary } from './vocabulary.js';
import { runsOf, wordsOf } from './words.js';

const UNSEEN = 'script, style, noscript, textarea, select, svg, math';
const LEFT_ALONE = 'code, pre, nav, [role=navigation], button, mark, [contenteditable], [data-search-box]';

function textNodesIn(root) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  return nodes.filter((node) => node.data.trim() && !node.parentElement.closest(UNSEEN));
}

/** Reads the query as the search does, with this one page for its vocabulary. */
function wantedIn(text, query, language) {
  const vocabulary = new Vocabulary(language);
  for (const word of wordsOf(text)) vocabulary.add(word);
  const runs = runsOf(text);
  const parts = parseQuery(query);
  const terms = new Set(parts.flatMap((part) => (part.word ? [...vocabulary.resolve(part).keys()] : [])));
  return {
    hasWord: (word) => terms.has(vocabulary.termOf(word)),
    phrases: parts.flatMap(({ spellings }) => spellings?.find((phrase) => runs.includes(phrase)) ?? []),
  };
}

function planMarks(node, wanted) {
  const pieces = splitAtMatches(node.data, wanted);
  if (pieces.length === 1) return undefined;
  const marked = pieces.map((piece, at) => (at % 2 ? ['mark', { class: 'search-match' }, piece] : piece));
  // In one element, as a flex or grid parent would lay out each piece as an item of its own.
  const isItem = /flex|grid/.test(getComputedStyle(node.parentElement).display);
  return () => node.replaceWith(...(isItem ? [['span', {}, ...marked]] : marked).map(build));
}

function reveal(marks) {
  const isReturning = performance.getEntriesByType('navigation')[0]?.type === 'back_forward';
  if (location.hash || isReturning) return;
  const first = marks.find((each) => each.closest('details') || each.getClientRects().length > 0);
  for (let part = first; (part = part?.parentElement.closest('details'));) part.open = true;
  first?.scrollIntoView({ block: 'center' });
}

export async function highlight(query, settings) {
  const language = await loadLanguage(settings);
  const root = document.querySelector('main, [role=main]') ?? document.body;
  const nodes = textNodesIn(root);
  // Code counts here, or a word that stands only in code would be taken for a typo.
  const wanted = wantedIn(nodes.map((node) => node.data).join(' '), query, language);
  // All reading comes before the first change, so that the browser works out the styles once.
  const changes = nodes.map((node) =>
    node.parentElement.closest(LEFT_ALONE) ? undefined : planMarks(node, wanted),
  );
  for (const change of changes) change?.();
  reveal([...root.querySelectorAll('mark.search-match')]);
}
