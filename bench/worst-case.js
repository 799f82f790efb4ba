// Inputs made to be slow. Linear time means about 8 times the time for 8 times the text; quadratic means 64.
import fs from 'node:fs';
import path from 'node:path';
import { openSite } from '../dist/core/index.js';
import { milliseconds, report, scratch } from './processes.js';

const numbered = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('');
const repeated = (unit) => (count) => `a ${unit.repeat(count)}`;
const lines = (unit) => (count) => unit.repeat(count);
const header = (make) => (count) => `---\n${make(count)}\n---\n`;

const CASES = {
  ...Object.fromEntries(
    [
      '[',
      '[a](',
      '![',
      '*a ',
      '**a ',
      '_*',
      '`',
      '<a ',
      '<a b="',
      '<!--',
      '[^',
      '[^a]',
      '{#a',
      '%meta.',
      'http://a)',
      '&#',
      '\\',
    ].map((unit) => [unit, repeated(unit)]),
  ),
  ...Object.fromEntries(
    [
      '<div>\n',
      '<div>\n\n',
      '<div a="\n',
      '<div markdown="1">\n',
      '<!--\n\n',
      '<hr>\n',
      '> ',
      '- ',
      '# a\n',
      '#a\n',
      'a|b\n-|-|-\n',
      'a\n: b\n',
      'a\n',
      '[a]: b\n',
      '[a](b){.c}',
      '[a](b.md) ',
      '<img src="a"> ',
      'a\n{: lang="en"}\n\n',
    ].map((unit) => [unit, lines(unit)]),
  ),
  'nested divs': (count) => '<div markdown="1">\n'.repeat(count) + '</div>\n'.repeat(count),
  'a heading of spaces': (count) => `# a${' '.repeat(count * 4)}{#a`,
  'a heading of attributes': (count) => `# a {${'.a'.repeat(count)} }}`,
  footnotes: (count) => numbered(count, (n) => `a[^${n}]\n\n[^${n}]: b\n\n`),
  abbreviations: (count) => numbered(count, (n) => `*[A${n}]: b\nA${n}\n\n`),
  'header keys': header((count) => numbered(count, (n) => `k${n}: %a\n`)),
  'duplicate keys': header(lines('a: 1\n')),
  'duplicate titles': header(lines('Title: 1\n')),
  'colons in a header': header((count) => `a: ${'b: '.repeat(count)}`),
  'a long header line': header((count) => `a: %b\n${'c:d '.repeat(count)}`),
  'dashes in a header': header((count) => `a: %b\nc:\n${'- '.repeat(count)}`),
  tags: header((count) => `Tags: [${numbered(count, (n) => `t${n}, `)}]`),
};
const SMALL = 2000;

export async function worstCases() {
  const dir = scratch();
  const timeOf = async (text) => {
    fs.writeFileSync(path.join(dir, 'index.md'), text);
    const render = async () => (await openSite({ dir, log() {} })).render('');
    return Math.min(await milliseconds(render), await milliseconds(render));
  };
  const results = [];
  for (const [name, make] of Object.entries(CASES))
    results.push({ name, small: await timeOf(make(SMALL)), large: await timeOf(make(SMALL * 8)) });
  results.sort((a, b) => b.large / b.small - a.large / a.small);
  for (const { name, small, large } of results.filter(
    (each, index) => index < 2 || each.large / each.small > 16,
  )) {
    report(
      `Of ${results.length} worst cases, \`${JSON.stringify(name).slice(1, -1).replaceAll('|', '\\|')}\` at 8 times the size`,
      large,
      small,
      'ms',
      { most: 16 },
    );
  }
}
