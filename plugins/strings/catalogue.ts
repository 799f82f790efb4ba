import type { Files, Site } from 'picoglot';
import { lineageOf, pluralForm } from './fallback.js';
import { languageFiles, readOtherFormat, readYaml, type StringFile } from './string-file.js';

/** Weakest first. */
const LAYERS = ['plugin', 'theme', 'site'] as const;
export type Layer = (typeof LAYERS)[number];

export interface Entry {
  readonly key: string;
  readonly text: string;
  readonly layer: Layer;
  readonly source: StringFile;
}

const strengthOf = ({ layer }: { layer: Layer }): number => LAYERS.indexOf(layer);

/** All strings of one snapshot. A theme may bring dozens of languages, so each is read when first needed. */
export class Catalogue {
  readonly #files = new Map<string, { layer: Layer; read: () => StringFile }[]>();
  readonly #tables = new Map<string, ReadonlyMap<string, Entry>>();
  readonly #chains = new Map<string, readonly string[]>();

  constructor(
    private readonly site: Site,
    readonly defaultCode: string,
  ) {}

  async add(layer: Layer, files: Files, folder?: string): Promise<void> {
    for (const { code, file, isYaml } of languageFiles(files, folder)) {
      const other = isYaml ? undefined : await readOtherFormat(file, this.site);
      if (!isYaml && !other) continue;
      const read = (): StringFile => other ?? readYaml(file);
      this.#files.set(code, [...(this.#files.get(code) ?? []), { layer, read }]);
      this.#tables.delete(code);
      if (layer === 'site') for (const problem of read().problems) this.site.report(problem);
    }
  }

  /** The languages that have files, in lower case. */
  get codes(): string[] {
    return [...this.#files.keys()];
  }

  /** What the files of exactly this language hold, weakest first, with the strings that others cover. */
  entries(code: string): Entry[] {
    const files = (this.#files.get(code) ?? []).toSorted((a, b) => strengthOf(a) - strengthOf(b));
    return files.flatMap(({ layer, read }) => {
      const source = read();
      for (const problem of source.problems) this.site.report(problem);
      return [...source.texts].map(([key, text]) => ({ key, text, layer, source }));
    });
  }

  /** The strings in force for exactly this language. */
  table(code: string): ReadonlyMap<string, Entry> {
    let table = this.#tables.get(code);
    if (!table) this.#tables.set(code, (table = new Map(this.entries(code).map((each) => [each.key, each]))));
    return table;
  }

  /** The languages that are tried for a reader of `code`, best first. */
  chain(code: string): readonly string[] {
    let chain = this.#chains.get(code);
    if (!chain)
      this.#chains.set(code, (chain = [...new Set([code, this.defaultCode, 'en'].flatMap(lineageOf))]));
    return chain;
  }

  find(code: string, key: string, count?: number): Entry | undefined {
    for (const language of this.chain(code)) {
      const table = this.table(language);
      const plain = table.get(key);
      if (plain && count === undefined) return plain;
      // The form follows the language of the text, which after a fallback is not the reader's.
      const form = count === undefined ? 'other' : pluralForm(language, count);
      const plural = table.get(`${key}_${form}`) ?? table.get(`${key}_other`);
      const entry = plain && (!plural || strengthOf(plain) > strengthOf(plural)) ? plain : plural;
      if (entry) return entry;
    }
    return undefined;
  }
}
