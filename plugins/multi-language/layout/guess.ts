// Finds the languages of a site whose config names none, from the whole tree of its pages.
import type { Conventions } from 'picoglot';
import { englishName, isLanguageName, toCode } from '../codes.js';
import { isPlainSuffix, suffixOf } from './paths.js';

export interface Guess {
  codes: string[];
  /** The pages that name no language and have translations that do. They are in the default language. */
  originals: string[];
}

/** How much of a folder must have a twin for the folder to be a translation. */
const LEAST_SHARE = 0.3;

/** Tsonga, Ido and their like count only among several other languages. */
const isLikelyLanguage = (name: string): boolean =>
  isLanguageName(name) && !/^(?:ts|sh|os|io|ng|rm|ln)$/i.test(name);

const isIndex = (path: string): boolean => /^(?:_?index|readme|404)$/i.test(path);
const sameIndex = (path: string): string => path.replace(/(^|\/)(?:_index|readme)$/i, '$1index');

/** `cat` is not: Catalan has the shorter code `ca`. */
function isRareCode(name: string): boolean {
  const code = toCode(name);
  return code !== undefined && englishName(code) !== undefined && Intl.getCanonicalLocales(code)[0] === code;
}

/** Every folder has an index, so that alone says little. */
function mirrors(paths: ReadonlySet<string>, other: ReadonlySet<string>): boolean {
  const telling = [...paths].filter((path) => !isIndex(path));
  const twins = telling.filter((path) => other.has(path)).length;
  return twins > 0 && (twins >= LEAST_SHARE * telling.length || twins >= LEAST_SHARE * other.size);
}

function topFolders(ids: readonly string[], { postsFolder }: Conventions): Map<string, Set<string>> {
  const folders = new Map<string, Set<string>>();
  for (const id of ids) {
    const [first = '', ...rest] = id.split('/');
    const isBelowPosts = first === postsFolder && rest.length > 1 && isLanguageName(rest[0] ?? '');
    const [name = '', ...below] = isBelowPosts ? [rest[0], first, ...rest.slice(1)] : [first, ...rest];
    if (below.length > 0 && !name.startsWith('_'))
      folders.set(name, (folders.get(name) ?? new Set<string>()).add(sameIndex(below.join('/'))));
  }
  return folders;
}

/** `mayHaveRoot` allows for a language whose pages lie at the root. `preferred` are codes that the config hints at. */
export function guessByFolders(
  ids: readonly string[],
  conventions: Conventions,
  preferred: readonly string[],
  mayHaveRoot: boolean,
  readsLikeHome: (id: string) => boolean,
): Guess {
  const folders = [...topFolders(ids, conventions)];
  const candidates = folders.filter(([name]) => isLikelyLanguage(name) || preferred.includes(name));
  const others = folders.filter((folder) => !candidates.includes(folder));
  const names = new Set(candidates.map(([name]) => name));
  const outside = ids.filter((id) => !id.includes('/') || !names.has(id.slice(0, id.indexOf('/'))));
  const root = new Set(outside.map(sameIndex));
  const hasHome = outside.includes('index');
  if (candidates.length === 0 || (hasHome && !mayHaveRoot)) return { codes: [], originals: [] };

  const translated = candidates.filter(
    ([name, paths]) =>
      mayHaveRoot &&
      (mirrors(paths, root) ||
        (hasHome &&
          others.length === 0 &&
          paths.size === 1 &&
          paths.has('index') &&
          !readsLikeHome(`${name}/index`))),
  );
  const known = candidates.filter(([name]) => preferred.includes(toCode(name) ?? ''));
  const isAmongLanguages = hasHome
    ? candidates.length > Math.max(1, others.length) &&
      candidates.some(([name, paths]) =>
        candidates.some(([other, more]) => other !== name && mirrors(paths, more)),
      )
    : candidates.length > others.length || known.length > 0;
  const sure = isAmongLanguages || translated.length > 1 ? candidates : translated;
  // Among several languages, a folder that mirrors one may have a rare code.
  const rare = others.filter(
    ([name, paths]) => sure.length > 2 && isRareCode(name) && sure.some(([, more]) => mirrors(paths, more)),
  );
  // A few pages at the root beside a folder of the usual language are strays, not a language of their own.
  const isStray = known.some(([, paths]) => root.size < LEAST_SHARE * paths.size);
  return {
    codes: [...new Set([...sure, ...rare].flatMap(([name]) => toCode(name) ?? []))],
    originals: isStray
      ? []
      : outside.filter((id) => translated.some(([, paths]) => paths.has(sameIndex(id)))),
  };
}

export function guessBySuffixes(ids: readonly string[]): Guess {
  const all = new Set(ids);
  const versions = new Map<string, string[]>();
  // `index.ts` beside `index.js` is about programming.
  const technical = new Set<string>();
  for (const id of ids) {
    const suffix = suffixOf(id, isLikelyLanguage);
    if (suffix && isPlainSuffix(suffix, false))
      versions.set(suffix.stem, [...(versions.get(suffix.stem) ?? []), toCode(suffix.written) ?? '']);
    else if (/\.[a-z]{1,4}$/.test(id)) technical.add(id.slice(0, id.lastIndexOf('.')));
  }
  const sure = [...versions].filter(
    ([stem, codes]) => !technical.has(stem) && (codes.length > 1 || all.has(stem)),
  );
  return {
    codes: [...new Set(sure.flatMap(([, codes]) => codes))],
    originals: sure.map(([stem]) => stem).filter((stem) => all.has(stem)),
  };
}
