import { memoize, toText, type Config, type DateStyle, type LoadContext } from 'picoglot';
import * as z from 'zod';
import { isLanguageName, nativeName, toCode } from './codes.js';

const NOT_A_CODE = 'must be a language code such as en or pt-BR';
const text = z.union([z.string(), z.number().transform(String)], 'must be text');
const code = z.string(NOT_A_CODE).refine(toCode, NOT_A_CODE);
const byLanguage = (shape = 'a map by language code, such as { en: … }') =>
  z.record(code, text.nullable(), {
    error: (issue) => (issue.code === 'invalid_key' ? NOT_A_CODE : `must be ${shape}`),
  });
const listAsMap = (value: unknown): unknown =>
  Array.isArray(value) ? Object.fromEntries(value.map((each) => [String(each), null])) : value;

export const configSchema = z.object({
  default_language: code.optional(),
  languages: z
    .preprocess(listAsMap, byLanguage('a list such as [en, fr], or a map of names by code'))
    .optional(),
  site_titles: byLanguage().optional(),
  date_formats: byLanguage().optional(),
  date_locales: byLanguage().optional(),
});

/** The settings of the config, under BCP 47 codes once `settleLanguages` has run. */
export interface LanguageConfig {
  default_language?: string;
  /** Names by code. Absent on a site that does not use languages. */
  languages?: Record<string, string | null>;
  site_titles?: Record<string, string | null>;
  date_formats?: Record<string, string | null>;
  date_locales?: Record<string, string | null>;
}

const byCode = (values: Record<string, string | null>): Record<string, string | null> =>
  Object.fromEntries(Object.entries(values).map(([written, value]) => [toCode(written) ?? written, value]));

function languageFolders({ contentFiles, config }: LoadContext): string[] {
  const folders = new Set<string>();
  for (const name of contentFiles.keys()) {
    if (name === `index${config.content_ext}` || name === `index${config.content_ext.toUpperCase()}`)
      return [];
    const slash = name.indexOf('/');
    if (slash > 0 && name.toLowerCase().endsWith(config.content_ext.toLowerCase()))
      folders.add(name.slice(0, slash));
  }
  return [...folders].filter(isLanguageName);
}

/** The language of `locale: fr_FR.UTF-8`. */
const languageOfLocale = ({ locale }: Config): string | undefined =>
  toCode(/^[a-z]{2,3}(?![a-z])/i.exec(locale ?? '')?.[0] ?? '');

/** Spells all codes as BCP 47, finds the languages where none are configured, and names the default. */
export function settleLanguages(config: Config, ctx: LoadContext): void {
  for (const key of ['site_titles', 'date_formats', 'date_locales'] as const) {
    if (config[key]) config[key] = byCode(config[key]);
  }
  const wanted = toCode(config.default_language ?? toText(config.default_lang));
  const configured = byCode(config.languages ?? {});
  let codes = Object.keys(configured);
  if (wanted && codes.length > 0 && !codes.includes(wanted)) {
    const message = `default_language is ${wanted}, which is not among the languages (${codes.join(', ')}).`;
    ctx.report({
      code: 'language-unknown',
      message,
      hint: 'Add it to languages.',
      ...ctx.placeOf('default_language'),
    });
  }
  if (codes.length === 0) codes = languageFolders(ctx).flatMap((folder) => toCode(folder) ?? []);
  if (wanted && !codes.includes(wanted)) codes.unshift(wanted);
  if (codes.length === 0) return;

  config.languages = Object.fromEntries(codes.map((each) => [each, configured[each] ?? nativeName(each)]));
  const isFound = Object.keys(configured).length === 0;
  const preferred = [languageOfLocale(config), 'en'].slice(0, isFound ? 2 : 1);
  config.default_language = wanted ?? preferred.find((each) => each && codes.includes(each)) ?? codes[0];
}

export const defaultCode = (config: Readonly<Config>): string =>
  config.default_language ?? languageOfLocale(config) ?? 'en';

const dateStyles = memoize((_: Readonly<Config>) => new Map<string, DateStyle>());

export function dateStyleOf(config: Readonly<Config>, language: string): DateStyle {
  let style = dateStyles(config).get(language);
  if (!style) {
    // `locale: en_GB` says more than the bare code of the same language.
    const siteLocale =
      languageOfLocale(config) === language || (!config.languages && language === defaultCode(config));
    const locale = config.date_locales?.[language] ?? (siteLocale ? config.locale : language);
    dateStyles(config).set(
      language,
      (style = { format: config.date_formats?.[language] ?? config.date_format, locale }),
    );
  }
  return style;
}
