import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Scanner } from '../../../core/files/scanner.js';
import { SiteLoader } from '../../../core/site/loader.js';
import { atOnce } from '../../../plugins/search/browser/engine/steps.js';
import { TextIndex } from '../../../plugins/search/browser/engine/text-index.js';
import { toolsFor } from '../../../plugins/search/indexing/stemmers.js';
import { eventually, folder, open, serve, write } from '../../support/site.js';

const languageOf = (site) => site.api('MultiLanguage').default;
const find = (site, query) =>
  site
    .api('Search')
    .find(languageOf(site), query)
    .map(({ id }) => id);
const manyPages = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`content/p${n}.md`, `tea ${n}`]));

function spyOn(object, method) {
  const spy = vi.spyOn(object, method);
  onTestFinished(() => spy.mockRestore());
  return spy;
}

test('a running server follows edits, and its file is that of a fresh start', async () => {
  const site = await serve({ 'content/a.md': 'kettle', 'content/b.md': 'kettle', 'content/c.md': 'cup' });
  const found = async (query) =>
    (await site.get(`/search.json?q=${query}`)).json().results.map((r) => r.title);
  expect(await found('kettle')).toEqual(['a', 'b']);
  write(site.dir, { 'content/a.md': 'saucer', 'content/0.md': 'kettle' });
  fs.rmSync(path.join(site.dir, 'content/b.md'));
  await eventually(async () =>
    expect([await found('kettle'), await found('saucer')]).toEqual([['0'], ['a']]),
  );

  const fresh = await serve(site.dir);
  const { body } = await site.get('/search_en.json');
  expect((await fresh.get('/search_en.json', { host: 'other.test' })).body).toBe(body);
  expect(body).not.toContain('site.test');
});

test('a reload indexes only the changed page, and each snapshot finds its own pages', async () => {
  const dir = folder({ ...manyPages(20), 'content/a.md': 'kettle' });
  const loader = new SiteLoader({ dir });
  const scanner = new Scanner(dir);
  const { site: before } = await loader.load(scanner);
  expect(find(before, 'kettle')).toEqual(['a']);

  write(dir, { 'content/a.md': 'a saucer' });
  const { site: after } = await loader.load(new Scanner(dir, undefined, scanner));
  const add = spyOn(TextIndex.prototype, 'add');
  expect([find(after, 'kettle'), find(after, 'saucer')]).toEqual([[], ['a']]);
  expect(add).toHaveBeenCalledTimes(1);

  await Promise.all([before, after].map((site) => site.api('Search').ready(languageOf(site))));
  expect([find(before, 'kettle'), find(before, 'saucer'), find(after, 'saucer')]).toEqual([['a'], [], ['a']]);
});

test('two sites in one process keep apart', async () => {
  const { site: one } = await open({ 'content/a.md': 'kettle' });
  const { site: two } = await open({ 'content/a.md': 'saucer' });
  expect([find(one, 'kettle'), find(two, 'kettle'), find(one, 'saucer')]).toEqual([['a'], [], []]);
});

test('the build gives way to other work, and a search in between finishes it', async () => {
  const { site } = await open(manyPages(50));
  let clock = 0;
  spyOn(performance, 'now').mockImplementation(() => clock++);
  const add = spyOn(TextIndex.prototype, 'add');
  const ready = site.api('Search').ready(languageOf(site));
  for (let turn = 0; turn < 5; turn++) await new Promise((resolve) => setImmediate(resolve));
  expect(add.mock.calls.length).toBeGreaterThan(0);
  expect(add.mock.calls.length).toBeLessThan(50);
  expect(find(site, 'tea')).toHaveLength(50);
  await ready;
  expect(add).toHaveBeenCalledTimes(50);
});

test('after any edits, an index answers as a new one does', () => {
  const words = ['tea', 'teas', 'teapot', 'Tea', 'kettle', 'kettles', 'settle', '博物館', '物館'];
  const text = fc.array(fc.constantFrom(...words), { maxLength: 6 }).map((list) => list.join(' '));
  const edit = fc.record({ route: fc.constantFrom(...'abcde'), title: text, text });
  const newIndex = () => new TextIndex(toolsFor('en'));
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 20 }), text, (edits, query) => {
      const [edited, fresh, current] = [newIndex(), newIndex(), new Map()];
      for (const document of edits) {
        if (current.has(document.route)) atOnce(edited.remove(current.get(document.route)));
        atOnce(edited.add(document));
        current.set(document.route, document);
      }
      for (const document of [...current.values()].reverse()) atOnce(fresh.add(document));
      expect(edited.search(query).documents).toEqual(fresh.search(query).documents);
    }),
  );
});
