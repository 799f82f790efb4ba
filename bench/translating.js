// Translating by paragraph: the aligner's mistakes, `status` on a large site, and a very long page.
//   node bench/translating.js [--only aligner,status,long-page] [FOLDER…]
// The aligner is also tried on each FOLDER, which has a folder of Markdown per language, `en` among them.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { createJiti } from 'jiti';
import { createMarkdown, openSite, splitHeader, writeFile } from '../dist/core/index.js';
import { BIN, label, median, milliseconds, report, run, scratch, serve } from './processes.js';
import { generate } from './site.js';
import { LANGUAGES, seeded, writer } from './text.js';

// The build joins these modules with others, so they are loaded from their sources.
const jiti = createJiti(import.meta.url, { nativeModules: ['picoglot'] });
const load = (name) => jiti.import(`../plugins/translate/${name}.ts`);
const { pairUp } = await load('pages/rows');
const { blockRules } = await load('text/block-rules');
const { isText } = await load('text/blocks');
const { segment } = await load('text/segment');

const parser = createMarkdown({ extra: false }).use(blockRules, true);
const blocksOf = (text) => segment(splitHeader(text, '').body, parser).blocks;

/** A page and a translation that share no word, and whose lengths differ by up to a third. */
function madeUp(count, random, [source, target]) {
  const blocks = Array.from({ length: count }, (_, at) => {
    const [mark, most] = at % 6 === 0 ? ['## ', 5] : random() < 0.3 ? ['- ', 15] : ['', 70];
    const words = 2 + Math.floor(random() * most);
    const anchor = random() < 0.25 ? ` \`c${at}\`` : '';
    const stretched = Math.ceil(words * (0.7 + random() * 0.3 + random() * 0.3));
    return [`${mark}${source.words(words)}${anchor}`, `${mark}${target.words(stretched)}${anchor}`];
  });
  return [0, 1].map((side) => `${blocks.map((pair) => pair[side]).join('\n\n')}\n`);
}

function realPairs(folder) {
  const names = fs
    .readdirSync(path.join(folder, 'en'), { recursive: true })
    .filter((name) => name.endsWith('.md'));
  const read = (code, name) => fs.readFileSync(path.join(folder, code, name), 'utf8');
  return fs
    .readdirSync(folder)
    .filter((code) => code !== 'en')
    .flatMap((code) =>
      names
        .filter((name) => fs.existsSync(path.join(folder, code, name)))
        .map((name) => [read('en', name), read(code, name)]),
    );
}

/** Where two pages have the same kinds of block in the same order, their places are taken for the true pairs. */
function mistakes(name, pairs) {
  const shapeOf = (blocks) => blocks.map(({ path, kind }) => path + kind).join();
  const known = pairs
    .map((pair) => pair.map(blocksOf))
    .filter(([a, b]) => a.filter(isText).length > 3 && shapeOf(a) === shapeOf(b));
  const random = seeded(1);
  const without = (blocks, count) => {
    const texts = blocks.filter(isText);
    const dropped = Array.from({ length: count }, () => texts[Math.floor(random() * texts.length)]);
    return blocks
      .filter((block) => !dropped.includes(block))
      .map((block, index) => ({ ...block, index, place: block.index }));
  };
  for (const [how, left, right] of [
    ['no block dropped', 0, 0],
    ['one dropped', 0, 1],
    ['one dropped on each side', 1, 1],
  ]) {
    const counts = { certain: 0, wrong: 0, uncertain: 0 };
    for (const [source, translation] of known) {
      const rows = without(source, left).map((block) => ({ original: block, copy: block }));
      pairUp(rows, without(translation, right));
      for (const { copy, translation: found, certain } of rows) {
        if (!found || !isText(copy)) continue;
        counts[certain ? 'certain' : 'uncertain']++;
        if (certain && found.place !== copy.place) counts.wrong++;
      }
    }
    const what = `${name} (${known.length} pages), ${how}`;
    report(`Wrong among certain pairs, ${what}`, (100 * counts.wrong) / counts.certain, 0, '%');
    if (counts.wrong > counts.certain / 100)
      console.log('| … which is over the target of 1% | | | | **missed** |');
    report(
      `Uncertain pairs, ${what}`,
      (100 * counts.uncertain) / (counts.certain + counts.uncertain),
      0,
      '%',
    );
  }
}

