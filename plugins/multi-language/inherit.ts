// `language_inherit`: a translation takes the headers that it lacks from its original.
import type { Meta, Page, PageContext } from 'picoglot';
import { indexTranslations } from './translations.js';

const isTranslation = (page: Page): boolean =>
  page.header('source_hash') !== undefined || page.header('translation_of') !== undefined;

export function* inheritedHeaders(
  pages: readonly Page[],
  { config }: PageContext,
): Iterable<[Page, Meta, Page?]> {
  const names = config.language_inherit;
  if (!names?.length) return;
  const order = [config.default_language ?? '', ...Object.keys(config.languages ?? {})];
  for (const set of indexTranslations(pages, config).byPid.values()) {
    const versions = order.flatMap((code) => set.pages.get(code) ?? []);
    const original = versions.find((page) => !isTranslation(page)) ?? versions[0];
    for (const page of original ? set.pages.values() : []) {
      const headers: Meta = {};
      for (const name of page.file === original?.file ? [] : names) {
        const value = original?.header(name);
        if (value === undefined || page.header(name) !== undefined) continue;
        // Under the original's spelling, which is the one that templates ask for.
        headers[
          Object.keys(original?.meta ?? {}).find((key) => key.toLowerCase() === name.toLowerCase()) ?? name
        ] = value;
      }
      // The name of a month may be one that only the original's language knows.
      if (typeof headers.date === 'string' && /\p{L}{3}/u.test(headers.date) && original?.time)
        headers.time = original.time;
      if (Object.keys(headers).length > 0) yield [page, headers, original];
    }
  }
}
