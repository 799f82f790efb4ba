import path from 'node:path';
import { isRecord, toSwitch, toText } from 'picoglot';
import { toCode } from '../codes.js';
import { mapAt, readSettings, textAt, type Settings } from '../settings.js';
import { entriesOf } from '../tree.js';
import { folderPath, type Findings, type FoundLanguage, type Reader } from './findings.js';

interface Config {
  name: string;
  settings: Settings;
  docsDir: string;
}

function configIn(dir: string, folder: string): Config | undefined {
  for (const name of ['mkdocs.yml', 'mkdocs.yaml'].map((each) => folderPath(folder, each))) {
    const own = readSettings(dir, name);
    if (!own) continue;
    const parent = textAt(own, 'INHERIT');
    const settings = { ...(parent && readSettings(dir, folderPath(folder, parent))), ...own };
    return { name, settings, docsDir: folderPath(folder, textAt(settings, 'docs_dir') ?? 'docs') };
  }
  return undefined;
}

/** `plugins` is a map, or a list of names and of maps with one key. */
function pluginOf({ plugins }: Settings, name: string): Settings | undefined {
  const holder = [plugins].flat().find((each) => isRecord(each) && name in each);
  return isRecord(holder) ? mapAt(holder, name) : undefined;
}

/** mkdocs-static-i18n lists its languages since version 1, and had a map by code before. */
function fromPlugin(i18n: Settings): Findings {
  const entries = Array.isArray(i18n.languages)
    ? i18n.languages.filter(isRecord)
    : Object.entries(mapAt(i18n, 'languages')).map(([locale, value]): Settings =>
        isRecord(value) ? { locale, ...value } : { locale, name: value },
      );
  const isBuilt = (entry: Settings): boolean =>
    toSwitch(entry.build) !== false || entry.locale === i18n.default_language;
  const languages = entries.filter(isBuilt).flatMap((entry) => {
    const code = toCode(toText(entry.locale));
    return code ? [{ code, name: textAt(entry, 'name'), title: textAt(entry, 'site_name') }] : [];
  });
  const unbuilt = entries.filter((entry) => !isBuilt(entry)).map((entry) => toText(entry.locale));
  return {
    languages: languages.length > 0 ? languages : undefined,
    exclude: unbuilt.map((key) => (i18n.docs_structure === 'folder' ? key : `**/*.${key}.md`)),
    defaultLanguage: toCode(
      toText(entries.find((entry) => toSwitch(entry.default))?.locale ?? i18n.default_language),
    ),
    hasPrefix: false,
    fallsBack: toSwitch(i18n.fallback_to_default) ?? true,
  };
}

/** Without that plugin, each language is a site of its own, and Material's switcher links them. */
function fromSeveral(configs: readonly Config[], main: Config): Findings {
  const switcher = [mapAt(main.settings, 'extra').alternate].flat().filter(isRecord);
  const home = switcher.find(
    (entry) =>
      !toText(entry.link)
        .toLowerCase()
        .includes(`/${toText(entry.lang).toLowerCase()}`),
  );
  const languages = configs.flatMap(({ name, settings, docsDir }): FoundLanguage[] => {
    const code = toCode(path.posix.basename(path.posix.dirname(name)));
    return code ? [{ code, title: textAt(settings, 'site_name'), folder: docsDir }] : [];
  });
  return { languages, defaultLanguage: toCode(toText(home?.lang)), hasPrefix: !home };
}

/** config/fr/mkdocs.yml and docs/fr/mkdocs.yml. Where only one language has a config, the others are laid out as it is. */
function configsByLanguage(dir: string): Config[] {
  return ['.', 'config', 'docs'].flatMap((parent) => {
    const folders = entriesOf(path.join(dir, parent)).flatMap(({ name }) =>
      toCode(name) ? folderPath(parent, name) : [],
    );
    const own = folders.map((folder) => configIn(dir, folder));
    const model = own.find(
      (config) => config?.docsDir === folderPath(path.posix.dirname(config?.name ?? ''), 'docs'),
    );
    return folders.flatMap((folder, index) => {
      const docsDir = folderPath(folder, 'docs');
      const hasPages = entriesOf(path.join(dir, docsDir)).length > 0;
      return (
        own[index] ??
        (model && hasPages ? { name: folderPath(folder, 'mkdocs.yml'), settings: {}, docsDir } : [])
      );
    });
  });
}

const addressOf = (file: string): string =>
  /^https?:/.test(file) ? file : `/${file.replace(/(?:(?<=^|\/)(?:index|README))?\.md(?=#|$)/, '')}`;

/** There, a name without a folder matches at any depth. An exception is left out, so it stays unpublished. */
function fromGitignore(line: string): string[] {
  const pattern = line.replace(/(?:^|\s)#.*/, '').trim();
  return /^[^!]/.test(pattern) ? [/\/./.test(pattern) ? folderPath(pattern) : `**/${pattern}`] : [];
}

export const readMkdocs: Reader = (dir) => {
  const single = configIn(dir, '.');
  const several = single ? [] : configsByLanguage(dir);
  const main = single ?? several.find(({ name }) => /(?:^|\/)en\//.test(name)) ?? several[0];
  if (!main) return undefined;
  const { settings } = main;
  const i18n = pluginOf(settings, 'i18n');
  const ofTheme = toCode(
    textAt(mapAt(settings, 'theme'), 'language') ?? textAt(mapAt(settings, 'theme'), 'locale') ?? '',
  );
  const found = several.length > 0 ? fromSeveral(several, main) : i18n ? fromPlugin(i18n) : {};
  const hidden = ['exclude_docs', 'draft_docs'].flatMap((key) => toText(settings[key]).split('\n'));
  const moved = Object.entries(mapAt(pluginOf(settings, 'redirects') ?? {}, 'redirect_maps'));
  return {
    source: `MkDocs' ${main.name}`,
    conventions: 'common',
    contentDir: main.docsDir,
    title: textAt(settings, 'site_name'),
    trailingSlash: toSwitch(settings.use_directory_urls) ?? true,
    url: textAt(settings, 'site_url'),
    redirects: Object.fromEntries(moved.map(([from, to]) => [addressOf(from), addressOf(toText(to))])),
    notes: settings.nav
      ? ["MkDocs' nav is not read. The menu follows the folders, unless you write a menu file."]
      : [],
    ...found,
    defaultLanguage: found.defaultLanguage ?? ofTheme,
    exclude: [...(found.exclude ?? []), ...hidden.flatMap(fromGitignore)],
  };
};
