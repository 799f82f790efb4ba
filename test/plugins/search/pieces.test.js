import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PieceIndex } from '../../../plugins/search/browser/engine/piece-index.js';
import { pageAmong, resultsOf } from '../../../plugins/search/browser/engine/results.js';
import { atOnce } from '../../../plugins/search/browser/engine/steps.js';
import { TextIndex } from '../../../plugins/search/browser/engine/text-index.js';
import { writePieces } from '../../../plugins/search/indexing/pieces.js';
import { toolsFor } from '../../../plugins/search/indexing/stemmers.js';
import { cli } from '../../support/cli.js';
import { EN_FR, folder, open, page, serve, write } from '../../support/site.js';

const WORDS = [
  'tea teas Tea teapot team kettle kettles settle install installed installation été Ete Häuser haus книга',
  'книгами 2024 ۲۰۲۴ نرم افزار نرم\u200cافزار 国立博物館 博物館 物館 館 東京都 京都 ｶﾞｲﾄﾞ ガイド 책이 책 사과를 น้ำชา 𠮷野',
].flatMap((line) => line.split(' '));
const word = fc.constantFrom(...WORDS);
const text = (maxLength) =>
  fc
    .array(fc.tuple(word, fc.constantFrom(' ', ' ', ', ', '')), { maxLength, size: 'max' })
    .map((pairs) => pairs.flat().join(''));
const asked = fc.oneof(
  word,
  fc.tuple(word, fc.nat(8)).map(([whole, length]) => whole.slice(0, length)),
  fc.tuple(word, fc.nat(5)).map(([whole, at]) => `${whole.slice(0, at)}x${whole.slice(at + 1)}`),
);
const size = fc.constantFrom(1, 60, 400, 100_000);

test('the pieces give the results, the order and the snippets of the index in memory', async () => {
  const cases = fc.record({
    code: fc.constantFrom('en', 'de', 'ru', 'fa', 'ja'),
    pages: fc.array(fc.record({ title: text(3), text: text(40) }), { maxLength: 25, size: 'max' }),
    sizes: fc.record({ inManifest: size, terms: size, spellings: size, pages: size }),
    queries: fc.array(fc.array(asked, { minLength: 1, maxLength: 3 }), { minLength: 4, maxLength: 4 }),
    number: fc.constantFrom('1', '2'),
  });
  let found = 0;
  const holds = async ({ code, pages, sizes, queries, number }) => {
    const tools = toolsFor(code);
    const documents = pages.map((each, n) => ({ ...each, route: `p${n + 10}`, url: `/p${n + 10}` }));
    const memory = new TextIndex(tools);
    for (const document of documents.toReversed()) atOnce(memory.add(document));
    const { manifest, files } = atOnce(writePieces(documents, tools, sizes));
    const pieces = new PieceIndex(JSON.parse(manifest), tools, async (name) => JSON.parse(files.get(name)));

    // All at once, as the answers to a quick typist overlap.
    const answers = await Promise.all(queries.map((words) => pieces.answer(words.join(' '), number)));
    for (const [at, words] of queries.entries()) {
      const { documents, wanted } = memory.search(words.join(' '));
      const { shown, ...counts } = pageAmong(documents, number);
      expect(answers[at]).toEqual({ ...counts, results: atOnce(resultsOf(shown, wanted)) });
      found += shown.length;
    }
  };
  await fc.assert(fc.asyncProperty(cases, holds));
  expect(found).toBeGreaterThan(0);
});

/** Letters only, so that typos count. */
const nameOf = (n) => `${String(n * 7919).replace(/\d/g, (digit) => 'bcdfgklmnp'[digit])}o`;
const bodyOf = (n) => Array.from({ length: 150 }, (_, at) => nameOf((n * 31 + at * at) % 3000)).join(' ');
const LARGE = {
  'config/config.yml': EN_FR,
  'content/fr/index.md': 'Accueil',
  ...Object.fromEntries(
    Array.from({ length: 150 }, (_, n) => [`content/en/p${n}.md`, page(`Title: Tea ${n}`, bodyOf(n))]),
  ),
};

async function readerOf(site) {
  const fetched = [];
  const read = async (name) => (await site.get(`/en/search-index/${name}.json`)).json();
  const manifest = await read('index');
  const index = new PieceIndex(manifest, toolsFor('en'), (name) => fetched.push(name) && read(name));
  const piecesOf = (table) => manifest[table].pieces.filter((name) => fetched.includes(name));
  return { index, manifest, piecesOf };
}

test("a server sends the pieces too, and they give its own search's answers", async () => {
  const site = await serve(LARGE);
  const { index } = await readerOf(site);
  for (const query of ['tea', `tea ${nameOf(31)}`, 'cd', `${nameOf(500)}xy`, `x${nameOf(500)}`]) {
    const served = (await site.get(`/en/search.json?${new URLSearchParams({ q: query, page: 2 })}`)).json();
    const { total, results } = await index.answer(query, '2');
    expect(total, query).toBeGreaterThan(0);
    expect([total, results]).toEqual([
      served.total,
      served.results.map((result) => ({ ...result, url: new URL(result.url).pathname })),
    ]);
  }
  for (const url of [
    '/en/search-index/0123456789ab.json',
    '/en/search-index/a.json',
    '/search-index/index.json',
  ])
    expect((await site.get(url)).status, url).toBe(404);
});

test('a query fetches the pieces of its words and of its results, and spellings only for a typo', async () => {
  const { index, manifest, piecesOf } = await readerOf(await serve(LARGE));
  expect((await index.answer('tea')).total).toBe(150);
  expect(manifest.terms.pieces.length).toBeGreaterThan(4);
  expect([piecesOf('terms').length, piecesOf('spellings').length]).toEqual([1, 0]);
  expect(piecesOf('pages').length).toBeLessThanOrEqual(10);
  await index.answer(`x${nameOf(500)}`);
  expect(piecesOf('spellings').length).toBeGreaterThan(0);
});

test('an export has every piece and no stale one, and a small language has a single file', async () => {
  const dir = folder(LARGE);
  const filesOf = (code) => fs.readdirSync(path.join(dir, 'out', code, 'search-index')).sort();
  const build = async () => {
    expect((await cli(dir, ['build', '--out', 'out'])).code).toBe(0);
    const { terms, spellings, pages } = JSON.parse(fs.readFileSync(`${dir}/out/en/search-index/index.json`));
    const names = ['index', ...terms.pieces, ...spellings.pieces, ...pages.pieces];
    expect(filesOf('en')).toEqual(names.map((name) => `${name}.json`).sort());
    return pages.pieces;
  };
  const before = await build();
  expect(filesOf('fr')).toEqual(['index.json']);
  write(dir, { 'content/en/p7.md': page('Title: Tee 7', bodyOf(7)) });
  expect((await build()).filter((name) => !before.includes(name))).toHaveLength(1);
});

test('the stored format is that of docs/search-index.md, and another version is refused', async () => {
  const { site } = await open({
    'content/index.md': page('Title: Teas', 'tea, tea'),
    'content/kyoto.md': page('Title: 京都', 'tea'),
  });
  const manifest = JSON.parse((await site.render('search-index/index.json')).body);
  const doc = fs.readFileSync(path.join(import.meta.dirname, '../../../docs/search-index.md'), 'utf8');
  expect(manifest).toEqual(JSON.parse(/```json\n([^`]*)/.exec(doc)[1]));
  expect(() => new PieceIndex({ ...manifest, version: 2 })).toThrow('another script');
});
