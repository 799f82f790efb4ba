import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { po } from 'gettext-parser';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { readPo } from '../../../plugins/translation-files/po/read.js';
import { writePo } from '../../../plugins/translation-files/po/write.js';
import { findProgram, testWith } from '../../support/programs.js';
import { page } from '../../support/site.js';
import { EN, FR, UPDATED, bakery, finishPo, staleBakery, unstamped } from './bakery.js';

const withGettext = testWith({ gettext: findProgram('msgfmt') });
const messages = (text) =>
  Object.values(po.parse(text).translations)
    .flatMap(Object.values)
    .filter(({ msgid }) => msgid);

describe('export', () => {
  test('holds only what changed, with the old texts, the file and the heading', async () => {
    const site = await bakery();
    site.edit(EN, 'Mondays', '"Tuesdays"');
    const [message, ...others] = messages(await site.export('fr.po'));
    expect(others).toEqual([]);
    expect(message).toMatchObject({
      msgid: 'Closed on "Tuesdays".',
      msgstr: ['Fermé le lundi.'],
      comments: { flag: 'fuzzy', previous: 'msgid "Closed on Mondays."', reference: `${EN}:12` },
    });
    expect(message.comments.extracted).toContain('Paragraph under "Loaves"');
  });

  test('keeps an id when other paragraphs and the translation change', async () => {
    const site = await bakery();
    const idOf = (text) => messages(text).find(({ msgid }) => msgid === 'Closed on Mondays.').msgctxt;
    const first = idOf(await site.export('fr.po', '--all'));
    site.edit(EN, 'We bake', 'Flour is local.\n\nWe bake');
    site.edit(FR, 'Fermé', 'Relâche');
    expect(idOf(await site.export('fr.po', '--all'))).toBe(first);
  });

  test("suggests what is translated elsewhere, and gives the glossary's terms", async () => {
    const site = await bakery({
      'content/en/cake.md': page('Title: Cake', 'Closed on Mondays.'),
      'content/_data/glossary.yml': 'terms:\n  cake: { fr: gâteau }\n',
    });
    const [title, paragraph] = messages(await site.export('fr.po'));
    expect(title.comments.extracted).toContain('Glossary: cake = gâteau');
    expect(paragraph).toMatchObject({ msgstr: ['Fermé le lundi.'], comments: { flag: 'fuzzy' } });
    expect(paragraph.comments.extracted).toContain(`suggestion: ${FR}`);
  });

  test('says so when a page is stale but has no text to translate', async () => {
    const site = await bakery();
    site.edit(EN, 'knead', 'fold');
    const { err } = await site.ok('export', '--lang', 'fr', '--out', 'fr.po');
    expect(err).toMatch(/content\/fr\/bread\.md:\d+: .*nothing to export/);
  });

  test.each([
    [['--lang', 'fr'], '--out'],
    [['--lang', 'fr', '--out', 'fr.csv'], '.po, .xlf'],
    [['--lang', 'de', '--out', 'de.po'], 'de is not among'],
  ])('explains %j', async (flags, words) => {
    const { code, err } = await (await bakery()).run('export', ...flags);
    expect([code, err]).toEqual([1, expect.stringContaining(words)]);
  });

  withGettext('passes msgfmt --check with awkward texts and names', async () => {
    const site = await bakery({
      'content/en/odd name #1.md': page(
        'Title: constructor',
        'A "quote", a \\ and 100%.\n\nEnd\x04 of\b text.',
      ),
      'content/_data/motto.yml':
        'motto:\n  translations:\n    en: |\n      Fresh\n      daily\n    fr: Frais\n',
    });
    await site.export('fr.po', '--all');
    expect(site.tool('sh', '-c', 'msgfmt --check -o /dev/null fr.po 2>&1')).toBe('');
    const before = site.snapshot();
    await site.ok('import', 'fr.po');
    expect(site.snapshot()).toEqual(before);
  });
});

