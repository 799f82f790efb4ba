// PHP's regular expressions, as JavaScript's.
import { LRUCache } from 'lru-cache';

const CLOSING: Record<string, string> = { '(': ')', '[': ']', '{': '}', '<': '>' };
// prettier-ignore
const POSIX_CLASSES: Record<string, string> = {
  alpha: 'a-zA-Z', digit: '0-9', alnum: 'a-zA-Z0-9', upper: 'A-Z', lower: 'a-z', space: '\\s', blank: ' \\t',
  xdigit: '0-9a-fA-F', word: '\\w', punct: '!-\\/:-@\\[-`\\{-~',
};
const WORD = String.raw`\p{L}\p{N}_`;
/** What the `u` flag widens from ASCII to all scripts. */
// prettier-ignore
const UNICODE_CLASSES: Record<string, string> = {
  '\\w': WORD, '\\d': '\\p{Nd}', '[:word:]': WORD, '[:alpha:]': '\\p{L}', '[:alnum:]': '\\p{L}\\p{N}',
  '[:upper:]': '\\p{Lu}', '[:lower:]': '\\p{Ll}',
};
// prettier-ignore
const UNICODE_SPELLINGS: Record<string, string> = {
  '\\w': `[${WORD}]`, '\\W': `[^${WORD}]`, '\\d': '\\p{Nd}', '\\D': '\\P{Nd}',
  '\\b': `(?:(?<=[${WORD}])(?![${WORD}])|(?<![${WORD}])(?=[${WORD}]))`,
};
const END_OR_LAST_NEWLINE = '(?=\\n?(?![^]))';
// prettier-ignore
const SPELLINGS: Record<string, string> = {
  '\\A': '(?<![^])', '\\z': '(?![^])', '\\Z': END_OR_LAST_NEWLINE, '\\h': '[ \\t]', '\\R': '(?:\\r\\n|[\\r\\n])',
  '(?P<': '(?<', '(?>': '(?:', '{': '\\{', '}': '\\}', ']': '\\]',
};
const ESCAPE = String.raw`\\[pPx]\{[^}]*\}|\\[pP].|\\.`;
const CLASS = String.raw`\[\^?\]?(?:\[:\w+:\]|\\.|[^\]\\])*\]`;
const PART = new RegExp(
  String.raw`${ESCAPE}|${CLASS}|(?:[*+?]|\{\d+(?:,\d*)?\})[+?]?|\(\?P<|\(\?>|\(\?|.`,
  'gs',
);
const CLASS_PART = new RegExp(String.raw`${ESCAPE}|\[:\w+:\]|(?<=\\[dswDSW])-|-(?=\\[dswDSW])|\]`, 'gs');

const literal = (mark: string): string => `\\u{${(mark.codePointAt(0) ?? 0).toString(16)}}`;

function translateEscape(escape: string): string {
  const [letter, rest] = [escape.charAt(1), escape.slice(2).replace(/[{}]/g, '')];
  if (letter === 'x' && rest) return `\\u{${rest}}`;
  if (/[pP]/.test(letter)) return `\\${letter}{${rest.length > 2 ? 'Script=' : ''}${rest}}`;
  // PHP lets any mark be escaped, JavaScript only some.
  return /[a-z\d]/i.test(letter) ? escape : literal(letter);
}

function translateClass(written: string, isUnicode: boolean): string {
  const inner = written.slice(1, -1).replace(CLASS_PART, (part) => {
    if (isUnicode && UNICODE_CLASSES[part]) return UNICODE_CLASSES[part];
    if (part.startsWith('\\')) return part === '\\h' ? ' \\t' : translateEscape(part);
    return POSIX_CLASSES[part.slice(2, -2)] ?? literal(part);
  });
  return `[${inner}]`;
}

function translate(source: string, flags: string): string {
  const parts = [...source.matchAll(PART)].map(([part]) => part);
  const isUnicode = flags.includes('u');
  let inComment = false;
  const translated = parts.map((part) => {
    if (flags.includes('x')) {
      inComment = part !== '\n' && (inComment || part === '#');
      if (inComment || /^\s$/.test(part)) return '';
    }
    if (part === '$' && !/[mD]/.test(flags)) return END_OR_LAST_NEWLINE;
    if (isUnicode && UNICODE_SPELLINGS[part]) return UNICODE_SPELLINGS[part];
    if (SPELLINGS[part]) return SPELLINGS[part];
    if (part.startsWith('\\')) return translateEscape(part);
    return part.startsWith('[') && part.length > 1
      ? translateClass(part, isUnicode)
      : part.replace(/^([*+?{].*)\+$/, '$1');
  });
  return flags.includes('A') ? `^(?:${translated.join('')})` : translated.join('');
}

function compilePattern(written: string): RegExp {
  const pattern = written.trimStart();
  const opening = pattern.charAt(0);
  const end = pattern.lastIndexOf(CLOSING[opening] ?? opening);
  if (end < 1 || /[a-z\d\\]/i.test(opening))
    throw new Error(`The pattern ${written} needs a delimiter at both ends, as in /^blog/.`);
  const [, inline = '', source = ''] = /^(?:\(\?([imsx]+)\))?(.*)$/s.exec(pattern.slice(1, end)) ?? [];
  const flags = pattern.slice(end + 1) + inline;
  try {
    return new RegExp(translate(source, flags), [...new Set(flags.match(/[ims]/g)), 'u'].join(''));
  } catch (cause) {
    throw new Error(`The pattern ${written} cannot be read.`, { cause });
  }
}

const patterns = new LRUCache<string, RegExp>({ max: 500, memoMethod: compilePattern });

export const matches = (subject: string, pattern: string): boolean => patterns.memo(pattern).test(subject);
