import type { Page, RequestContext, Site } from 'picoglot';
import { folderListing } from './folder-listing.js';
import type { Language } from '../languages.js';

/** The language's own 404 page, else the root's, else one borrowed from another language. */
function errorPageFor(site: Site, language: Language, standIn: Page): Page {
  const languages = site.api('MultiLanguage');
  const ofLanguage = ({ code }: Language): Page | undefined =>
    site.errorPages.find((page) => page.language === code && page.slug === '404');
  return (
    ofLanguage(language) ?? [languages.default, ...languages.all].map(ofLanguage).find(Boolean) ?? standIn
  );
}

export function resolveMissingPage(standIn: Page, ctx: RequestContext): Page | undefined {
  const { site, route } = ctx;
  if (!standIn.isErrorPage) return undefined;
  const languages = site.api('MultiLanguage');
  const inFolder = languages.split(route);

  if (route === '' || inFolder?.slug === '') {
    const language = languages.current(ctx);
    return folderListing(site, language.prefix, language);
  }
  const listing = folderListing(site, route, inFolder?.language ?? languages.default);
  return listing ?? (standIn.file ? standIn : errorPageFor(site, languages.current(ctx), standIn));
}
