import fs from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { cli } from '../../support/cli.js';
import { EN_FR, folder, open, page, serve, themed, write } from '../../support/site.js';
import { COPY, ORIGINAL, TRANSLATION, revised, workbench } from './support.js';

const ENGLISH = page(
  'Title: Bread\nMotto: Fresh daily\nWeight: 1',
  '## Hours\n\nClosed on Mondays and Fridays.\n\n- Rye 1\n- Wheat 2',
);
const FRENCH = page(
  'Title: Pain\nMotto: Frais du jour\nWeight: 1',
  '## Horaires\n\nFermé le lundi et le vendredi.\n\n- Seigle 1\n- Blé 2',
);
const TWO_CHANGES = ENGLISH.replace('Mondays', 'Sundays').replace('Rye', 'Oat');

test.each([
  ['Closed on ', 'Closed  on\n', 'done'],
  [/^- /gm, '*   ', 'done'],
  ['Weight: 1', 'Weight: 2', 'done'],
  ['Fresh', 'Warm', 'outdated'],
  ['## ', '### ', 'outdated'],
  ['\n- Wheat 2', '', 'outdated'],
])('when %j becomes %j, the page is %s, and readers are told so', async (from, to, state) => {
  const bench = await revised(
    ENGLISH,
    FRENCH,
    ENGLISH.replace(from, to),
    themed('{{ "outdated" if outdated else "done" }}', EN_FR),
  );
  expect(bench.summary().state).toBe(state);
  expect(await (await serve(bench.dir)).text('/fr/a')).toBe(state);
});

test('the copies are neither served nor exported', async () => {
  const { dir } = await revised(ENGLISH, FRENCH);
  const server = await serve(dir);
  for (const url of ['/.source/fr/a', '/.source/fr/a.md', '/content/.source/fr/a.md'])
    expect((await server.get(url)).status).not.toBe(200);
  expect((await (await open(dir)).site.urls()).filter((url) => url.includes('source'))).toEqual([]);
});

test('stamp takes a folder, and passes over what is no translation', async () => {
  const dir = folder({
    'config/config.yml': EN_FR,
    [ORIGINAL]: ENGLISH,
    [TRANSLATION]: FRENCH,
    'content/fr/own.md': '',
    'content/fr/a.png': '',
  });
  expect(await cli(dir, ['translate', 'stamp', 'content'])).toMatchObject({
    code: 0,
    all: `Stamped ${TRANSLATION}\n`,
  });
  expect(fs.readFileSync(`${dir}/${COPY}`, 'utf8')).toBe(ENGLISH);
  expect(await cli(dir, ['translate', 'stamp', 'content/en'])).toMatchObject({
    code: 1,
    err: expect.stringContaining('no translation in this folder'),
  });
});

test('diff shows the words that changed, and status counts those that are left', async () => {
  const { dir } = await revised(
    ENGLISH,
    FRENCH,
    ENGLISH.replace('Mondays', 'Sun\x1b[2Jdays').replace('\n- Wheat 2', ''),
  );
  expect((await cli(dir, ['translate', 'diff', ORIGINAL])).out)
    .toBe(`content/fr/a.md:9: changed paragraph, under "Hours"
  en         Closed on [-Mondays-]{+Sun\\u001b[2Jdays+} and Fridays.
  fr         Fermé le lundi et le vendredi.

content/fr/a.md:12: removed item, under "Hours"
  en         [-Wheat 2-]
  fr         Blé 2

content/fr/a.md: 5 words left.

`);
  expect(JSON.parse((await cli(dir, ['translate', 'diff', '--lang', 'fr', '--json'])).out)[1]).toEqual({
    ...{ state: 'removed', file: TRANSLATION, line: 12 },
    ...{ before: 'Wheat 2', source: null, translation: 'Blé 2' },
  });
  expect((await cli(dir, ['translate', 'status'])).out).toContain('Left to translate\nfr 5 words\n');
  expect(await cli(dir, ['translate', 'diff', 'absent.md'])).toMatchObject({
    code: 1,
    err: expect.stringContaining('absent.md'),
  });
});

test('follow brings over what needs no translator', async () => {
  const withCode = (text, code) => `${text}\n~~~\n${code}\n~~~\n`;
  const after = withCode(ENGLISH.replace('- Rye 1\n', ''), 'new');
  const bench = await revised(withCode(ENGLISH, 'old'), withCode(FRENCH, 'old'), after);
  expect((await cli(bench.dir, ['translate', 'follow'])).all).toBe(`Updated ${TRANSLATION}\n`);
  expect(bench.text()).toBe(withCode(FRENCH.replace('- Seigle 1\n', ''), 'new'));
  expect((await bench.reload()).summary().state).toBe('done');
});

