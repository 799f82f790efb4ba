// Stands in for ufgum/Pico-Hide.
import { definePlugin, memoize, toText, type Page } from 'picoglot';

const hidingOf = ({ meta }: Page): number =>
  meta.hiding === true ? 1 : Number.parseInt(toText(meta.hiding), 10) || 0;

const shown = memoize((pages: readonly Page[]) =>
  Object.freeze(pages.filter((page) => hidingOf(page) !== 1)),
);

export const menuHiding = definePlugin({
  name: 'PicoMenuHiding',
  after: ['MultiLanguage', 'Pagination'],
  onMetaHeaders: (headers) => ({ ...headers, Hiding: 'hiding' }),
  onSinglePageLoaded: (page) => Object.assign(page, { hiding: hidingOf(page) }),
  onPagesLoaded: (pages) => shown(pages),
});
