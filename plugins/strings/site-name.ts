import type { RequestContext } from 'picoglot';
import { multiLanguage } from './languages.js';

const DEFAULT_TITLE = 'Pico';

/** The title that the site was given, else its home page's. The default of `site_title` names no site. */
export function siteName(ctx: RequestContext): string {
  const { site } = ctx;
  const languages = multiLanguage(site);
  const title = languages?.current(ctx).siteTitle ?? site.config.site_title;
  if (title !== DEFAULT_TITLE || site.placeOf('site_title').file) return title;
  return (languages ? languages.home(languages.current(ctx)) : site.find(''))?.title ?? '';
}
