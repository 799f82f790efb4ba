import { expect, test } from 'vitest';
import { cli } from '../../support/cli.js';
import { EN_FR, folder, open, page, serve, squash, themed } from '../../support/site.js';

const HOURS =
  '<p title="{{ args.day }}">{{ args[0] }}|{{ inner }}|{{ meta.title }}|{{ site.data.shop.opens }}</p>';
const SHOP = { 'content/_data/shop.yml': 'opens: { translations: { default: six, fr: six heures } }' };

test.each([
  ['Nunjucks', 'njk', {}],
  ['Twig', 'twig', { 'themes/probe/pico-theme.yml': 'api_version: 3\ntwig_config: { autoescape: html }' }],
  ['Twig without autoescape', 'twig', { 'themes/probe/pico-theme.yml': 'api_version: 2' }],
])('in %s, arguments are escaped once and inner is HTML', async (_, extension, files) => {
  const { site } = await open({
    ...themed('{{ content }}', '', extension),
    ...SHOP,
    ...files,
    [`themes/probe/shortcodes/hours.${extension}`]: HOURS,
    'content/index.md': page('Title: Rye', '{{< hours day=`"a" & b` "<i>" >}}*c*{{< /hours >}}'),
  });
  expect(squash((await site.render('')).body.toString())).toBe(
    '<p title="&quot;a&quot; &amp; b">&lt;i&gt;|<em>c</em>|Rye|six</p>',
  );
});

test("feeds and the API get the output, with the variables of the shortcode's own page", async () => {
  const site = await serve({
    'config/config.yml': EN_FR,
    ...SHOP,
    'themes/default/shortcodes/hours.njk': '{{ meta.title }} à {{ site.data.shop.opens }}',
    'content/en/index.md': 'Home',
    'content/fr/seigle.md': page('Title: Seigle\nDate: 2020-01-01', '{{< hours >}}'),
  });
  expect((await site.get('/api/data/v0/posts?language=fr')).json().data[0].content).toContain(
    'Seigle à six heures',
  );
  expect(await site.text('/fr/feed.xml')).toContain('Seigle à six heures');
});

test("a plugin adds a shortcode, and the theme's template of that name wins", async () => {
  const plugin = {
    name: 'Prices',
    dependsOn: ['Shortcodes'],
    onSiteLoaded(site) {
      for (const name of ['price', 'tax'])
        site
          .api('Shortcodes')
          .add(name, ({ args, page }) => `<a href="b.md">${args[0] * 2} on ${page.id}</a>`);
    },
  };
  const { site } = await open(
    {
      ...themed('{{ content }}'),
      'themes/probe/shortcodes/tax.njk': 'none',
      'content/a.md': '{{< price 2 >}} {{< tax >}}',
      'content/b.md': '',
    },
    { plugins: [plugin] },
  );
  expect((await site.render('a')).body.toString()).toBe('<p><a href="/b">4 on a</a> none</p>');
});

test('a template that fails costs its page, and is named', async () => {
  const { site } = await open({
    ...themed('{{ content }}'),
    'themes/probe/shortcodes/bad.njk': '{{ nothing() }}',
    'content/a.md': '{{< bad >}}',
    'content/b.md': 'Rye',
  });
  expect(await site.render('a')).toMatchObject({
    status: 500,
    problems: [{ file: 'themes/probe/shortcodes/bad.njk' }],
  });
  expect((await site.render('b')).status).toBe(200);
});

const UNKNOWN = {
  'content/a.md': page('Title: A', 'a\nb {{< tabs >}}c{{< /tabs >}}\n\n<div>\n{{< tip >}}\n</div>'),
  'content/b.md': '`{{< code >}}`\n\n```\n{{< fence >}}\n```\n\n| a |\n|---|\n| {{< cell >}} |',
  'content/c.md': '`{{< code >}}` {{< button a.md A >}}',
};

test('the start names unknown shortcodes in one line', async () => {
  const { site, problems } = await open(UNKNOWN);
  await site.render('b');
  expect(problems).toMatchObject([
    {
      code: 'shortcode-unknown',
      file: 'content/a.md',
      line: 5,
      message: expect.stringMatching(/"tabs".* 2 pages/),
    },
  ]);
});

test('check gives the line of each unknown shortcode, once', async () => {
  const { problems } = JSON.parse((await cli(folder(UNKNOWN), ['check', '--json'])).out);
  expect(
    problems
      .filter(({ code }) => code === 'shortcode-unknown')
      .map(({ file, line, message }) => `${file}:${line} ${message.split('"')[1]}`),
  ).toEqual(['content/a.md:5 tabs', 'content/a.md:8 tip', 'content/b.md:9 cell']);
});

test('search finds what a shortcode prints', async () => {
  const site = await serve({
    'themes/default/shortcodes/fruit.njk': 'quince',
    'content/jam.md': '{{< fruit >}}',
  });
  expect((await site.get('/search.json?q=quince')).json().total).toBe(1);
});
