// A page of whole posts is some 200 kB, and writing that out as JSON costs more than finding the posts.
import { LRUCache } from 'lru-cache';
import { memoize, type Site } from 'picoglot';
import { selectKeys } from '../query/keys.js';
import { POST } from './post-object.js';
import type { Post } from '../records/records.js';
import type { Viewer } from './shape.js';

const KEPT_BYTES = 16 * 1024 * 1024;

/** These pass through placeholders, which may read the request. All other fields depend on the base URL alone. */
const CHANGING_KEYS = 'content,featured_image_url,canonical_url';

const IN_ORDER = Object.fromEntries([...POST.fields.keys()].map((name) => [name, null]));

const keptOf = memoize(
  (_: Site) =>
    new LRUCache<string, { changing: unknown[]; json: Buffer }>({
      maxSize: KEPT_BYTES,
      // The text of `changing` is about as large as the JSON, at up to two bytes a character.
      sizeCalculation: ({ json }) => json.length * 3,
    }),
);

/** For one request: gives the JSON of a post with all its keys. */
export function postEncoder(viewer: Viewer): (post: Post) => Buffer {
  const { ctx, language } = viewer;
  const kept = keptOf(ctx.site);
  const buildChanging = selectKeys(CHANGING_KEYS, POST, viewer);
  const buildRest = selectKeys(`!${CHANGING_KEYS}`, POST, viewer);
  return (post) => {
    const key = `${ctx.baseUrl} ${language.code} ${post.page.id}`;
    const fields = buildChanging(post);
    const changing = Object.values(fields);
    const known = kept.get(key);
    if (known?.changing.every((value, index) => value === changing[index])) return known.json;
    const json = Buffer.from(JSON.stringify({ ...IN_ORDER, ...buildRest(post), ...fields }));
    kept.set(key, { changing, json });
    return json;
  };
}
