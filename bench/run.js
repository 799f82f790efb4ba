// npm run bench [-- --sizes 1000,10000] [-- --only cached,views,start,export,queries,worst]
import os from 'node:os';
import { parseArgs } from 'node:util';
import { fullExport } from './exporting.js';
import { report, scratch } from './processes.js';
import { queries } from './querying.js';
import { cachedPage, firstViews, startAndEdit } from './serving.js';
import { generate } from './site.js';
import { worstCases } from './worst-case.js';

const { values } = parseArgs({
  options: { sizes: { type: 'string', default: '1000,10000,100000' }, only: { type: 'string' } },
});
const wanted = (part) => !values.only || values.only.split(',').includes(part);

console.log(`Node ${process.versions.node}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}\n`);
console.log('| Measure | Picoglot | Compared with | Ratio | Target |\n|---|--:|--:|--:|---|');

const sites = values.sizes.split(',').map((pages) => generate(scratch(), Number(pages)));
const main = sites.find(({ pages }) => pages === 10_000) ?? sites[0];

if (wanted('cached')) await cachedPage(main);
if (wanted('views')) await firstViews(sites);
if (wanted('queries')) await queries(main);

const figures = [];
for (const site of sites) {
  const serving = wanted('start') && (await startAndEdit(site));
  const exporting = wanted('export') && fullExport(site);
  const size = `${site.pages.toLocaleString('en')} pages`;
  if (serving)
    report(
      `Saved edit to visible, ${size}, against an export`,
      serving.edit,
      exporting && exporting.seconds * 1000,
      'ms',
      site === main && exporting ? { most: 0.1 } : {},
    );
  figures.push({ size, serving, exporting });
}

for (const [index, { size, serving, exporting }] of figures.entries()) {
  const tenth = figures[index - 1];
  const grows = (name, ours, smaller, unit) =>
    report(`${name}, ${size}, against a tenth of them`, ours, smaller, unit, { most: 12 });
  if (tenth && serving) {
    grows('Start', serving.start, tenth.serving.start, 'ms');
    grows("Server's memory", serving.megabytes, tenth.serving.megabytes, 'MB');
  }
  if (tenth && exporting) {
    grows('Export', exporting.seconds, tenth.exporting.seconds, 's');
    grows("Export's memory", exporting.megabytes, tenth.exporting.megabytes, 'MB');
  }
}

if (wanted('worst')) await worstCases();
process.exit();
