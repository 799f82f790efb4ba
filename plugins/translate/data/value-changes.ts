// What is set in a `translations:` node to stamp or to translate it.
import { entryFor, type TranslationsNode } from '../../yaml-translations/index.js';
import type { ValueChange } from '../editing/changes.js';
import { valueHash } from '../tracking/hash.js';
import { foldCode } from '../tracking/stored.js';

type Field = 'text' | 'suggestion';

const now = (): string => new Date().toISOString().replace(/\.\d+/, '');
const stampOf = (field: Field, { original }: TranslationsNode): Record<string, string> => ({
  [`${field}OriginalHash`]: valueHash(original.value),
  [`${field}Timestamp`]: now(),
});

/** Unlike `entryFor`, this gives no related language's entry, and also one that is empty. */
export const ownEntry = ({ entries }: TranslationsNode, code: string) =>
  entries.find(({ language }) => foldCode(language) === foldCode(code));

/** One change for each translation in the list form, an empty one where the hash is right already. */
export function stampChanges(
  nodes: readonly TranslationsNode[],
  language: string | undefined,
): ValueChange[] {
  // Through aliases, one item may be met many times.
  const seen = new Set<object>();
  return nodes.flatMap((node) =>
    node.entries.flatMap((entry): ValueChange[] => {
      const { fields, shown, path } = entry;
      if (!fields || !shown || entry === node.original || seen.has(fields)) return [];
      if (language && entry !== entryFor(node.entries, language)) return [];
      seen.add(fields);
      const isCurrent = fields[`${shown}OriginalHash`] === valueHash(node.original.value);
      return [{ path, beside: shown, values: isCurrent ? {} : stampOf(shown, node) }];
    }),
  );
}

/** A person's text takes the place of any suggestion. */
export function textChange(node: TranslationsNode, code: string, field: Field, text: string): ValueChange {
  const entry = ownEntry(node, code);
  const path = [...node.path, 'translations'];
  // A new language comes last, since the first is the original.
  if (!node.original.fields)
    return {
      path,
      values: { [entry?.language ?? code]: text },
      beside: node.entries.at(-1)?.language,
      after: true,
    };
  const values = { [field]: text, ...stampOf(field, node) };
  if (!entry?.fields) return { path, values: { language: code, ...values }, append: true };
  const outworn = Object.keys(entry.fields).filter((key) => field === 'text' && key.startsWith('suggestion'));
  const beside = Object.hasOwn(entry.fields, 'text') ? 'text' : 'language';
  return {
    path: entry.path,
    beside,
    values: { ...Object.fromEntries(outworn.map((key) => [key, undefined])), ...values },
  };
}
