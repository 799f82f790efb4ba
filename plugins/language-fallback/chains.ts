// Which languages stand in for which.
import { memoize, toSwitch, type Site } from 'picoglot';
import * as z from 'zod';
import type { Language } from '../multi-language/index.js';

const RULE = 'must be true, false, a list of language codes or such a list for each language';
const codes = z.union([z.string().transform((text) => text.match(/[^\s,]+/g) ?? []), z.array(z.string())]);
// `no` is Norwegian only in a list or a map.
const setting = z.preprocess(
  (value) => toSwitch(value) ?? value ?? false,
  z.union([z.boolean(), codes, z.record(z.string(), codes.nullable())], RULE),
);

export const settingsSchema = z.object({ language_fallback: setting.default(false) });
export type Settings = z.infer<typeof settingsSchema>;

/** `zh-Hant` and `zh` for `zh-Hant-TW`. */
const broaderCodes = (code: string): string[] =>
  Array.from(code.matchAll(/-/g), ({ index }) => code.slice(0, index)).reverse();

const chainsOf = memoize((site: Site) => {
  const languages = site.api('MultiLanguage');
  const { language_fallback: given } = site.config;
  const codesFor = (language: Language): string[] => {
    if (typeof given === 'boolean')
      return given ? [...broaderCodes(language.code), languages.default.code] : [];
    if (Array.isArray(given)) return given;
    return Object.entries(given).find(([code]) => languages.find(code) === language)?.[1] ?? [];
  };
  return new Map(
    languages.all.map((language) => {
      const chain = codesFor(language).flatMap((code) => languages.find(code) ?? []);
      return [language, chain.filter((each) => each !== language)];
    }),
  );
});

/** The languages to try, best first. */
export const chainOf = (site: Site, language: Language): readonly Language[] =>
  chainsOf(site).get(language) ?? [];

export function reportUnknownLanguages(site: Site): void {
  const { language_fallback: given } = site.config;
  if (typeof given === 'boolean') return;
  const languages = site.api('MultiLanguage');
  for (const [key, chain] of Array.isArray(given) ? [[undefined, given] as const] : Object.entries(given)) {
    for (const code of [key, ...(chain ?? [])]) {
      if (code === undefined || languages.find(code)) continue;
      const known = languages.all.map((language) => language.code).join(', ');
      site.report({
        code: 'language-unknown',
        message: `language_fallback names ${code}, which is not among the languages (${known}).`,
        ...site.placeOf('language_fallback', ...(key ? [key] : [])),
      });
    }
  }
}
