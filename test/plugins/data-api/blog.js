// The site that the tests of the API share.
import { EN_FR, page, serve, themed } from '../../support/site.js';

export const CONFIG = `${EN_FR}  ar: العربية\nsite_title: Kettle\nsite_titles:\n  fr: Bouilloire\n`;

export const CONTENT = {
  'content/_data/tags.yml': `
audio:
  name:
    translations: { default: Audio, fr: Son }
  description: For the ears
video: { name: Video, created_at: 2019-05-01 }
unused: { name: Unused }
`,
  'content/_data/authors.yml': `
alex:
  name: Alex
  location: Lyon
  bio:
    translations: { default: Brews tea, fr: Fait du thé }
  picture: '%assets_url%/alex.png'
  website: https://alex.test
  social: { GitHub: https://github.com/alex }
idle: { name: Idle }
`,
  'content/en/index.md': page('Title: Home'),
  'content/en/about.md': page('Title: About\nTags: audio', 'About the kettle'),
  'content/en/blog/one.md': page(
    'Title: Zest\npid: one\nDate: 2022-01-01\nCreated: 2021-12-24\nUpdated: 2022-06-01 12:00\nTags: audio\n' +
      'Author: alex\nDescription: The first\nImage: https://cdn.test/one.png\nCanonical: https://else.test/one',
    'Installing the *kettle*',
  ),
  'content/en/blog/two.md': page(
    'Title: Éclair\nDate: 2022-02-01\nTags: [video, audio]\nFeatured: yes\nAuthor: Kim Lee',
    'Boiling water takes some time',
  ),
  'content/en/blog/three.md': page('Title: kettle\nDate: 2022-03-01', 'Pour'),
  'content/en/hidden.md': page(
    'Date: 2022-04-01\nHidden: true\nTags: secret, audio\nAuthor: Ghost',
    'kettle',
  ),
  'content/en/draft.md': page('Date: 2022-04-01\nDraft: true\nTags: secret, audio\nAuthor: Ghost', 'kettle'),
  'content/en/_private.md': page('Date: 2022-04-01\nTags: secret, audio\nAuthor: Ghost', 'kettle'),
  'content/en/404.md': page('Date: 2022-04-01', 'kettle'),
  'content/fr/index.md': page('Title: Accueil'),
  'content/fr/un.md': page('Title: Un\npid: one\nDate: 2022-01-02\nTags: audio\nAuthor: alex', 'La crème'),
  'content/fr/blog/two.md': page('Title: Deux\nDate: 2022-02-01\nDraft: true\nTags: video'),
  'content/ar/blog/two.md': page('Title: اثنان\nDate: 2022-02-01\nHidden: true'),
};

export const time = (iso) => Date.parse(iso) / 1000;

/** Serves `files`, with short ways to call its API. */
export async function serveApi(files, options, base = '') {
  const site = await serve(files, options);
  const call = (endpoint, query = {}) =>
    site.get(`${base}/api/data/v0/${endpoint}?${new URLSearchParams(query)}`);
  const json = async (...args) => (await call(...args)).json();
  const slugs = async (...args) =>
    (await json(...args)).data.map(({ slug }) => slug.replace('blog/', '')).join();
  return { ...site, call, json, slugs };
}

export const serveBlog = (config = '', files = {}, options = {}) =>
  serveApi({ ...CONTENT, ...themed('', CONFIG + config), ...files }, options);
