// The multilingual values of one file in one language, as a document.
import path from 'node:path';
import { editFile, toText, type Site } from 'picoglot';
import { entryFor, formatPath, type TranslationsNode } from '../../yaml-translations/index.js';
import type { Document, State, Unit } from '../contract.js';
import type { ValueChange } from '../editing/changes.js';
import { editsFor } from '../editing/edits.js';
import { checkEncoding, reopen } from '../editing/files.js';
import { makeUnit, sumOfWords, type Opened, type Plan, type Source, type Step } from '../engine/sources.js';
import { STATES, stateOfHash, type Row, type Status } from '../status/states.js';
import { countWords } from '../text/words.js';
import { shortHash, valueHash } from '../tracking/hash.js';
import { StoredMap, sourceDir } from '../tracking/stored.js';
import { ownEntry, stampChanges, textChange } from './value-changes.js';
import { readNodes, syntaxOf, valueFilesOf, type ValueFile } from './value-files.js';

function stateOf(
  { entries, original }: TranslationsNode,
  code: string,
  site: Site,
): Pick<Row, 'state' | 'original'> {
  const entry = entryFor(entries, code);
  const isDefault = code === site.api('MultiLanguage').default.code;
  const repeatsDefault =
    isDefault && original.language === 'default' && (!entry || entry.value === original.value);
  if (entry === original || repeatsDefault) return { state: 'done', original: true };
  if (!entry?.shown) return { state: 'missing' };
  const state = stateOfHash(toText(entry.fields?.[`${entry.shown}OriginalHash`]), () =>
    valueHash(original.value),
  );
  return { state: entry.shown === 'suggestion' && state !== 'outdated' ? 'draft' : state };
}

const isOpen = (state: State): boolean => state !== 'done' && state !== 'untracked';
const wordsOf = ({ original: { value } }: TranslationsNode): number =>
  typeof value === 'string' ? countWords(value, 'plain') : 0;
const idOf = (node: TranslationsNode): string => shortHash(JSON.stringify([node.path, node.original.value]));

export class ValuesSource implements Source {
  readonly id: string;
  readonly exists = true;

  constructor(
    private readonly site: Site,
    private found: ValueFile,
    private readonly code: string,
  ) {
    this.id = `values:${found.file.label}`;
  }

  /** Those with a text to translate: a value may also be a number or a whole list. */
  get nodes(): TranslationsNode[] {
    return this.found.nodes.filter(
      (node) => typeof node.original.value === 'string' && !stateOf(node, this.code, this.site).original,
    );
  }

  get #sources(): StoredMap<string> {
    const file = path.join(sourceDir(this.site, this.code), 'values.json');
    return new StoredMap(this.site, file, (value) => typeof value === 'string');
  }

  readonly #nameOf = (node: TranslationsNode): string => `${this.found.file.label}: ${formatPath(node.path)}`;

  #unit(node: TranslationsNode, sources: ReadonlyMap<string, string>): Unit {
    const { file, lineOf } = this.found;
    const entry = entryFor(node.entries, this.code);
    const { suggestion, suggestionOriginalHash: madeFrom } = ownEntry(node, this.code)?.fields ?? {};
    const translation = entry?.shown === 'text' ? toText(entry.value) : null;
    const state =
      translation === null ? 'added' : isOpen(stateOf(node, this.code, this.site).state) ? 'changed' : 'done';
    const recorded = sources.get(this.#nameOf(node));
    const isWaiting =
      state !== 'done' &&
      toText(suggestion) !== '' &&
      (!madeFrom || madeFrom === valueHash(node.original.value));
    return makeUnit({
      id: idOf(node),
      kind: 'value',
      syntax: 'plain',
      state,
      file: file.label,
      line: lineOf(entry?.path ?? node.path) ?? null,
      sourceLine: lineOf(node.original.path) ?? null,
      heading: formatPath(node.path),
      before:
        state === 'changed' && recorded && valueHash(recorded) === entry?.fields?.textOriginalHash
          ? recorded
          : null,
      source: toText(node.original.value),
      translation,
      waiting: isWaiting ? { text: toText(suggestion), origin: 'machine', from: file.label } : null,
      words: wordsOf(node),
    });
  }

  summary(): Document {
    const {
      site,
      code,
      nodes,
      found: { file },
    } = this;
    const sources = this.#sources.entries;
    const units = nodes.map((node) => this.#unit(node, sources));
    const states = new Set(nodes.map((node) => stateOf(node, code, site).state));
    const languages = site.api('MultiLanguage');
    return {
      id: this.id,
      kind: 'values',
      title: file.label,
      language: code,
      sourceLanguage: (languages.find(nodes[0]?.original.language ?? '') ?? languages.default).code,
      state: states.has('outdated') ? 'outdated' : (STATES.findLast((state) => states.has(state)) ?? 'done'),
      file: file.label,
      sourceFile: file.label,
      ...sumOfWords(units),
      version: valueHash(file.text()),
      units,
      passages: [],
    };
  }

  texts(): string[] {
    return this.nodes.map(({ original }) => toText(original.value));
  }

  #refresh(): void {
    const file = reopen(this.found.file);
    if (file !== this.found.file) this.found = { ...this.found, file, ...readNodes(file, this.found.below) };
  }

  open(): Opened {
    this.#refresh();
    const nodes = new Map(this.nodes.map((node) => [idOf(node), node]));
    return {
      document: this.summary(),
      // The map form has no room for a suggestion.
      takesMachineText: ({ id }) => nodes.get(id)?.original.fields !== undefined,
      plan: (steps) =>
        this.#plan(
          steps.flatMap((step) => this.#changesFor(nodes.get(step.unit.id) as TranslationsNode, step)),
        ),
    };
  }

  #changesFor(node: TranslationsNode, step: Step): ValueChange[] {
    const { translation, source } = step.unit;
    if (step.action !== 'write') return [textChange(node, this.code, 'text', translation ?? source ?? '')];
    return [textChange(node, this.code, step.isMachine ? 'suggestion' : 'text', toText(step.text))];
  }

  /** Keeps the originals of the values that are current, for `diff` to show once they change. */
  record(): boolean {
    this.#refresh();
    const sources = this.#sources;
    for (const node of this.nodes) {
      const isCurrent = stateOf(node, this.code, this.site).state === 'done';
      if (isCurrent) sources.entries.set(this.#nameOf(node), toText(node.original.value));
    }
    return sources.save();
  }

  #plan(changes: readonly ValueChange[]): Plan {
    const { file } = this.found;
    const edits = editsFor(file.text(), file.label, syntaxOf(file.path), changes);
    checkEncoding(file, edits);
    const write = (): void => {
      editFile(file, edits);
      this.record();
    };
    return { changesFile: edits.length > 0, stamped: false, write };
  }

  stamp(): boolean {
    this.#refresh();
    const plan = this.#plan(stampChanges(this.found.nodes, this.code));
    plan.write();
    return plan.changesFile;
  }
}

export async function valueRows(site: Site, wanted: readonly string[]): Promise<Status['values']> {
  return (await valueFilesOf(site)).flatMap(({ file, codes, nodes, lineOf }) =>
    nodes.flatMap((node) =>
      codes
        .filter((code) => wanted.includes(code))
        .map((language) => {
          const line = lineOf(entryFor(node.entries, language)?.path ?? node.path);
          const standing = stateOf(node, language, site);
          const left = isOpen(standing.state) && { wordsLeft: wordsOf(node) };
          return { path: formatPath(node.path), language, ...standing, file: file.label, line, ...left };
        }),
    ),
  );
}
