import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { EN_FR, open, page, squash, themed } from '../../support/site.js';

async function shown(route, files, config = '', options = {}) {
  const { site } = await open({ ...themed('{{ content }}', EN_FR + config), ...files }, options);
  const { body, problems } = await site.render(route, { baseUrl: 'https://site.test' });
  return { html: squash(body.toString()).replaceAll('https://site.test/', '~/'), problems };
}

const PAGES = {
  'content/en/about.md': page('pid: about', 'About'),
  'content/fr/a-propos.md': page('pid: about', 'À propos'),
  'content/en/blog/index.md': 'Blog',
  'content/en/blog/rye.md': 'Rye',
  'content/en/oven.jpg': 'x',
  'content/en/photos/10.jpg': 'x',
  'content/en/photos/2.jpg': 'x',
  'content/en/photos/_private.jpg': 'x',
  'content/en/photos/prices.pdf': 'x',
};
const inFrench = (markdown, files, ...rest) =>
  shown('fr/page', { ...PAGES, 'content/fr/page.md': markdown, ...files }, ...rest);
const item = (name, alt = '') => `<figure><img src="~/en/${name}" alt="${alt}" /></figure>`;

test.each([
  [
    '{{< figure src="oven.jpg" alt=`"Hot"` caption="*Our* <oven> & more" class=wide width=300 >}}',
    '<figure class="wide"><img src="~/en/oven.jpg" alt="&quot;Hot&quot;" width="300" /><figcaption><em>Our</em> &lt;oven&gt; &amp; more</figcaption></figure>',
  ],
  [
    '{{< figure oven.jpg "A & B" link=about.md >}}',
    '<figure><a href="~/fr/a-propos"><img src="~/en/oven.jpg" alt="A &amp; B" /></a><figcaption>A &amp; B</figcaption></figure>',
  ],
  [
    '{{< gallery oven.jpg photos >}}',
    `<div class="gallery">${item('oven.jpg')}${item('photos/2.jpg')}${item('photos/10.jpg')}</div>`,
  ],
  [
    '{{< gallery >}}\n![A](oven.jpg)\n{{< figure oven.jpg >}}\n{{< /gallery >}}',
    `<div class="gallery">${item('oven.jpg', 'A')}${item('oven.jpg')}</div>`,
  ],
  [
    '{{< button href="about" >}}\n*Us*\n{{< /button >}}',
    '<p><a class="button" href="~/fr/a-propos"><em>Us</em></a></p>',
  ],
  ['{{< button "tel:+4930" "<Call>" >}}', '<p><a class="button" href="tel:+4930">&lt;Call&gt;</a></p>'],
  [
    '{{< button photos/prices.pdf Prices >}}',
    '<p><a class="button" href="~/en/photos/prices.pdf">Prices</a></p>',
  ],
])('%j', async (markdown, html) => {
  expect(await inFrench(markdown)).toEqual({ html, problems: [] });
});

test.each(['figure', 'gallery', 'gallery nowhere', 'button about.md', 'include'])(
  '{{< %s >}} says what it lacks',
  async (tag) => {
    const { problems } = await inFrench(`a\n{{< ${tag} >}}`);
    expect(problems).toMatchObject([
      { code: 'shortcode-argument', severity: 'error', file: 'content/fr/page.md', line: 2 },
    ]);
  },
);

