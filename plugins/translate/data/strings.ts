// The site's strings in one language, as a document.
import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { editFile, isRecord, parseYaml, writeFile, applyEdits, type Site, type SourceFile } from 'picoglot';
import type { Document, Forms, Unit } from '../contract.js';
import { editsFor } from '../editing/edits.js';
import { checkEncoding, reopen, taken } from '../editing/files.js';
import { makeUnit, sumOfWords, type Opened, type Plan, type Source, type Step } from '../engine/sources.js';
import type { Status } from '../status/states.js';
import { countWords } from '../text/words.js';
import { shortHash, valueHash } from '../tracking/hash.js';
import { StoredMap, foldCode, labelOf, sourceDir } from '../tracking/stored.js';
import { familiesOf, pluralFormsOf, type Family, type Written } from './string-tables.js';

type Text = string | Forms;

const isText = (value: unknown): value is Text =>
  typeof value === 'string' ||
  (isRecord(value) && Object.values(value).every((form) => typeof form === 'string'));
const toForms = (text: Text | undefined): Forms | null =>
  typeof text === 'string' ? { other: text } : (text ?? null);
const mainOf = (text: Text | undefined): string | null =>
  toForms(text)?.other ?? Object.values(toForms(text) ?? {})[0] ?? null;

/** The default language's strings, and the English ones that it lacks. */
const originalsOf = (site: Site): Map<string, Family> =>
  new Map([...familiesOf(site, 'en'), ...familiesOf(site, site.api('MultiLanguage').default.code)]);

/** The site's own file for a language, which overrides the theme's. Of several, the one that is in force. */
function ownFile(site: Site, code: string): { path: string; label: string } {
  const files = new Map(
    [...site.files(site.config.language_dir)].map(([name, file]) => [foldCode(name), file]),
  );
  const found = ['yml', 'yaml', 'json']
    .map((extension) => files.get(`${code.toLowerCase()}.${extension}`))
    .find(Boolean);
  const file = path.resolve(site.root, site.config.language_dir, `${code}.yml`);
  return found ?? { path: file, label: labelOf(site, file) };
}

function writtenIn(file: SourceFile): Written[] {
  const document = parseYaml(file.text(), { file: file.label });
  return Object.entries(isRecord(document.value) ? document.value : {}).flatMap(([key, text]) =>
    typeof text === 'string' ? { key, text, file: file.label, line: document.lineOf([key]) } : [],
  );
}

export class StringsSource implements Source {
  readonly id = 'strings';
  readonly exists = true;
  readonly target: { path: string; label: string };
  readonly #originals: Map<string, Family>;
  #file: SourceFile | undefined;

  constructor(
    private readonly site: Site,
    private readonly code: string,
  ) {
    this.target = ownFile(site, code);
    this.#originals = originalsOf(site);
  }

