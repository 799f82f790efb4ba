// npm run bench [-- --only cached,small-start] [-- --sizes 1000,10000,100000]
import os from 'node:os';
import { parseArgs } from 'node:util';
import { fullExport, plainExport, searchExport } from './exporting.js';
import { label, report, scratch } from './processes.js';
import { queries } from './querying.js';
import { cachedPage, firstViews, smallStart, startAndEdit } from './serving.js';
import { generate } from './site.js';
import { indexingStall } from './stalls.js';
import { staticSearch } from './static-search.js';
import { translating } from './translating.js';
import { worstCases } from './worst-case.js';

const { values } = parseArgs({
  options: { sizes: { type: 'string', default: '1000,10000' }, only: { type: 'string' } },
});
const sizes = values.sizes.split(',').map(Number);
const mainSize = sizes.includes(10_000) ? 10_000 : sizes[0];

/** Each is worked out once for a size, when a part first needs it. */
function bySize(compute) {
  const results = new Map();
  const get = (pages) => results.get(pages) ?? results.set(pages, compute(pages)).get(pages);
  return Object.assign(get, { known: (pages) => results.get(pages) });
}
const siteOf = bySize((pages) => generate(scratch(), pages));
const exportOf = bySize((pages) => fullExport(siteOf(pages)));

/** `figures` has one entry for each of the sizes. */
function reportGrowth(name, figures, unit) {
  for (let index = 1; index < sizes.length; index++) {
    const what = `${name}, ${label({ pages: sizes[index] })}, against a tenth of them`;
    report(what, figures[index], figures[index - 1], unit, { most: 12 });
  }
}

function exportsBySize() {
  const figures = sizes.map(exportOf);
  reportGrowth(
    'Export',
    figures.map(({ seconds }) => seconds),
    's',
  );
  reportGrowth(
    "Export's memory",
    figures.map(({ megabytes }) => megabytes),
    'MB',
  );
}

/** An edit is compared with an export where the part `export` has run. */
async function startsBySize() {
  const figures = [];
  for (const pages of sizes) {
    figures.push(await startAndEdit(siteOf(pages)));
    const whole = (exportOf.known(pages)?.seconds ?? 0) * 1000;
    const limit = pages === mainSize && whole ? { most: 0.1 } : {};
    report(
      `Saved edit to visible, ${label({ pages })}, against an export`,
      figures.at(-1).edit,
      whole,
      'ms',
      limit,
    );
  }
  reportGrowth(
    'Start',
    figures.map(({ start }) => start),
    'ms',
  );
  reportGrowth(
    "Server's memory",
    figures.map(({ megabytes }) => megabytes),
    'MB',
  );
}

const PARTS = {
  'small-start': () => smallStart(siteOf(100)),
  'small-export': () => exportOf(1000),
  export: exportsBySize,
  'plain-export': () => plainExport(siteOf(mainSize)),
  'search-export': () => searchExport(siteOf(mainSize)),
  'static-search': () => staticSearch(siteOf(mainSize)),
  cached: () => cachedPage(siteOf(mainSize)),
  views: () => firstViews(sizes.map(siteOf)),
  start: startsBySize,
  queries: () => queries(siteOf(mainSize)),
  stall: indexingStall,
  worst: worstCases,
  translating: () => translating(),
};

const wanted = values.only?.split(',') ?? Object.keys(PARTS);
const unknown = wanted.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined) {
  console.error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.versions.node}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}\n`);
console.log('| Measure | Picoglot | Compared with | Ratio | Target |\n|---|--:|--:|--:|---|');
for (const [name, part] of Object.entries(PARTS)) if (wanted.includes(name)) await part();
process.exit();
