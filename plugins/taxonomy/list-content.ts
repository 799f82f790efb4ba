// For a theme without a template for tags or authors: the list becomes the page's content.
import { escapeHtml, type Page, type RequestContext } from 'picoglot';
import { shownTerm } from './term-page.js';

const link = (url: string, text: string, rel = ''): string =>
  `<a href="${escapeHtml(url)}"${rel && ` rel="${rel}"`}>${escapeHtml(text)}</a>`;

function entry({ url, title, slug, route, date_formatted: date, description }: Page): string {
  const parts = [
    link(url, title || slug || route || '/'),
    date && ` <small>${escapeHtml(date)}</small>`,
    description && `<br />${escapeHtml(description)}`,
  ];
  return `<li>${parts.join('')}</li>\n`;
}

export function listAsContent(html: string, ctx: RequestContext): string | undefined {
  const { page, site } = ctx;
  const term = shownTerm(ctx);
  if (!page || !term || page.meta.template) return undefined;
  const { pagination_limit: limit, pagination_page_indicator: indicator } = site.config;
  const pages = term.pages(site.api('MultiLanguage').of(page));
  const { number } = site.api('Pagination').position(ctx);

  const step = (to: number, rel: 'prev' | 'next'): string => {
    if (to < 1 || (to - 1) * limit >= pages.length) return '';
    const route = to === 1 ? page.route : `${page.route}/${indicator}/${to}`;
    ctx.discover(route);
    const label = site.has('Strings')
      ? site.api('Strings').text(page.language, `taxonomy_${rel}`)
      : site.config[`pagination_${rel}_text`];
    return link(ctx.link(route), label, rel);
  };
  const steps = [step(number - 1, 'prev'), step(number + 1, 'next')].filter(Boolean).join(' · ');
  const entries = pages.slice((number - 1) * limit, number * limit).map(entry);
  return [
    `<h1>${escapeHtml(page.title)}</h1>`,
    page.description && `<p>${escapeHtml(page.description)}</p>`,
    html,
    `<ul class="term-pages">\n${entries.join('')}</ul>`,
    steps && `<p class="term-pager">${steps}</p>`,
  ]
    .filter(Boolean)
    .join('\n');
}
