import type { Site } from 'picoglot';
import { ApiError, quote } from '../api-error.js';
import { BLOG } from '../objects/blog-object.js';
import { catalogOf } from '../records/catalog.js';
import { selectKeys } from '../query/keys.js';
import { listing } from '../query/listing.js';
import type { ParameterName, Parameters } from '../query/parameters.js';
import { postEncoder } from '../objects/post-json.js';
import { POST, POST_FILTERS, POST_SORTS } from '../objects/post-object.js';
import { byFormerId } from '../records/former-ids.js';
import type { Post, TermKind, TermRecord } from '../records/records.js';
import type { Shape, Viewer } from '../objects/shape.js';
import { AUTHOR, TAG, TERM_FILTERS, TERM_SORTS } from '../objects/term-objects.js';
import { countAhead } from '../records/words.js';

/** A request whose parameters are sound. */
interface Call {
  /** Does the slow part in steps that let other requests in. A template cannot wait, and does without. */
  prepare?: () => Promise<void>;
  /** Outside a template, it may be a Buffer that holds the JSON already. */
  answer: () => object;
}

export interface Endpoint {
  summary: string;
  shape: Shape<never>;
  parameters: readonly ParameterName[];
  /** For a list. */
  listKeys?: { filters: ReadonlyMap<string, unknown>; sorts: ReadonlyMap<string, unknown> };
  /** A plugin that it cannot do without. */
  needs?: string;
  call: (parameters: Parameters, viewer: Viewer) => Call;
}

const LIST_PARAMETERS = ['language', 'limit', 'page', 'filter', 'sort', 'keys'] as const;
const POSTS = { shape: POST, filters: POST_FILTERS, sorts: POST_SORTS, encoder: postEncoder };

const catalog = ({ ctx, language }: Viewer) => catalogOf(ctx.site, language);

function single<Item>(
  noun: string,
  shape: Shape<Item>,
  find: (idOrSlug: number | string, viewer: Viewer) => Item | undefined,
): Endpoint {
  return {
    summary: `One ${noun}`,
    shape,
    parameters: ['id', 'slug', 'language', 'keys'],
    call(parameters, viewer) {
      // An empty slug is a home page's.
      const slug = parameters.written('slug');
      const wanted = parameters.id ?? slug?.normalize().replace(/^\/|\/$/g, '');
      if (wanted === undefined) throw new ApiError(422, 'Either id or slug is required.');
      const build = selectKeys(parameters.text('keys'), shape, viewer);
      const item = find(wanted, viewer);
      if (item) return { answer: () => build(item) };
      const name = typeof wanted === 'number' ? `id ${wanted}` : `slug ${quote(wanted)}`;
      throw new ApiError(404, `There is no ${noun} with the ${name} (language ${viewer.language.code}).`);
    },
  };
}

const term = (kind: TermKind, shape: Shape<TermRecord>): Endpoint =>
  single(kind, shape, (wanted, viewer) =>
    catalog(viewer)
      .terms(kind)
      .find(({ id, term: { slug } }) => wanted === id || wanted === slug),
  );

function terms(kind: TermKind, shape: Shape<TermRecord>): Endpoint {
  const collection = { shape, filters: TERM_FILTERS, sorts: TERM_SORTS, defaultSort: 'posts_count' };
  return {
    summary: `The ${kind}s of all languages, the most used first`,
    shape,
    parameters: LIST_PARAMETERS,
    listKeys: collection,
    call(parameters, viewer) {
      const { pageOf } = listing(collection, parameters, viewer);
      return { answer: () => pageOf(catalog(viewer).terms(kind)) };
    },
  };
}

function postsCall(items: () => readonly Post[], parameters: Parameters, viewer: Viewer): Required<Call> {
  const { reads, pageOf } = listing(POSTS, parameters, viewer);
  return {
    async prepare() {
      if (reads('words')) await countAhead(items());
    },
    answer: () => pageOf(items()),
  };
}

const posts: Endpoint = {
  summary: 'The posts of a language, the newest first',
  shape: POST,
  parameters: [...LIST_PARAMETERS, 'pages'],
  listKeys: POSTS,
  call(parameters, viewer) {
    const which = parameters.pages ? 'pages' : 'posts';
    return postsCall(() => catalog(viewer)[which], parameters, viewer);
  },
};

const search: Endpoint = {
  summary: 'The posts that match a search, the best first',
  shape: POST,
  parameters: ['search', ...LIST_PARAMETERS],
  listKeys: POSTS,
  needs: 'Search',
  call(parameters, viewer) {
    const text = parameters.text('search');
    if (text === undefined) throw new ApiError(422, 'search is required.');
    const index = viewer.ctx.site.api('Search');
    let found: Post[] | undefined;
    const items = () => (found ??= catalog(viewer).postsAmong(index.find(viewer.language, text)));
    const { prepare, answer } = postsCall(items, parameters, viewer);
    return { prepare: () => index.ready(viewer.language).then(prepare), answer };
  },
};

const blog: Endpoint = {
  summary: "The site's settings",
  shape: BLOG,
  parameters: ['language', 'keys'],
  call(parameters, viewer) {
    const build = selectKeys(parameters.text('keys'), BLOG, viewer);
    return { answer: () => build(viewer) };
  },
};

const ENDPOINTS = new Map<string, Endpoint>(
  Object.entries({
    post: single('post or page', POST, (wanted, viewer) =>
      typeof wanted === 'number'
        ? (catalog(viewer).byId(wanted) ?? byFormerId(wanted, viewer.ctx.site, viewer.language))
        : catalog(viewer).bySlug(wanted),
    ),
    posts,
    'posts/search': search,
    tag: term('tag', TAG),
    tags: terms('tag', TAG),
    author: term('author', AUTHOR),
    authors: terms('author', AUTHOR),
    blog,
  }),
);

export const endpointsOf = (site: Site): [string, Endpoint][] =>
  [...ENDPOINTS].filter(([, { needs }]) => !needs || site.has(needs));

export function endpointNamed(name: string, site: Site): Endpoint {
  const endpoint = ENDPOINTS.get(name);
  if (!endpoint) {
    const names = endpointsOf(site).map(([each]) => each);
    throw new ApiError(404, `Unknown endpoint ${quote(name)}. The endpoints are ${names.join(', ')}.`);
  }
  if (!endpoint.needs || site.has(endpoint.needs)) return endpoint;
  throw new ApiError(404, `${name} needs the ${endpoint.needs} plugin, which is turned off.`);
}
