// One HTML file that needs nothing else, so that it can be mailed or kept by a CI run.
import fs from 'node:fs';
import { escapeHtml } from 'picoglot';
import type { Language } from '../../multi-language/index.js';
import type { State } from '../contract.js';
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

/** So that colour is not all that tells the states apart. */
const SIGNS: Record<State, string> = { done: '✓', untracked: '?', outdated: '!', draft: '✎', missing: '–' };
const MEANINGS: Record<State, string> = {
  done: 'done',
  untracked: 'untracked: no hash yet',
  outdated: 'outdated: the original has changed',
  draft: 'draft',
  missing: 'missing',
};

interface Dashboard {
  title: string;
  languages: readonly Language[];
  status: Status;
  /** Where a server shows a page. */
  urlOf?: (row: Status['pages'][number]) => string | undefined;
}

function progress(rows: readonly AnyRow[], { code, name }: Language): string {
  const counts = tally(rows, code);
  const present = STATES.filter((state) => counts[state] > 0);
  const parts = present.map((state) => `<span class="${state}" style="flex:${counts[state]}"></span>`);
  const left = counts.wordsLeft > 0 ? `; ${wordCount(counts.wordsLeft)} left` : '';
  const label = `<bdi lang="${code}">${escapeHtml(name)}</bdi> <small>${code}</small>`;
  return `<li><p><span>${label}</span> <b>${counts.percent}%</b></p>
<div class="bar" role="progressbar" aria-label="${escapeHtml(name)}" aria-valuenow="${counts.percent}">${parts.join('')}</div>
<small>${present.map((state) => `${counts[state]} ${state}`).join(', ')}${left}</small></li>`;
}

function cell(row: AnyRow | undefined, { urlOf }: Dashboard): string {
  if (!row) return '<td></td>';
  const { state, file, line } = row;
  const url = 'pid' in row && urlOf?.(row);
  const sign = url
    ? `<a href="${escapeHtml(url)}" aria-label="${state}">${SIGNS[state]}</a>`
    : `<span role="img" aria-label="${state}">${SIGNS[state]}</span>`;
  const place = file ? `: ${escapeHtml(file)}${line ? `:${line}` : ''}` : '';
  return `<td class="${state}" title="${row.original ? 'original' : state}${place}">${sign}</td>`;
}

function section(kind: Kind, dashboard: Dashboard): string {
  const { languages, status } = dashboard;
  const rows = status[kind];
  const items = new Map<string, Map<string, AnyRow>>();
  for (const row of rows)
    items.set(nameOf(row), (items.get(nameOf(row)) ?? new Map<string, AnyRow>()).set(row.language, row));
  const body = [...items].map(([name, byCode]) => {
    const cells = languages.map(({ code }) => cell(byCode.get(code), dashboard));
    return `<tr><th scope="row">${escapeHtml(name)}</th>${cells.join('')}</tr>`;
  });
  const heads = [TITLES[kind], ...languages.map(({ code }) => code)].map(
    (text) => `<th scope="col">${text}</th>`,
  );
  return `<h2>${TITLES[kind]} (${items.size})</h2>
<ul class="languages">
${languages.map((language) => progress(rows, language)).join('\n')}
</ul>
<div class="matrix" role="region" aria-label="${TITLES[kind]} by language" tabindex="0"><table>
<thead><tr>${heads.join('')}</tr></thead>
<tbody>
${body.join('\n')}
</tbody>
</table></div>`;
}

export function renderDashboard(dashboard: Dashboard): string {
  const title = `Translations of ${escapeHtml(dashboard.title)}`;
  const legend = STATES.map(
    (state) => `<li><span class="${state}" aria-hidden="true">${SIGNS[state]}</span> ${MEANINGS[state]}</li>`,
  );
  const sections = KINDS.filter((kind) => dashboard.status[kind].length > 0).map((kind) =>
    section(kind, dashboard),
  );
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>${title}</title>
<style>
${fs.readFileSync(new URL('dashboard.css', import.meta.url), 'utf8')}</style>
</head>
<body>
<main>
<h1>${title}</h1>
<ul class="legend">${legend.join('')}</ul>
${sections.join('\n') || '<p>There is nothing to translate yet.</p>'}
</main>
</body>
</html>
`;
}