function aligner(folders) {
  const [random, writers] = [seeded(2), [writer('en', 1), writer('ru', 2)]];
  mistakes(
    'made-up text',
    Array.from({ length: 300 }, () => madeUp(24, random, writers)),
  );
  for (const folder of folders) mistakes(folder, realPairs(folder));
}

/** Every translation is stamped, and then a tenth of the originals change. */
async function status(pages = 10_000) {
  const { dir, routes } = generate(scratch(), pages);
  run(
    process.execPath,
    BIN,
    'translate',
    'stamp',
    ...LANGUAGES.slice(1).map((code) => path.join(dir, 'content', code)),
  );
  for (const route of routes.filter((each, at) => each.startsWith('en/') && at % 10 === 0))
    fs.appendFileSync(path.join(dir, `content/${route}.md`), 'One more paragraph.\n');
  const [starts, statuses] = [[], []];
  for (let round = 0; round < 3; round++) {
    let server;
    starts.push(await milliseconds(async () => (server = await serve(dir)).get(`/${routes[0]}`)));
    await server.stop();
    statuses.push(await milliseconds(() => run(process.execPath, BIN, 'translate', 'status', dir)));
  }
  report(
    `translate status, ${label({ pages })}, against the server's start`,
    median(statuses),
    median(starts),
    'ms',
    { most: 3 },
  );
}

/** Reads a page whose every tenth block has changed, and writes a translation for each of those. */
async function translateLongPage(count) {
  const dir = scratch();
  const [source, translation] = madeUp(count, seeded(3), [writer('en', 1), writer('ru', 2)]);
  const engineOf = async () => (await openSite({ dir, drafts: true })).api('Translate').engine();
  writeFile(path.join(dir, 'en/a.md'), source);
  writeFile(path.join(dir, 'ru/a.md'), translation);
  (await engineOf()).stamp('ru', 'page:a');
  writeFile(
    path.join(dir, 'en/a.md'),
    source
      .split('\n\n')
      .map((block, at) => (at % 10 ? block : `${block} more`))
      .join('\n\n'),
  );
  const engine = await engineOf();
  return milliseconds(() => {
    const stale = engine
      .document('ru', 'page:a')
      .units.filter(({ state, certain }) => state === 'changed' && certain);
    const changes = stale.map(({ id, translation: old }) => ({
      document: 'page:a',
      unit: id,
      action: 'translate',
      text: `${old} ещё`,
    }));
    const { applied } = engine.apply('ru', changes);
    if (applied < count / 20) throw new Error(`Only ${applied} units were applied.`);
  });
}

async function longPage() {
  const times = { 500: [], 5000: [] };
  for (let round = 0; round < 5; round++)
    for (const count of [500, 5000]) times[count].push(await translateLongPage(count));
  report(
    'Diff and apply, a page of 5,000 blocks against one of 500',
    median(times[5000]),
    median(times[500]),
    'ms',
    { most: 15 },
  );
}

export async function translating({ only, folders = [] } = {}) {
  const parts = { aligner: () => aligner(folders), status, 'long-page': longPage };
  for (const [name, part] of Object.entries(parts)) if (only?.includes(name) ?? true) await part();
}

if (process.argv[1] === import.meta.filename) {
  const { values, positionals } = parseArgs({
    options: { only: { type: 'string' } },
    allowPositionals: true,
  });
  console.log('| Measure | Picoglot | Compared with | Ratio | Target |\n|---|--:|--:|--:|---|');
  await translating({ only: values.only?.split(','), folders: positionals });
}
