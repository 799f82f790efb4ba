import { expect, test } from 'vitest';
import { EN_FR, open, page, serve, themed } from '../../support/site.js';

const inContent = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`content/${name}`, text]));
const load = (config, files, more) =>
  open({ ...themed('{{ content }}', config), ...inContent(files), ...more });
const routes = (site) =>
  Object.fromEntries(site.pages.map(({ file, route }) => [file.label.slice(8), route]));
const linked = (site) =>
  [...site.api('MultiLanguage').sets.values()].map(({ pages }) =>
    [...pages.values()]
      .map(({ route }) => route)
      .sort()
      .join(' '),
  );

test('common: indexes, slugs and order', async () => {
  const { site, log } = await load(`${EN_FR}conventions: common`, {
    'README.md': '',
    'README-fr.md': '',
    'a/index.md': '',
    'a/README.md': '',
    'b/10.markdown': '',
    'b/2.md': '',
    'b/pears.md': '',
    'b/pears.fr.md': page('slug: poires'),
    '_index.md': '',
  });
  expect(site.pages.filter(({ listed }) => listed).map(({ route }) => route)).toEqual([
    '',
    'a',
    'a/README',
    'b/2',
    'b/10',
    'b/pears',
    'fr',
    'fr/b/poires',
  ]);
  expect(linked(site)).toContain('b/pears fr/b/poires');
  expect(['b/pears.fr', 'b/2.html', 'README'].map((route) => site.resolve(route).redirect)).toEqual([
    'fr/b/poires',
    'b/2',
    '',
  ]);
  expect(log()).toContain('conventions: hugo');
});

test.each([
  ['# Pears', 'Pears'],
  ['```\n# no\n```\n\nPears &amp; *`<plums>`*\n===', 'Pears & <plums>'],
  ['<!-- # no -->\n\n## [Pears](x) {#p}', 'Pears'],
  ['<h1 align="center">Pears</h1>', 'Pears'],
  [page('Title: Own', '# Pears'), 'Own'],
  ['Text', ''],
])('common: the title of %j is %j', async (text, title) => {
  expect((await load('conventions: common', { 'a.md': text })).site.find('a').title).toBe(title);
});

test.each([
  ['common', 't/index.md', 'pears', '/t/pears'],
  ['common', 't/plums.md', './pears#a', '/t/pears#a'],
  ['common', 't/plums.md', 'pears.html', '/t/pears'],
  ['common', 't/plums.md', '../', '/'],
  ['common', 't/plums.md', '../pears/', '/t/pears'],
  ['common', 't/plums.md', 'moved', '/t/elsewhere'],
  ['common', 't/plums.md', 'moved.md', '/t/elsewhere'],
  ['common', 't/index.md', 'absent', '/t/absent'],
  ['hugo\ntrailing_slash: true', 't/plums.md', '../pears/', '/t/pears/'],
  ['pico', 't/index.md', 'pears', 'pears'],
])('under %j, %s links %s to %s', async (conventions, name, link, url) => {
  const files = {
    'index.md': '',
    't/pears.md': '',
    't/moved.md': page('slug: elsewhere'),
    [name]: `[x](${link})`,
  };
  const { site } = await load(`conventions: ${conventions}`, files);
  expect((await site.render(name.replace(/(?:\/index)?\.md/, ''))).body.toString()).toContain(
    `href="${url}"`,
  );
});

test('a link that leads nowhere as written is read from the top of its language, or as an alias', async () => {
  const { site } = await load(`${EN_FR}conventions: hugo`, {
    'en/t/a.md': '',
    'en/t/only.md': '',
    'fr/t/a.md': page('Aliases: [/fr/t/old]'),
    'fr/t/b.md': '[x](/t/a/) [x](t/a) [x](/t/only) [x](/en/t/a) [x](old.md)',
  });
  const urls = (await site.render('fr/t/b')).body.toString().match(/(?<=href=")[^"]*/g);
  expect(urls).toEqual(['/fr/t/a', '/fr/t/a', '/en/t/only', '/en/t/a', '/fr/t/a']);
});

