import { expect, test } from 'vitest';
import { EN_FR, open, page, serve, themed } from '../../support/site.js';

const TALE =
  '# Le loup\n{: lang="fr"}\n\n# The wolf\n{: lang="en"}\n{: #top}\n\nIl dort.\n{: lang="fr"}\n\nHe sleeps.\n{: lang="en"}\n\n42';
const HEADER =
  'Languages: [fr, en]\nTitle: { translations: { default: Wolf, fr: Loup } }\nAuthor: [Ann, { name: Luc, lang: fr }]';
const TEMPLATE =
  '<head></head>{{ meta.title }}|{{ meta.author }}|{% for p in pages %}{{ p.id }},{% endfor %}|{% for code, p in page_languages %}{{ p.route }},{% endfor %}|{{ content }}';
const tale = (config = EN_FR, name = 'tales/wolf', header = HEADER) => ({
  ...themed(TEMPLATE, config),
  [`content/${name}.md`]: page(header, TALE),
});

test.each([EN_FR, ''])('a file becomes a page per language, with the config %j', async (config) => {
  const site = await serve(tale(config));
  expect(await site.text('/fr/tales/wolf')).toBe(
    '<head></head>Loup|Ann,Luc|fr/tales/wolf,|en/tales/wolf,fr/tales/wolf,|<h1 id="top">Le loup</h1><p>Il dort.</p><p>42</p>',
  );
  expect(await site.text('/en/tales/wolf')).toContain('Wolf|Ann|en/tales/wolf,|');
  expect(site.problems).toEqual([]);
});

test("a page's text is its own language, on the file's lines", async () => {
  const { site } = await open(tale());
  const { raw_content: text, bodyLine, file } = site.find('en/tales/wolf');
  expect(text).not.toMatch(/loup|dort|lang/);
  expect(bodyLine + text.split('\n').indexOf('He sleeps.')).toBe(
    file.text().split('\n').indexOf('He sleeps.') + 1,
  );
});

test('its own URL is for proof-reading', async () => {
  const site = await serve(tale());
  const { status, text, headers } = await site.get('/tales/wolf');
  expect([status, headers['x-robots-tag']]).toEqual([200, 'noindex']);
  expect(text).toContain(
    '<meta name="robots" content="noindex"></head>Loup / Wolf||en/tales/wolf,|tales/wolf,|',
  );
  expect(text).toContain('<span lang="fr">Le loup</span> / <span lang="en">The wolf</span>');
  expect(text).toMatch(
    /display:grid[^>]*><div[^>]*><p lang="fr">Il dort.<\/p><\/div><div[^>]*><p lang="en">He sleeps/,
  );
  expect(await (await open(tale())).site.urls()).toContain('tales/wolf');
});

test('the root stays a home page, and what is private or a draft has no proof', async () => {
  const site = await serve({
    ...tale(EN_FR, 'index'),
    ...tale(EN_FR, '_part'),
    ...tale(EN_FR, 'd', `${HEADER}\nDraft: true`),
  });
  expect(await site.text('/', { 'accept-language': 'fr' })).toMatch(/^<head><\/head>Loup\|/);
  expect(await site.text('/index')).toMatch(/noindex.*Il dort.*He sleeps/);
  for (const url of ['/_part', '/d', '/fr/d']) expect((await site.get(url)).status).toBe(404);
});

test('a language that is a draft is in no public proof', async () => {
  const files = tale(EN_FR, 'wolf', `${HEADER}\nDraft: { translations: { default: false, fr: true } }`);
  const site = await serve(files);
  const statuses = ['/en/wolf', '/fr/wolf', '/wolf'].map(async (url) => (await site.get(url)).status);
  expect(await Promise.all(statuses)).toEqual([200, 404, 404]);
  expect(await (await serve(files, { mode: 'dev' })).text('/wolf')).toMatch(/Il dort.*He sleeps/);
});

test("pages go to a language's folder as it is spelled, and take marks of their base language", async () => {
  const site = await serve({
    ...themed('{{ current_language }}{{ content }}', 'languages: [en, pt-BR]'),
    'content/pt_br/index.md': '',
    'content/a.md': page('languages: en, pt-br', 'Olá\n{: lang="pt"}\n\nSalve\n{: lang="la"}'),
  });
  expect(await site.text('/pt_br/a')).toBe('pt-BR<p>Olá</p>');
  expect(site.log()).toContain('content/a.md:8: Blocks marked "la" are on no page');
});

test.each([
  ['cv', '', 'Languages: [de, en]'],
  ['cv', EN_FR, 'Languages: [Python, Go]'],
  ['cv', EN_FR, 'Languages: [js, go]'],
  ['fr/cv', EN_FR, 'Languages: [fr, en]'],
])('%s with the config %j and %s is left alone', async (id, config, header) => {
  const { site } = await open({ 'config/config.yml': config, [`content/${id}.md`]: page(header, 'Text') });
  expect(site.pages.map((each) => each.id)).toEqual([id]);
});

test('marks work on an ordinary page, but only on one with a language mark', async () => {
  const site = await serve({
    ...themed('{{ content }}', 'content_config: { escape: true }'),
    'content/a.md': 'Salut\n{: lang="fr" onclick="x()"}',
    'content/b.md': 'Hi\n{: .note}',
  });
  expect([await site.text('/a'), await site.text('/b')]).toEqual([
    '<p lang="fr">Salut</p>',
    '<p>Hi {: .note}</p>',
  ]);
});
