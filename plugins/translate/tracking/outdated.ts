// The template variable `outdated`.
import fs from 'node:fs';
import { PicoglotError, type Page, type RequestContext, type Site } from 'picoglot';
import type { pageSourceOf } from '../pages/sources.js';
import { fileHash } from './hash.js';
import { originalOf, recordedHash } from './originals.js';
import { sourceDir } from './stored.js';

let sourceOf: typeof pageSourceOf | undefined;

/** Templates cannot wait, so what compares pages with their copies is loaded ahead, on a site that has any. */
export async function prepareForCopies(site: Site): Promise<void> {
  if (!sourceOf && fs.existsSync(sourceDir(site)))
    ({ pageSourceOf: sourceOf } = await import('../pages/sources.js'));
}

function isOutdated(page: Page, original: Page, { site, report }: RequestContext): boolean {
  const languages = site.api('MultiLanguage');
  const set = languages.translations(page);
  try {
    const comparison = set && sourceOf?.(site, set, languages.of(page))?.comparison();
    if (comparison) return comparison.isOutdated;
  } catch (error) {
    if (!(error instanceof PicoglotError)) throw error;
    report(error);
  }
  return (
    original.file !== undefined && recordedHash(page) !== fileHash(original.file, original.language, site)
  );
}

export function outdatedOriginal(ctx: RequestContext): Record<string, string> | null {
  const { page, site } = ctx;
  if (!page || page.original || !recordedHash(page)) return null;
  const languages = site.api('MultiLanguage');
  const set = languages.translations(page);
  const original = set && originalOf(set, site);
  if (!original || original.file === page.file || !isOutdated(page, original, ctx)) return null;
  // A link must neither be dead nor give a hidden page away.
  if (site.find(original.route) !== original || (original.hidden && !page.hidden)) return null;
  const { code, name } = languages.of(original);
  return { url: original.url, title: original.title, language: code, language_name: name };
}