test('hugo: _index.md, url, weight, aliases and static/', async () => {
  const { site, log } = await load(
    `${EN_FR}conventions: hugo`,
    {
      '_index.md': page('weight: 1'),
      '_index.fr.md': '',
      'a/_index.md': page('weight: 10'),
      'a/x.md': page('url: /elsewhere/\nweight: 2\naliases: [old]'),
      'a/x.fr.md': page('url: ailleurs'),
      'a/y.md': page('url: https://example.org/y'),
    },
    {
      'static/img/a.svg': '',
      'static/robots.txt': 'own',
      'static/.env': '',
      'static/.well-known/a': '',
      'static/a.php': '',
    },
  );
  expect(site.pages.map(({ route }) => route)).toEqual(['', 'elsewhere', 'a', 'a/y', 'fr', 'fr/ailleurs']);
  expect([linked(site).includes('elsewhere fr/ailleurs'), site.resolve('old').redirect, log()]).toEqual([
    true,
    'elsewhere',
    '',
  ]);
  const files = await Promise.all(
    ['img/a.svg', 'robots.txt', '.well-known/a', '.env', 'a.php'].map(async (route) =>
      Boolean((await site.render(route)).file),
    ),
  );
  expect(files).toEqual([true, true, true, false, false]);
});

test.each([
  ['', 'en/news/2020/05/03/a.html', 'fr/food/2020/05/04/a.html'],
  ['permalink: pretty', 'en/news/2020/05/03/a', 'fr/food/2020/05/04/a'],
  ['permalink: /blog/:i_month/:slug/', 'en/blog/5/a', 'fr/blog/5/a'],
])('jekyll: posts with %j', async (config, english, french) => {
  const { site } = await load(`${EN_FR}conventions: jekyll\n${config}`, {
    'en/news/_posts/2020-05-03-a.md': '',
    '_posts/fr/2020-5-3-a.markdown': page('date: 2020-05-04 10:00\ncategories: Food'),
    '_drafts/b.md': '',
  });
  expect([site.find(english).date, site.find(french).language, site.find('_drafts/b')]).toEqual([
    '2020-05-03',
    'fr',
    undefined,
  ]);
});

test('jekyll: permalinks, also one for all languages, and marks', async () => {
  const { site, log } = await load(`${EN_FR}conventions: jekyll`, {
    'about.md': page('permalink: /us/', 'Text\n{: .lead}'),
    'a-propos.md': page('permalink: /us/\nlang: fr'),
    'fr/prix.md': page('permalink: /tarifs.html'),
  });
  expect([routes(site), log()]).toEqual([
    { 'about.md': 'us', 'a-propos.md': 'fr/us', 'fr/prix.md': 'tarifs.html' },
    '',
  ]);
  expect(linked(site)).toContain('fr/us us');
  expect((await site.render('us')).body.toString()).toBe('<p class="lead">Text</p>');
});

test('a page that lies at an address keeps it, and the other is named', async () => {
  const { site, log } = await load('conventions: common', {
    'a.md': page('slug: b'),
    'b.md': '',
    'c.md': page('slug: a\\b'),
  });
  expect(routes(site)).toEqual({ 'b.md': 'b' });
  expect(log()).toMatch(/c\.md: No address.*a\.md: The address \/b belongs to content\/b\.md/s);
});

test('content_exclude keeps files out', async () => {
  const files = { 'a.md': '', 'README.md': '', 'x/README.md': '', 'vendor/a.png': '', 'x/y/a.draft.md': '' };
  const site = await serve({
    ...themed('', 'content_exclude: [readme.md, vendor/, "**/*.draft.md"]'),
    ...inContent(files),
  });
  expect([Object.keys(routes(site.app.site)), (await site.get('/vendor/a.png')).status]).toEqual([
    ['a.md', 'x/README.md'],
    404,
  ]);
});

