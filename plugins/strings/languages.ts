// The languages as templates see them, with or without MultiLanguage.
import { toText, type RequestContext, type Site } from 'picoglot';

interface ShownLanguage {
  code: string;
  name: string;
  direction: string;
}

export const multiLanguage = (site: Site) =>
  site.has('MultiLanguage') ? site.api('MultiLanguage') : undefined;

export const defaultCode = (site: Site): string =>
  multiLanguage(site)?.default.code ?? /^[a-z]{2,3}(?![a-z])/.exec(site.config.locale ?? '')?.[0] ?? 'en';

export const siteCodes = (site: Site): string[] =>
  multiLanguage(site)?.all.map(({ code }) => code) ?? [defaultCode(site)];

export const currentCode = (ctx: RequestContext): string =>
  multiLanguage(ctx.site)?.current(ctx).code ?? defaultCode(ctx.site);

function onlyLanguage(site: Site): ShownLanguage {
  const code = defaultCode(site);
  const name = new Intl.DisplayNames([code, 'en'], { type: 'language' }).of(code) ?? code;
  const script = new Intl.Locale(code).maximize().script ?? '';
  return { code, name, direction: /^(?:Arab|Hebr|Nkoo|Syrc|Thaa)$/.test(script) ? 'rtl' : 'ltr' };
}

export function currentLanguage(ctx: RequestContext): ShownLanguage {
  const { code, name, direction } = multiLanguage(ctx.site)?.current(ctx) ?? onlyLanguage(ctx.site);
  return { code, name, direction };
}

/** The current page in another language, else that language's home. */
export function variantUrl(code: unknown, ctx: RequestContext): string {
  const languages = multiLanguage(ctx.site);
  if (!languages) return ctx.link(ctx.page && !ctx.page.isErrorPage ? ctx.page.route : '');
  const language = languages.find(toText(code));
  if (!language) return ctx.link('');
  return ctx.link((ctx.page && languages.variantRoute(ctx.page, language)) ?? language.home);
}

/** The title that the site was given, else its home page's. The default of `site_title` names no site. */
export function siteName(ctx: RequestContext): string {
  const { site } = ctx;
  const languages = multiLanguage(site);
  if (languages) return languages.current(ctx).siteTitle;
  const isUnnamed = site.config.site_title === 'Pico' && !site.placeOf('site_title').file;
  return isUnnamed ? toText(site.find('')?.title) : site.config.site_title;
}

export function blog(ctx: RequestContext): unknown {
  const { site, page } = ctx;
  const languages = multiLanguage(site);
  if (!languages) {
    const only = { ...onlyLanguage(site), url: variantUrl('', ctx), translated: !page?.isErrorPage };
    return { name: siteName(ctx), languages: [only] };
  }
  return {
    name: siteName(ctx),
    languages: languages.all.map((language) => {
      const { code, name, direction, home } = language;
      const route = page && languages.variantRoute(page, language);
      return { code, name, direction, url: ctx.link(route ?? home), translated: route !== undefined };
    }),
  };
}
