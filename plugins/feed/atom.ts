import { escapeHtml, toText, type Page, type RequestContext } from 'picoglot';
import type { Language } from '../multi-language/index.js';
import { withAbsoluteUrls } from './absolute-urls.js';

/** XML 1.0 cannot hold these, not even as references. */
const NOT_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

const escape = (text: string): string => escapeHtml(text.replace(NOT_XML, ''));
const element = (name: string, text: string): string => text && `<${name}>${escape(text)}</${name}>`;
const author = (name: string): string => `<author><name>${escape(name)}</name></author>`;
const lines = (parts: readonly string[]): string => parts.filter(Boolean).join('\n');

/** Atom's years have four digits. */
const [EARLIEST, LATEST] = [Date.parse('0001-01-01T00:00:00Z'), Date.parse('9999-12-31T23:59:59Z')];

function timestamp(seconds: number): string {
  const time = Math.min(Math.max(seconds * 1000 || 0, EARLIEST), LATEST);
  return new Date(time).toISOString().replace('.000', '');
}

function updatedAt(post: Page, { site }: RequestContext): number {
  const updated = toText(post.header('updated'));
  return (
    (updated ? site.dates.parse(updated, { locale: post.dateStyle?.locale }) : undefined) ?? Number(post.time)
  );
}

function entry(post: Page, language: Language, ctx: RequestContext): string {
  const { url } = post;
  const taxonomy = ctx.site.has('Taxonomy') ? ctx.site.api('Taxonomy') : undefined;
  const authors = taxonomy?.names(post, 'author', language) ?? [toText(post.author)].filter(Boolean);
  return lines([
    '<entry>',
    element('id', url),
    element('title', toText(post.title) || post.slug),
    `<link rel="alternate" type="text/html" href="${escape(url)}"/>`,
    element('published', timestamp(Number(post.time))),
    element('updated', timestamp(updatedAt(post, ctx))),
    ...authors.map(author),
    ...(taxonomy?.names(post, 'tag', language) ?? []).map((name) => `<category term="${escape(name)}"/>`),
    element('summary', toText(post.description)),
    `<content type="html">${escape(withAbsoluteUrls(ctx.content(post), url))}</content>`,
    '</entry>',
  ]);
}

export function atomFeed(posts: readonly Page[], language: Language, ctx: RequestContext): string {
  const { site } = ctx;
  const self = ctx.fileUrl(site.api('Feed').route(language));
  const home = site.api('MultiLanguage').home(language);
  const title = language.siteTitle || (URL.canParse(self) ? new URL(self).host : language.name);
  const times = posts.map((post) => updatedAt(post, ctx));
  return lines([
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="${language.code}">`,
    element('id', self),
    `<title>${escape(title)}</title>`,
    element('subtitle', home?.listed ? toText(home.description) : ''),
    `<link rel="self" type="application/atom+xml" href="${escape(self)}"/>`,
    `<link rel="alternate" type="text/html" href="${escape(ctx.link(language.home))}"/>`,
    // Atom needs a date and an author even where the posts give none. The clock would change the ETag.
    element('updated', timestamp(times.reduce((a, b) => Math.max(a, b), times[0] ?? 0))),
    author(title),
    ...posts.map((post) => entry(post, language, ctx)),
    '</feed>\n',
  ]);
}
