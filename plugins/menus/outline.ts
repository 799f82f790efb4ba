// The part of a menu that one page shows. Its size has a bound, whatever the size of the site.
import { memoize, type RequestContext } from 'picoglot';
import { urlOf, type Target } from './item.js';
import { menuPosition } from './position.js';

/** A menu item, a branch of the page tree, or what a plugin put in their place. */
export interface Entry extends Target {
  readonly title?: string;
  readonly url?: string;
  readonly active?: boolean;
  readonly children?: readonly Entry[];
}

interface Shown {
  title: string;
  url: string;
  /** It is the current page. */
  current: boolean;
  /** It is the current page, or lies on the way there. */
  active: boolean;
  /** It has entries below it, even where `children` leaves them out. */
  nested: boolean;
  /** Its children are best shown unfolded. */
  open: boolean;
  /** It is a link with a title and nothing else, as most are, so a template can skip its other tests. */
  plain: boolean;
  children: Line[];
}

/** `more` stands for that many entries that are left out, and leads to the nearest of them. */
type Line = Shown | { more: number; url: string };

/** Up to this many entries, a list is shown whole, and so is a tree. */
const ROOM = 100;
/** How much is shown of a longer sublist. */
const SUBLIST_PART = 20;
const NO_ENTRIES: readonly Entry[] = [];

const sizeOf = (entries: readonly Entry[]): number =>
  entries.reduce((sum, { children = NO_ENTRIES }) => sum + 1 + sizeOf(children), 0);
const isSmall = memoize((entries: readonly Entry[]) => sizeOf(entries) <= ROOM);

const ownUrl = (entry: Entry, ctx: RequestContext): string => entry.url ?? urlOf(entry, ctx);

/** A heading has no address, so the way into it is its first link. */
function wayInto(entry: Entry | undefined, ctx: RequestContext): string {
  return entry ? ownUrl(entry, ctx) || wayInto(entry.children?.[0], ctx) : '';
}

/** `folds` is for the page tree: a menu that the owner wrote is meant to be seen. */
export function outline(ctx: RequestContext, tree: readonly Entry[], folds: boolean): Line[] {
  const showsAll = isSmall(tree);

  function linesOf(entries: readonly Entry[], part: number): Line[] {
    const position = menuPosition(ctx, entries);
    const start = entries.length > ROOM ? Math.floor((position ?? 0) / part) * part : 0;
    const end = entries.length > ROOM ? start + part : entries.length;

    const lines = entries.slice(start, end).map((entry, at): Line => {
      const { title = '', children = NO_ENTRIES } = entry;
      const active = entry.active ?? start + at === position;
      const nested = children.length > 0;
      const below = nested && (showsAll || active) ? linesOf(children, SUBLIST_PART) : [];
      const url = below.length > 0 ? ownUrl(entry, ctx) : wayInto(entry, ctx);
      const current = active && url === ctx.page?.url;
      const plain = url !== '' && !active && !nested;
      return { title, url, current, active, nested, open: active || !folds, plain, children: below };
    });
    if (start > 0) lines.unshift({ more: start, url: wayInto(entries[start - 1], ctx) });
    if (end < entries.length) lines.push({ more: entries.length - end, url: wayInto(entries[end], ctx) });
    return lines;
  }

  return linesOf(tree, ROOM);
}
