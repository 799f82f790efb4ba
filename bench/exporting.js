import fs from 'node:fs';
import path from 'node:path';
import { BIN, median, report, timed } from './processes.js';
import { configure } from './site.js';

const middle = (runs) => ({
  seconds: median(runs.map((each) => each.seconds)),
  megabytes: median(runs.map((each) => each.megabytes)),
});

/** Each run writes into an empty folder. Returns the figures with Search off. */
export function fullExport({ dir, pages }) {
  const out = path.join(dir, 'out');
  const fresh = (...command) => {
    const result = timed(...command);
    fs.rmSync(out, { recursive: true });
    return result;
  };
  const build = (config) => {
    configure(dir, 'njk', config);
    return fresh(process.execPath, BIN, 'build', dir, '--out', out, '--base-url', 'https://bench.example');
  };
  const rounds = Array.from({ length: pages > 10_000 ? 1 : 7 }, () => [
    fresh('hugo', '--quiet', '--source', path.join(dir, 'hugo'), '--destination', out),
    build('Search.enabled: false'),
    build(''),
  ]);
  const [hugo, plain, searchable] = [0, 1, 2].map((index) => middle(rounds.map((round) => round[index])));

  const size = `${pages.toLocaleString('en')} pages`;
  report(
    `Export, ${size}, against Hugo`,
    plain.seconds,
    hugo.seconds,
    's',
    pages === 10_000 ? { most: 0.8 } : {},
  );
  report(
    `Export's memory, ${size}, against Hugo`,
    plain.megabytes,
    hugo.megabytes,
    'MB',
    pages === 10_000 ? { most: 0.6 } : {},
  );
  report(`Export with Search, ${size}, against Hugo`, searchable.seconds, hugo.seconds, 's');
  report(`Its memory, ${size}, against Hugo`, searchable.megabytes, hugo.megabytes, 'MB');
  return plain;
}
