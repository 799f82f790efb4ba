// Changes values in a header or a data file, in the format that it has.
import { isDeepStrictEqual } from 'node:util';
import { PicoglotError, applyEdits, parseYaml, splitHeader, toText, type Edit } from 'picoglot';
import type { Tools } from '../contract.js';
import { headerKey } from '../tracking/hash.js';
import { mapAt, valueAt, type Parsed, type ValueChange } from './changes.js';
import { TomlEditor } from './toml-editor.js';
import { YamlEditor } from './yaml-editor.js';

type Syntax = 'yaml' | 'page';

function read(text: string, file: string, syntax: Syntax): Parsed {
  if (syntax === 'page') {
    const { header, lineOf, body, format, unread } = splitHeader(text, file);
    return { value: header, lineOf, body, format, unreadLine: unread?.line };
  }
  const document = parseYaml(text, { file });
  const format = /\.json$/i.test(file) ? 'json' : 'yaml';
  return { value: document.value ?? {}, lineOf: (path) => document.lineOf(path), body: '', format };
}

/** The same for equal data, whatever the order of its keys and the prototypes of its maps. */
const plainData = (value: unknown): unknown =>
  JSON.parse(JSON.stringify(value, (_, each: unknown) => (typeof each === 'bigint' ? toText(each) : each)));

function readsAsMeant(
  text: string,
  edited: string,
  changes: readonly ValueChange[],
  syntax: Syntax,
): boolean {
  const wanted = read(text, '', syntax);
  for (const { path, values, append } of changes) {
    const list = valueAt(wanted.value, path);
    if (append && Array.isArray(list)) list.push(values);
    else Object.assign(mapAt(wanted.value, path), values);
  }
  try {
    const found = read(edited, '', syntax);
    return found.body === wanted.body && isDeepStrictEqual(plainData(found.value), plainData(wanted.value));
  } catch {
    return false;
  }
}

/** The edits are tried out: they are returned only if the result reads as the old text with the changes. */
export function editsFor(
  text: string,
  file: string,
  syntax: Syntax,
  changes: readonly ValueChange[],
): Edit[] {
  if (changes.length === 0) return [];
  const parsed = read(text, file, syntax);
  // A header above it would be read in its place, and a draft would be published.
  if (parsed.unreadLine !== undefined && !parsed.format) {
    const message = 'This looks like a header, but is not read as one, so the file is left as it is.';
    const hint = 'Put it between two lines of three plain dashes (---).';
    throw new PicoglotError({ code: 'stamp-failed', file, line: parsed.unreadLine, message, hint });
  }
  const editor =
    parsed.format === 'toml' ? new TomlEditor(text, parsed) : new YamlEditor(text, parsed, syntax === 'page');
  const edits = changes.flatMap((change) => editor.edits(change));
  const overlaps = edits
    .toSorted((a, b) => a.start - b.start)
    .some(({ start }, at, sorted) => start < (sorted[at - 1]?.end ?? 0));
  if (!overlaps && readsAsMeant(text, applyEdits(text, edits), changes, syntax)) return edits;
  const [name = '', value] = changes.flatMap(({ values }) => Object.entries(values))[0] ?? [];
  const format = (parsed.format ?? 'yaml').toUpperCase();
  throw new PicoglotError({
    code: 'stamp-failed',
    file,
    message: `The ${format} is written in a way that cannot be changed safely, so the file is left as it is.`,
    hint: `Give each name a line of its own, or ${value === undefined ? `remove ${name}` : `set ${name} to "${String(value)}"`} by hand.`,
  });
}

export const headerEdits: Tools['headerEdits'] = (file, values) => {
  const text = file.text();
  const { header } = splitHeader(text, file.label);
  const named = Object.entries(values).map(
    ([name, value]) => [headerKey(header, name.toLowerCase()) ?? name, value] as const,
  );
  return editsFor(text, file.label, 'page', [{ path: [], values: Object.fromEntries(named) }]);
};