  get #sources(): StoredMap<Text> {
    return new StoredMap(this.site, path.join(sourceDir(this.site, this.code), 'strings.json'), isText);
  }

  /** By key. Strings hold no hash, so one is outdated only where its original has been recorded. */
  units(): Map<string, Unit> {
    const own = familiesOf(this.site, this.code, this.#file && writtenIn(this.#file));
    const sources = this.#sources.entries;
    const units = [...this.#originals].map(([key, { text: source, line: sourceLine = null }]) => {
      const { text: translation, file = this.target.label, line = null } = own.get(key) ?? {};
      const recorded = translation === undefined ? undefined : sources.get(key);
      const before = isDeepStrictEqual(recorded, source) ? undefined : recorded;
      const forms = {
        forms: pluralFormsOf(this.code),
        before: toForms(before),
        translation: toForms(translation),
      };
      const unit = makeUnit({
        id: shortHash(JSON.stringify([key, source])),
        kind: 'string',
        syntax: 'string',
        state: translation === undefined ? 'added' : before === undefined ? 'done' : 'changed',
        ...{ file, line, sourceLine, heading: key },
        ...{ before: mainOf(before), source: mainOf(source), translation: mainOf(translation) },
        ...(typeof source === 'object' && { plural: { ...forms, source } }),
        words: countWords(mainOf(source) ?? '', 'string'),
      });
      return [key, unit] as const;
    });
    return new Map(units);
  }

  summary(): Document {
    const units = [...this.units().values()];
    const has = (state: Unit['state']): boolean => units.some((unit) => unit.state === state);
    return {
      id: this.id,
      kind: 'strings',
      title: this.target.label,
      language: this.code,
      sourceLanguage:
        familiesOf(this.site, this.#defaultCode).size > 0 && this.code !== this.#defaultCode
          ? this.#defaultCode
          : 'en',
      state: has('changed') ? 'outdated' : has('added') ? 'missing' : 'done',
      file: this.target.label,
      sourceFile: [...this.#originals.values()][0]?.file ?? '',
      ...sumOfWords(units),
      version: this.#file ? valueHash(this.#file.text()) : '',
      units,
      passages: [],
    };
  }

  /** Whether a file holds strings of this language. */
  isIn(file: string): boolean {
    const labels = [...familiesOf(this.site, this.code).values()].map((family) => family.file ?? '');
    return [this.target.label, ...labels].some(
      (label) => path.resolve(this.site.root, label).normalize() === file,
    );
  }

  get #defaultCode(): string {
    return this.site.api('MultiLanguage').default.code;
  }

  texts(): string[] {
    return [...this.#originals.values()].map(({ text }) => mainOf(text) ?? '');
  }

  #refresh(): void {
    this.#file = fs.existsSync(this.target.path) ? reopen(this.#file ?? this.target) : undefined;
  }

  open(): Opened {
    this.#refresh();
    return { document: this.summary(), takesMachineText: () => false, plan: (steps) => this.#plan(steps) };
  }

  #record(keys: Iterable<string>): boolean {
    const sources = this.#sources;
    for (const key of keys) sources.entries.set(key, this.#originals.get(key)?.text ?? '');
    for (const key of sources.entries.keys()) if (!this.#originals.has(key)) sources.entries.delete(key);
    return sources.save();
  }

  #plan(steps: readonly Step[]): Plan {
    const [file, { path: target, label }] = [this.#file, this.target];
    const values = steps.flatMap(({ unit, ...step }): [string, string][] => {
      // To keep a string that is missing is to take the original's.
      const text = 'text' in step ? step.text : unit.state === 'added' ? (unit.plural ?? unit).source : null;
      const key = unit.heading ?? '';
      if (!unit.plural) return text === null ? [] : [[key, mainOf(text) ?? '']];
      return Object.entries(toForms(text ?? undefined) ?? {}).map(([form, each]) => [`${key}_${form}`, each]);
    });
    const edits = editsFor(file?.text() ?? '', label, 'yaml', [
      { path: [], values: Object.fromEntries(values) },
    ]);
    if (file) checkEncoding(file, edits);
    const write = (): void => {
      if (file) editFile(file, edits);
      else if (edits.length > 0 && !writeFile(target, applyEdits('', edits), { create: true }))
        throw taken(label);
      this.#record(steps.map(({ unit }) => unit.heading ?? ''));
      this.#refresh();
    };
    return { changesFile: edits.length > 0, stamped: false, write };
  }

  stamp(): boolean {
    return this.#record([...this.units()].flatMap(([key, { state }]) => (state === 'added' ? [] : key)));
  }
}

const ROW_STATES = { done: 'done', changed: 'outdated', added: 'missing', removed: 'done' } as const;

export function stringRows(site: Site, codes: readonly string[]): Status['strings'] {
  if (!site.has('Strings')) return [];
  const tables = codes.map((language) => ({ language, units: new StringsSource(site, language).units() }));
  return [...originalsOf(site).keys()].sort().flatMap((key) =>
    tables.map(({ language, units }) => {
      const { state, file, line, words } = units.get(key) as Unit;
      const place = { file: state === 'added' ? null : file, line: line ?? undefined };
      return {
        key,
        language,
        state: ROW_STATES[state],
        ...place,
        ...(state !== 'done' && { wordsLeft: words }),
      };
    }),
  );
}
