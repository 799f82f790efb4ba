import type { Syntax } from '../contract.js';
import { wordsOf } from './pieces.js';

/** Scripts that put no spaces between words. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`;
const HAS_UNSPACED = new RegExp(`[${UNSPACED}]`, 'u');
const WIDE = String.raw`[${UNSPACED}\u3001-\u303f\u30fc\uff01-\uff60]`;
const WRAP_IN_UNSPACED = new RegExp(String.raw`(?<=${WIDE})\n(?=${WIDE})`, 'gu');

let segmenter: Intl.Segmenter | undefined;

/** Words, and all that is between them. */
export function tokensOf(text: string): string[] {
  const tokens = text.match(/\s+|[\p{L}\p{M}\p{N}]+|[^]/gu) ?? [];
  if (!HAS_UNSPACED.test(text)) return tokens;
  const words = (segmenter ??= new Intl.Segmenter('en', { granularity: 'word' }));
  return tokens.flatMap((token) =>
    HAS_UNSPACED.test(token) ? Array.from(words.segment(token), ({ segment }) => segment) : token,
  );
}

export function countWords(text: string, syntax: Syntax = 'markdown'): number {
  const words = wordsOf(text, syntax);
  if (HAS_UNSPACED.test(words)) return tokensOf(words).filter((token) => /[\p{L}\p{N}]/u.test(token)).length;
  return words.match(/[\p{L}\p{N}]\S*/gu)?.length ?? 0;
}

/** Joins lines that were only wrapped. A hard break stays, as does every break with `keepsBreaks`. */
export function unwrap(text: string, keepsBreaks = false): string {
  if (!text.includes('\n')) return text;
  const lines = text.split('\n').map((line) => line.replace(/^[ \t]+/, ''));
  return lines
    .map((line, at) => {
      const bare = line.trimEnd();
      if (at === lines.length - 1) return line;
      if (line.endsWith('  ')) return `${bare}  \0`;
      return keepsBreaks || line.endsWith('\\') ? `${bare}\0` : `${bare}\n`;
    })
    .join('')
    .replace(WRAP_IN_UNSPACED, '')
    .replaceAll('\n', ' ')
    .replaceAll('\0', '\n');
}

/** The same for texts that differ only in their spacing or their Unicode form. */
export const fold = (text: string): string => text.replace(/[ \t]{2,}|\t/g, ' ').normalize();
