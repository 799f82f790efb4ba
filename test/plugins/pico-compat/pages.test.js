import { describe, expect, test } from 'vitest';
import { open, page, serve, themed } from '../../support/site.js';

describe('excerpts', () => {
  const template = '{% for p in pages %}[{{ p.excerpt }}|{{ p.id == "a" ? p.content }}]{% endfor %}';
  const front = async (config, files) => {
    const content = { 'content/index.md': 'Home', 'content/a.md': 'Fish *&* chips today' };
    return (await serve({ ...themed(template, config, 'twig'), ...content, ...files })).text('/');
  };
  const OLD_SITE = { 'plugins/pico_plugin.php': '<?php' };

  test.each([
    ['PicoExcerpt.enabled: true', {}],
    ['', OLD_SITE],
  ])('are there with %j and %j', async (config, files) => {
    expect(await front(`excerpt_length: 2\n${config}`, files)).toBe(
      '[Home|][Fish &amp;&hellip;|<p>Fish <em>&amp;</em> chips today</p>]',
    );
  });

  test.each([
    ['', {}],
    ['PicoExcerpt.enabled: false', OLD_SITE],
  ])('are absent with %j and %j', async (config, files) => {
    expect(await front(config, files)).toBe('[|][|]');
  });

  test("give way to a plugin's own", async () => {
    const plugin = 'export default { name: "Own", onSinglePageLoaded(page) { page.excerpt = page.id; } };';
    expect(await front('', { ...OLD_SITE, 'plugins/own.js': plugin })).toContain('[index|][a|<p>');
  });
});

test('a small number as the date orders pages, and a year alone warns', async () => {
  const { site, problems } = await open({
    ...themed('', 'pages_order_by: date'),
    'content/a.md': page('Date: 1001'),
    'content/b.md': page('Date: 999'),
    'content/c.md': page('Date: 2020'),
  });
  expect(site.pages.filter(({ time }) => time).map(({ id, time }) => `${id}${time}`)).toEqual([
    'b999',
    'a1001',
  ]);
  expect(problems).toMatchObject([{ code: 'date-unreadable', file: 'content/c.md' }]);
});

test.each([
  [{ 'index.php': '<?php' }, 'Error 404|noindex,nofollow|<h1 id="error-404">Error 404</h1>'],
  [{}, 'Page not found|noindex|'],
  [{ 'index.php': '<?php', 'content/404.md': page('Title: Lost') }, 'Lost||'],
])('with %j, the 404 page starts %s', async (files, expected) => {
  const theme = themed('{{ meta.title }}|{{ meta.robots }}|{{ content }}', '', 'twig');
  const { status, text } = await (
    await serve({ ...theme, 'content/index.md': '', ...files })
  ).get('/nowhere');
  expect([status, text.slice(0, expected.length)]).toEqual([404, expected]);
});

test.each([
  [{ 'index.php': '<?php' }, ['now', 'old']],
  [{}, ['old', 'now']],
])('with %j, Date: now gives the order %j', async (files, expected) => {
  const { site } = await open({
    ...themed('', 'pages_order_by: date\npages_order: desc'),
    'content/now.md': page('Date: now'),
    'content/old.md': page('Date: 2020-01-01'),
    ...files,
  });
  expect(site.pages.map(({ id }) => id)).toEqual(expected);
});

test('in an installation, a date that cannot be read keeps its text, and is warned of', async () => {
  const site = await serve({
    ...themed('{{ meta.date }}|{{ current_page.date }}|{{ current_page.time }}', '', 'twig'),
    'index.php': '<?php',
    'content/index.md': page('Date: midwinter'),
  });
  expect(await site.text('/')).toBe('midwinter|midwinter|');
  expect(site.log()).toContain('The date "midwinter" cannot be read');
});
