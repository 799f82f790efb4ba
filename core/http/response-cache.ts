import { LRUCache } from 'lru-cache';
import type { Trace } from '../render/trace.js';
import { readInput, type Input, type SiteRequest } from '../render/request.js';
import type { Representation } from './representation.js';

type Entry =
  | { response: Representation; expires: number }
  /** The sets of inputs that renders of one URL have read. Each leads to an entry per combination of values. */
  | { shapes: Input[][] };

const MOST_SHAPES = 8;

const urlKey = ({ baseUrl, route }: SiteRequest): string => `${baseUrl} ${route}`;
const variantKey = (request: SiteRequest, shape: Input[]): string =>
  `${urlKey(request)}\n${JSON.stringify(shape.map((input) => [input, readInput(request, input)]))}`;

/** The responses of one snapshot, each under what its render read. */
export class ResponseCache {
  readonly #entries: LRUCache<string, Entry>;

  constructor(megabytes: number) {
    this.#entries = new LRUCache({
      maxSize: Math.ceil(megabytes * 1024 * 1024),
      sizeCalculation: (entry, key) => key.length * 2 + ('response' in entry ? entry.response.bytes : 500),
    });
  }

  get(request: SiteRequest): Representation | undefined {
    let entry = this.#entries.get(urlKey(request));
    for (const shape of entry && 'shapes' in entry ? entry.shapes : []) {
      if ((entry = this.#entries.get(variantKey(request, shape)))) break;
    }
    return entry && 'response' in entry && (entry.expires === Infinity || entry.expires > Date.now())
      ? entry.response
      : undefined;
  }

  set(request: SiteRequest, { inputs, expires }: Trace, response: Representation): void {
    if (expires === 0) return;
    const key = urlKey(request);
    if (inputs.size === 0) {
      this.#entries.set(key, { response, expires });
      return;
    }
    const shape = [...inputs];
    const known = this.#entries.get(key);
    const others =
      known && 'shapes' in known ? known.shapes.filter((each) => each.join() !== shape.join()) : [];
    this.#entries.set(key, { shapes: [shape, ...others].slice(0, MOST_SHAPES) });
    this.#entries.set(variantKey(request, shape), { response, expires });
  }
}
