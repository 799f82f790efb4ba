// Which languages a file names, and where their pages go.
import {
  memoize,
  splitHeader,
  toText,
  type Config,
  type Files,
  type LoadContext,
  type SourceFile,
} from 'picoglot';
import { mayHaveLanguageMarks, normalizeCode } from './mark.js';
import { headerNamed } from './metadata.js';

const CODE = /^[a-z]{2,3}(?:[-_][a-z\d]{1,8}){0,4}$/i;
const FOLDER_OF_A_LANGUAGE = /^[a-z]{2}(?:[-_][a-z\d]{2,4})*$/i;

/** Nothing unless all are codes, as `Languages: [Python, Go]` means something else. */
export function listedCodes(header: unknown): string[] {
  const items = Array.isArray(header) ? header.map(toText) : toText(header).split(/[\s,]+/);
  const codes = items.map((item) => item.trim()).filter(Boolean);
  if (!codes.every((code) => CODE.test(code))) return [];
  return [...new Map(codes.map((code) => [normalizeCode(code), code.replaceAll('_', '-')])).values()];
}

/** The site's own spelling of a code, if it has the language. */
export const siteCode = (code: string, { languages = {} }: Readonly<Config>): string | undefined =>
  Object.keys(languages).find((known) => normalizeCode(known) === normalizeCode(code));

/** The top folders as they are spelled, by their names as codes. */
export const foldersOf = memoize((files: Files): ReadonlyMap<string, string> => {
  const names = new Set<string>();
  for (const name of files.keys()) names.add(name.slice(0, Math.max(0, name.indexOf('/'))));
  return new Map([...names].map((name) => [normalizeCode(name), name]));
});

function codesOfFile(file: SourceFile): string[] {
  try {
    const text = file.text();
    if (!mayHaveLanguageMarks(text)) return [];
    return listedCodes(headerNamed(splitHeader(text, file.label).header, 'languages'));
  } catch {
    // Reading it as a page reports what is wrong.
    return [];
  }
}

/** A site with neither `languages` nor language folders has the languages that its files name. */
export function discoverLanguages(config: Config, { contentFiles }: LoadContext): void {
  if (config.languages) return;
  const codes = new Set<string>();
  const extension = config.content_ext.toLowerCase();
  for (const folder of foldersOf(contentFiles).keys()) if (FOLDER_OF_A_LANGUAGE.test(folder)) return;
  for (const [name, file] of contentFiles) {
    if (name.slice(-extension.length).toLowerCase() !== extension) continue;
    for (const code of codesOfFile(file)) codes.add(code);
  }
  if (codes.size === 0) return;
  const { default_language: wanted } = config;
  const all = listedCodes([...(wanted ? [wanted] : codes.has('en') ? ['en'] : []), ...codes]);
  config.languages = Object.fromEntries(all.map((code) => [code, null]));
}
