import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PhpArray } from '../../../plugins/twig/php/array.js';
import { compare } from '../../../plugins/twig/php/compare.js';
import { matches } from '../../../plugins/twig/php/pattern.js';
import { render } from './render.js';

/** Each row is an expression and what it prints. */
const prints = (rows) =>
  test.each(rows)('%s', async (expression, expected) => {
    expect(await render(`{% autoescape false %}{{ ${expression} }}{% endautoescape %}`)).toBe(expected);
  });

describe('numbers', () =>
  prints([
    [`"2" + 3 ~ "px"`, '5'],
    [`0.1 + 0.2`, '0.3'],
    [`1 / 3`, '0.33333333333333'],
    [`[1 / 100000, 2.5 * 2, 1.5 * 10 ** 25, -0]|join(' ')`, '1.0E-5 5 1.5E+25 0'],
    [`[7 // 2, -7 // 2, -7 % 3, 5 b-and 3]|join(' ')`, '3 -4 -1 1'],
    [`[2.5|round, (-2.5)|round, 1.955|round(2), 1.2|round(0, 'ceil')]|join(' ')`, '3 -3 1.96 2'],
    [`1234.565|number_format(2) ~ ' ' ~ 1234567|number_format(thousand_sep='.')`, '1,234.57 1.234.567'],
    [`(3..1)|join ~ ('a'..'c')|join ~ range(0, 0.3, 0.1)|join(' ')`, '321abc0 0.1 0.2 0.3'],
    [`max(1, '10', 9) ~ min([3, 2]) ~ cycle(['a', 'b'], 3)`, '102b'],
  ]));

describe('truth and comparison', () =>
  prints([
    [`["0", "", [], {}, 0.0, nothing, "0.0", " ", [0]]|map(x => x ? 'y' : 'n')|join`, 'nnnnnnyyy'],
    [`[nothing == "", "1" == "01", "a" == 0, [] == false, 10 > "9", "b" > "a"]|join(',')`, '1,1,,1,1,1'],
    [`[1 is sameas(1), 1 is same as("1"), 6 is divisibleby(3), 6 is divisible by(4)]|join(',')`, '1,,1,'],
    [`[0 is empty, "0" is empty, false is empty, meta.description is empty]|join(',')`, ',,1,1'],
    [`["1" in [1], "a" in meta.List, "long" in content, "a" in nothing, 1 in[1]]|join(',')`, '1,1,1,,1'],
    [`[meta.title is defined, meta.none is defined, meta.constructor is defined]|join(',')`, '1,,'],
    [`nothing.deeper ?? 0|default('x') ~ ''|default('y')`, '0y'],
    [`nothing is  not\n defined`, '1'],
    [`current_page == pages.index and current_page in pages`, '1'],
  ]));

describe('text', () =>
  prints([
    [String.raw`"a\x20b\303\251\t\\\q" ~ 'it\'s'`, "a bé\t\\qit's"],
    [`"#{1 + 1} and #{meta.Colour}"`, '2 and teal'],
    [`'éCOLE du JOUR'|capitalize ~ '|' ~ "they're X-RAY"|title`, "École du jour|They're X-Ray"],
    [`'a😀b'|length ~ 'a😀b'|slice(1, 1) ~ 'a😀b'|reverse ~ 'abcd'[1:-1] ~ 123|first`, '3😀b😀abc1'],
    [`'a < b <i title="x>y">c</i><!-- d --> e<a href'|striptags`, 'a < b c e'],
    [`content|striptags('<em>')|upper ~ nothing|lower ~ nothing|length`, 'SOME <EM>LONG</EM> TEXT0'],
    [`'abc $'|replace({a: 'b', ab: 'X', c: 'a', '$': '$&'})`, 'Xa $&'],
    [
      `['a,b,c'|split(',', 2), 'a,b,c'|split(',', -1), 'abc'|split('', 2)]|json_encode`,
      '[["a","b,c"],["a","b"],["ab","c"]]',
    ],
    [`'/a1/'|trim('/0..9') ~ '|' ~ ' a '|trim(side='left') ~ '|'`, 'a|a |'],
    [`'%05.1f %-3s| %2$s%s'|format(3.14159, 'ab', nothing)`, '003.1 ab | ab'],
    [
      `"a b/é'"|url_encode ~ ' ' ~ {a: [1], b: 'x y', c: null}|url_encode`,
      'a%20b%2F%C3%A9%27 a%5B0%5D=1&b=x%20y',
    ],
    [`{'a/é': ['<"']}|json_encode(constant('JSON_HEX_TAG'))`, String.raw`{"a\/\u00e9":["\u003C\""]}`],
    [`'&eacute;&amp;'|convert_encoding('UTF-8', 'HTML-ENTITIES')`, 'é&'],
    [
      `'<a <b> c>d<script>i<n</script>e'|striptags ~ '|' ~ '<P>a</P><br/><b>'|striptags('<p><br>')`,
      'di|<P>a</P><br/>',
    ],
    [`'%.2f|%d|%s|100%%'|format('abc', '3x', 1 / 3)`, '0.00|3|0.33333333333333|100%'],
    [String.raw`'é😀\t\x01<'|e('html_attr')`, '&#x00E9;&#x1F600;&#x09;&#xFFFD;&lt;'],
    [String.raw`'é😀\n/"-'|e('js')`, String.raw`\u00E9\uD83D\uDE00\n\/\u0022\u002D`],
    [`{ключ: {名前: 'à'}}.ключ.名前`, 'à'],
    [`'a b'|e('css') ~ 'a b'|e('js') ~ 'a b'|e('html_attr')`, String.raw`a\20 ba\u0020ba&#x20;b`],
  ]));

