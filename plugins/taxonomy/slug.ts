import { createHash } from 'node:crypto';

/** Signs that tell names apart, as in C, C++ and C#, but do not belong in a URL. */
const SIGN_NAMES: Record<string, string> = {
  '+': 'plus',
  '-': 'minus',
  '#': 'sharp',
  '*': 'star',
  '=': 'equals',
  '%': 'percent',
  '.': 'dot',
  $: 'dollar',
};
const TELLING_SIGN = /[+*=%$]|(?<!^)#|^\.(?=\p{L})|(?<=[\p{L}\p{N}]-?)-(?=-?$)/gu;
const SEPARATORS = /(?:[^\p{L}\p{M}\p{N}\p{S}]|[<>^`|~])+/gu;
/** A slug is a folder's name in the export. */
const MOST_BYTES = 200;

const hashOf = (text: string): string => createHash('sha1').update(text).digest('hex').slice(0, 8);

/** Whether a language pairs I with ı, and İ with i. */
export const hasDotlessI = (code: string): boolean => /^(?:tr|az)(?:-|$)/.test(code);

/** Depends on no other name, so that a new tag never moves the page of an old one. Never empty. */
export function slugOf(name: string, code = ''): string {
  const text = name.trim().normalize('NFKC').replaceAll('İ', 'i');
  const folded = (hasDotlessI(code) ? text.replaceAll('I', 'ı') : text).toLowerCase();
  const slug = folded
    .replace(/['’]/g, '')
    .replace(TELLING_SIGN, (sign) => ` ${SIGN_NAMES[sign] ?? ''} `)
    .replace(SEPARATORS, '-')
    .replace(/^-|-$/g, '')
    .normalize();
  // A route that ends in `index` means its folder.
  if (slug === 'index') return 'index-1';
  if (Buffer.byteLength(slug) > MOST_BYTES)
    return `${Array.from(slug).slice(0, 40).join('')}-${hashOf(slug)}`;
  return slug || hashOf(folded);
}
