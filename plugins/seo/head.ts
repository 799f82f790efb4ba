import { escapeHtml, toText, type Page, type RequestContext } from 'picoglot';
import { robotsOf } from './alternates.js';
import { factsOf, type Facts } from './facts.js';

function tag(name: string, attributes: Record<string, string>): string {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeHtml(value)}"`);
  return `<${name}${written.join('')}>`;
}

const meta = (key: 'name' | 'property', name: string, content: string | undefined): string[] =>
  content ? [tag('meta', { [key]: name, content })] : [];

const openGraphLocales = new Map<string, string>();

/** Open Graph wants a territory: `fr_FR`. */
function openGraphLocale(code: string): string {
  let locale = openGraphLocales.get(code);
  if (locale === undefined) {
    const [language = code] = code.split('-');
    try {
      locale = [language, new Intl.Locale(code).maximize().region].filter(Boolean).join('_');
    } catch {
      locale = language;
    }
    openGraphLocales.set(code, locale);
  }
  return locale;
}

function openGraph({ article, alternates, language, image, ...facts }: Facts): string[] {
  const others = alternates.filter(([code]) => code !== language && code !== 'x-default');
  return [
    ...meta('property', 'og:type', article ? 'article' : 'website'),
    ...meta('property', 'og:title', facts.title),
    ...meta('property', 'og:description', facts.description),
    ...meta('property', 'og:url', facts.canonical),
    ...meta('property', 'og:site_name', facts.siteTitle),
    ...meta('property', 'og:locale', openGraphLocale(language)),
    ...others.flatMap(([code]) => meta('property', 'og:locale:alternate', openGraphLocale(code))),
    ...meta('property', 'og:image', image?.url),
    ...meta('property', 'og:image:width', toText(image?.width)),
    ...meta('property', 'og:image:height', toText(image?.height)),
    ...meta('property', 'article:published_time', article?.published),
    ...meta('property', 'article:modified_time', article?.modified),
    ...(article?.tags ?? []).flatMap((name) => meta('property', 'article:tag', name)),
    ...meta('name', 'twitter:card', image ? 'summary_large_image' : 'summary'),
  ];
}

function structuredData({ article, isHome, title, ...facts }: Facts): string {
  const data = {
    '@context': 'https://schema.org',
    '@type': article ? 'Article' : isHome ? 'WebSite' : 'WebPage',
    name: isHome ? facts.siteTitle : title,
    headline: article && title,
    description: facts.description || undefined,
    url: facts.canonical,
    inLanguage: facts.language,
    image: facts.image?.url,
    datePublished: article?.published,
    dateModified: article?.modified,
    author: article?.authors.length
      ? article.authors.map((name) => ({ '@type': 'Person', name }))
      : undefined,
    keywords: article?.tags.length ? article.tags : undefined,
  };
  // `</script>` or `<!--` in a title would end the element, or keep it from ending.
  return `<script type="application/ld+json">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>`;
}

function feedLink(ctx: RequestContext): string[] {
  const { site } = ctx;
  if (!site.has('Feed')) return [];
  const language = site.api('MultiLanguage').current(ctx);
  const href = ctx.fileUrl(site.api('Feed').route(language));
  return [tag('link', { rel: 'alternate', type: 'application/atom+xml', title: language.siteTitle, href })];
}

export function headTags(ctx: RequestContext, page: Page): string[] {
  const common = [
    ...meta('name', 'description', toText(page.description)),
    ...meta('name', 'robots', page.isErrorPage || page.draft ? 'noindex' : robotsOf(page)),
    ...feedLink(ctx),
  ];
  if (page.isErrorPage) return common;
  const facts = factsOf(ctx, page);
  return [
    ...common,
    tag('link', { rel: 'canonical', href: facts.canonical }),
    ...facts.alternates.map(([hreflang, route]) =>
      tag('link', { rel: 'alternate', hreflang, href: ctx.link(route) }),
    ),
    ...openGraph(facts),
    structuredData(facts),
  ];
}
