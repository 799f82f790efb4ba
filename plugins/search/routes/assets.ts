// The files for browsers, and the tags that load them.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { Html, memoize, type RequestContext, type RouteResponse, type Site } from 'picoglot';
import { ASSETS, answersRoute, indexRoute, languageOf, rebased } from '../addresses.js';
import { toHtml } from './markup.js';
import { algorithmOf, distanceModule, stemmerModule } from '../indexing/stemmers.js';
import { stringsOf } from '../strings.js';

const { resolve } = createRequire(import.meta.url);

/** Browsers need the compiled files, also where this one runs from its source. */
const OWN_FOLDER = path.join(resolve('picoglot/package.json'), '../dist/plugins/search/browser');
/** The build bundles each of the last three with all that it imports. */
const OWN_FILES = ['search.css', 'search.js', 'box.js', 'highlight.js', 'results-page.js'];

/** How to read each file, by its name. A site gets the stemmers of its own languages only. */
const assetsOf = memoize((site: Site): ReadonlyMap<string, () => string> => {
  const assets = new Map([['distance.js', distanceModule]]);
  for (const name of OWN_FILES) assets.set(name, () => fs.readFileSync(path.join(OWN_FOLDER, name), 'utf8'));
  for (const { code } of site.api('MultiLanguage').all) {
    const algorithm = algorithmOf(code);
    if (algorithm) assets.set(`stem-${algorithm}.js`, () => stemmerModule(algorithm));
  }
  return assets;
});

export const assetRoutes = (site: Site): string[] =>
  [...assetsOf(site).keys()].map((name) => `${ASSETS}/${name}`);

export function asset({ site }: RequestContext, name: string): RouteResponse | undefined {
  const read = assetsOf(site).get(name);
  return read && { body: read(), type: path.extname(name) };
}

/** Without a host: a browser loads modules and data only from the origin that the reader really came by. */
export function scriptTags(ctx: RequestContext): Html {
  const language = languageOf(ctx);
  const base = ctx.baseUrl.replace(/^(?:[a-z]+:)?\/\/[^/]*/i, '');
  const local = (route: string): string => rebased(ctx.fileUrl(route), ctx, base);
  const algorithm = algorithmOf(language.code);
  const script = {
    type: 'module',
    src: local(`${ASSETS}/search.js`),
    'data-search': local(answersRoute(ctx.site, language)),
    'data-index': local(indexRoute(ctx.site, language)),
    'data-base': base,
    'data-language': language.code,
    ...(algorithm && { 'data-stemmer': algorithm }),
    'data-failed': stringsOf(ctx.site, language).failed,
  };
  const style = { rel: 'stylesheet', href: local(`${ASSETS}/search.css`) };
  return toHtml([
    ['link', style],
    ['script', script],
  ]);
}
