// One file with `Languages:` becomes a page per language.
import { createMarkdown, isRecord, memoize } from 'picoglot';
import type { Meta, Page, PageContext, PageDraft } from 'picoglot';
import { blockRules } from './block-rules.js';
import { allBlocks, languageOf } from './blocks.js';
import { extract, readManuscript, type Manuscript } from './extract.js';
import { mayHaveLanguageMarks, normalizeCode } from './mark.js';
import { authorName, filterHeader } from './metadata.js';
import { foldersOf, listedCodes, siteCode } from './site-languages.js';
import { reportStrays } from './strays.js';

const parserFor = memoize(({ config, conventions }: PageContext) =>
  createMarkdown(config.content_config, conventions.markdown).use(blockRules),
);
const baseOf = (code: string): string => normalizeCode(code).split('-', 1)[0] ?? '';

/** Which of a file's languages a mark is for: its own, else all of the same base language. */
export function codesFor(marked: string, codes: readonly string[]): string[] {
  const exact = codes.filter((code) => normalizeCode(code) === normalizeCode(marked));
  return exact.length > 0 ? exact : codes.filter((code) => baseOf(code) === baseOf(marked));
}

function reportUnlisted(
  manuscript: Manuscript,
  codes: readonly string[],
  page: Page,
  ctx: PageContext,
): void {
  const seen = new Set(['']);
  for (const block of allBlocks(manuscript.blocks)) {
    const language = languageOf(block, manuscript);
    if (seen.has(language) || codesFor(language, codes).length > 0) continue;
    seen.add(language);
    ctx.report({
      code: 'mark-unlisted',
      file: page.file?.label,
      line: page.bodyLine + (block.marks[0]?.line ?? 0),
      message: `Blocks marked "${language}" are on no page, as Languages has only ${codes.join(', ')}.`,
    });
  }
}

function metaFor(page: Page, code: string, keeps: (language: string) => boolean): Meta {
  const entries = Object.entries(filterHeader(page.meta, keeps));
  const meta = Object.fromEntries(entries.filter(([key]) => !/^lang(?:uage)?$/i.test(key)));
  if ([page.meta.author].flat().some((author) => isRecord(author) && 'lang' in author)) {
    const names = [meta.author].flat().map(authorName);
    meta.author = names.length > 1 ? names : (names[0] ?? '');
  }
  return Object.assign({}, meta, { language: code });
}

export function splitPage(page: Page, ctx: PageContext): PageDraft[] | undefined {
  const header = page.header('languages');
  if (header === undefined) return undefined;
  const { config } = ctx;
  const listed = listedCodes(header);
  const codes = listed.map((code) => siteCode(code, config) ?? code);
  const known = listed.filter((code) => siteCode(code, config));
  const [folder = '', ...below] = page.id.split('/');
  if (below.length > 0 && siteCode(folder, config)) return undefined;
  // On a site with one language, a file without marks means something else by the header.
  const isMultilingual = known.length > 0 && Object.keys(config.languages ?? {}).length > 1;
  if (!isMultilingual && (codes.length < 2 || !mayHaveLanguageMarks(page.raw_content))) return undefined;

  const manuscript = readManuscript(page.raw_content, parserFor(ctx));
  reportStrays(manuscript, page.file?.label, page.bodyLine, ctx.report);
  reportUnlisted(manuscript, codes, page, ctx);
  // A language that the site lacks has no folder, by which its page would find the others.
  const pid = known.length < codes.length && page.header('pid') === undefined ? { pid: page.id } : {};
  return codes.map((code) => {
    const keeps = (language: string): boolean => codesFor(language, codes).includes(code);
    return {
      ...page,
      id: `${foldersOf(ctx.contentFiles).get(normalizeCode(code)) ?? code}/${page.id}`,
      meta: { ...metaFor(page, code, keeps), ...pid },
      raw_content: extract(manuscript, { keeps, format: 'page' }),
      source_id: page.id,
    };
  });
}
