import { PicoglotError, isRecord, memoize, type DataDocument, type Problem, type Site } from 'picoglot';

const FILE = /^_data\/glossary\.(?:ya?ml|json|toml)$/i;
const SHAPE = 'See docs/machine-translation.md for an example.';

export interface Entry {
  /** In the site's default language. */
  readonly term: string;
  /** The words that are right, best first, by language code in lower case. */
  readonly words: ReadonlyMap<string, readonly string[]>;
}

export interface GlossaryFile {
  readonly keep: readonly string[];
  readonly entries: readonly Entry[];
  readonly problems: readonly Problem[];
  /** A file of that name that holds other data, such as definitions for a template. */
  readonly unrelated?: string;
}

const EMPTY: GlossaryFile = { keep: [], entries: [], problems: [] };

const tidy = (word: string | number): string => String(word).normalize().trim().replace(/\s+/g, ' ');

function interpret(site: Site, file: string, document: DataDocument): GlossaryFile {
  const { value } = document;
  if (!isRecord(value) || !('keep' in value || 'terms' in value)) return { ...EMPTY, unrelated: file };
  const problems: Problem[] = [];
  const complain = (path: PropertyKey[], message: string): [] => {
    problems.push({ code: 'glossary-invalid', file, line: document.lineOf(path), message, hint: SHAPE });
    return [];
  };
  const wordsAt = (path: PropertyKey[], words: unknown): string[] =>
    [words ?? []]
      .flat()
      .flatMap((word: unknown, at) =>
        typeof word === 'string' || typeof word === 'number'
          ? tidy(word) || []
          : complain([...path, at], `${path.join('.')} must be a word or a list of words.`),
      );
  const mapAt = (path: PropertyKey[], map: unknown, of: string): [string, unknown][] =>
    isRecord(map) || map == null
      ? Object.entries(map ?? {})
      : complain(path, `${path.join('.')} must be a map of ${of}.`);

  const codes = site.api('MultiLanguage').all.map(({ code }) => `${code.toLowerCase()}-`);
  const entries = mapAt(['terms'], value.terms, 'terms').map(([term, byLanguage]) => {
    const words = new Map<string, string[]>();
    for (const [written, each] of mapAt(['terms', term], byLanguage, 'words by language code')) {
      const path = ['terms', term, written];
      const code = written.toLowerCase().replaceAll('_', '-');
      if (codes.some((known) => known.startsWith(`${code}-`))) words.set(code, wordsAt(path, each));
      else complain(path, `${written} is not a language of the site.`);
    }
    return { term: tidy(term), words };
  });
  return { keep: wordsAt(['keep'], value.keep), entries: entries.filter(({ term }) => term), problems };
}

export const readGlossary = memoize(async (site: Site): Promise<GlossaryFile> => {
  const [, file] = [...site.contentFiles].find(([name]) => FILE.test(name)) ?? [];
  try {
    const document = file && (await site.readData(file));
    return file && document ? interpret(site, file.label, document) : EMPTY;
  } catch (error) {
    if (error instanceof PicoglotError) return { ...EMPTY, problems: [error] };
    throw error;
  }
});
