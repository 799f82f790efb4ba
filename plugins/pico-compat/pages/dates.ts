// What Pico makes of a date that gives a page no time in the core.
import { toText, type LoadContext, type Page } from 'picoglot';
import { isInstallation } from '../installation.js';

/** Pico takes a bare number for a timestamp, and themes order pages by `Date: 1001`. Larger ones may be years. */
const isOrdinal = (date: unknown): date is number =>
  Number.isInteger(date) && Number(date) > 0 && Number(date) < 1500;

/** `SOURCE_DATE_EPOCH` is the convention of reproducible builds. */
const now = ({ mode }: LoadContext): number =>
  (mode === 'build' && Number(process.env.SOURCE_DATE_EPOCH)) || Math.floor(Date.now() / 1000);

/** The core empties a date that it cannot read. Pico keeps the text, and themes tell a post by it. */
function keepDateText({ meta }: Page): void {
  let text = meta.date;
  Object.defineProperty(meta, 'date', {
    enumerable: true,
    get: () => text,
    set: (value: unknown) => (text = value || text),
  });
}

export function readPicosDate(page: Page, ctx: LoadContext): void {
  const { date } = page.meta;
  if (page.time !== '' || !date) return;
  if (isOrdinal(date)) page.time = date;
  else if (!isInstallation(ctx)) return;
  // Sites keep a page at the top of their lists with it.
  else if (/^(?:now|today)$/i.test(toText(date))) page.time = now(ctx);
  else if (typeof date === 'string') keepDateText(page);
}
