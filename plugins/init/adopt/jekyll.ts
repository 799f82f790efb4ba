import path from 'node:path';
import { isRecord, toSwitch } from 'picoglot';
import { toCode } from '../codes.js';
import { listAt, mapAt, readSettings, textAt, type Settings } from '../settings.js';
import { below, isPaperwork } from '../tree.js';
import { folderPath, type Reader } from './findings.js';

const CONFIG_FILES = ['_config.yml', '_config.yaml', '_config.toml'];

/** Where one collection holds nearly all pages and is served at the root, it is the content. */
function mainCollection(
  settings: Settings,
  pages: readonly string[],
): { folder: string; permalink?: string } | undefined {
  const collections = mapAt(settings, 'collections');
  for (const name of Object.keys(collections)) {
    const own = mapAt(collections, name);
    const folder = folderPath(textAt(settings, 'collections_dir') ?? '', `_${name}`);
    if (name !== 'posts' && toSwitch(own.output) && below(pages, folder).length >= 0.8 * pages.length)
      return { folder, permalink: textAt(own, 'permalink') };
  }
  return undefined;
}

export const readJekyll: Reader = (dir, markdown) => {
  const name = CONFIG_FILES.find((each) => readSettings(dir, each));
  const settings = name && readSettings(dir, name);
  // Hexo's config has the same name.
  if (!settings || 'source_dir' in settings) return undefined;
  const source = folderPath(textAt(settings, 'source') ?? '.');
  const exclude = listAt(settings, 'exclude').map((pattern) => folderPath(pattern));
  const isExcluded = (page: string): boolean => exclude.some((each) => `${page}/`.startsWith(`${each}/`));
  const pages = below(markdown, source).filter((page) => !isPaperwork(page) && !isExcluded(page));
  const collection = mainCollection(settings, pages);
  const permalink = textAt(settings, 'permalink');

  // Jekyll knows no languages, but its plugins and many sites list them under this key.
  const listed = isRecord(settings.languages)
    ? Object.keys(settings.languages)
    : listAt(settings, 'languages');
  const languages = listed.flatMap((key) => {
    const code = toCode(key);
    return code ? [{ code, name: textAt(mapAt(settings, 'languages'), key) }] : [];
  });
  const [stated] = ['default_lang', 'default_language', 'lang'].flatMap(
    (key) => toCode(textAt(settings, key) ?? '') ?? [],
  );
  const url = textAt(settings, 'url');
  const unread = Object.keys(mapAt(settings, 'collections')).filter(
    (each) =>
      each !== 'posts' &&
      `_${each}` !== path.posix.basename(collection?.folder ?? '') &&
      below(pages, `_${each}`).length > 0,
  );
  return {
    source: `Jekyll's ${name}`,
    conventions: 'jekyll',
    contentDir: folderPath(source, collection?.folder ?? ''),
    exclude: collection ? [] : [...new Set([...exclude, 'vendor'])],
    languages: languages.length > 0 ? languages : undefined,
    defaultLanguage: stated,
    title: textAt(settings, 'title') ?? textAt(settings, 'name'),
    trailingSlash: /^pretty$|\/$/.test(collection?.permalink ?? permalink ?? ''),
    permalink: pages.some((page) => /(?:^|\/)_posts\//.test(page)) && !collection ? permalink : undefined,
    timezone: textAt(settings, 'timezone'),
    url: url && url + (textAt(settings, 'baseurl') ?? ''),
    notes: unread.map(
      (each) => `The collection _${each} is not served. To publish it, rename it to ${each}.`,
    ),
  };
};
