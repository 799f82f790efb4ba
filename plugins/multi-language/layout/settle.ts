// Spells all codes as BCP 47, finds the languages where none are configured, and names the default.
import fs from 'node:fs';
import path from 'node:path';
import { splitHeader, toText, type Config, type LoadContext } from 'picoglot';
import { nativeName, toCode } from '../codes.js';
import { languageOfLocale } from '../config.js';
import { guessByFolders, guessBySuffixes, type Guess } from './guess.js';
import { layoutOf, pageIds, readPath } from './paths.js';
import { languageOfText } from './text-language.js';

const BY_LANGUAGE = [
  'site_titles',
  'date_formats',
  'date_locales',
  'language_domains',
  'language_folders',
] as const;
const SAMPLED_PAGES = 8;

const byCode = (values: Record<string, string | null>): Record<string, string | null> =>
  Object.fromEntries(Object.entries(values).map(([written, value]) => [toCode(written) ?? written, value]));

/** By a header of theirs, else by their text. */
function languageOfPages(
  ids: readonly string[],
  taken: readonly string[],
  ctx: LoadContext,
): string | undefined {
  const texts: string[] = [];
  for (const id of ids.slice(0, SAMPLED_PAGES)) {
    const file = ctx.conventions.extensions
      .map((extension) => ctx.contentFiles.get(id + extension))
      .find(Boolean);
    try {
      const { header, body } = splitHeader(file?.text() ?? '', '');
      const [, written] = Object.entries(header).find(([name]) => /^lang(?:uage)?$/i.test(name)) ?? [];
      const code = toCode(toText(written));
      if (code) return code;
      texts.push(body.slice(0, 3000));
    } catch {
      // Reading it as a page reports what is wrong.
    }
  }
  const code = languageOfText(texts.join('\n'));
  return code && !taken.includes(code) ? code : undefined;
}

/** A site with a config, or one from Pico, is published as it is: only its language folders count by themselves. */
function guessLanguages(ids: readonly string[], preferred: readonly string[], ctx: LoadContext): Guess {
  // `it/` and `hr/` may be departments.
  const readsLikeHome = (id: string): boolean => {
    const code = languageOfPages([id], [], ctx);
    return code !== undefined && !id.startsWith(code) && code === languageOfPages(['index'], [], ctx);
  };
  const guess = (isFree: boolean): Guess => {
    const byFolders = guessByFolders(ids, ctx.conventions, preferred, isFree, readsLikeHome);
    return byFolders.codes.length > 0 || !isFree ? byFolders : guessBySuffixes(ids);
  };
  const hasConfig = ctx.files(ctx.folders.config).size > 0 || fs.existsSync(path.join(ctx.root, 'index.php'));
  if (!hasConfig || ctx.conventions.name !== 'pico') return guess(true);
  const careful = guess(false);
  const { codes } = careful.codes.length > 0 ? { codes: [] } : guess(true);
  if (codes.length > 0) {
    ctx.report({
      code: 'language-unknown',
      message: `Some pages look like translations (${codes.join(', ')}), but are served as one language.`,
      hint: `If they are, set "languages: [${[...new Set([preferred[0], ...codes])].join(', ')}]" in the config.`,
    });
  }
  return careful;
}

function reportUnknown(key: string, code: string, codes: readonly string[], ctx: LoadContext): void {
  ctx.report({
    code: 'language-unknown',
    message: `${key} ${key === 'default_language' ? 'is' : 'names'} ${code}, which is not among the languages (${codes.join(', ')}).`,
    hint: 'Add it to languages.',
    ...ctx.placeOf(key),
  });
}

export function settleLanguages(config: Config, ctx: LoadContext): void {
  for (const key of BY_LANGUAGE) if (config[key]) config[key] = byCode(config[key]);
  const ids = pageIds(ctx);
  let wanted = toCode(config.default_language ?? toText(config.default_lang));
  const configured = byCode(config.languages ?? config.language_folders ?? {});
  let codes = Object.keys(configured);
  const isGuessed = codes.length === 0;
  if (wanted && config.languages && !isGuessed && !codes.includes(wanted))
    reportUnknown('default_language', wanted, codes, ctx);

  const preferred = [wanted ?? [], languageOfLocale(config) ?? [], isGuessed ? 'en' : []].flat();
  if (isGuessed) {
    const { codes: found, originals } = guessLanguages(ids, preferred, ctx);
    codes = found;
    if (originals.length > 0) {
      wanted ??=
        languageOfLocale(config) ??
        languageOfPages(originals, found, ctx) ??
        (found.includes('en') ? 'und' : 'en');
      config.default_language_prefix ??= false;
    }
  }
  const isFound = isGuessed && codes.length > 0;
  if (wanted && !codes.includes(wanted)) codes.unshift(wanted);
  if (codes.length === 0) return;

  const names = config.languages ? configured : {};
  config.languages = Object.fromEntries(codes.map((each) => [each, names[each] ?? nativeName(each)]));
  const chosen = (config.default_language =
    preferred.concat(codes).find((each) => (wanted ? each === wanted : codes.includes(each))) ?? '');
  config.language_layout = layoutOf(ids, config, ctx.conventions);

  for (const key of ['language_domains', 'language_folders'] as const)
    for (const code of Object.keys(config[key] ?? {}))
      if (!codes.includes(code)) reportUnknown(key, code, codes, ctx);
  // With a host of its own, pages at the root must not have their feed and search below a prefix.
  if (
    config.language_domains &&
    !ids.some((id) => readPath(id, config, ctx.conventions)?.language === chosen)
  )
    config.default_language_prefix ??= false;
  if (isFound) {
    ctx.report({
      code: 'language-guessed',
      severity: 'note',
      message: `The languages are guessed from the files: ${codes.join(', ')}. The default is ${chosen}.`,
      hint: 'To say it yourself, set languages and default_language in config/config.yml.',
    });
  }
}
