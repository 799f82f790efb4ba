import { Html } from 'picoglot';
import { describe, expect, test, vi } from 'vitest';
import { eventually, open, page, serve, themed, write } from '../../support/site.js';
import { render, twigSite } from './render.js';

const OLD_NAMES = '{{ is_front_page }}|{{ rewrite_url }}|{{ meta.colour }}|{{ theme_dir }}|{{ "<"|lower }}';

describe('a theme', () => {
  test.each([
    ['', '1|1|teal|themes/t|<'],
    ['api_version: 2', '|||themes/t|<'],
    ['api_version: 3', '||||&lt;'],
  ])('with %j gets what Pico gave it', async (manifest, expected) => {
    expect(await render(OLD_NAMES, { manifest })).toBe(expected);
  });

  test('may be made of .html files', async () => {
    const templates = { 'index.html': '{{ prev_page.id }}' };
    expect(await render(undefined, { templates, manifest: '', route: '9' })).toBe('10');
  });

  test.each([
    ['api_version: 3\ntwig_config: {autoescape: false}', '', '<'],
    ['api_version: 3\ntwig_config: {autoescape: false}', 'twig_config: {autoescape: true}', '&lt;'],
    ['api_version: 3', 'twig_config: {autoescape: ~, cache: false}', '&lt;'],
    ['twig_config: {autoescape: html}', '', '<'],
    ['', 'twig_config: {autoescape: html}', '&lt;'],
  ])('with %j on a site with %j prints %s', async (manifest, config, expected) => {
    expect(await render('{{ "<"|lower }}', { manifest, config })).toBe(expected);
  });

  test('may ask for strict variables', async () => {
    const options = { manifest: 'twig_config: {strict_variables: true}' };
    expect(await render('{{ a.b is defined }}{{ a.b|default(1) }}{{ a.b ?? 2 }}', options)).toBe('12');
    await expect(render('{{ meta.nope }}', options)).rejects.toThrow('There is no key "nope".');
  });

  test('for Nunjucks is no old Pico theme for holding an .html file', async () => {
    const { site } = await open({
      ...themed('{{ is_front_page }}{{ meta.colour }}'),
      'themes/probe/demo.html': '{% not a template',
      'content/index.md': page('Colour: teal'),
    });
    expect((await site.render('')).body.toString()).toBe('');
    expect([...site.problems, ...(await site.check())]).toEqual([]);
  });

  test('is reloaded when a part of it changes', async () => {
    const files = { ...themed('{% include "a.twig" %}', '', 'twig'), 'themes/probe/a.twig': 'one' };
    const site = await serve({ ...files, 'content/index.md': '' });
    expect(await site.text('/')).toBe('one');
    write(site.dir, { 'themes/probe/a.twig': 'two' });
    await eventually(async () => expect(await site.text('/')).toBe('two'));
  });
});

describe("a plugin's", () => {
  test('filters, functions and variables work, with named arguments and plain values', async () => {
    const plugin = {
      name: 'Probe',
      variables: { bold: () => new Html('<b>'), items: () => [1] },
      filters: { upper: (value) => `${value}!` },
      functions: {
        show: { params: ['first'], named: true, run: (_, ...args) => new Html(JSON.stringify(args)) },
      },
    };
    const source =
      '{{ bold }}{{ items }}{{ "a"|upper }}{% if show %}{{ show(other={a: [1]}, first=2) }}{% endif %}';
    expect(await render(source, { plugins: [plugin] })).toBe('<b>a![2,{"other":{"a":[1]}}]');
  });

  test('variable is computed only if a template reads it', async () => {
    const unread = vi.fn();
    const source =
      '{% for a in [1] %}{% include "a.twig" with _context.none %}{{ loop.parent.site_title }}{% endfor %}';
    const options = {
      templates: { 'a.twig': '{% block b %}{% endblock %}' },
      plugins: [{ name: 'P', variables: { unread } }],
    };
    expect(await render(source, options)).toBe('Pico');
    expect(unread).not.toHaveBeenCalled();
  });

  test('function may answer with the 404 page', async () => {
    const plugins = [{ name: 'P', functions: { gone: (ctx) => ctx.notFound() } }];
    const { site } = await twigSite('{{ not_found ? "gone" : gone() }}', { plugins });
    expect(await site.render('')).toMatchObject({ status: 404, body: Buffer.from('gone') });
  });
});

test("a PHP plugin's filter or function is left out, with a warning", async () => {
  const { site, log } = await twigSite('{{ "a"|fancy }}\n{{ crumbs() }}', {
    files: { 'plugins/Fancy.php': '<?php' },
  });
  expect((await site.render('')).body.toString()).toBe('a\n');
  expect(log()).toContain('themes/t/index.twig:2: There is no function "crumbs".');
});

test('a page that shows something random is not cached', async () => {
  const site = await serve({
    ...themed('{{ random(5, 5) }}{{ random(["a"]) }}', '', 'twig'),
    'content/index.md': '',
  });
  expect(await site.get('/')).toMatchObject({
    body: '5a',
    headers: { 'cache-control': 'private, no-cache' },
  });
});

test.each([
  ['"now"|date("Y \\\\s")', [900]],
  ['"now"|date("H:i")', [1]],
  ['"2020-01-01"|date("H:i")', []],
])('%s asks for the time as finely as it shows it', async (expression, expected) => {
  let now;
  const plugins = [{ name: 'P', onPageRendering: (_, ctx) => void (now = vi.spyOn(ctx, 'now')) }];
  await render(`{{ ${expression} }}`, { plugins });
  expect([...new Set(now.mock.calls.flat())]).toEqual(expected);
});
