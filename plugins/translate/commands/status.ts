import { PicoglotError, forTerminal, writeFile } from 'picoglot';
import { KINDS, tally, type Status } from '../status/states.js';
import { statusOf } from '../status/status.js';
import { formatStatus } from '../status/terminal.js';
import { openSiteForTools, wantedLanguages, type Options } from './command-line.js';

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

export async function runStatus(dir: string | undefined, options: Options): Promise<number> {
  const threshold = readThreshold(options.failUnder);
  const site = await openSiteForTools(dir, options);
  const languages = wantedLanguages(site, options);
  const codes = languages.map(({ code }) => code);
  const status = await statusOf(site, languages);
  process.stdout.write(
    forTerminal(options.json ? `${JSON.stringify(status, null, 2)}\n` : formatStatus(status, codes)),
  );
  if (typeof options.html === 'string') {
    const { renderDashboard } = await import('../status/dashboard.js');
    const title = site.api('MultiLanguage').default.siteTitle;
    writeFile(options.html, renderDashboard({ title, languages, status }));
    process.stderr.write(`Wrote ${options.html}.\n`);
  }

  const failures = shortfalls(status, codes, threshold);
  process.stderr.write(failures.join(''));
  return failures.length > 0 ? 1 : 0;
}
