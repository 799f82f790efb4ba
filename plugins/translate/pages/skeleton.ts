// A new translation: the original's file with its comments and order, and the headers that make it a draft.
import { dump } from 'js-yaml';
import { PicoglotError, applyEdits, toText } from 'picoglot';
import type { HeaderValue } from '../contract.js';
import { editsFor } from '../editing/edits.js';
import { headerKey } from '../tracking/hash.js';
import type { PageText } from './page-text.js';

/** Two pages cannot have one address. */
const OWN_ADDRESSES = ['aliases', 'redirect_from', 'url', 'permalink'];

export function skeleton({ text, label, split }: PageText, pid: string, code: string, hash: string): string {
  const { header, body, format = 'yaml' } = split;
  const keyFor = (name: string): string => headerKey(header, name.toLowerCase()) ?? name;
  const present = (names: readonly string[]): string[] =>
    names.flatMap((name) => headerKey(header, name) ?? []);
  const values: Record<string, HeaderValue> = {};
  if (toText(header[keyFor('pid')]) !== pid) values[keyFor('pid')] = pid;
  for (const key of present(['language', 'lang'])) values[key] = code;
  for (const key of present(OWN_ADDRESSES)) values[key] = undefined;
  values[keyFor(format === 'yaml' ? 'Draft' : 'draft')] = true;
  values[keyFor('source_hash')] = hash;
  try {
    return applyEdits(text, editsFor(text, label, 'page', [{ path: [], values }]));
  } catch (error) {
    if (!(error instanceof PicoglotError) || format !== 'yaml') throw error;
    const kept = Object.entries({ ...header, ...values }).filter(([, value]) => value !== undefined);
    return `---\n${dump(Object.fromEntries(kept), { lineWidth: -1 })}---\n${body}`;
  }
}
