// What an export keeps of a language's text: the index in pieces, and search_<code>.json.
import { memoize, type RequestContext, type RouteResponse, type Site } from 'picoglot';
import type { Language } from '../../multi-language/index.js';
import { MANIFEST, indexRoute, pageRoute, rebased } from '../addresses.js';
import { atOnce, type Steps } from '../browser/engine/steps.js';
import { searchOf } from '../indexing/language-search.js';
import { PIECE_NAME, writePieces, type Pieces } from '../indexing/pieces.js';
import { inSlices } from '../indexing/slices.js';
import { toolsFor } from '../indexing/stemmers.js';
import { json } from './answers.js';

/** Of the format of search_<code>.json. */
const TEXTS_VERSION = 1;

/** An export has no visitors to let in, and work that pauses would be cut off at `hook_timeout`. */
const run = async <Result>(steps: Steps<Result>, { mode }: Site): Promise<Result> =>
  mode === 'build' ? atOnce(steps) : inSlices(steps);

async function storedPages(ctx: RequestContext, language: Language) {
  const documents = await run(searchOf(ctx.site, language).documents(), ctx.site);
  return documents.map(({ route, title, text }) => ({
    route,
    url: rebased(ctx.link(route), ctx),
    title,
    text,
  }));
}

function* linesOf(pages: readonly object[]): Steps<string> {
  const lines = [];
  for (const page of pages) {
    lines.push(JSON.stringify(page));
    yield;
  }
  return lines.join(',\n');
}

export async function textsFile(ctx: RequestContext, code: string): Promise<RouteResponse | undefined> {
  const language = ctx.site.api('MultiLanguage').find(code);
  if (!language) return undefined;
  const pages = await run(linesOf(await storedPages(ctx, language)), ctx.site);
  return json(ctx, `{"version":${TEXTS_VERSION},"language":"${language.code}","pages":[\n${pages}\n]}\n`);
}

const written = memoize<Site, Map<string, Promise<Pieces>>>(() => new Map());

/** Written once for each form of the language's links: with its prefix, or on a host of its own. */
function piecesOf(ctx: RequestContext, language: Language): Promise<Pieces> {
  const key = `${language.code} ${rebased(ctx.link(pageRoute(ctx.site, language)), ctx)}`;
  const pieces =
    written(ctx.site).get(key) ??
    storedPages(ctx, language).then((pages) => run(writePieces(pages, toolsFor(language.code)), ctx.site));
  written(ctx.site).set(key, pieces);
  return pieces;
}

/** Only the manifest is among the site's `urls`, as it takes the whole index to name the pieces. */
export async function indexFile(ctx: RequestContext, name: string): Promise<RouteResponse | undefined> {
  const { site } = ctx;
  const language = site.api('MultiLanguage').all.find((each) => indexRoute(site, each, name) === ctx.route);
  if (!language || (name !== MANIFEST && !PIECE_NAME.test(name))) return undefined;
  const { manifest, files } = await piecesOf(ctx, language);
  if (name === MANIFEST) for (const piece of files.keys()) ctx.discover(indexRoute(site, language, piece));
  const body = name === MANIFEST ? manifest : files.get(name);
  return body ? json(ctx, body) : undefined;
}
