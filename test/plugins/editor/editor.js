// An editor on a scratch site, on loopback, gone when the test ends.
import fs from 'node:fs';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { listen } from '../../../plugins/editor/server/server.js';
import { Workspace } from '../../../plugins/editor/site/workspace.js';
import { client, folder, open, page, write } from '../../support/site.js';

export const CONFIG = {
  'config/config.yml':
    'site_title: Bakery\ndefault_language: en\nlanguages:\n  en: English\n  fr: Français\n  ar: العربية\n',
};

export const BAKERY = {
  ...CONFIG,
  'content/en/index.md': page('Title: Home', 'Welcome.'),
  'content/en/bread.md': page(
    'Title: Bread',
    'We bake at 5 every day.\n\n## Prices\n\nA loaf costs 3 euros, see [the list](list.pdf).\n\nClosed on 25 December.',
  ),
  'content/fr/bread.md': page(
    'Title: Pain',
    'Nous cuisons à 5 h chaque jour.\n\n## Prix\n\nUne miche coûte 3 euros, voir [la liste](list.pdf).\n\nFermé le 25 décembre.',
  ),
  'content/ar/bread.md': page(
    'Title: الخبز',
    'نخبز في الساعة 5 كل يوم.\n\n## الأسعار\n\nسعر الرغيف 3 يورو، انظر [القائمة](list.pdf).\n\nمغلق في 25 ديسمبر.',
  ),
};

/** One red pixel. */
export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8DwHwAFBQIAX8jx0gAAAABJRU5ErkJggg==',
  'base64',
);

/** The bakery with its translations stamped. */
export async function stamped(files = {}) {
  const dir = folder({ ...BAKERY, ...files });
  const engine = await (await open(dir, { drafts: true })).site.api('Translate').engine();
  for (const language of ['fr', 'ar']) engine.stamp(language, 'page:bread');
  return dir;
}

/** `files` may also be a folder. */
export async function edit(files, port = 0) {
  const dir = typeof files === 'string' ? files : folder(files);
  const workspace = await Workspace.open({ dir, log: () => {} });
  const server = await listen(workspace, port);
  const stop = () => (server.close(), workspace.close());
  onTestFinished(stop);

  const { host, hash, port: bound } = new URL(server.link);
  const key = hash.slice('#key='.length);
  const { get, origin } = client(Number(bound));
  const send = (name, body, headers) =>
    get(`/api/${name}`, { host, 'x-picoglot-key': key, ...headers }, 'POST', body);
  const call = async (name, input = {}) => (await send(name, JSON.stringify(input))).json();
  const read = (name, encoding = 'utf8') => fs.readFileSync(path.join(dir, name), encoding);
  return {
    ...{ dir, link: server.link, origin, key, port: Number(bound), stop, send, call, read },
    get: (url, headers, ...rest) => get(url, { host, ...headers }, ...rest),
    has: (name) => fs.existsSync(path.join(dir, name)),
    change: (name, from, to) => write(dir, { [name]: read(name).replace(from, to) }),
    /** Opens a page, and sends a call that is based on it. */
    async onPage(id, name, input = () => ({})) {
      const opened = await call('page', { id });
      return call(name, { id, language: opened.language, version: opened.version, ...input(opened) });
    },
    /** Every file of the site with its bytes. */
    files: () =>
      Object.fromEntries(
        fs
          .readdirSync(dir, { recursive: true })
          .filter((name) => fs.statSync(path.join(dir, name)).isFile())
          .map((name) => [name, read(name, 'latin1')]),
      ),
  };
}
