import { absoluteUrl } from './absolute-url.js';
import type { FilterKey } from '../query/filter.js';
import { entryOf, textOf, type TermRecord } from '../records/records.js';
import { integer, integerOrNull, list, object, shape, text, textOrNull, type Field } from './shape.js';
import { LANGUAGE, SOCIAL, VARIANT } from './shared-objects.js';
import type { SortKey } from '../query/sort.js';

const detail = (...names: string[]): Field<TermRecord> =>
  textOrNull(`"${names.join('" or "')}" in the data file.`, ({ details }) =>
    textOf(entryOf(details, ...names)),
  );

const termShape = (name: string, own: Record<string, Field<TermRecord>>) =>
  shape<TermRecord>(name, {
    id: integer('The same in every language.', ({ id }) => id),
    created_at: integerOrNull(
      '"created_at" in the data file, else the earliest among its posts.',
      ({ created }) => created,
    ),
    slug: text('The same in every language.', ({ term }) => term.slug),
    url: textOrNull(
      'Its list of pages in the language, else in one that has any. Null if no page has it.',
      ({ route }, { ctx }) => (route === undefined ? null : ctx.link(route)),
    ),
    name: text('From the data file, else as the pages write it.', ({ details }) => details.name),
    ...own,
    posts_count: integer('Its posts in the language.', ({ postsCount }) => postsCount),
    language: object('The language asked for.', LANGUAGE, (_, { language }) => language),
    variants: list('Its lists in other languages.', VARIANT, ({ term, usedIn }, { language: own }) =>
      usedIn
        .filter((language) => language !== own)
        .map((language) => ({ language, route: term.route(language) })),
    ),
  });

export const TAG = termShape('Tag', { description: detail('description') });

export const AUTHOR = termShape('Author', {
  picture_url: textOrNull(
    '"picture_url" or "picture" in the data file, made absolute.',
    ({ details }, { ctx }) => absoluteUrl(entryOf(details, 'picture_url', 'picture'), ctx),
  ),
  bio: detail('bio'),
  website_url: detail('website_url', 'website'),
  location: detail('location'),
  social: object('"social" in the data file.', SOCIAL, ({ details }) => entryOf(details, 'social')),
});

export const TERM_FILTERS = new Map<string, FilterKey<TermRecord>>([
  ['id', { type: 'integer', read: ({ id }) => id }],
  ['slug', { type: 'string', read: ({ term }) => term.slug }],
  ['posts_count', { type: 'integer', read: ({ postsCount }) => postsCount }],
  ['created_at', { type: 'date', read: ({ created }) => created }],
]);

export const TERM_SORTS = new Map<string, SortKey<TermRecord>>([
  ['posts_count', ({ postsCount }) => postsCount],
  ['created_at', ({ created }) => created],
]);
