import fs from 'node:fs';
import path from 'node:path';
import { PicoglotError } from 'picoglot';
import { openWithDrafts, unknownLanguage, unwritable, type Options } from './command-line.js';
import { renderDashboard } from './dashboard.js';
import { KINDS, tally, type Row, type Status } from './states.js';
import { statusOf } from './status.js';
import { formatStatus } from './terminal.js';

function readThreshold(given: Options[string]): number {
  const written = String(given ?? 0).replace(/%$/, '');
  if (/^\d+(?:\.\d+)?$/.test(written) && Number(written) <= 100) return Number(written);
  const message = `--fail-under must be a percentage from 0 to 100, but is "${String(given)}".`;
  throw new PicoglotError({ code: 'usage', message });
}

function shortfalls(status: Status, codes: readonly string[], threshold: number): string[] {
  return KINDS.flatMap((kind) => {
    const below = codes.flatMap((code) => {
      const { done, untracked, total, percent } = tally(status[kind], code);
      return (done + untracked) * 100 < threshold * total ? `${code} ${percent}%` : [];
    });
    return below.length > 0 ? `The ${kind} are under ${threshold}% in: ${below.join(', ')}.\n` : [];
  });
}

function writeDashboard(file: string, html: string): void {
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, html);
  } catch (error) {
    throw unwritable(file, error);
  }
  process.stderr.write(`Wrote ${file}.\n`);
}

export async function runStatus(dir: string | undefined, options: Options): Promise<number> {
  const threshold = readThreshold(options.failUnder);
  const site = await openWithDrafts(dir, options);
  const api = site.api('MultiLanguage');
  const wanted = typeof options.lang === 'string' ? options.lang.split(',') : undefined;
  const languages = (wanted ?? api.all.map(({ code }) => code)).map((code) => {
    const language = api.find(code.trim());
    if (!language) throw unknownLanguage(code, site);
    return language;
  });
  const codes = languages.map(({ code }) => code);

  const all = await statusOf(site);
  const isWanted = ({ language }: Row): boolean => codes.includes(language);
  const status = {
    pages: all.pages.filter(isWanted),
    strings: all.strings.filter(isWanted),
    values: all.values.filter(isWanted),
  };
  process.stdout.write(options.json ? `${JSON.stringify(status, null, 2)}\n` : formatStatus(status, codes));
  if (typeof options.html === 'string')
    writeDashboard(options.html, renderDashboard({ title: api.default.siteTitle, languages, status }));

  const failures = shortfalls(status, codes, threshold);
  process.stderr.write(failures.join(''));
  return failures.length > 0 ? 1 : 0;
}
