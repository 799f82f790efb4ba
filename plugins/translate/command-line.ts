// What the three commands share.
import { PicoglotError, formatProblem, openSite, type Problem, type Site } from 'picoglot';

export type Options = Record<string, string | boolean | undefined>;

export function printError(problem: Problem): void {
  process.stderr.write(`error: ${formatProblem(problem)}\n`);
}

/** Warnings are for `picoglot check`. Errors show, as a page that fails to load counts as missing. */
export async function openWithDrafts(dir: string | undefined, { content }: Options): Promise<Site> {
  const site = await openSite({
    dir,
    content: typeof content === 'string' ? content : undefined,
    drafts: true,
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

export function unwritable(file: string, cause: unknown): PicoglotError {
  const reason = (cause instanceof Error ? cause.message : String(cause)).replace(/, \w+(?: '.*)?$/s, '');
  return new PicoglotError(
    { code: 'file-unwritable', file, message: `Cannot be written (${reason}).` },
    { cause },
  );
}
