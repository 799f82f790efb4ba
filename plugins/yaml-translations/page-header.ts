import { PicoglotError, splitHeader, toText, type Config, type Page, type PageContext } from 'picoglot';
import { flatten } from './flatten.js';
import { located } from './place.js';

const TEXT_KEYS = new Set(['title', 'description', 'author', 'template']);

/** The language of a site without MultiLanguage. */
export const siteCode = (config: Readonly<Config>): string =>
  toText(config.default_language) || (config.locale?.split(/[.@]/, 1)[0] ?? 'default');

function lineIn({ file }: Page, [key, ...rest]: readonly PropertyKey[]): number | undefined {
  if (!file) return undefined;
  const { header, lineOf } = splitHeader(file.text(), file.label);
  const written = Object.keys(header).find((name) => name.toLowerCase() === String(key).toLowerCase());
  return written === undefined ? undefined : lineOf([written, ...rest]);
}

/** Header by header, so that one named `translations` is no node, and a malformed one costs only itself. */
export function flattenHeader(page: Page, { config, report }: PageContext): void {
  const { meta } = page;
  for (const key in meta) {
    const written = meta[key];
    if (typeof written !== 'object' || written === null) continue;
    const place = { file: page.file?.label, lineOf: (path: readonly PropertyKey[]) => lineIn(page, path) };
    try {
      const value = located(place, () => flatten(written, toText(page.language) || siteCode(config), [key]));
      meta[key] = TEXT_KEYS.has(key) && typeof value !== 'object' ? toText(value) : value;
    } catch (error) {
      if (!(error instanceof PicoglotError)) throw error;
      report(error);
      if (TEXT_KEYS.has(key)) meta[key] = '';
    }
  }
}