/** Lets so many files be put in place, and after that nothing at all, as if the process had been killed. */
function killAfter(count) {
  const spies = ['renameSync', 'linkSync', 'rmSync'].map((name) => {
    const real = fs[name];
    return vi.spyOn(fs, name).mockImplementation((...args) => {
      const isScratch = name === 'rmSync' && args[0].endsWith('.tmp');
      if (!isScratch && count-- <= 0) throw new Error('killed');
      return real(...args);
    });
  });
  const restore = () => spies.forEach((spy) => spy.mockRestore());
  onTestFinished(restore);
  return restore;
}

test.each([0, 1, 2, 3, 4])('killed after %i writes, a unit is either done or still to do', async (count) => {
  const bench = await revised(ENGLISH, FRENCH, TWO_CHANGES);
  const restore = killAfter(count);
  expect(() => bench.translate({ 'Oat 1': 'Avoine 1' })).toThrow('Cannot be');
  restore();
  const open = (await bench.reload()).open().map(({ source }) => source);
  expect(open.includes('Oat 1')).toBe(!bench.read().includes('Avoine'));
  bench.translate({
    'Oat 1': 'Avoine 1',
    'Closed on Sundays and Fridays.': 'Fermé le dimanche et le vendredi.',
  });
  expect([bench.summary().state, bench.read(COPY)]).toEqual(['done', TWO_CHANGES]);
  expect(fs.readdirSync(`${bench.dir}/content/.source/fr`)).toEqual(['a.md']);
});

test('killed between the stamp and its copy, the page is done, and the next stamp writes the copy', async () => {
  const bench = await revised(ENGLISH, FRENCH, TWO_CHANGES);
  const restore = killAfter(1);
  expect(() => bench.engine.stamp('fr', 'page:a')).toThrow('Cannot be');
  restore();
  expect([(await bench.reload()).summary().state, bench.read(COPY)]).toEqual(['done', ENGLISH]);
  bench.engine.stamp('fr', 'page:a');
  expect(bench.read(COPY)).toBe(TWO_CHANGES);
});

const findings = async (dir) =>
  (await (await open(dir)).site.check()).filter(({ code }) =>
    /^(?:translation-stranded|copy-orphaned|source-unreadable)$/.test(code),
  );

test.each([ENGLISH, ENGLISH.replace('Rye', 'Oat')])(
  'check names a translation whose original was renamed',
  async (text) => {
    const { dir } = await revised(ENGLISH, FRENCH, text, { 'content/en/other.md': 'Other' });
    expect(await findings(dir)).toEqual([]);
    fs.renameSync(`${dir}/${ORIGINAL}`, `${dir}/content/en/b.md`);
    expect(await findings(dir)).toMatchObject([
      {
        file: TRANSLATION,
        message: expect.stringContaining('content/en/b.md'),
        hint: expect.stringContaining('pid: b'),
      },
    ]);
  },
);

test('check names a copy without its translation, and takes no draft for a missing file', async () => {
  const { dir } = await revised(ENGLISH, FRENCH, page('Draft: true'));
  expect(await findings(dir)).toEqual([]);
  write(dir, { [ORIGINAL]: ENGLISH, [TRANSLATION]: page('Draft: true') });
  expect(await findings(dir)).toEqual([]);
  fs.rmSync(`${dir}/${TRANSLATION}`);
  expect(await findings(dir)).toMatchObject([{ code: 'copy-orphaned', file: COPY }]);
});

test('notes that cannot be read are named, and are not written over', async () => {
  const bench = await revised(ENGLISH, FRENCH, TWO_CHANGES);
  await bench.reload({ [`${COPY}.json`]: '{ "version": 2 }' });
  expect(bench.summary().state).toBe('outdated');
  expect(() => bench.engine.stamp('fr', 'page:a')).toThrow('A newer Picoglot');
  expect(await findings(bench.dir)).toMatchObject([{ file: `${COPY}.json` }]);
});

test('a copy moves with its translation', async () => {
  const bench = await revised(ENGLISH, FRENCH);
  const translation = bench.site.find('fr/a');
  expect(bench.engine.keptFiles(translation)).toEqual([`${bench.dir}/${COPY}`]);
  bench.engine.moveCopy(translation, `${bench.dir}/content/fr/shop/b.md`);
  expect([bench.has(COPY), bench.read('content/.source/fr/shop/b.md')]).toEqual([false, ENGLISH]);
});

test('a paragraph that is translated elsewhere is suggested, the commonest way first', async () => {
  const pages = Object.entries({ b: 'Clos.', c: 'Fermé.', d: 'Fermé.' }).flatMap(([name, text]) => [
    [`content/en/${name}.md`, 'Closed.'],
    [`content/fr/${name}.md`, text],
  ]);
  const bench = await workbench({ [ORIGINAL]: 'Closed.', ...Object.fromEntries(pages) });
  expect(bench.engine.suggestions('fr', bench.unit('Closed.'))).toEqual([
    { text: 'Fermé.', origin: 'site', from: 'content/fr/c.md' },
    { text: 'Clos.', origin: 'site', from: 'content/fr/b.md' },
  ]);
});
