// Exports, in turns with Hugo and Pagefind, each into an empty folder.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { BIN, label, median, report, timed } from './processes.js';
import { configure } from './site.js';

const NO_SEARCH = 'Search.enabled: false';

export function picoglot(
  { dir },
  out,
  { theme = 'njk', config = '', baseUrl = 'https://bench.example' } = {},
) {
  configure(dir, theme, config);
  const figures = timed(process.execPath, BIN, 'build', dir, '--out', out, '--base-url', baseUrl);
  configure(dir);
  return figures;
}

export const hugo = ({ dir }, out, config = 'config.yaml') =>
  timed('hugo', '--quiet', '--source', path.join(dir, 'hugo'), '--config', config, '--destination', out);

/** The program itself, without the script that npm starts it with. */
export function pagefind(out) {
  const manifest = createRequire(import.meta.url).resolve(
    `@pagefind/${process.platform}-${process.arch}/package.json`,
  );
  return timed(path.join(manifest, '../bin/pagefind_extended'), '--site', out);
}

/** The median figures of each of the `builds`. */
function inTurns({ dir, pages }, ...builds) {
  const out = path.join(dir, 'out');
  const rounds = Array.from({ length: pages > 10_000 ? 1 : pages > 1000 ? 3 : 9 }, () =>
    builds.map((build) => {
      const figures = build(out);
      fs.rmSync(out, { recursive: true });
      return figures;
    }),
  );
  return builds.map((_, index) => ({
    seconds: median(rounds.map((round) => round[index].seconds)),
    megabytes: median(rounds.map((round) => round[index].megabytes)),
  }));
}

const TARGETS = { 1000: { time: { most: 1.6 } }, 10_000: { time: { most: 0.8 }, memory: { most: 0.6 } } };

/** With menus, lists, tags and feeds on both sides. Returns Picoglot's figures. */
export function fullExport(site) {
  const [ours, theirs] = inTurns(
    site,
    (out) => picoglot(site, out, { config: NO_SEARCH }),
    (out) => hugo(site, out),
  );
  const { time, memory } = TARGETS[site.pages] ?? {};
  report(`Export, ${label(site)}, Search off, against Hugo`, ours.seconds, theirs.seconds, 's', time);
  report(`Its memory, ${label(site)}, against Hugo`, ours.megabytes, theirs.megabytes, 'MB', memory);
  return ours;
}

/** Hugo at its quickest. Picoglot still writes its tag pages and feeds. */
export function plainExport(site) {
  const [ours, theirs] = inTurns(
    site,
    (out) => picoglot(site, out, { theme: 'plain', config: NO_SEARCH }),
    (out) => hugo(site, out, 'plain.yaml'),
  );
  const name = `Export, ${label(site)}, Search off, a plain layout, against Hugo without tags and feeds`;
  report(name, ours.seconds, theirs.seconds, 's', { most: 0.8 });
}

export function searchExport(site) {
  const [ours, theirs] = inTurns(
    site,
    (out) => picoglot(site, out),
    (out) => {
      const [pages, index] = [hugo(site, out), pagefind(out)];
      return {
        seconds: pages.seconds + index.seconds,
        megabytes: Math.max(pages.megabytes, index.megabytes),
      };
    },
  );
  const name = `Export, ${label(site)}, Search on, against Hugo and then Pagefind`;
  report(name, ours.seconds, theirs.seconds, 's', { most: 0.6 });
  report('Its memory, against the larger of theirs', ours.megabytes, theirs.megabytes, 'MB');
}
