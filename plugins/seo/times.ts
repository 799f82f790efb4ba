import { toText, type Page, type Site } from 'picoglot';

/** Empty for a time whose year has no four digits, which search engines and feed readers refuse. */
export function isoTime(seconds: number): string {
  const date = new Date(seconds * 1000);
  const year = date.getUTCFullYear();
  return year >= 1 && year <= 9999 ? date.toISOString().replace('.000', '') : '';
}

/** The time of the `Updated` header. */
export function updatedAt(page: Page, site: Site): number | undefined {
  const updated = toText(page.header('updated'));
  return updated ? site.dates.parse(updated, { locale: page.dateStyle?.locale }) : undefined;
}
