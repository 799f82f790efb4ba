// Twig tells from an expression's form, not from its value, whether it still has to be escaped.
import { STRATEGIES, type Strategy } from '../settings.js';
import { pairsOf, type Node } from '../syntax.js';

/** The strategies that have nothing left to do. Each set exists once, so `===` compares them. */
type Safety = readonly Strategy[];

const NONE: Safety = [];
const HTML: Safety = ['html'];
const AFTER_ESCAPE = new Map<unknown, Safety>([
  ['html', HTML],
  ['html_attr', ['html', 'html_attr']],
  ['js', ['js']],
  ['css', ['css']],
  ['url', ['url']],
]);

/** `a ? b : c`, `b ?: c` or `b ?? c` */
export const isChoice = ({ type }: Node): boolean => type === 'conditional' || type === 'nullish_coalescing';

function safetyOfFilter({ attributes: { operatorName: name }, children }: Node): Safety {
  if (name === 'raw') return STRATEGIES;
  if (name === 'nl2br' || name === 'spaceless') return HTML;
  if (name !== 'e' && name !== 'escape') return NONE;
  const strategy = pairsOf(children.arguments)[0]?.[1];
  return strategy ? (AFTER_ESCAPE.get(strategy.attributes.value) ?? NONE) : HTML;
}

export function safetyOf(node: Node): Safety {
  const { type, attributes, children } = node;
  if (type === 'constant' || type === 'block_function' || type === 'parent_function') return STRATEGIES;
  if (type === 'function') return ['include', 'source'].includes(attributes.operatorName) ? STRATEGIES : NONE;
  if (type === 'filter') return safetyOfFilter(node);
  if (!isChoice(node)) return NONE;
  const [yes, no] = [safetyOf(children.expr2), safetyOf(children.expr3)];
  if (yes.every((strategy) => no.includes(strategy))) return yes;
  return no.every((strategy) => yes.includes(strategy)) ? no : NONE;
}
