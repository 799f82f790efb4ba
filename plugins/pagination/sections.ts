import { memoize, type Page } from 'picoglot';

export const newestFirst = (pages: readonly Page[]): Page[] =>
  pages
    .map((page) => ({ page, time: page.time === '' ? Number.MIN_SAFE_INTEGER : page.time }))
    .sort((a, b) => b.time - a.time)
    .map(({ page }) => page);

/** For every folder that has pages below it, those that count, newest first. */
function sectionsOf(
  pages: readonly Page[],
  counts: (page: Page) => boolean,
): ReadonlyMap<string, readonly Page[]> {
  const sections = new Map<string, Page[]>();
  for (const page of newestFirst(pages)) {
    if (page.hidden || page.slug === '') continue;
    const isIn = counts(page);
    for (let folder = page.route; folder;) {
      folder = folder.slice(0, Math.max(0, folder.lastIndexOf('/')));
      const section = sections.get(folder) ?? [];
      sections.set(folder, section);
      if (isIn) section.push(page);
    }
  }
  return sections;
}

/** Only in a Pico installation does a page keep a `date` that gives it no time. */
export const datedSections = memoize((pages: readonly Page[]) =>
  sectionsOf(pages, (page) => page.time !== '' || Boolean(page.date)),
);
export const allSections = memoize((pages: readonly Page[]) => sectionsOf(pages, () => true));
