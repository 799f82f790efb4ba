// What the commands share.
import { PicoglotError, forTerminal, formatProblem, openSite, type Problem, type Site } from 'picoglot';
import type { Language } from '../../multi-language/index.js';

export type Options = Record<string, string | boolean | undefined>;

export function printError(problem: Problem): void {
  process.stderr.write(`error: ${forTerminal(formatProblem(problem))}\n`);
}

/** Warnings are for `picoglot check`. Errors show, as a page that fails to load counts as missing. */
export async function openSiteForTools(dir: string | undefined, { content }: Options = {}): Promise<Site> {
  const site = await openSite({
    dir,
    content: typeof content === 'string' ? content : undefined,
    drafts: true,
    restricted: true,
    log: (problem) => problem.severity === 'error' && printError(problem),
  });
  const off = ['MultiLanguage', 'YamlTranslations'].find((name) => !site.has(name));
  if (!off) return site;
  throw new PicoglotError({
    code: 'plugin-missing',
    message: `This command needs ${off}, which is turned off.`,
  });
}

export function unknownLanguage(code: string, site: Site): PicoglotError {
  const known = site.api('MultiLanguage').all.map((language) => language.code);
  return new PicoglotError({
    code: 'language-unknown',
    message: `The language ${code} is not among the site's (${known.join(', ')}).`,
    hint: 'Add it to languages in config/config.yml.',
  });
}

export function languageOf(site: Site, code: string): Language {
  const language = site.api('MultiLanguage').find(code.trim());
  if (!language) throw unknownLanguage(code, site);
  return language;
}

/** Those that `--lang fr,de` names, or else all. */
export const wantedLanguages = (site: Site, { lang }: Options): readonly Language[] =>
  typeof lang === 'string'
    ? lang.split(',').map((code) => languageOf(site, code))
    : site.api('MultiLanguage').all;

/** Pages and their names are printed, and must not steer the terminal. */
export const print = (text: string): void => void process.stdout.write(`${forTerminal(text)}\n`);
