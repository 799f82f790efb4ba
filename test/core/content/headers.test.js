import { splitHeader } from 'picoglot';
import { expect, test } from 'vitest';
import { open, page, serve } from '../../support/site.js';

const load = async (text) => {
  const { site, log } = await open({ 'content/index.md': 'Home', 'content/a.md': text });
  return { page: site.find('a'), log: log() };
};

test('a TOML header is read, with its dates as text and its lines', () => {
  const text =
    '+++\ntitle = "A"\ndate = 2020-05-03T10:00:00+02:00\nday = 2020-05-03\n[params]\ntags = ["x"]\n+++\nText\n';
  const { header, format, lineOf, body, bodyLine } = splitHeader(text, 'a.md');
  expect(header).toEqual({
    title: 'A',
    date: '2020-05-03T10:00:00+02:00',
    day: '2020-05-03',
    params: { tags: ['x'] },
  });
  expect([format, body, bodyLine, lineOf(['day']), lineOf(['params', 'tags', 0])]).toEqual([
    'toml',
    'Text\n',
    8,
    4,
    6,
  ]);
});

test('a JSON header is read, and braces in its texts do not end it', () => {
  const { header, format, lineOf, body } = splitHeader('{\n"title": "A }",\n"price": 2.50\n}\nText', 'a.md');
  expect([header, format, lineOf(['price']), body]).toEqual([
    { title: 'A }', price: 2.5 },
    'json',
    3,
    'Text',
  ]);
});

test.each([
  ['+++\ntitle = A b\n+++\n', /Invalid TOML/, 2],
  ['+++\ntitle = "A"\n', /never ends/, 1],
  ['{\n"title": "A"\n"draft": true\n}\n', /Invalid JSON/, 3],
])('%j is refused', (text, message, line) => {
  expect(() => splitHeader(text, 'a.md')).toThrow(
    expect.objectContaining({ message: expect.stringMatching(message), line }),
  );
});

test.each([
  '+++\ndraft = true\n+++\nx',
  '{ "draft": true }\nx',
  page('published: false'),
  page('Title: A\nDraft\u00a0: true'),
  page('Title: A\nDraft\u202f:\u00a0true'),
  page('Title：A\nDraft：true'),
  page('Draft：true'),
])('%j is a draft', async (text) => {
  expect(await load(text)).toEqual({ page: undefined, log: '' });
});

test.each([
  '—\nTitle: A\nDraft: true\n—\nx',
  '–––\nTitle: A\n\nDraft: true\n–––\nx',
  '—-\npublished: false\n—-\nx',
  '----\nDraft: yes\n----\nx',
  '---js\n{ title: "A",\n draft: true }\n---\nx',
  '---toml\ndraft = true\n---\nx',
  ';;;\n"title": "A",\n"draft": true\n;;;\nx',
  '\u200b---\nDraft: true\n---\nx',
  '<!-- note -->\n---\nDraft: true\n---\nx',
  '--- Title: A\nDraft: true\n---\nx',
  'Title: A\nDraft: true\n---\nx',
  'Draft: true\n\nx',
  '---js\nconst draft = true;\n---\nx',
  '—\nPublishDate: 2099-01-01\n—\nx',
  '***\nDraft: true\n***\nx',
  '---\nsource_hash: x\n---\n+++\ndraft = true\n+++\nx',
  page('title = "A"\ndraft = true'),
  page('Title: "A\nDraft: true\nSize: 5"'),
])('%j is reported, and stays unpublished', async (text) => {
  const { page, log } = await load(text);
  expect(page).toBeUndefined();
  expect(log).toMatch(/content\/a\.md:\d: .*not published/);
});

test('an unread header without a draft line is reported, and its page is served', async () => {
  const { page, log } = await load('—\nTitle: A\nDraft: false\n—\nx');
  expect([page?.title, log]).toEqual(['', expect.stringContaining('looks like a header')]);
});

test.each([
  'Date: Friday\n\nWe meet.',
  'Draft: a drink from the tap.',
  '— A dash starts a line of dialogue.\n\n— So it does.',
  '* * *\n\nNote: a rule.',
  '{"a": 1} is JSON.',
  '{{< figure >}}',
  '***\nDraft: the first one\n***',
  page('Title: A', '```\n---\ndraft: true\n---\n```'),
  '+++\nNews\n+++',
  '```yaml\ndraft: true\n```',
  page('Title: A\nNote: |\n  draft: true', 'Title: a\nDate: b'),
  page('Title: A\nPublished: 2020-05-03'),
])('%j is an ordinary page', async (text) => {
  expect(await load(text)).toEqual({ page: expect.anything(), log: '' });
});

test.each([
  ['Title\u00a0: Pain', 'Pain'],
  ['Title：面包：好', '面包：好'],
  ['title: "Pears and\nplums"\nAuthor: x', 'Pears and plums'],
  ["title: 'It''s: a\nb: c'", "It's: a b: c"],
])('the title of %j is %j', async (header, title) => {
  expect((await load(page(header))).page.title).toBe(title);
});

test('a JSON object without a known header stays text', async () => {
  expect((await load('{ "name": "x" }\n')).page.raw_content).toBe('{ "name": "x" }\n');
});

test('of two draft lines, the one that keeps the page back counts', async () => {
  expect((await load(page('draft: false\nDraft: true'))).page).toBeUndefined();
});

test('with a login, an unread header keeps its page and its files private', async () => {
  const site = await serve(
    {
      'content/index.md': '',
      'content/c/index.md': '—\nTitle: x\nMembers: true\n—\nSecret',
      'content/c/a.txt': 'a',
    },
    { plugins: [{ name: 'Login', middleware: (_, next) => next() }] },
  );
  expect([(await site.get('/c')).status, (await site.get('/c/a.txt')).status]).toEqual([500, 404]);
  expect(site.log()).toMatch(/c\/index\.md:1: The unread header/);
});
