// Languages whose folders do not lie side by side in the content folder.
import path from 'node:path';
import { toCode } from '../codes.js';
import { below } from '../tree.js';
import { folderPath, isWithin, type Findings, type FoundLanguage } from './findings.js';

/** Usual names of a folder that holds one folder for each translation. */
export const TRANSLATIONS = /^(?:lang|langs|languages|locales?|translations|translated|i18n|l10n)$/i;

/** The topmost folder or file on a page's path that leads to none of `folders`. */
function branchOff(name: string, folders: readonly string[]): string | undefined {
  const steps = name.split('/').map((_, at, parts) => parts.slice(0, at + 1).join('/'));
  if (folders.some((folder) => isWithin(name, folder))) return undefined;
  return steps.find((step) => !folders.some((folder) => isWithin(folder, step)));
}

/** Makes the content folder the one above all languages' folders, and keeps back the other Markdown in it. */
export function withCommonFolder(found: Findings, markdown: readonly string[]): Findings {
  const { languages = [], contentDir = '.', exclude = [] } = found;
  if (languages.every(({ folder }) => !folder)) return found;
  const folders = languages.map(({ folder = contentDir }) => folder);
  let common = folders[0] ?? '.';
  while (common !== '.' && !folders.every((folder) => isWithin(folder, common)))
    common = path.posix.dirname(common);

  const inCommon = folders.map((folder) => folderPath(path.posix.relative(common, folder)));
  const strays = below(markdown, common).flatMap((name) => branchOff(name, inCommon) ?? []);
  // Patterns were written for one language's folder.
  const patterns = exclude.flatMap((pattern) =>
    pattern.startsWith('**/') || common === contentDir
      ? pattern
      : inCommon.map((folder) => folderPath(folder, pattern)),
  );
  return { ...found, contentDir: common, exclude: [...new Set([...patterns, ...strays])] };
}

/** For originals at the top, and their translations in lang/fr/ and the like. */
export function withNestedLanguages(found: Findings, markdown: readonly string[]): Findings {
  const { contentDir = '.', defaultLanguage = 'en', languages = [] } = found;
  if (languages.some(({ folder }) => folder)) return found;
  const [folders, others] = [new Map<string, string>(), new Set<string>()];
  for (const [parent = '', name = '', file] of below(markdown, contentDir).map((page) => page.split('/'))) {
    if (!file || !TRANSLATIONS.test(parent)) continue;
    const code = toCode(name);
    if (code) folders.set(code, folderPath(contentDir, parent, name));
    else others.add(name);
  }
  // A site about programming may have languages/ts beside languages/go.
  if (folders.size <= others.size) return found;

  const codes = new Set([defaultLanguage, ...languages.map(({ code }) => code), ...folders.keys()]);
  const withFolder = (code: string): FoundLanguage => ({
    ...languages.find((each) => each.code === code),
    code,
    folder: folders.get(code),
  });
  return { ...found, languages: [...codes].map(withFolder), defaultLanguage };
}
