import { memoize, toSwitch, type Config, type DateStyle } from 'picoglot';
import * as z from 'zod';
import { toCode } from './codes.js';
import type { Layout } from './layout/paths.js';

const NOT_A_CODE = 'must be a language code such as en or pt-BR';
const text = z.union([z.string(), z.number().transform(String)], 'must be text');
const code = z.string(NOT_A_CODE).refine(toCode, NOT_A_CODE);
const flag = z.preprocess((value) => toSwitch(value) ?? value, z.boolean('must be true or false'));
const domain = text.refine(
  (url) => /^https?:\/\/[^/?#\s]+\/?$/i.test(url) && URL.canParse(url),
  'must be a host with its scheme and no path, such as https://example.com',
);
const folder = text.transform((name) => name.normalize().replace(/^\.?\/|\/$/g, ''));
const byLanguage = (shape = 'a map by language code, such as { en: … }', value: z.ZodType<string> = text) =>
  z.record(code, value.nullable(), {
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
  default_language_prefix: flag.optional(),
  language_domains: byLanguage(undefined, domain).optional(),
  language_folders: byLanguage(undefined, folder).optional(),
  language_inherit: z
    .preprocess(
      (value) => (typeof value === 'string' ? value.split(/\s*,\s*/) : value),
      z.array(text, 'must be a list of header names'),
    )
    .optional(),
  language_cookie: flag.optional(),
});

/** The settings of the config, under BCP 47 codes once `settleLanguages` has run. */
export interface LanguageConfig {
  default_language?: string;
  /** Names by code. Absent on a site that does not use languages. */
  languages?: Record<string, string | null>;
  site_titles?: Record<string, string | null>;
  date_formats?: Record<string, string | null>;
  date_locales?: Record<string, string | null>;
  default_language_prefix?: boolean;
  language_domains?: Record<string, string | null>;
  language_folders?: Record<string, string | null>;
  language_inherit?: string[];
  language_cookie?: boolean;
  /** Derived from the files; no setting. */
  language_layout?: Layout;
}

/** The language of `locale: fr_FR.UTF-8`. */
export const languageOfLocale = ({ locale }: Config): string | undefined =>
  toCode(/^[a-z]{2,3}(?![a-z])/i.exec(locale ?? '')?.[0] ?? '');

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
