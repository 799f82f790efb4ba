// The table of all that there is to translate or to write.
import { formatProblem, memoize, toText, type Site } from 'picoglot';
import type { Engine, Summary } from '../../translate/index.js';
import { ROWS_PER_PAGE, STATES } from '../browser/protocol.js';
import type { Cell, Filter, Input, Overview, Row, State } from '../browser/protocol.js';
import { entriesOf, entryIn, type Entry } from '../pages/entries.js';

const rankOf = (state: State): number => STATES.indexOf(state);
const needsWork = ({ state, wordsLeft }: Summary): boolean =>
  wordsLeft > 0 || rankOf(state) < rankOf('untracked');

/** Without letter case and accents. */
const fold = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

const summariesOf = memoize((engine: Engine) => {
  const { all } = engine.site.api('MultiLanguage');
  return new Map(all.map(({ code }) => [code, engine.summaries(code)]));
});

/** For a page that is translated from no other. */
const ownCell = ({ id, language, page, file }: Entry): Cell => ({
  language,
  state: page?.draft ? 'draft' : 'done',
  wordsLeft: 0,
  file: file.label,
  page: id,
});

const rowsOf = memoize((engine: Engine): Row[] => {
  const { site } = engine;
  const unlisted = new Set(entriesOf(site).values());
  const take = (file: string, language: string): Entry | undefined => {
    const entry = entryIn(site, file, language);
    if (entry) unlisted.delete(entry);
    return entry;
  };
  const newRow = ({ kind, title, sourceLanguage, sourceFile }: Summary): Row => {
    const original = kind === 'page' ? take(sourceFile, sourceLanguage) : undefined;
    const cells = original ? [ownCell(original)] : [];
    // The originals of the strings lie in many files, most of them Picoglot's own.
    const file = kind === 'strings' ? '' : sourceFile;
    return { kind, title, titleLanguage: sourceLanguage, file, page: original?.id, cells };
  };

  const rows = new Map<string, Row>();
  for (const summary of [...summariesOf(engine).values()].flat()) {
    const { id, kind, language, state, wordsLeft, file } = summary;
    const row = rows.get(id) ?? newRow(summary);
    const page = kind === 'page' && state !== 'missing' ? take(file, language)?.id : undefined;
    row.cells.push({ language, state, wordsLeft, file, page, document: id });
    rows.set(id, row);
  }
  // There is nothing to translate in a draft, in a page for every language, or on a site with one language.
  const own = [...unlisted].flatMap((entry): Row[] => {
    const { id, language, page, file } = entry;
    const title = toText(page?.title) || id;
    return page
      ? [
          {
            kind: 'page',
            title,
            titleLanguage: language,
            file: file.label,
            page: id,
            cells: [ownCell(entry)],
          },
        ]
      : [];
  });
  const isDraft = ({ cells }: Row): boolean => cells[0]?.state === 'draft';
  return [...own.filter(isDraft), ...rows.values(), ...own.filter((row) => !isDraft(row))];
});

/** The titles and files of each row in all its languages. */
const namesOf = memoize((engine: Engine): string[] => {
  const entries = entriesOf(engine.site);
  const namesIn = ({ page, file }: Cell): string =>
    page ? `${toText(entries.get(page)?.page?.title)} ${file}` : '';
  return rowsOf(engine).map(({ title, file, cells }) => fold([title, file, ...cells.map(namesIn)].join(' ')));
});

function matching(engine: Engine, { language, name = '' }: Filter): Row[] {
  const wanted = fold(name).split(/\s+/).filter(Boolean);
  const rows = rowsOf(engine).filter((_, at) => wanted.every((word) => namesOf(engine)[at]?.includes(word)));
  if (!language) return rows;
  return rows.flatMap((row) => {
    const cell = row.cells.find((each) => each.language === language);
    return cell ? { ...row, cells: [cell] } : [];
  });
}

/** What was first written in a language counts as done in it. */
const progressOf = memoize((engine: Engine): Overview['progress'] => {
  const byLanguage = [...summariesOf(engine)];
  const documents = new Map<string, Summary>();
  for (const [, summaries] of byLanguage) for (const summary of summaries) documents.set(summary.id, summary);
  return byLanguage.map(([language, summaries]) => {
    const { words, wordsLeft } = engine.progress(language);
    let own = 0;
    for (const each of documents.values()) if (each.sourceLanguage === language) own += each.words;
    return { language, words: words + own, wordsLeft, hasWork: summaries.some(needsWork) };
  });
});

/** Beside its translations, an original does not make a row done. */
const hasState = ({ cells }: Row, wanted: State): boolean =>
  cells.some(
    ({ state, document }) => state === wanted && (state !== 'done' || document || cells.length === 1),
  );

export async function overview(site: Site, filter: Filter): Promise<Overview> {
  const engine = await site.api('Translate').engine();
  const { language, state, offset = 0 } = filter;
  const found = matching(engine, filter);
  const having = (wanted: State): Row[] => found.filter((row) => hasState(row, wanted));
  const rows = state ? having(state) : language ? STATES.flatMap(having) : found;
  return {
    progress: progressOf(engine),
    counts: Object.fromEntries(STATES.map((each) => [each, having(each).length])) as Overview['counts'],
    total: rows.length,
    rows: rows.slice(offset, offset + ROWS_PER_PAGE),
    broken: [...entriesOf(site).values()].flatMap(({ id, failure }) =>
      failure ? { page: id, message: formatProblem(failure) } : [],
    ),
  };
}

/** Outdated pages come first, as readers see them. From `after`, it goes on down the list and starts over. */
export async function nextDocument(site: Site, { language, after }: Input<'next'>): Promise<string | null> {
  const queue = (await site.api('Translate').engine())
    .summaries(language)
    .filter(needsWork)
    .sort((a, b) => rankOf(a.state) - rankOf(b.state))
    .map(({ id }) => id);
  const next = queue[(queue.indexOf(after ?? '') + 1) % queue.length];
  return next === undefined || next === after ? null : next;
}
