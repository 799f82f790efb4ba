// The ways besides `draft` in which a Hugo page is kept from being published.
import { isRecord, toText, type Meta, type Page, type PageContext } from 'picoglot';

/** Hugo's other names for the headers of a schedule. */
const SYNONYMS = { pubdate: 'PublishDate', unpublishdate: 'ExpiryDate' };
/** What a `cascade` hands down here. The rest of it is for Hugo's templates. */
const HANDED_DOWN = /^(?:draft|headless|_?build|publishdate|expirydate|pubdate|unpublishdate)$/i;

function buildOption(page: Page, name: string): string {
  const options = page.header('build') ?? page.header('_build');
  return isRecord(options) ? toText(options[name]).toLowerCase() : '';
}

export function holdBack(page: Page): void {
  const isUnrendered =
    toText(page.header('headless')) === 'true' || /^(?:never|link|false)$/.test(buildOption(page, 'render'));
  if (isUnrendered) page.meta[Object.keys(page.meta).find((key) => /^draft$/i.test(key)) ?? 'draft'] = true;
  if (/^(?:never|false)$/.test(buildOption(page, 'list'))) page.meta.hidden = true;
  for (const [synonym, name] of Object.entries(SYNONYMS))
    if (page.header(name) === undefined && page.header(synonym) !== undefined)
      page.meta[name] = page.header(synonym);
}

/** A cascade's `target` is not read, so in doubt it keeps back every page below it. */
export function* cascadedHeaders(pages: readonly Page[], ctx: PageContext): Iterable<[Page, Meta]> {
  if (!ctx.conventions.holdsBackAsHugo) return;
  const sections = pages.filter((page) => /(?:^|\/)index$/.test(page.id) && page.header('cascade'));
  // The nearest comes last, and wins.
  for (const section of sections.sort((a, b) => a.id.length - b.id.length)) {
    const folder = section.id.slice(0, -'index'.length);
    for (const cascade of [section.header('cascade')].flat().filter(isRecord)) {
      const entries = Object.entries(cascade).filter(([name]) => HANDED_DOWN.test(name));
      if (entries.length === 0) continue;
      if (cascade.target ?? cascade._target) {
        const message = 'The target of this cascade is not read, so it applies to every page below it.';
        const hint = 'Write its headers into the pages that it is meant for.';
        const place = { file: section.file?.label, line: section.lineOf('cascade') };
        ctx.report({ code: 'header-doubtful', message, hint, ...place });
      }
      for (const page of pages) if (page.id.startsWith(folder)) yield [page, Object.fromEntries(entries)];
    }
  }
}
