import { escapeHtml } from 'picoglot';
import { STRATEGIES } from '../settings.js';
import { stock } from '../twing.js';

export function escape(value: string, strategy: string): string {
  if (strategy === 'html')
    return /[&<>"']/.test(value) ? escapeHtml(value).replaceAll('&#39;', '&#039;') : value;
  if (strategy === 'css')
    return value.replace(
      /[^a-zA-Z\d]/gu,
      (mark) => `\\${(mark.codePointAt(0) ?? 0).toString(16).toUpperCase()} `,
    );
  const known = STRATEGIES.find((name) => name === strategy);
  if (!known) throw new Error(`"${strategy}" is no way of escaping. There is: ${STRATEGIES.join(', ')}.`);
  // Half a character cannot be encoded.
  return (
    stock().escapingStrategyHandlers[known]?.(value.replace(/\p{Surrogate}/gu, '\uFFFD'), 'UTF-8', '') ?? ''
  );
}
