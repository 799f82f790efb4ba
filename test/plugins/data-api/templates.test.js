import { describe, expect, test } from 'vitest';
import { open, themed } from '../../support/site.js';
import { CONFIG, CONTENT, serveApi } from './blog.js';

describe.each([
  ['njk', 'dump | safe'],
  ['twig', 'json_encode | raw'],
])('data() in %s', (extension, asJson) => {
  const serveTemplate = (template, files = {}) =>
    serveApi({
      ...CONTENT,
      ...themed(template, CONFIG, extension),
      'themes/probe/pico-theme.yml': 'api_version: 3',
      ...files,
    });

  test.each([
    ['posts', { limit: 2, filter: "published_at<'-1 day' & tag.slug=audio", sort: 'title ASC' }],
    ['posts', { pages: true, keys: 'slug,language.code' }],
    ['posts/search', { search: 'kettle' }],
    ['post', { slug: 'un', language: 'fr' }],
    ['post', { slug: 'none' }],
    ['tags', {}],
    ['author', { slug: 'alex' }],
    ['blog', {}],
  ])('gives the answer of /%s with %j', async (endpoint, query) => {
    const named = Object.entries({ endpoint, ...query }).map(
      ([name, value]) => `${name}=${JSON.stringify(value)}`,
    );
    const { get, json, log } = await serveTemplate(`{{ data(${named.join(', ')}) | ${asJson} }}`);
    expect((await get('/en')).json()).toEqual(await json(endpoint, query));
    expect(log()).toBe('');
  });

  test("uses the page's language, prints content as HTML and text as text, and finds by id", async () => {
    const { text } = await serveTemplate(
      `{% for p in data("posts", filter="author.slug=alex").data %}
        {{ data(endpoint="post", id=p.id, language="en").title }}|{{ p.content }}|{{ p.description }}
      {% endfor %}`,
      { 'content/fr/un.md': CONTENT['content/fr/un.md'].replace('Title', 'Description: <b>\nTitle') },
    );
    expect(await text('/en')).toBe('Zest|<p>Installing the <em>kettle</em></p>|The first');
    expect(await text('/fr')).toBe('Zest|<p>La crème</p>|&lt;b&gt;');
  });

  test('works in the static export', async () => {
    const files = { ...CONTENT, ...themed('{{ data(endpoint="posts").data[0].url }}', CONFIG, extension) };
    const { site } = await open(files, { mode: 'build' });
    expect(String((await site.render('fr', { baseUrl: '/docs' })).body)).toBe('/docs/fr/un');
  });

  test('an id prints in full', async () => {
    const { text, json } = await serveTemplate('{{ data(endpoint="post", slug="about").id }}');
    expect(await text('/en')).toBe(String((await json('post', { slug: 'about' })).id));
  });

  test.each([
    ['endpoint="posts", filter="id=="', '422', 'Invalid filter at position 3'],
    ['endpoint="posts", limt=2', '422', 'Unknown parameter "limt"'],
    ['endpoint="posts", keys=["id"]', '422', 'keys must be a single value'],
    ['endpoint="psots"', '404', 'Unknown endpoint "psots"'],
  ])('%s is an error object and a warning', async (named, code, cause) => {
    const { text, log } = await serveTemplate(`{{ data(${named}).error_code }}`);
    expect(await text('/en')).toBe(code);
    expect(log()).toContain(cause);
  });

  test('content is rendered only for those who read it', async () => {
    const { text, json, log } = await serveTemplate('{{ data(endpoint="posts").data[0].title }}', {
      'plugins/Spy.js': `export default { name: 'Spy', placeholders: { spy(ctx) {
        ctx.report({ code: 'spy', message: 'rendered' });
        return '';
      } } };`,
      'content/en/new.md': '---\nTitle: New\nDate: 2023-01-01\n---\n%spy%',
    });
    expect(await text('/en')).toBe('New');
    await json('posts', { keys: '!content', sort: 'words' });
    await json('posts', { keys: 'id,words' });
    expect(log()).toBe('');
    await json('posts');
    expect(log()).toContain('rendered');
  });
});