test('the images of figures and galleries are resized, and lazy below the first of the page', async () => {
  const photo = await sharp({ create: { width: 900, height: 600, channels: 3, background: 'tan' } })
    .jpeg()
    .toBuffer();
  const { html } = await inFrench(
    '{{< figure oven.jpg >}}\n{{< gallery oven.jpg >}}',
    { 'content/en/oven.jpg': photo },
    'responsive_images: true\n',
  );
  const [first, second] = html.match(/<img [^>]*srcset="[^>]*>/g);
  expect(first).not.toContain('lazy');
  expect(second).toMatch(/^<img sizes="[^"]*360px".*loading="lazy"/);
});

test('where HTML is escaped, a button leads to no script', async () => {
  const { html } = await inFrench(
    '{{< button " java\tscript:go()" Go >}}',
    {},
    'content_config: { escape: true }\n',
  );
  expect(html).toBe('<p><a class="button" href="#">Go</a></p>');
});

describe('ref and relref', () => {
  test.each([
    ['ref "about.md#team"', '~/fr/a-propos#team'],
    ['ref a-propos', '~/fr/a-propos'],
    ['ref "pid:about"', '~/fr/a-propos'],
    ['ref path="a-propos.md" lang="en"', '~/en/about'],
    ['ref "/en/about"', '~/en/about'],
    ['ref "/blog/_index.md"', '~/en/blog'],
    ['ref rye', '~/en/blog/rye'],
    ['ref "#top"', '~/fr/page#top'],
    ['relref "about"', '/fr/a-propos'],
  ])('%s', async (tag, url) => {
    expect(await inFrench(`[a]({{< ${tag} >}})`)).toEqual({
      html: `<p><a href="${url}">a</a></p>`,
      problems: [],
    });
  });

  test("lead to the fallback page in the reader's language", async () => {
    expect((await inFrench('[a]({{< ref rye >}})', {}, 'language_fallback: true\n')).html).toContain(
      '"~/fr/blog/rye"',
    );
  });

  test.each(['nothing', 'draft', '_plans', 'twice'])('report %s as a dead link', async (name) => {
    const { problems } = await inFrench(`a\n[a]({{< ref ${name} >}})`, {
      'content/fr/draft.md': page('Draft: true'),
      'content/fr/_plans.md': '',
      'content/fr/a/twice.md': '',
      'content/fr/b/twice.md': '',
    });
    expect(problems).toMatchObject([{ code: 'link-dead', file: 'content/fr/page.md', line: 2 }]);
  });
});

describe('include', () => {
  test("takes the reader's version, whichever is named", async () => {
    expect((await inFrench('Voir {{< include /en/about.md >}}.')).html).toBe('<p>Voir À propos.</p>');
  });

  test('marks text in another language, and keeps its links working', async () => {
    const { html } = await inFrench('{{< include _parts/hours >}}', {
      'content/en/_parts/hours.md': 'Six\n\n![](../oven.jpg)',
    });
    expect(html).toBe('<div lang="en" dir="ltr"><p>Six</p><p><img src="~/en/oven.jpg" alt="" /></p></div>');
  });

  test("a fallback page includes the reader's version", async () => {
    const files = { ...PAGES, 'content/en/visit.md': '{{< include about >}}' };
    expect((await shown('fr/visit', files, 'language_fallback: true\n')).html).toContain('À propos');
  });

  const restricting = {
    name: 'Members',
    onSinglePageLoaded: (each) => void (each.restricted = Boolean(each.header('members'))),
  };

  test.each([
    ['Draft: true', {}],
    ['Draft: true', { drafts: true }],
    ['Members: true', {}],
  ])('never shows a page with %s (%j)', async (header, options) => {
    const files = { 'content/fr/plans.md': page(header, 'quince') };
    const { html, problems } = await inFrench('{{< include plans >}}', files, '', {
      plugins: [restricting],
      ...options,
    });
    expect(html).toBe('');
    expect(problems).toMatchObject([{ code: 'shortcode-include', file: 'content/fr/page.md', line: 1 }]);
  });

  test.each([
    [
      'suffixes',
      '',
      {
        'content/page.fr.md': '{{< include hours.md >}}',
        'content/hours.md': 'six',
        'content/hours.fr.md': 'six heures',
      },
    ],
    [
      'a default language at the root',
      'default_language_prefix: false\n',
      {
        'content/fr/page.md': '{{< include /hours >}}',
        'content/hours.md': 'six',
        'content/fr/hours.md': 'six heures',
      },
    ],
    [
      'slugs',
      'conventions: common\n',
      {
        'content/fr/page.md': '{{< include hours.md >}}',
        'content/en/hours.md': 'six',
        'content/fr/hours.md': page('slug: horaires', 'six heures'),
      },
    ],
  ])('finds the translation on a site with %s', async (_, config, files) => {
    expect((await shown('fr/page', files, config)).html).toBe('<p>six heures</p>');
  });

  test('ends a circle, and says where', async () => {
    const { html, problems } = await inFrench('a {{< include other >}}', {
      'content/fr/other.md': 'b {{< include page >}}',
    });
    expect(html).toBe('<p>a b</p>');
    expect(problems).toMatchObject([
      { file: 'content/fr/other.md', message: expect.stringContaining('itself') },
    ]);
  });

  test('stops includes that multiply', async () => {
    const levels = Array.from({ length: 12 }, (_, n) => [
      `content/fr/l${n}.md`,
      `x ${`{{< include l${n + 1} >}}`.repeat(10)}`,
    ]);
    const { html, problems } = await inFrench('{{< include l0 >}}', {
      ...Object.fromEntries(levels),
      'content/fr/l12.md': 'x',
    });
    expect(html.match(/x/g)).toHaveLength(201);
    expect(problems[0].message).toContain('200 others');
  });
});
