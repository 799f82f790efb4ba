// The objects that only ever appear inside others.
import { isRecord } from 'picoglot';
import type { Language } from '../../multi-language/index.js';
import { idOf } from '../records/ids.js';
import { entryOf, textOf } from '../records/records.js';
import { boolean, integer, integerOrNull, object, shape, text, textOrNull } from './shape.js';

export const LANGUAGE = shape<Language>('Language', {
  id: integer('The same on every site.', ({ code }) => idOf('language', code)),
  code: text('BCP 47.', ({ code }) => code),
  name: text('As configured, else in the language itself.', ({ name }) => name),
  is_primary: boolean(
    'Whether it is the default language.',
    (language, { ctx }) => language === ctx.site.api('MultiLanguage').default,
  ),
  direction: {
    schema: { type: 'string', enum: ['ltr', 'rtl'] },
    description: 'The direction of its script.',
    read: ({ direction }) => direction,
  },
});

export interface Variant {
  language: Language;
  route: string;
}

export const VARIANT = shape<Variant>('Variant', {
  language: object('The other language.', LANGUAGE, ({ language }) => language),
  url: text('Absolute.', ({ route }, { ctx }) => ctx.link(route)),
});

const NETWORKS = {
  facebook: ['facebook.com'],
  twitter: ['twitter.com', 'x.com'],
  linkedin: ['linkedin.com'],
  youtube: ['youtube.com'],
  instagram: ['instagram.com'],
  github: ['github.com'],
  tiktok: ['tiktok.com'],
};

/** Pico themes keep their profiles in a list of `{ title, url, icon }`. */
function profileAmong(links: unknown[], hosts: string[]): string | null {
  const urls = links.map((link) => textOf(isRecord(link) ? entryOf(link, 'url') : link) ?? '');
  const isAt = (url: string, host: string): boolean => `.${new URL(url).hostname}`.endsWith(`.${host}`);
  return urls.find((url) => URL.canParse(url) && hosts.some((host) => isAt(url, host))) ?? null;
}

export const SOCIAL = shape<unknown>(
  'SocialMedia',
  Object.fromEntries(
    Object.entries(NETWORKS).map(([name, hosts]) => [
      name,
      textOrNull('The URL of the profile.', (social: unknown) =>
        Array.isArray(social) ? profileAmong(social, hosts) : textOf(entryOf(social, name)),
      ),
    ]),
  ),
);

export const PAGINATION = shape<{ total: number; limit: number; page: number }>('Pagination', {
  total: integer('How many objects match.', ({ total }) => total),
  pages: integer('How many pages they fill.', ({ total, limit }) => Math.ceil(total / limit)),
  limit: integer('As asked for.', ({ limit }) => limit),
  page: integer('As asked for.', ({ page }) => page),
  page_prev: integerOrNull('Null on the first page.', ({ page }) => (page > 1 ? page - 1 : null)),
  page_next: integerOrNull('Null on the last page.', ({ total, limit, page }) =>
    page * limit < total ? page + 1 : null,
  ),
});
