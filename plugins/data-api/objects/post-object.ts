import { toText } from 'picoglot';
import { absoluteUrl } from './absolute-url.js';
import type { FilterKey } from '../query/filter.js';
import { isPost, textOf, type Post } from '../records/records.js';
import {
  boolean,
  html,
  integer,
  integerOrNull,
  list,
  object,
  shape,
  text,
  textOrNull,
  type Viewer,
} from './shape.js';
import { LANGUAGE, VARIANT, type Variant } from './shared-objects.js';
import type { SortKey } from '../query/sort.js';
import { AUTHOR, TAG } from './term-objects.js';
import { wordsOf } from '../records/words.js';

function variantsOf({ page }: Post, { ctx }: Viewer): Variant[] {
  const languages = ctx.site.api('MultiLanguage');
  const versions = languages.translations(page)?.pages;
  return languages.all.flatMap((language) => {
    const version = language.code === page.language ? undefined : versions?.get(language.code);
    return version?.listed ? [{ language, route: version.route }] : [];
  });
}

export const POST = shape<Post>('Post', {
  id: integer('Shared by its translations.', ({ id }) => id),
  created_at: integerOrNull('The Created header, else Date.', ({ created }) => created),
  updated_at: integerOrNull('The Updated header, else Date.', ({ updated }) => updated),
  published_at: integerOrNull('The Date header.', ({ published }) => published),
  is_featured: boolean('The Featured header.', ({ featured }) => featured),
  is_page: boolean('Whether it has no date.', ({ page }) => !isPost(page)),
  slug: text('Its route, without the language.', ({ page }) => page.slug),
  content: html('Rendered.', ({ page }, { ctx }) => ctx.content(page)),
  title: text('The Title header.', ({ page }) => toText(page.title)),
  description: textOrNull('The Description header.', ({ page }) => textOf(page.description)),
  url: text('Absolute.', ({ page }, { ctx }) => ctx.link(page.route)),
  featured_image_url: textOrNull('The Image header, made absolute.', ({ page }, { ctx }) =>
    absoluteUrl(page.header('image'), ctx, page),
  ),
  canonical_url: textOrNull('The Canonical header, made absolute.', ({ page }, { ctx }) =>
    absoluteUrl(page.header('canonical'), ctx, page),
  ),
  words: integer('In the text, without the title.', ({ page }) => wordsOf(page)),
  code_head: html('The code_head header.', ({ page }) => toText(page.header('code_head'))),
  code_foot: html('The code_foot header.', ({ page }) => toText(page.header('code_foot'))),
  language: object('Its own.', LANGUAGE, ({ page }, { ctx }) => ctx.site.api('MultiLanguage').of(page)),
  variants: list('Its translations.', VARIANT, variantsOf),
  tags: list('In the order of the Tags header.', TAG, (post) => post.terms('tag')),
  authors: list('In the order of the Author header.', AUTHOR, (post) => post.terms('author')),
});

export const POST_FILTERS = new Map<string, FilterKey<Post>>([
  ['id', { type: 'integer', read: ({ id }) => id }],
  ['published_at', { type: 'date', read: ({ published }) => published }],
  ['updated_at', { type: 'date', read: ({ updated }) => updated }],
  ['created_at', { type: 'date', read: ({ created }) => created }],
  ['is_featured', { type: 'boolean', read: ({ featured }) => featured }],
  ['slug', { type: 'string', read: ({ page }) => page.slug }],
  ['featured_image_url', { type: 'null', read: ({ page }) => textOf(page.header('image')) }],
  ['canonical_url', { type: 'null', read: ({ page }) => textOf(page.header('canonical')) }],
  ['words', { type: 'integer', read: ({ page }) => wordsOf(page) }],
  ['tag.id', { type: 'integer', read: (post) => post.terms('tag').map(({ id }) => id) }],
  ['tag.slug', { type: 'string', read: (post) => post.terms('tag').map(({ term }) => term.slug) }],
  ['author.id', { type: 'integer', read: (post) => post.terms('author').map(({ id }) => id) }],
  ['author.slug', { type: 'string', read: (post) => post.terms('author').map(({ term }) => term.slug) }],
]);

export const POST_SORTS = new Map<string, SortKey<Post>>([
  ['published_at', ({ published }) => published],
  ['created_at', ({ created }) => created],
  ['updated_at', ({ updated }) => updated],
  ['id', ({ id }) => id],
  ['is_featured', ({ featured }) => Number(featured)],
  ['title', ({ page }) => toText(page.title)],
  ['words', ({ page }) => wordsOf(page)],
]);
