import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readPhpData } from '../../../plugins/pico-compat/php/data.js';
import { open } from '../../support/site.js';

async function read(source) {
  const problems = [];
  const file = { path: '/site/data.php', label: 'data.php', text: () => source };
  const { value, lineOf } = await readPhpData(file, (problem) => problems.push(problem));
  return { value, lineOf, skipped: problems.map(({ line }) => line) };
}

describe('a PHP data file', () => {
  test.each([
    [`'Aujourd\\'hui \\n'`, "Aujourd'hui \\n"],
    [`"a\\tb \\u{e9} \\xC3\\xA9 \\$5"`, 'a\tb é é $5'],
    [`'a' . "b" . 1 . true . null . PHP_EOL`, 'ab11\n'],
    ['<<<TEXT\n  one\n   two\n  TEXT', 'one\n two'],
    ["<<<'TEXT'\n$one\\n\nTEXT", '$one\\n'],
    ['[-1.5, 010, 0x1A, 1_000, TRUE, Null]', [-1.5, 8, 26, 1000, true, null]],
    [`array(5 => 'a', 'b', 'k' => 1, 'k' => 2,)`, { 5: 'a', 6: 'b', k: 2 }],
  ])('reads %s', async (literal, expected) => {
    expect(await read(`<?php return ['v' => ${literal}];`)).toMatchObject({
      value: { v: expected },
      skipped: [],
    });
  });

  test('gives back any single-quoted text', () =>
    fc.assert(
      fc.asyncProperty(fc.string({ unit: 'grapheme' }), async (text) => {
        const { value } = await read(`<?php return ['v' => '${text.replace(/[\\']/g, '\\$&')}'];`);
        expect(value.v).toBe(text);
      }),
    ));

  test('follows assignments, and knows their lines', async () => {
    const { value, lineOf } = await read(
      `<?php\n$config['a']['b'][] = 1;\n$config['a']['b'][] = 2;\n$config['t'] = 'x';\n$config['t'] .= 'y';\n?>\n`,
    );
    expect(value).toEqual({ a: { b: [1, 2] }, t: 'xy' });
    expect([lineOf(['a', 'b', 1]), lineOf(['a', 'none']), lineOf(['none'])]).toEqual([3, 2, undefined]);
  });

  test('takes the time zone from the call that old configs make', async () => {
    const source = `<?php date_default_timezone_set('Asia/Tokyo');\ndate_default_timezone_set($zone);\n$config['a'] = 1;`;
    expect(await read(source)).toMatchObject({ value: { timezone: 'Asia/Tokyo', a: 1 }, skipped: [2] });
  });

  test('may return a variable that it filled', async () => {
    expect((await read(`<?php $lang = []; $lang['a'] = 'b'; return $lang;`)).value).toEqual({ a: 'b' });
  });

  test('loses only what would have to be run, and names each line', async () => {
    const lines = [`<?php $config = [`, `'a' => getenv('A'),`, `'b' => "x $y",`, "'c' => `id`,", `KEY => 1,`];
    const rest = [
      `...[1],`,
      `'kept' => 1];`,
      `if (1) { $config['d'] = 1; }`,
      `$config['e'] = __DIR__ . '/x';`,
    ];
    const { value, skipped } = await read([...lines, ...rest].join('\n'));
    expect(value).toEqual({ kept: 1 });
    expect(skipped).toEqual([2, 3, 4, 5, 6, 8, 9]);
  });

  test('keeps __proto__ as a plain key', async () => {
    const { value } = await read(`<?php $config['__proto__']['a'] = 1;`);
    expect(Object.keys(value)).toEqual(['__proto__']);
    expect(value.a).toBeUndefined();
  });

  test('names the line of a syntax error', async () => {
    await expect(read(`<?php\nreturn [\n'a' => 1\n'b' => 2];`)).rejects.toMatchObject({
      file: 'data.php',
      line: 4,
    });
  });
});

test('config.php overrides config.yml, however it is saved', async () => {
  const { site } = await open({
    'config/config.yml': 'site_title: YAML\nkept: 1\n',
    'config/config.php': Buffer.from(`\uFEFF<?php\r\n$config['site_title'] = 'Été';\r\n`, 'utf16le'),
    'content/index.md': '',
  });
  expect(site.config).toMatchObject({ site_title: 'Été', kept: 1 });
  expect(site.placeOf('site_title')).toEqual({ file: 'config/config.php', line: 2 });
});

test('a language file that forgets to return its strings is pointed out', async () => {
  const { problems } = await open({ 'content/index.md': '', 'language/en.php': "<?php $lang['a'] = 'b';" });
  expect(problems).toMatchObject([{ code: 'php-no-value', file: 'language/en.php' }]);
});
