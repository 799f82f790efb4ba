// `{{< form contact >}}`
import { toText, type Page, type RequestContext } from 'picoglot';
import { pageUrl, type Shortcode } from '../shortcodes/index.js';
import { FOLDER, formNames, ownersLanguage, readForm, type Form } from './form.js';
import { FormMarkup, idOf } from './markup.js';
import { isPostedTo, judge } from './submission.js';

/** The query value that names the form whose thanks are shown. */
const SENT = 'sent';

/** In a feed, a form belongs to its own page. Elsewhere it belongs to the page that shows it, which may include another. */
function placeOf(page: Page, ctx: RequestContext): { route: string; language: string } {
  const { site, page: shown } = ctx;
  const languages = site.has('MultiLanguage') ? site.api('MultiLanguage') : undefined;
  return {
    route: shown?.isErrorPage ? ctx.path : (shown ?? page).route,
    language: (shown ? languages?.current(ctx) : languages?.of(page))?.code ?? ownersLanguage(site),
  };
}

function thanksPageUrl(form: Form, page: Page, ctx: RequestContext): string | undefined {
  if (!form.thanks_page) return undefined;
  const url = pageUrl(form.thanks_page, page, ctx, form.language);
  const message = `thanks_page names ${form.thanks_page}, which is no published page.`;
  if (!url) ctx.report({ code: 'form-invalid', severity: 'error', ...form.placeOf('thanks_page'), message });
  return url;
}

export const formShortcode: Shortcode = ({ args, page, report }, ctx) => {
  const { site } = ctx;
  // Read first, which also keeps this HTML from being reused for another request.
  const sent = ctx.query(SENT);
  const written = toText(args.name ?? args[0]).normalize();
  const names = formNames(site);
  const name = names.find((each) => each.toLowerCase() === written.toLowerCase());
  if (name === undefined) {
    const message = `There is no form "${written}" in ${FOLDER}.`;
    report({ code: 'form-missing', severity: 'error', message, hint: `There is: ${names.join(', ')}.` });
    return '';
  }

  const { route, language } = placeOf(page, ctx);
  const { form, problems } = readForm(site, name, language);
  if (!form) {
    for (const problem of problems) report(problem);
    if (isPostedTo(name, ctx)) ctx.setStatus(500);
    return '';
  }
  const markup = new FormMarkup(form, site, (text) =>
    ctx.markdown(text.replaceAll('<', '&lt;'), { page, inline: true }),
  );
  if (form.action) return markup.fields(form.action);
  if (site.mode === 'build') {
    report({
      code: 'form-static',
      ...form.placeOf(),
      message: `The form "${name}" cannot send from a static host.`,
      hint: 'Give it an "action" with the URL of a service that takes forms, or run the site with "picoglot serve".',
    });
  }

  const anchor = `#${encodeURIComponent(idOf(form))}`;
  const action = ctx.link(route) + anchor;
  const thanksUrl = thanksPageUrl(form, page, ctx) ?? ctx.link(route, { [SENT]: name }) + anchor;
  if (isPostedTo(name, ctx)) return markup.fields(action, judge(form, ctx, thanksUrl));
  return sent === name && ctx.method === 'GET' ? markup.thanks() : markup.fields(action);
};