test.each([
  [
    { 'a/_index.md': '', 'b/_index.fr.md': '' },
    /a\/_index\.md: .*\(2 files, such as this one\).*conventions: hugo/,
  ],
  [{ '_posts/2020-01-01-a.md': '' }, /\(1 file\).*conventions: jekyll/],
  [{ 'a.markdown': '' }, /conventions: common/],
  [{ 'a.mdx': '' }, /MDX is not read/],
  [{ 'a.md': '\n{% include x.html %}' }, /a\.md:2: Liquid/],
  [{ 'a.md': '<details>\n\n**a**\n\n</details>' }, /a\.md:1: Markdown is left raw/],
  [{ 'a.md': '\n<div>\n**a**\n</div>' }, /a\.md:2: Markdown is left raw right below/],
  [{ 't/index.md': '[x](pears)', 't/pears.md': '' }, /t\/index\.md:1: .*trailing_slash: true/],
  [
    {
      'a.md': '`{% x %}`\n\n```\n{% y %}\n<div>\n\n**a**\n</div>\n```\n[x](b)',
      'b.md': '',
      '_meta.md': '',
      '_data/a.yml': '',
    },
    /^$/,
  ],
])('of %j the start says one line', async (files, line) => {
  const { log } = await load('', { 'index.md': '', ...files });
  expect([log(), log().includes('\n')]).toEqual([expect.stringMatching(line), false]);
});

test('hugo: what Hugo keeps back is not published', async () => {
  const { site } = await load('conventions: hugo', {
    '_index.md': '',
    'a/index.md': page('headless: true'),
    'b.md': page('build: { render: never }'),
    'c.md': page('unpublishdate: 2001-01-01'),
    'd/_index.md': page('draft: false\ncascade: { draft: true }'),
    'd/e/f.md': '',
    'd/own.md': page('draft: false'),
    'dd.md': page('_build: { list: never }'),
  });
  expect(site.pages.map(({ route, hidden }) => [route, hidden])).toEqual([
    ['', false],
    ['d', false],
    ['d/own', false],
    ['dd', true],
  ]);
});

test('hugo: addresses are in lower case, and a static folder has its index', async () => {
  const { site } = await load(
    'conventions: hugo',
    { '_index.md': '[a](Docs/First%20Steps.md)', 'Docs/First Steps.md': page('aliases: [/old/index.html]') },
    { 'static/app/index.html': 'App' },
  );
  expect(site.content(site.find(''))).toContain('href="/docs/first-steps"');
  expect(['Docs/First Steps', 'old/index.html', 'app'].map((route) => site.resolve(route).redirect)).toEqual([
    'docs/first-steps',
    'docs/first-steps',
    'app/index.html',
  ]);
});

test('jekyll: marks after links and images are read, and what is not read is told', async () => {
  const { site, log } = await load('conventions: jekyll', {
    'index.md': '[l](/){: .btn} ![a](https://a.test/a.png){:width="5"} b{: .c}\n\n* x\n{:toc}',
    'about.html': page('title: A', '<p>A</p>'),
  });
  expect(site.content(site.find(''))).toMatch(
    /<a href="\/" class="btn">l<\/a> <img [^>]*width="5"[^>]*> b\{: \.c\}/,
  );
  expect(log()).toMatch(/about\.html: Files in HTML with a header/);
  expect(log()).toMatch(/index\.md:4: Kramdown/);
});

test("hugo: a section is listed by its index page's weight", async () => {
  const site = await serve({
    ...themed('{% for each in pages() %}{{ each.route }} {% endfor %}', 'conventions: hugo'),
    ...inContent({
      '_index.md': '',
      'a/_index.md': page('weight: 3'),
      'a/x.md': page('weight: 1'),
      'b.md': page('weight: 2'),
    }),
  });
  expect(await site.text('/')).toBe('b a');
});