describe('import', () => {
  const declaring = (text, charset) => text.replace(/charset=utf-8/i, `charset=${charset}`);

  test.each([
    ['a byte-order mark and CRLF', (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
    ['UTF-16', (text) => iconv.encode(text, 'utf-16')],
    ['a declared code page', (text) => iconv.encode(declaring(text, 'CP850'), 'cp850')],
    ['UTF-8 that calls itself Latin-1', (text) => declaring(text, 'ISO-8859-1')],
    ['octal escapes', (text) => text.replaceAll('é', '\\303\\251')],
    ['a region in its language', (text) => text.replace('Language: fr', 'Language: fr_FR')],
    ['no obsolete entries', (text) => text.replace(/^#~.*\n/gm, '')],
  ])('reads a file with %s', async (_, save) => {
    const site = await staleBakery();
    site.write({ 'back.po': save(finishPo(await site.export('fr.po'))) });
    await site.ok('import', 'back.po');
    expect(unstamped(site.read(FR))).toBe(UPDATED);
  });

  withGettext("reads what gettext's tools have filtered, sorted, rewrapped and converted", async () => {
    const site = await staleBakery({ 'content/en/cake.md': page('Title: Cake', 'Sweet.') });
    site.write({ 'fr.po': finishPo(await site.export('fr.po')) });
    site.tool('msgattrib', '--translated', '-o', 'part.po', 'fr.po');
    site.tool(
      'msgcat',
      '--sort-output',
      '--no-location',
      '--width=30',
      '-t',
      'ISO-8859-15',
      '-o',
      'back.po',
      'part.po',
    );
    await site.ok('import', 'back.po');
    expect(unstamped(site.read(FR))).toBe(UPDATED);
    expect(site.exists('content/fr/cake.md')).toBe(false);
  });

  test.each([
    ['cut in a text', (text) => text.slice(0, text.indexOf('mardi')), /back\.po:\d+: .*cut off/],
    ['cut between entries', (text) => text.slice(0, text.lastIndexOf('#: ')), /1 of its 2 entries/],
    ['with a bare quote', (text) => text.replace('mardi', '"mardi"'), /back\.po:\d+: A quotation mark/],
    ['with an entry twice', (text) => text + text.split('\n\n')[1], /has the id of that on line \d+/],
    ['in an undeclared code page', (text) => Buffer.from(text, 'latin1'), /back\.po:\d+: .*not in utf-8/i],
    ['in no language', (text) => text.replace('Language: fr', 'Language: '), /does not name the language/],
    ['in another language', (text) => text.replace('Language: fr', 'Language: de'), /de is not among/],
    ['that is empty', () => '', /no PO header/],
  ])('writes nothing for a file %s', async (_, damage, message) => {
    const site = await staleBakery();
    site.write({ 'back.po': damage(finishPo(await site.export('fr.po'))) });
    const before = site.snapshot();
    expect(await site.run('import', 'back.po')).toMatchObject({
      code: 1,
      err: expect.stringMatching(message),
    });
    expect(site.snapshot()).toEqual(before);
  });

  test('refuses a file past the stated size unread', async () => {
    const site = await bakery({ 'big.po': '' });
    fs.truncateSync(path.join(site.dir, 'big.po'), 65 * 2 ** 20);
    expect(await site.run('import', 'big.po')).toMatchObject({
      code: 1,
      err: expect.stringContaining('64 MB'),
    });
  });
});

describe('the format', () => {
  const written = (targets) =>
    writePo({
      title: 'Site',
      language: 'fr',
      sourceLanguage: 'en',
      documents: [
        {
          document: { sourceFile: EN },
          entries: targets.map((target, at) => ({
            key: `page:a#${at}`,
            unit: { basis: 'b' },
            source: 'Text.',
            target,
            finished: true,
            notes: [target],
            suggestions: [],
          })),
        },
      ],
    });
  const character = fc.constantFrom(...'ab é語"\\\n\t\b#~|😀', ' word ');

  test('gives back any text', () => {
    fc.assert(
      fc.property(
        fc.array(fc.string({ unit: character, maxLength: 120, size: 'max' }), { maxLength: 3 }),
        (targets) => {
          const read = readPo(written(targets), 'a.po');
          expect(read.map(({ target, basis }) => [target, basis])).toEqual(
            targets.map((text) => [text, 'b']),
          );
        },
      ),
    );
  });

  test.each(['Deux mots. ', '二つの言葉'])(
    'never takes part of a text for the whole, wherever %j is cut',
    (words) => {
      const targets = ['Une phrase. '.repeat(12).trim(), `${words.repeat(20)}fin.`];
      const text = written(targets);
      let accepted = 0;
      for (let end = text.indexOf('#. '); end < text.length; end++) {
        let entries;
        try {
          entries = readPo(text.slice(0, end), 'a.po');
        } catch (error) {
          expect(error.code).toBe('import-malformed');
          continue;
        }
        expect([targets, [targets[0], '']]).toContainEqual(entries.map(({ target }) => target));
        accepted++;
      }
      expect(accepted).toBeGreaterThan(0);
    },
  );
});
