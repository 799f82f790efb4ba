// Seeded pages in every encoding: what is not translated stays, byte for byte.
import fs from 'node:fs';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { createMarkdown, splitHeader } from 'picoglot';
import { expect, test } from 'vitest';
import { COPY, ORIGINAL, TRANSLATION, workbench } from './support.js';

/** Each takes a function that gives the next unit's text, wrapped with an indent if it is given one. */
const BLOCKS = [
  (unit) => unit(''),
  (unit) => `## ${unit()} ##`,
  (unit) => `${unit()}\n===`,
  (unit) => `*   ${unit('    ')}\n    + ${unit()}\n*   [ ] ${unit()}`,
  (unit) => `> [!TIP] ${unit()}\n> ${unit('> ')}`,
  (unit) => `| ${unit()} |${unit()}|\n|:--|--:|\n|  12 | ${unit()} |`,
  (unit) => `::: tip ${unit()}\n${unit('')}\n:::`,
  (unit) => `!!! note "${unit()}"\n\n    ${unit('    ')}`,
  (unit) => `![${unit()}](a.png)`,
  (unit) => `<div class=a>\n\t<p>${unit('\t')}</p><img alt='${unit()}'>\n</div>`,
  (unit) => `{{< box >}}\n${unit()}\n{{< /box >}}`,
  () => '~~~ sh\nmake  all\n\n~~~',
];
const HEADERS = [
  (title) => `---\ntitle:  ${title} # c\n---\n`,
  (title) => `+++\ntitle="${title}"\n+++\n\n`,
  (title) => `{\n "title": "${title}"\n}\n`,
];
const ENCODINGS = [
  ['fr', 'été', 'utf-8', ''],
  ['fr', '語𠮷', 'utf-8', '\uFEFF'],
  ['fr', 'été', 'utf-16be', '\uFEFF'],
  ['fr', 'été', 'windows-1252', ''],
  ['ru', 'хлеб', 'windows-1251', ''],
  ['ja', 'ソース表示', 'shift_jis', ''],
];

/** The unit with the number `changed` gets a text of one line in place of its own. */
function pageOf({ header, blocks }, word, changed, text) {
  let count = 0;
  const unit = (indent) =>
    count++ === changed ? text : `${word} ${count}${indent === undefined ? ' ' : `\n${indent}`}${word}`;
  return `${header(unit())}${blocks.map((block) => block(unit)).join('\n\n')}\n`;
}

const layout = fc.record({
  header: fc.constantFrom(...HEADERS),
  blocks: fc.array(fc.constantFrom(...BLOCKS), { minLength: 1, maxLength: 8 }),
});
const saving = fc.tuple(fc.constantFrom(...ENCODINGS), fc.constantFrom('\n', '\r\n'));

test('giving every unit back changes nothing, and changing one changes only its bytes', async () => {
  await fc.assert(
    fc.asyncProperty(
      layout,
      saving,
      fc.nat(),
      async (parts, [[code, word, encoding, mark], lineEnd], pick) => {
        const file = `content/${code}/a.md`;
        const encode = (text) => iconv.encode(mark + text.replaceAll('\n', lineEnd), encoding);
        const config = `languages: [en, ${code}]`;
        const { dir, engine } = await workbench({
          'config/config.yml': config,
          [ORIGINAL]: pageOf(parts, 'bread'),
          [file]: encode(pageOf(parts, word)),
        });
        const units = engine.document(code, 'page:a').units.filter(({ kind }) => kind !== 'code');
        const change = (unit, text) => ({
          document: 'page:a',
          unit: unit.id,
          basis: unit.basis,
          action: 'translate',
          text,
        });
        expect(
          engine.apply(
            code,
            units.map((unit) => change(unit, unit.translation)),
          ),
        ).toMatchObject({ unchanged: units.length });
        expect(fs.readFileSync(`${dir}/${file}`)).toEqual(encode(pageOf(parts, word)));

        const at = pick % units.length;
        expect(engine.apply(code, [change(units[at], `${word} ${word}`)])).toMatchObject({
          applied: 1,
          refusals: [],
        });
        const bytes = fs.readFileSync(`${dir}/${file}`);
        const [stamp] = /^.*source_hash.*\r?\n/m.exec(iconv.decode(bytes, encoding));
        const expected = pageOf(parts, word, at, `${word} ${word}`).split(/(?<=\n)/);
        expected.splice(stamp.includes('",') ? 1 : 2, 0, stamp.replace('\r', ''));
        expect(bytes).toEqual(encode(expected.join('')));
      },
    ),
    { numRuns: 60 },
  );
});

test('after any revision, done unit by unit in any order, the translation has the structure of the original', async () => {
  const parser = createMarkdown();
  const html = (text) => parser.render(splitHeader(text, '').body).replace(/\s+/g, ' ');
  const revision = fc.array(
    fc.tuple(fc.constantFrom(...BLOCKS), fc.constantFrom('same', 'same', 'added', 'removed', 'changed')),
    { minLength: 1, maxLength: 6 },
  );
  await fc.assert(
    fc.asyncProperty(revision, fc.infiniteStream(fc.nat()), async (blocks, picks) => {
      const version = (without, word, changedWord) => {
        const texts = blocks.map(([block, fate], at) => {
          let count = 0;
          return fate === without
            ? []
            : block(() => `${fate === 'changed' ? changedWord : word} ${at}${count++}`);
        });
        return `${texts.flat().join('\n\n***\n\n')}\n`;
      };
      const french = (text) => text.replaceAll('bread', 'pain');
      const [before, after] = [version('added', 'bread', 'bread'), version('removed', 'bread', 'rye bread')];
      const bench = await workbench({ [ORIGINAL]: before, [TRANSLATION]: french(before) });
      bench.engine.stamp('fr', 'page:a');
      await bench.reload({ [ORIGINAL]: after });
      for (let open, rounds = 0; (open = bench.open()).length > 0; rounds++) {
        expect(rounds).toBeLessThan(80);
        const texts = open.filter(({ kind, source }) => kind !== 'code' && source);
        const unit = texts[picks.next().value % texts.length];
        const changes = unit
          ? [{ unit: unit.id, action: 'translate', text: french(unit.source) }]
          : open.map(({ id }) => ({ unit: id, action: 'follow' }));
        expect(
          bench.engine.apply(
            'fr',
            changes.map((change) => ({ document: 'page:a', ...change })),
          ).refusals,
        ).toEqual([]);
      }
      expect(html(bench.read())).toBe(html(french(after)));
      expect([bench.summary().state, html(bench.read(COPY))]).toEqual(['done', html(after)]);
    }),
    { numRuns: 40 },
  );
});
