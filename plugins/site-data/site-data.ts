import { PicoglotError, isRecord, type Problem, type Report, type Site } from 'picoglot';
import type { ParsedFile } from './data-files.js';
import { anySpelling } from './locales.js';

/** One file below `_data`, in one language. */
interface DataFile {
  readonly value: unknown;
  /** Where a key or list item stands, for a problem's `file` and `line`. */
  placeOf(...keyPath: PropertyKey[]): Pick<Problem, 'file' | 'line'>;
}

class Folder extends Map<string, unknown> {}

function deepFreeze<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value;
  for (const child of Object.values(value)) deepFreeze(child);
  return Object.freeze(value);
}

/** A folder adds its files to the map in the file of the same name. */
function place(root: Folder, name: string, value: unknown): void {
  const keys = name.split('/');
  const last = keys.pop() ?? name;
  let folder = root;
  for (const key of keys) {
    const known = folder.get(key);
    const next = known instanceof Folder ? known : new Folder(isRecord(known) ? Object.entries(known) : []);
    folder.set(key, next);
    folder = next;
  }
  folder.set(last, value);
}

const toRecord = (folder: Folder): Record<string, unknown> =>
  Object.fromEntries(
    [...folder].map(([key, value]) => [key, value instanceof Folder ? toRecord(value) : value]),
  );

/** So that `locales[current_language]` finds `pt_br`, while a loop still meets each language once. */
function withCanonicalCodes(locales: Record<string, unknown>, site: Site): Record<string, unknown> {
  const copy = { ...locales };
  for (const code of Object.keys(site.config.languages ?? {})) {
    const written = Object.keys(locales).find((key) => anySpelling(key) === anySpelling(code));
    if (written && written !== code) Object.defineProperty(copy, code, { value: locales[written] });
  }
  return copy;
}

/** What `site.api('SiteData')` returns. Values are frozen, and made once per language. */
export class SiteData {
  readonly #site: Site;
  readonly #files: readonly ParsedFile[];
  readonly #trees = new Map<string, Record<string, unknown>>();

  constructor(site: Site, files: readonly ParsedFile[]) {
    this.#site = site;
    // A file comes before the folder of its name.
    this.#files = files.toSorted((a, b) => a.name.split('/').length - b.name.split('/').length);
  }

  /** `site.data` for readers of a language. */
  data(code: string): Record<string, unknown> {
    let tree = this.#trees.get(code);
    if (!tree) {
      const root = new Folder();
      for (const parsed of this.#files) {
        const value = this.#translate(parsed, code, this.#site.report);
        if (value !== undefined) place(root, parsed.name, value);
      }
      tree = toRecord(root);
      if (isRecord(tree.locales)) tree.locales = withCanonicalCodes(tree.locales, this.#site);
      this.#trees.set(code, deepFreeze(tree));
    }
    return tree;
  }

  /** `name` has no extension, and is matched in any letter case and with `_` for `-`: `menus/pt-BR`. */
  file(name: string, code: string): DataFile | undefined {
    const parsed = this.#files.find((each) => anySpelling(each.name) === anySpelling(name));
    const value = parsed && this.#translate(parsed, code, this.#site.report);
    if (!parsed || value === undefined) return undefined;
    return {
      value: deepFreeze(value),
      placeOf: (...keyPath) => ({ file: parsed.file.label, line: parsed.document.lineOf(keyPath) ?? 1 }),
    };
  }

  /** Finds malformed `translations` also in files that no template reads. */
  check(report: Report): void {
    for (const parsed of this.#files) this.#translate(parsed, 'en', report);
  }

  #translate({ file, document }: ParsedFile, code: string, report: Report): unknown {
    if (!this.#site.has('YamlTranslations')) return document.value;
    try {
      const place = { file: file.label, lineOf: document.lineOf.bind(document) };
      return this.#site.api('YamlTranslations').flatten(document.value, code, place);
    } catch (error) {
      if (!(error instanceof PicoglotError)) throw error;
      report(error);
      return undefined;
    }
  }
}
