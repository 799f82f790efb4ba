import { expect, test } from 'vitest';
import { open, page, serve, themed } from '../../support/site.js';

async function load(text, config = '') {
  const { site, problems } = await open({ ...themed('', config), 'content/index.md': text });
  return { page: site.pages[0], problems };
}

const CLEAN = page('Title: Été\nDate: 2019-08-15\nMood: calm', 'Déjà');

test.each([
  ['a byte-order mark and CRLF', `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le')],
  ['Windows-1252', Buffer.from(CLEAN, 'latin1')],
  ['blank lines first', `\n \n${CLEAN}`],
  ['comment marks', '/*\nTitle: Été\nDate: 2019-08-15\nMood: calm\n*/\nDéjà\n'],
  ['indented values', '---\n  Title: Été\n  Date: 2019-08-15\n  Mood: calm\n---\nDéjà\n'],
  ['values indented with tabs', '---\n\tTitle: Été\n\tDate: 2019-08-15\n\tMood: calm\n---\nDéjà\n'],
  ['an indented header', '    ---\n    Title: Été\n    Date: 2019-08-15\n    Mood: calm\n    ---\nDéjà\n'],
  ['spaces after the fences', CLEAN.replaceAll('---', '--- ')],
  ['another letter case', CLEAN.replace('Title', 'TITLE').replace('Date', 'date')],
])('%s gives the same page', async (_, text) => {
  const { page } = await load(text);
  expect([page.title, page.time, page.meta.Mood, page.raw_content]).toEqual([
    'Été',
    1565827200,
    'calm',
    'Déjà\n',
  ]);
});

test.each([
  ['no header', 'Text\n', '', 'Text\n'],
  ['an empty header', '---\n---\nText', '', 'Text'],
  ['only a header', '---\nTitle: A\n---', 'A', ''],
  ['a rule at the top', '---\n\nText\n', '', '---\n\nText\n'],
  ['a header that is only text', '---\nHello\n---\nText', 'Hello', 'Text'],
  ['a rule inside a value', '---\nTitle: |\n  a\n  ---\n---\nText', 'a\n---\n', 'Text'],
  ['a script header, which is never run', '---js\n{ title: "x" }\n---\n', '', '---js\n{ title: "x" }\n---\n'],
])('%s', async (_, text, title, body) => {
  const { page } = await load(text);
  expect([page.title, page.raw_content]).toEqual([title, body]);
});

test.each(['1.10', '010', 'no', 'True', 'null', '2020', '12:30'])(
  'the title %s stays as typed',
  async (title) => {
    expect((await load(page(`Title: ${title}`))).page.title).toBe(title);
  },
);

test.each([
  ['Title: a\ntitle: b', 'yaml-duplicate-key', 3],
  ['Title: a\nDate: 05/03/2020', 'date-ambiguous', 3],
  ['Title: a\n\nDATE: soon', 'date-unreadable', 4],
  ['Title: a\nDate: 2021-02-30', 'date-overflow', 3],
])('%j warns', async (header, code, line) => {
  const loaded = await load(page(header));
  expect(loaded.page.title).toBe('a');
  expect(loaded.problems).toMatchObject([{ code, line, file: 'content/index.md' }]);
});

test.each([
  ['Date: soon', ['', '', '']],
  ['Date: 2021-09-23 10:00', ['2021-09-23 10:00', 1632384000, '09/23/21 10:00:00']],
  ['Time: 1632384000', ['2021-09-23 10:00:00', 1632384000, '09/23/21 10:00:00']],
  ['Date: 20210923', ['2021-09-23', 1632348000, '09/23/21 00:00:00']],
  ['Date: 2021-09-23\nFormatted Date: Autumn', ['2021-09-23', 1632348000, 'Autumn']],
  ['Date: 2021-09-23\nTime: 19:30', ['2021-09-23', 1632348000, '09/23/21 00:00:00']],
])('%j in Paris', async (header, expected) => {
  const { page: loaded } = await load(page(header), 'timezone: Europe/Paris');
  expect([loaded.date, loaded.time, loaded.date_formatted]).toEqual(expected);
});

test('a Time header that is no timestamp is kept on a page without a date', async () => {
  const { page: loaded } = await load(page('Time: 30 minutes'));
  expect([loaded.meta.time, loaded.time, loaded.date]).toEqual(['30 minutes', '', '']);
});

test.each([
  ['\n---\nTitle: x\nTags: [a,\n---\n', 'yaml-syntax', 4],
  ['---\nTitle: x\n\nText', 'header-unclosed', 1],
  [page('- a\n- b'), 'header-invalid', 2],
  [page(`Title: ${'x'.repeat(300_000)}`), 'header-limit', 1],
  [page(`Title: x${'\n'.repeat(2000)}`), 'header-limit', 1],
])('a broken header costs its own page only (%#)', async (text, code, line) => {
  const site = await serve({
    ...themed('{{ pages|length }}'),
    'content/index.md': '',
    'content/bad.md': text,
  });
  expect(site.problems).toMatchObject([{ code, line, file: 'content/bad.md' }]);
  const broken = await site.get('/bad');
  expect([await site.text('/'), broken.status, broken.text.includes('bad.md')]).toEqual(['1', 500, false]);
});

test('hidden pages are served, and drafts only in dev mode', async () => {
  const files = {
    ...themed('{% for p in pages %}{{ p.id }}{{ "*" if p.hidden }},{% endfor %}'),
    'content/index.md': page('Hidden: no\nDraft: false'),
    'content/hidden.md': page('hidden: Yes'),
    'content/draft.md': page('DRAFT: true'),
    'content/_meta.md': '',
  };
  const site = await serve(files);
  expect([await site.text('/hidden'), (await site.get('/draft')).status]).toEqual([
    'index,_meta*,hidden*,',
    404,
  ]);
  expect(await (await serve(files, { mode: 'dev' })).text('/draft')).toBe('index,draft,_meta*,hidden*,');
});

test.each([
  ['', 'index,a,b/index,c,h'],
  ['pages_order: DESC', 'h,c,b/index,a,index'],
  ['pages_order_by: date', 'index,c,b/index,a,h'],
  ['pages_order_by: date\npages_order: desc', 'h,a,b/index,c,index'],
  ['pages_order_by: meta\npages_order_by_meta: Rank', 'b/index,a,c,index,h'],
])('the order for %j', async (config, ids) => {
  const { site } = await open({
    ...themed('', config),
    'content/index.md': '',
    'content/a.md': page('Date: 2021-02-01\nRank: 9'),
    'content/b.md': '',
    'content/b/index.md': page('Date: 2021-01-01\nRank: 2'),
    'content/c.md': page('Rank: 10'),
    'content/h.md': page('Hidden: true'),
  });
  expect(site.pages.map(({ id }) => id).join()).toBe(ids);
});

test.each(['...', '...\n---'])('a header may end in %j', async (fence) => {
  const { site } = await open({ 'content/index.md': `---\nTitle: A\n${fence}\ntext\n\n---\n` });
  expect(site.find('')).toMatchObject({ title: 'A', raw_content: 'text\n\n---\n' });
});
