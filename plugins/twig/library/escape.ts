import { escapeHtml } from 'picoglot';
import { STRATEGIES, type Strategy } from '../settings.js';

const hex = (character: string, digits = 1): string =>
  (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(digits, '0');

function escapeInAttribute(character: string): string {
  if ('&<>"'.includes(character)) return escapeHtml(character);
  // HTML has no reference for these control characters.
  if (/(?![\t\n\r\x80-\x9f])\p{Control}/u.test(character)) return '&#xFFFD;';
  return `&#x${hex(character, character < '\x80' ? 2 : 4)};`;
}

const escapeInScript = (unit: string): string =>
  /[\\/\b\f\n\r\t]/.test(unit) ? JSON.stringify(unit).slice(1, -1).replace('/', '\\/') : `\\u${hex(unit, 4)}`;

const ESCAPERS: Record<Strategy, (value: string) => string> = {
  html: (value) => (/[&<>"']/.test(value) ? escapeHtml(value).replaceAll('&#39;', '&#039;') : value),
  html_attr: (value) => value.replace(/[^\w,.-]/gu, escapeInAttribute),
  js: (value) => value.replace(/[^\w,.]/g, escapeInScript),
  css: (value) => value.replace(/[^a-zA-Z\d]/gu, (character) => `\\${hex(character)} `),
  url: (value) =>
    value.replace(/[^\w.~-]+/g, (run) =>
      Buffer.from(run).toString('hex').toUpperCase().replace(/../g, '%$&'),
    ),
};

export function escape(value: string, strategy: string): string {
  if (!Object.hasOwn(ESCAPERS, strategy))
    throw new Error(`"${strategy}" is no way of escaping. There is: ${STRATEGIES.join(', ')}.`);
  return ESCAPERS[strategy as Strategy](value);
}
