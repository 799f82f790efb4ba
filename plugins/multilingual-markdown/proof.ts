// The page at a file's own URL. It is made on request, so that no list or set of translations holds it.
import type { StateCore, Token } from 'markdown-it';
import { escapeHtml, isRecord, memoize, splitHeader, toText } from 'picoglot';
import type { MarkdownEnv, Page, RequestContext, Site } from 'picoglot';
import { languageOf, type Block, type Outline } from './blocks.js';
import { normalizeCode } from './mark.js';
import { headerNamed } from './metadata.js';
import { listedCodes } from './site-languages.js';
import { codesFor } from './split.js';

// In the markup, as the page must look right in any theme.
const ROW =
  '<div class="side-by-side" style="display:grid;grid-template-columns:repeat(auto-fit,minmax(min(100%,9rem),1fr));gap:0 1.5rem">\n';
const INVISIBLE = /^(?:reference_definition|footnote_reference_open)$/;

const versionsByProof = new WeakMap<Page, readonly Page[]>();
const codeOf = (page: Page): string => toText(page.meta.language);

export const isProof = (page: Page | undefined): boolean => page !== undefined && versionsByProof.has(page);

const HOLDING_HEADERS = ['draft', 'published', 'publishdate', 'expirydate', 'date'];

/** A `Draft` header or a date that is given by language holds some back, and the proof would show their text. */
function holdsBack(versions: readonly Page[]): boolean {
  const [page] = versions;
  if (!page?.file || versions.length === listedCodes(page.header('languages')).length) return false;
  const { header } = splitHeader(page.file.text(), page.file.label);
  return HOLDING_HEADERS.some((name) => isRecord(headerNamed(header, name)));
}

/** The pages of each file, by the file's own route. The root is for readers, so index.md has `index`. */
export const versionsByRoute = memoize((site: Site): ReadonlyMap<string, Page[]> => {
  const routes = new Map<string, Page[]>();
  for (const page of site.pages) {
    if (page.source_id === undefined || page.id.includes('/_')) continue;
    const route = page.source_id.replace(/\/index$/, '');
    routes.set(route, [...(routes.get(route) ?? []), page]);
  }
  // The proof shows every language of a file, and a login knows a hidden page only by its own address.
  const restricted = new Set(site.restrictedPages.map(({ file }) => file));
  const isOpen = (page: Page): boolean => !page.hidden && !restricted.has(page.file);
  return new Map([...routes].filter(([, versions]) => versions.every(isOpen) && !holdsBack(versions)));
});

export function proofPage(standIn: Page, { site, route }: RequestContext): Page | undefined {
  const found = standIn.isErrorPage ? versionsByRoute(site).get(route) : undefined;
  const main = found?.find((page) => codeOf(page) === site.config.default_language) ?? found?.[0];
  if (!found || !main?.file) return undefined;
  const order = listedCodes(main.header('languages')).map(normalizeCode);
  const rank = (page: Page): number => order.indexOf(normalizeCode(codeOf(page)));
  const versions = found.toSorted((a, b) => rank(a) - rank(b));
  const title = [...new Set(versions.map((page) => page.title))].filter(Boolean).join(' / ');
  const { file, bodyLine, description, language, dateStyle } = main;
  const proof = site.createPage({
    id: route === 'index' ? 'index/index' : (main.source_id ?? route),
    meta: { title, description, language: main.meta.language, robots: 'noindex', hidden: true },
    raw_content: splitHeader(file.text(), file.label).body,
    file,
    bodyLine,
    language,
    dateStyle,
    slug: route,
    pid: '',
  });
  versionsByProof.set(proof, versions);
  return proof;
}

/** For a theme that prints no robots tag of its own. */
export function withNoindex(html: string, ctx: RequestContext): string | undefined {
  if (!isProof(ctx.page)) return undefined;
  ctx.setHeader('X-Robots-Tag', 'noindex');
  if (/<meta[^<>]*noindex/i.test(html)) return undefined;
  return html.replace(/<\/head>/i, '<meta name="robots" content="noindex">\n$&');
}

/** Runs of marked blocks, each by language. A run ends where a language comes round again. */
function rowsOf(outline: Outline, codes: readonly string[]): Map<string, Block[]>[] {
  const rows: Map<string, Block[]>[] = [];
  let [row, last] = [new Map<string, Block[]>(), ''];
  for (const block of outline.blocks.filter(({ token }) => !INVISIBLE.test(token.type))) {
    const marked = block.token.type === 'heading_open' ? '' : languageOf(block, outline);
    const code = marked && (codesFor(marked, codes)[0] ?? marked);
    if (!code || (code !== last && row.has(code))) row = new Map();
    last = code;
    if (!code) continue;
    if (row.size === 0) rows.push(row);
    if (!row.get(code)?.push(block)) row.set(code, [block]);
  }
  return rows;
}

/** Puts each language in a column of its own, below a link to its page. */
export function sideBySide(state: StateCore, outline: Outline): void {
  const { page, ctx } = state.env as MarkdownEnv;
  const versions = page && versionsByProof.get(page);
  if (!versions) return;
  const html = (content: string): Token => Object.assign(new state.Token('html_block', '', 0), { content });
  const cell = (code: string): string => `<div lang="${escapeHtml(code)}" dir="auto" style="min-width:0">\n`;
  const codes = versions.map(codeOf);
  const indexes = new Map(state.tokens.map((token, at) => [token, at]));
  const tokensOf = ({ token, lastToken }: Block): Token[] =>
    state.tokens.slice(indexes.get(token), (indexes.get(lastToken) ?? 0) + 1);

  const replacements = new Map<Token, Token[]>();
  for (const row of rowsOf(outline, codes)) {
    const tokens = [...row.values()].flat().flatMap(tokensOf);
    const cells = [...new Set([...codes, ...row.keys()])].flatMap((code) => [
      html(cell(code)),
      ...(row.get(code) ?? []).flatMap(tokensOf),
      html('</div>\n'),
    ]);
    for (const [at, token] of tokens.entries())
      replacements.set(token, at === 0 ? [html(ROW), ...cells, html('</div>\n')] : []);
  }
  const links = versions.map((version) => {
    const name = escapeHtml(ctx?.site.config.languages?.[codeOf(version)] ?? codeOf(version));
    return `${cell(codeOf(version))}<p><a href="${escapeHtml(version.url)}"><b>${name}</b></a></p></div>\n`;
  });
  const body = state.tokens.flatMap((token) => replacements.get(token) ?? token);
  state.tokens = [html(`${ROW}${links.join('')}</div>\n`), ...body];
}
