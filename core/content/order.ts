import { comparator, compareCodeUnits } from '../compare.js';
import type { LoadContext, Page } from '../plugin.js';

interface Keys {
  page: Page;
  route: string;
  hidden: number;
  value: unknown;
}

/** Numbers get one width, so that 2 sorts before 10. */
const naturalKey = (route: string): string => route.replace(/\d+/g, (digits) => digits.padStart(20, '0'));

/**
 * Pico's order. Descending is the exact reverse of ascending, in which an undated page counts as the oldest,
 * and hidden pages and pages without the header come last.
 */
export function sortPages(
  pages: readonly Page[],
  { config, conventions }: Pick<LoadContext, 'config' | 'conventions'>,
  locale = config.locale,
): readonly Page[] {
  const { pages_order_by: by, pages_order_by_meta: metaKey } = config;
  const direction = config.pages_order === 'desc' ? -1 : 1;
  const compareValues = comparator(locale);

  const byRoute = (a: Keys, b: Keys): number =>
    direction * (a.hidden - b.hidden || compareCodeUnits(a.route, b.route));
  const byDate = (a: Keys, b: Keys): number => {
    if (a.hidden !== b.hidden || a.value === b.value) return byRoute(a, b);
    if (a.value === '' || b.value === '') return a.value === '' ? -direction : direction;
    return direction * (Number(a.value) - Number(b.value));
  };
  const byMeta = (a: Keys, b: Keys): number => {
    const absent = Number(a.value === null) - Number(b.value === null);
    return direction * (absent || compareValues(a.value, b.value)) || byRoute(a, b);
  };

  const keys = pages.map((page) => ({
    page,
    route: conventions.naturalOrder ? naturalKey(page.route) : page.route,
    hidden: Number(page.hidden),
    value: by === 'meta' ? (page.meta[metaKey] ?? page.header(metaKey) ?? null) : page.time,
  }));
  return Object.freeze(
    keys.sort(by === 'date' ? byDate : by === 'meta' ? byMeta : byRoute).map(({ page }) => page),
  );
}
