import {
  definePlugin,
  memoize,
  type Page,
  type RequestContext,
  type RouteResponse,
  type Site,
} from 'picoglot';
import * as z from 'zod';
import type { Language } from '../multi-language/index.js';
import { atomFeed } from './atom.js';

declare module 'picoglot' {
  interface Config {
    feed_limit: number;
  }
  interface PluginApis {
    Feed: { route(language: Language): string };
  }
}

const NAME = 'feed.xml';
const WHOLE = 'must be a whole number above 0';

const routeOf = (site: Site, language: Language): string => site.api('MultiLanguage').route(language, NAME);

const postsAmong = memoize((pages: readonly Page[]) =>
  pages
    .filter((page) => page.time !== '' && page.slug !== '' && page.listed)
    .sort((a, b) => Number(b.time) - Number(a.time)),
);

/** The paths of the feeds that the site wrote itself, by route. */
const ownFeeds = memoize((site: Site) => {
  const feeds = new Map<string, string>();
  for (const [name, { path }] of site.contentFiles)
    if (name.endsWith(NAME)) feeds.set(site.api('MultiLanguage').routeOfFile(name), path);
  return feeds;
});

function sendFeed(ctx: RequestContext): RouteResponse | undefined {
  const { site } = ctx;
  const languages = site.api('MultiLanguage');
  const place = languages.split(ctx.route);
  if (ctx.method !== 'GET' || place?.slug !== NAME) return undefined;
  const own = ownFeeds(site).get(ctx.route);
  if (own !== undefined && site.publishable(own)) return { file: own };
  const { language } = place;
  const posts = postsAmong(languages.pages(language)).slice(0, site.config.feed_limit);
  ctx.setHeader('Content-Language', language.code);
  return { type: 'application/atom+xml; charset=utf-8', body: atomFeed(posts, language, ctx) };
}

export default definePlugin({
  name: 'Feed',
  dependsOn: ['MultiLanguage'],
  config: z.object({ feed_limit: z.coerce.number(WHOLE).int(WHOLE).positive(WHOLE).default(20) }),
  api: (site) => ({ route: (language: Language) => routeOf(site, language) }),
  routes: { [`{/:language}/${NAME}`]: sendFeed },
  variables: {
    feed_url: (ctx) => ctx.fileUrl(routeOf(ctx.site, ctx.site.api('MultiLanguage').current(ctx))),
  },
  urls: (site) => site.api('MultiLanguage').all.map((language) => routeOf(site, language)),
});
