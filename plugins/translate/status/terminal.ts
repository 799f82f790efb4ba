// The status as text, a row per language, so that it fits 80 columns however many there are.
import {
  KINDS,
  STATES,
  TITLES,
  nameOf,
  tally,
  wordCount,
  type AnyRow,
  type Kind,
  type Status,
} from './states.js';

const LISTED = 15;
const NAME_WIDTH = 29;

/** Names in other scripts would break the columns, by their width or their direction. */
export function englishName(code: string): string | undefined {
  try {
    return new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(code);
  } catch {
    return undefined;
  }
}

const padCode = (code: string, codes: readonly string[]): string =>
  code.padEnd(Math.max(...codes.map(({ length }) => length)));

function table(kind: Kind, rows: readonly AnyRow[], codes: readonly string[]): string {
  const title = `${TITLES[kind]} (${new Set(rows.map(nameOf)).size})`;
  // The default theme brings its strings along, and a screen of 100% would push the pages out of sight.
  if (kind === 'strings' && codes.length > 1 && rows.every(({ state }) => state === 'done'))
    return `${title}: done in all ${codes.length} languages.`;
  const line = (name: string, cells: readonly string[]): string =>
    name.slice(0, NAME_WIDTH).padEnd(NAME_WIDTH) +
    [...STATES, 'ready']
      .map((state, at) => (cells[at] ?? '').padStart(Math.max(state.length + 2, 7)))
      .join('');
  const body = codes.map((code) => {
    const counts = tally(rows, code);
    const cells = STATES.map((state) => String(counts[state] || '-'));
    return line(`${padCode(code, codes)} ${englishName(code) ?? ''}`, [...cells, `${counts.percent}%`]);
  });
  return [line(title, [...STATES, 'ready']), ...body].join('\n');
}

function describe(row: AnyRow): string {
  if ('path' in row) return `${row.file ?? ''}:${row.line ?? 1} ${row.path}`;
  return 'key' in row ? `string ${row.key}` : (row.file ?? `page ${row.pid}`);
}

function wordsLeft(rows: readonly AnyRow[], codes: readonly string[]): string[] {
  const counts = codes
    .map((code) => ({ code, left: tally(rows, code).wordsLeft }))
    .filter(({ left }) => left > 0);
  const lines = counts.map(({ code, left }) => `${padCode(code, codes)} ${wordCount(left)}`);
  return lines.length > 0 ? [['Left to translate', ...lines].join('\n')] : [];
}

/** With one language, all its work is listed. With more, only the first of what is begun. */
export function formatStatus(status: Status, codes: readonly string[]): string {
  const sections = KINDS.filter((kind) => kind === 'pages' || status[kind].length > 0).map((kind) =>
    table(kind, status[kind], codes),
  );
  const rows: AnyRow[] = KINDS.flatMap((kind): AnyRow[] => status[kind]);
  sections.push(...wordsLeft(rows, codes));
  const states = codes.length === 1 ? ['outdated', 'draft', 'missing'] : ['outdated', 'draft'];
  const work = states.flatMap((state) => rows.filter((row) => row.state === state));
  const listed = codes.length === 1 ? work : work.slice(0, LISTED);
  const lines = listed.map(
    (row) => `${row.state.padEnd(8)} ${padCode(row.language, codes)} ${describe(row)}`,
  );
  if (work.length > listed.length) lines.push(`and ${work.length - listed.length} more`);
  if (lines.length > 0) sections.push(lines.join('\n'));

  const hints = [
    rows.some(({ state }) => state === 'untracked') &&
      'Untracked translations have no hash yet; "translate stamp FILE" records one.',
    rows.some(({ state }) => state === 'outdated') && '"translate diff" shows what has changed.',
    codes.length > 1 &&
      rows.some(({ state }) => state !== 'done' && state !== 'untracked') &&
      'Add --lang CODE to list all that one language needs.',
  ].filter(Boolean);
  if (hints.length > 0) sections.push(hints.join('\n'));
  return `${sections.join('\n\n')}\n`;
}
