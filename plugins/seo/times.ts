import { toText, type Page, type Site } from 'picoglot';

export const isoTime = (seconds: number): string =>
  new Date(seconds * 1000).toISOString().replace('.000', '');

/** The time of the `Updated` header. */
export function updatedAt(page: Page, site: Site): number | undefined {
  const updated = toText(page.header('updated'));
  return updated ? site.dates.parse(updated, { locale: page.dateStyle?.locale }) : undefined;
}
