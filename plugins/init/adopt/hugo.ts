import path from 'node:path';
import { isRecord, toSwitch } from 'picoglot';
import { toCode } from '../codes.js';
import { listAt, mapAt, readSettings, textAt, type Settings } from '../settings.js';
import { below, entriesOf } from '../tree.js';
import { folderPath, type FoundLanguage, type Reader } from './findings.js';

const inEachFormat = (name: string): string[] =>
  ['toml', 'yaml', 'yml', 'json'].map((format) => `${name}.${format}`);
/** Many programs have a config.yml, so Hugo's is told by its keys. */
const TELLING_KEYS = [
  'baseurl',
  'languagecode',
  'defaultcontentlanguage',
  'contentdir',
  'params',
  'taxonomies',
];

/** Hugo reads its keys in any letter case. */
const lowerCased = (settings: Settings): Settings =>
  Object.fromEntries(
    Object.entries(settings).map(([key, value]) => [
      key.toLowerCase(),
      isRecord(value) ? lowerCased(value) : value,
    ]),
  );

function firstOf(dir: string, ...stems: string[]): { name: string; settings: Settings } | undefined {
  for (const name of stems.flatMap(inEachFormat)) {
    const settings = readSettings(dir, name);
    if (settings) return { name, settings: lowerCased(settings) };
  }
  return undefined;
}

function readConfig(dir: string): { names: string[]; settings: Settings } | undefined {
  const inRoot = firstOf(dir, 'hugo', 'config');
  const isHugos =
    inRoot?.name.startsWith('hugo') || TELLING_KEYS.some((key) => inRoot && key in inRoot.settings);
  const inFolder = firstOf(dir, 'config/_default/hugo', 'config/_default/config');
  const main = [isHugos || inFolder ? inRoot : undefined, inFolder].filter((file) => file !== undefined);
  if (main.length === 0) return undefined;

  const settings = Object.assign({}, ...main.map((file) => file.settings)) as Settings;
  const languages = { ...mapAt(settings, 'languages') };
  const names = main.map(({ name }) => name);
  for (const { name } of entriesOf(path.join(dir, 'config/_default'))) {
    // languages.toml has all languages, and languages.fr.toml has one.
    const [isLanguages, key] = /^languages(?:\.([\w-]+))?\.(?:toml|ya?ml|json)$/.exec(name) ?? [];
    const values = isLanguages && readSettings(dir, `config/_default/${name}`);
    if (!values) continue;
    Object.assign(languages, lowerCased(key ? { [key]: values } : values));
    names.push(`config/_default/${name}`);
  }
  return { names, settings: { ...settings, languages } };
}

const localeOf = (settings: Settings): string =>
  textAt(settings, 'languagecode') ?? textAt(settings, 'locale') ?? '';

/** The folder that is mounted as a language's content, in place of `contentDir`. */
function mountOf(settings: Settings, key: string): string | undefined {
  const mounts = [mapAt(settings, 'module').mounts].flat().filter(isRecord).map(lowerCased);
  const mount = mounts.find(
    (each) => each.target === 'content' && textAt(each, 'lang')?.toLowerCase() === key,
  );
  return mount && textAt(mount, 'source');
}

export const readHugo: Reader = (dir, markdown) => {
  const config = readConfig(dir);
  if (!config) return undefined;
  const { names, settings } = config;
  const contentDir = folderPath(textAt(settings, 'contentdir') ?? 'content');
  const defaultKey = textAt(settings, 'defaultcontentlanguage')?.toLowerCase() ?? 'en';
  const disabled = listAt(settings, 'disablelanguages').map((key) => key.toLowerCase());
  const all = mapAt(settings, 'languages');
  const weightOf = (key: string): number => Number(mapAt(all, key).weight) || Number.MAX_SAFE_INTEGER;

  const languages = new Map<string, FoundLanguage>();
  const [exclude, notes]: [string[], string[]] = [[], []];
  for (const key of Object.keys(all).sort((a, b) => weightOf(a) - weightOf(b))) {
    const own = mapAt(all, key);
    const written = textAt(own, 'contentdir') ?? mountOf(settings, key);
    const folder = written && folderPath(written);
    // A suffix has to be the code, so a key such as `gr` for Greek stays as it is.
    const code = toCode(key) ?? (folder && toCode(localeOf(own))) ?? /^[a-z]{2,3}$/.exec(key)?.[0];
    if (code && !toCode(code))
      notes.push(`"${code}" is no language's code, so browsers will not know that language.`);
    if (disabled.includes(key) || toSwitch(own.disabled)) {
      // Hugo does not publish them either.
      exclude.push(
        folder && folder !== contentDir ? path.posix.relative(contentDir, folder) : `**/*.${key}.md`,
      );
    } else if (!code) notes.push(`The language "${key}" is left out, as that is no language code.`);
    else if (!folder || below(markdown, folder).length > 0) {
      const name = textAt(own, 'languagename') ?? textAt(own, 'label');
      languages.set(key, { code, name, title: textAt(own, 'title'), folder });
    }
  }
  if (Object.keys(mapAt(settings, 'permalinks')).length > 0)
    notes.push(
      "Hugo's permalinks are not read. Keep an old address with url or aliases in the page's header.",
    );
  if (toSwitch(settings.uglyurls))
    notes.push('Addresses no longer end in .html. Add the old ones under redirects.');
  if (settings.ignorefiles)
    notes.push("Hugo's ignoreFiles are not read. Name those files under content_exclude.");

  // A site in one language often names it for its feed alone.
  const alone = toCode(
    settings.defaultcontentlanguage ? defaultKey : (localeOf(settings).split(/[-_]/)[0] ?? ''),
  );
  const main = languages.get(defaultKey) ?? [...languages.values()][0] ?? { code: alone ?? 'en' };
  return {
    source: `Hugo's ${names.join(', ')}`,
    conventions: 'hugo',
    contentDir,
    staticDir: listAt(settings, 'staticdir').map((folder) => folderPath(folder))[0],
    exclude,
    languages: languages.size > 0 ? [...languages.values()] : [main],
    defaultLanguage: main.code,
    hasPrefix: toSwitch(settings.defaultcontentlanguageinsubdir) ?? false,
    title: main.title ?? textAt(settings, 'title'),
    trailingSlash: true,
    timezone: textAt(settings, 'timezone'),
    url: textAt(settings, 'baseurl'),
    notes,
  };
};
