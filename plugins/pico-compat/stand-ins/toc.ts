// Stands in for iridescent-dev/pico-toc-plugin.
import { Html, definePlugin, memoize, type RequestContext } from 'picoglot';
import * as z from 'zod';
import { inTwigTheme, sectionOf, titleHtml } from './shared.js';
import { attributeIn, extentOf, findHeadings, nameHeadings, type Heading } from './toc-headings.js';

const MARK = /<p>\s*\[toc\]\s*<\/p>/;

const number = z.coerce.number('must be a number');
const text = z.union([z.string(), z.number().transform(String)], 'must be text');
const settingsSchema = z.object({
  min_headers: number.default(2),
  min_level: number.default(1),
  max_level: number.default(5),
  tag: z.enum(['ol', 'ul'], 'must be ol or ul').default('ol'),
  style: z
    .enum(['numbers', 'bullets', 'none', 'default'], 'must be numbers, bullets, none or default')
    .default('none'),
  heading: text.optional(),
  container: text.optional(),
});
type Settings = z.infer<typeof settingsSchema>;

/** A key without a value counts as left out. */
const written = (section: unknown): Record<string, unknown> =>
  Object.fromEntries(Object.entries(sectionOf(section)).filter(([, value]) => value !== null));

/** The page's `TOC` header lies above the site's setting. */
function settingsFor({ site, page, report }: RequestContext): Settings {
  const ofSite = site.config.TOC as Settings;
  const { data, error } = settingsSchema.safeParse({ ...ofSite, ...written(page?.meta.toc) });
  for (const { path, message } of error?.issues ?? []) {
    report({
      code: 'header-doubtful',
      file: page?.file?.label,
      line: page?.lineOf('toc'),
      message: `TOC.${path.join('.')} ${message}, so the site's settings are used.`,
    });
  }
  return data ?? ofSite;
}

/** Takes from `rest` one list's headings. A deeper heading opens a list within, and a higher one ends it. */
function listHtml(rest: Heading[], settings: Settings, isTop = false): string {
  let items = '';
  for (let heading = rest.shift(); heading; heading = rest.shift()) {
    const below = (rest[0]?.level ?? 0) > heading.level ? listHtml(rest, settings) : '';
    items += `<li><a href="#${heading.id}">${heading.text}</a>${below}</li>`;
    if (!isTop && (rest[0]?.level ?? 0) < heading.level) break;
  }
  const { tag, style } = settings;
  return `<${tag}${style === 'default' ? '' : ` class="toc-${style}"`}>${items}</${tag}>`;
}

/** The table, which is empty where there are too few headings, and the HTML with an id on each of them. */
function contentsOf(source: string, ctx: RequestContext): { html: string; table: string } {
  const settings = settingsFor(ctx);
  const [start, end] = settings.container ? extentOf(source, settings.container) : [0, source.length];
  const isWanted = (level: number, attributes: string, position: number): boolean =>
    level >= settings.min_level &&
    level <= settings.max_level &&
    position >= start &&
    position < end &&
    !attributeIn(attributes, 'class')?.includes('not-in-toc');
  const { html, headings } = findHeadings(source, isWanted, (entity) =>
    ctx.site.parser.utils.unescapeAll(entity),
  );
  if (headings.length < Math.max(1, settings.min_headers)) return { html: source, table: '' };
  const title = settings.heading ? `<div class="toc-heading">${titleHtml(settings.heading)}</div>` : '';
  return { html, table: `<div id="toc">${title}${listHtml(headings, settings, true)}</div>` };
}

const common = definePlugin({
  name: 'TableOfContents',
  before: ['Links'],
  config: z.object({ TOC: z.preprocess(written, settingsSchema).prefault({}) }),
  onMetaHeaders: (headers) => ({ ...headers, TOC: 'toc' }),
  markdown: (parser) => parser.core.ruler.push('pico_heading_ids', nameHeadings),
});

const stateOf = memoize((_: RequestContext) => ({ table: '' }));

/** Version 2.0 lists the headings of the page's own text. */
export const tocOfContent = definePlugin({
  ...common,
  onContentParsed(content, ctx) {
    const { html, table } = contentsOf(content, ctx);
    stateOf(ctx).table = table;
    return table ? html.replace(MARK, () => table) : html;
  },
  onPageRendering: inTwigTheme((ctx) => ({ toc: new Html(stateOf(ctx).table) })),
});

/** Later versions also list those of the theme. */
export const tocOfWholePage = definePlugin({
  ...common,
  onPageRendering: inTwigTheme(() => ({ toc: new Html('<p>[toc]</p>') })),
  onPageRendered(page, ctx) {
    if (!MARK.test(page)) return undefined;
    const { html, table } = contentsOf(page, ctx);
    return html.split(MARK).join(table);
  },
});
