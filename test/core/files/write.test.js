import fs from 'node:fs';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { applyEdits, decodeText, editFile, openFile, spliceBytes, writeFile } from 'picoglot';
import { expect, test } from 'vitest';
import { folder } from '../../support/site.js';

test('a file is replaced through its link, and keeps its mode', () => {
  const dir = folder({ 'a.md': 'old' });
  fs.chmodSync(`${dir}/a.md`, 0o640);
  fs.symlinkSync('a.md', `${dir}/link.md`);
  writeFile(`${dir}/link.md`, 'new');
  expect(fs.readFileSync(`${dir}/a.md`, 'utf8')).toBe('new');
  expect(fs.statSync(`${dir}/a.md`).mode & 0o777).toBe(0o640);
  expect(fs.readdirSync(dir)).toEqual(['a.md', 'link.md']);
});

test('create makes folders, and overwrites nothing', () => {
  const file = `${folder()}/a/b.md`;
  expect(['one', 'two'].map((text) => writeFile(file, text, { create: true }))).toEqual([true, false]);
  expect(fs.readFileSync(file, 'utf8')).toBe('one');
  expect(() => writeFile(`${file}/c.md`, '')).toThrow(/a file stands where a folder must be/);
});

test('what a killed writer left is removed, and what a running one writes is not', () => {
  const dir = folder({ '.picoglot-4194999-0.tmp': 'half', [`.picoglot-${process.ppid}-0.tmp`]: 'busy' });
  writeFile(`${dir}/a.md`, 'a');
  expect(fs.readdirSync(dir)).toEqual([`.picoglot-${process.ppid}-0.tmp`, 'a.md']);
});

const SAMPLES = {
  'utf-8': 'aé😀語',
  'utf-16le': 'aé😀語',
  'utf-16be': 'aé😀語',
  'utf-32le': 'aé😀',
  'windows-1252': 'aéèü',
  'windows-1251': 'aПривет',
  shift_jis: 'a表ソｱ\\',
  gb18030: 'a中文😀',
  big5: 'a許功蓋',
  cp949: 'a한똠',
};

test.each(Object.entries(SAMPLES))(
  'a splice in %s gives the bytes of the edited text',
  (encoding, letters) => {
    const text = fc.array(fc.constantFrom(...letters, '\n', ' '), { maxLength: 12 });
    const saved = (parts, lineEnd) =>
      iconv.encode(`${letters}\n${parts.join('')}`.replaceAll('\n', lineEnd), encoding, { addBOM: true });
    fc.assert(
      fc.property(
        text,
        text,
        text,
        text,
        fc.constantFrom('\n', '\r\n', '\r'),
        (a, old, fresh, b, lineEnd) => {
          const start = `${letters}\n${a.join('')}`.length;
          const edit = { start, end: start + old.join('').length, text: fresh.join('') };
          const result = spliceBytes(saved([...a, ...old, ...b], lineEnd), [edit], encoding);
          expect(result).toEqual(saved([...a, ...fresh, ...b], lineEnd));
        },
      ),
    );
  },
);

test('a mostly UTF-8 file gets UTF-8, and keeps its stray byte', () => {
  const bytes = Buffer.concat([Buffer.from('éé '), Buffer.from([0x80]), Buffer.from(' x')]);
  const edits = [{ start: 5, end: 6, text: '語' }];
  expect(decodeText(spliceBytes(bytes, edits)).text).toBe(applyEdits('éé € x', edits));
});

test('an edit is refused where the code page lacks a letter, or the file has changed', () => {
  const dir = folder({ 'a.md': Buffer.from('caf\xe9', 'latin1') });
  const file = openFile(`${dir}/a.md`);
  expect(() => editFile(file, [{ start: 0, end: 0, text: '語' }])).toThrow(/windows-1252, which has no "語"/);
  fs.writeFileSync(file.path, 'theirs');
  expect(() => editFile(file, [{ start: 0, end: 0, text: 'a' }])).toThrow(/changed meanwhile/);
  expect(fs.readFileSync(file.path, 'utf8')).toBe('theirs');
});
