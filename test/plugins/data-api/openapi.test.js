import Ajv from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { serveBlog } from './blog.js';

async function describedBlog() {
  const site = await serveBlog('site_description: On tea\nlogo: logo.png\nseo_indexing: true\n');
  const document = await site.json('openapi.json');
  // Strict about every schema; only the keywords around them are not Ajv's.
  const ajv = new Ajv({ allowUnionTypes: true, keywords: Object.keys(document) }).addSchema(document, 'api');
  const faults = (endpoint, status, body) => {
    const path = `/${endpoint}`.replaceAll('/', '~1');
    const validate = ajv.getSchema(
      `api#/paths/${path}/get/responses/${status}/content/application~1json/schema`,
    );
    return validate(body) ? [] : validate.errors;
  };
  return { ...site, document, faults };
}

const SOUND = {
  post: [{ slug: 'blog/one' }, { slug: 'about' }, { slug: 'un', keys: 'id,tags.name', language: 'fr' }],
  posts: [{}, { pages: true }, { language: 'ar' }, { limit: 1, page: 2, keys: '!content' }],
  'posts/search': [{ search: 'kettle' }],
  tag: [{ slug: 'audio' }, { slug: 'unused' }],
  tags: [{}, { language: 'ar' }],
  author: [{ slug: 'alex' }],
  authors: [{}],
  blog: [{}, { language: 'ar' }],
};

test('real responses of every endpoint and status fit the description', async () => {
  const { document, call, faults } = await describedBlog();
  expect(document).toMatchObject({ openapi: '3.1.0', servers: [{ url: 'http://site.test/api/data/v0' }] });
  expect(Object.keys(document.paths)).toEqual(Object.keys(SOUND).map((name) => `/${name}`));
  for (const [endpoint, queries] of Object.entries(SOUND)) {
    const statuses = new Set();
    for (const query of [...queries, { language: 'xx' }, { slug: 'none' }]) {
      const response = await call(endpoint, query);
      statuses.add(String(response.status));
      expect(faults(endpoint, response.status, response.json())).toEqual([]);
    }
    expect([...statuses].sort()).toEqual(Object.keys(document.paths[`/${endpoint}`].get.responses));
  }
});

test('the description refuses what the API does not send', async () => {
  const { json, faults } = await describedBlog();
  const list = await json('posts');
  for (const post of [
    { id: '1' },
    { title: null },
    { colour: 'red' },
    { tags: [{ language: { direction: 'up' } }] },
  ])
    expect(faults('posts', 200, { ...list, data: [post] })).not.toEqual([]);
  expect(faults('posts', 200, { ...list, pagination: {} })).not.toEqual([]);
  expect(faults('posts', 422, { error: 'No', error_code: 422 })).not.toEqual([]);
});

test('an endpoint heeds exactly the parameters that are described for it', async () => {
  const { document, call } = await describedBlog();
  const invalid = {
    id: 'x',
    search: '',
    language: 'xx',
    limit: 0,
    page: 0,
    filter: '(',
    sort: '?',
    keys: '?',
    pages: 2,
  };
  for (const [endpoint, [query]] of Object.entries(SOUND)) {
    const heeded = [];
    for (const [name, value] of Object.entries(invalid))
      if ((await call(endpoint, { ...query, [name]: value })).status === 422) heeded.push(name);
    const described = document.paths[`/${endpoint}`].get.parameters.map(({ name }) => name);
    expect(heeded).toEqual(described.filter((name) => name !== 'slug'));
  }
});