describe('arrays', () =>
  prints([
    [`[10, '9', 2]|sort|join(',') ~ ['b', 'é', 'Z', 'a']|sort|join`, '2,9,10Zabé'],
    [`{b: 1, a: 2}|sort((x, y) => y <=> x)|keys|join`, 'ab'],
    [`{2020: 'a', 2019: 'b'}|keys|join(',') ~ {'1': 'x'}[1]`, '2020,2019x'],
    [`{a: 1, 5: 2}|merge({a: 3, 5: 4})|json_encode`, '{"a":3,"0":2,"1":4}'],
    [`({a: 1} + {a: 2, b: 3})|json_encode`, '{"a":1,"b":3}'],
    [`[1, 2, 3]|batch(2, 'x')|json_encode`, '[[1,2],{"2":3,"3":"x"}]'],
    [`[1, 2, 3]|join(', ', ' and ') ~ 'ab'|join(',') ~ [1]`, '1, 2 and 3abArray'],
    [`[1, 2, 3]|filter(n => n is odd)|reduce((sum, n) => sum + n, 0)`, '4'],
    [`[{a: 1}, {b: 2}, {a: 3}]|column('a')|join ~ meta.List.1 ~ meta.List.length`, '13b'],
  ]));

describe('pages', () =>
  prints([
    [`pages|reverse|keys|join(',')`, 'blog/a,0,1,index'],
    [`pages|keys|join(',')`, 'index,10,9,blog/a'],
    [`pages[10].title ~ pages['9'].title ~ pages[0].title ~ pages.index.file`, 'TenNine'],
    [`pages('blog')|merge(pages('blog'))|length ~ [current_page]|merge([current_page])|keys|join`, '101'],
    [`pages|map('title')['blog/a']`, 'A'],
    [`pages|reverse|sort_by('time', fallback='top')|map('id')|join(',')`, 'index,9,10,blog/a'],
    [`pages(depthOffset=-1)|slice(0, 2)|last.next_page.id`, '9'],
    [`current_page.tree_node.children['10'].page.title`, 'Ten'],
    [`'blog/a'|link({q: 'x y'})`, '/blog/a?q=x+y'],
  ]));

describe('dates', () =>
  prints([
    [String.raw`pages[10].date|date('l jS \\o\\f F Y')`, 'Wednesday 4th of March 2020'],
    [`'3-5-2020'|date ~ '|' ~ 86400|date('Y-m-d')`, 'May 3, 2020 00:00|1970-01-02'],
    [`pages['blog/a'].time|date('H:i T', 'Asia/Tokyo')|slice(0, 5)`, '22:05'],
    [`pages['blog/a'].date|date_modify('+1 month')|date('Y-m-d H:i')`, '2021-02-01 13:05'],
    [`date('2020-01-02') > date('31 Dec 2019') and date('-1 day') < date()`, '1'],
    [
      `date('2020-01-15').diff(date('2021-03-01'))|json_encode`,
      '{"s":0,"i":0,"h":0,"d":14,"m":1,"y":1,"days":411,"invert":0}',
    ],
    [`'2020-05-03'|date('%d %B') ~ '|' ~ '2020-05-03'|date('long')`, '03 May|May 3, 2020'],
    [`date('2020-05-03 14:05').diff(date('2021-07-01')).format('%R%y %m %d %H:%I %a')`, '+1 1 27 09:55 423'],
    [`date('2020-05-03').diff(date('2020-05-10'))|date`, '7 days'],
    [`date(0, 'Asia/Tokyo')|date('H') ~ date(0, 'Asia/Tokyo')|date('H', false)`, '0009'],
    [`'no date'|date('Y')`, ''],
  ]));

test.each([
  ['#^blog/#', 'blog/a', 'a/blog/'],
  ['{^\\d{2}$}', '12\n', '123'],
  ['~^a\\-\\_b\\/~i', 'A-_b/', 'a_b/'],
  ['/^[[:alpha:]\\w-.]+$/', 'a-b.c', 'a b'],
  ['/\\A\\p{Han}\\x{e9}\\z/u', '字é', '字é\n'],
  ['/(?i)^(?P<n>a) b++ # note\n{/x', 'Abb{', 'a b{'],
  ['/\\bété\\b \\w[[:alpha:]]$/u', 'un été çà', 'répété çà'],
  ['/^[]a]]$/', ']]', 'b]'],
])('the pattern %j', (pattern, fitting, other) => {
  expect([matches(fitting, pattern), matches(other, pattern)]).toEqual([true, false]);
});

test('a comparison turned round gives the opposite', () => {
  const scalar = fc.oneof(
    fc.constantFrom(null, true, false, '', '0', '1e1', ' 1'),
    fc.integer(),
    fc.string(),
  );
  const value = fc.oneof(scalar, fc.array(scalar, { maxLength: 2 }));
  fc.assert(fc.property(value, value, (a, b) => compare(a, b) + compare(b, a) === 0));
});

test('a map keeps its order on the way to a plugin', () => {
  const keys = fc.uniqueArray(fc.oneof(fc.integer({ min: 1, max: 9 }), fc.constantFrom('a', '__proto__')), {
    minLength: 1,
  });
  fc.assert(
    fc.property(keys, (given) => {
      const plain = PhpArray.from(given.map((key) => [key, 0])).toPlain();
      expect((plain instanceof Map ? [...plain.keys()] : Object.keys(plain)).map(String)).toEqual(
        given.map(String),
      );
    }),
  );
});
