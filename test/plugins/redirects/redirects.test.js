import { expect, test } from 'vitest';
import { cli } from '../../support/cli.js';
import { EN_FR, folder, page, serve, themed } from '../../support/site.js';

test('aliases and the config redirect', async () => {
  const config = `${EN_FR}base_url: /docs\nlanguage_fallback: true\nredirects:\n  /shop/: https://shop.test/a b\n  /faq: /en/a?x=1#y\n  /fr/b: /fr`;
  const site = await serve({
    ...themed('', config),
    'content/en/a.md': page('Aliases: [/old/, /docs/th%C3%A9, older/index.html]\nredirect_from: /2019.html'),
    'content/fr/a.md': page('Aliases: /old/'),
    'content/en/b.md': '',
  });
  const expected = {
    'old?q=1': 'http://site.test/docs/en/a?q=1',
    'th%C3%A9': 'http://site.test/docs/en/a',
    'older/': 'http://site.test/docs/en/a',
    '2019.html': 'http://site.test/docs/en/a',
    'fr/old': 'http://site.test/docs/fr/a',
    'fr/b': 'http://site.test/docs/fr',
    shop: 'https://shop.test/a%20b',
    faq: 'http://site.test/docs/en/a?x=1#y',
  };
  for (const [url, location] of Object.entries(expected))
    expect([url, await site.get(`/docs/${url}`)]).toMatchObject([
      url,
      { status: 301, headers: { location } },
    ]);
  expect(site.log()).toBe('');
});

test('a page or file wins, and clashes, loops and bad entries are reported', async () => {
  const site = await serve({
    ...themed(
      '{{ content }}',
      'redirects:\n  /x: /y\n  /y: /x\n  /z: /x\n  /js: "javascript:a"\n  /.git/a: /a',
    ),
    'content/a.md': page('Aliases: [/b, /a.png, /twice]'),
    'content/b.md': page('Aliases: [/twice]', 'B'),
    'content/a.png': 'png',
    'content/draft.md': page('Draft: true\nAliases: [/soon]'),
  });
  expect([await site.text('/b'), await site.text('/a.png')]).toEqual(['<p>B</p>', 'png']);
  for (const url of ['/x', '/js', '/soon']) expect((await site.get(url)).status).toBe(404);
  expect(site.problems.map(({ code, file, line }) => `${code} ${file}:${line}`).sort()).toEqual([
    'address-clash content/a.md:2',
    'address-clash content/a.md:2',
    'address-clash content/b.md:2',
    'redirect-invalid config/config.yml:6',
    'redirect-invalid config/config.yml:7',
    'redirect-loop config/config.yml:3',
    'redirect-loop config/config.yml:4',
  ]);
});

test('check names a redirect that leads nowhere, and a dead link once', async () => {
  const files = Object.fromEntries(
    ['a', 'b', 'index'].map((name) => [`content/${name}.md`, '[x](/nowhere)']),
  );
  const { out } = await cli(folder({ ...themed('{{ content }}', 'redirects:\n  /old: /absent'), ...files }), [
    'check',
  ]);
  expect(out).toContain('config/config.yml:3: The link /absent does not exist.');
  expect(out.match(/.*nowhere.*/g)).toEqual([
    expect.stringContaining('Also in content/b.md:1, content/index.md:1.'),
  ]);
});
