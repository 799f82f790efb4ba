// What looks as if it were written for another tool. Each cause is told once, with the setting that would help.
import path from 'node:path';
import { unescape } from 'node:querystring';
import { memoize, type Page, type Problem, type Site, type SourceFile } from 'picoglot';

interface Cause {
  code: string;
  /** Stands before the count. */
  what: string;
  hint: string;
}

const unserved = (what: string, hint: string): Cause => ({
  code: 'page-unserved',
  what: `Files ${what} are not served`,
  hint,
});

const FILE_CAUSES: readonly [name: RegExp, Cause][] = [
  [
    /(?:^|\/)_index(?:\.[\w-]+)?\.md$/i,
    unserved('named _index.md', 'For a site from Hugo, set "conventions: hugo".'),
  ],
  [
    /(?:^|\/)_posts\/.*\.(?:md|markdown)$/i,
    unserved('in _posts', 'For a site from Jekyll, set "conventions: jekyll".'),
  ],
  [/^(?!(?:.*\/)?_).*\.markdown$/i, unserved('named *.markdown', 'Set "conventions: common".')],
  [
    /^(?!(?:.*\/)?_).*\.mdx$/i,
    unserved('in MDX', 'MDX is not read. Rename those that are plain Markdown to .md.'),
  ],
  [
    /^(?!(?:.*\/)?_(?:data|drafts|includes|layouts|site)\/)_(?:articles|docs|pages|i18n)\/.*\.(?:md|markdown)$/i,
    unserved('in a folder that starts with _', 'To publish such a folder, name it in content_dir.'),
  ],
];

const HTML_PAGES = unserved(
  'in HTML with a header',
  'Only Markdown is read. Rename them to .md, which may hold HTML.',
);

const LIQUID: Cause = {
  code: 'markup-foreign',
  what: 'Liquid tags show as text',
  hint: 'Liquid is not run, under any setting. Write its output in place, or use a shortcode.',
};
const KRAMDOWN: Cause = {
  code: 'markup-foreign',
  what: "Kramdown's directives, such as {:toc}, show as text",
  hint: 'Remove them. The default theme lists the headings of a page by itself.',
};
const RAW_MARKDOWN: Cause = {
  code: 'markdown-in-html',
  what: 'Markdown is left raw inside HTML',
  hint: 'Set "conventions: common", or add markdown="1" to the tag.',
};
const TIGHT_MARKDOWN: Cause = {
  code: 'markdown-in-html',
  what: 'Markdown is left raw right below an HTML tag',
  hint: 'Add markdown="1" to the tag.',
};
const NEEDS_SLASH: Cause = {
  code: 'link-slash',
  what: 'Relative links work only with a slash after the address',
  hint: 'Set "trailing_slash: true", or "conventions: common".',
};

const CODE = /^ *(```|~~~)[^]*?(?:^ *\1|$(?![^]))|`[^`\n]+`/gm;
const LIQUID_TAG = /(?<!\{)\{%-?\s*[a-z_]+\b[^\n]{0,300}%\}|\{\{-?\s*(?:site|page|include)\.\w/;
const KRAMDOWN_DIRECTIVE = /\{:(?:toc\}|:\w+[ }])/;
const HTML_BLOCK =
  /^<(details|div|section|aside|figure|center)\b(?![^>]*markdown=)[^>]*>([^]{0,5000}?)^<\/\1>/gim;
const MARKDOWN_AFTER_BLANK = /\n\n(?:#{1,6} |[-*] |\d\. |```|[^<\n]*(?:\*\*\S|\]\())/;
const MARKDOWN_BELOW_TAG =
  /^<(?:details|div|section|aside|figure|center)\b(?![^<>]*markdown)[^<>]*>\n(?:#{1,6} |[-*] |[^<\n]*(?:\*\*\S|\]\())/im;
const RELATIVE_LINK = /\]\((?![a-z]+:|[/#?%<])([^\s()#?]+)/gi;

const withoutCode = (text: string): string => text.replace(CODE, (code) => code.replace(/[^\n]/g, ' '));

/** Offsets into the page's text. Quick tests come first, as nearly all pages have none of these. */
const suspectsOf = memoize(({ raw_content: text }: Page) => ({
  liquid: text.includes('{') && LIQUID_TAG.test(text) ? withoutCode(text).search(LIQUID_TAG) : -1,
  kramdown: text.includes('{:') ? withoutCode(text).search(KRAMDOWN_DIRECTIVE) : -1,
  raw: text.includes('</')
    ? ([...text.matchAll(HTML_BLOCK)].find(
        ({ 2: inside = '', index }) => MARKDOWN_AFTER_BLANK.test(inside) && withoutCode(text)[index] === '<',
      )?.index ?? -1)
    : -1,
  tight:
    text.includes('</') && MARKDOWN_BELOW_TAG.test(text) ? withoutCode(text).search(MARKDOWN_BELOW_TAG) : -1,
  links: Array.from(text.matchAll(RELATIVE_LINK), ({ 1: address = '', index }) => ({
    address,
    index,
  })).filter(({ address }) => !/\.[a-z]\w{1,7}$/i.test(address)),
}));

const hasHeader = memoize((file: SourceFile): boolean => {
  try {
    return /^(?:---|\+\+\+)\s*\n/.test(file.text());
  } catch {
    // What cannot be read as text is no page.
    return false;
  }
});

const isAtHostRoot = (page: Page, config: Site['config']): boolean =>
  page.slug === '' && Boolean(config.language_domains?.[page.language]);

function linkNeedingSlash(page: Page, site: Site): number {
  const leadsToPage = (address: string, folder: string): boolean =>
    site.find(path.posix.join('/', folder, unescape(address).normalize()).replace(/^\/|\/$/g, '')) !==
    undefined;
  const found = suspectsOf(page).links.find(
    ({ address }) => !leadsToPage(address, `${page.route}/..`) && leadsToPage(address, page.route),
  );
  return found?.index ?? -1;
}

export function reportMisreadings(site: Site): void {
  const found = new Map<
    Cause,
    { count: number; noun: string; place: () => Pick<Problem, 'file' | 'line'> }
  >();
  const add = (cause: Cause, noun: string, place: () => Pick<Problem, 'file' | 'line'>): void => {
    const entry = found.get(cause) ?? { count: 0, noun, place };
    found.set(cause, { ...entry, count: entry.count + 1 });
  };

  const { conventions, config } = site;
  const isRead = (name: string): boolean =>
    conventions.extensions.some((each) => name.toLowerCase().endsWith(each)) &&
    !/(?:^|\/)_/.test(
      [...conventions.indexNames, conventions.postsFolder ?? '/'].reduce(
        (rest, known) => (known.startsWith('_') ? rest.replace(known, 'x') : rest),
        name,
      ),
    );
  for (const [name, file] of site.contentFiles) {
    if (/^(?!(?:.*\/)?_).*\.html?$/i.test(name) && !isRead(name) && hasHeader(file))
      add(HTML_PAGES, 'file', () => ({ file: file.label }));
    if (!/_|\.(?:markdown|mdx)$/i.test(name) || isRead(name)) continue;
    const cause = FILE_CAUSES.find(([pattern]) => pattern.test(name))?.[1];
    if (cause) add(cause, 'file', () => ({ file: file.label }));
  }

  const needsSlash = !conventions.resolvesLinks && !config.trailing_slash && config.rewrite_url;
  for (const page of site.pages) {
    const { liquid, kramdown, raw, tight, links } = suspectsOf(page);
    const offsets: [Cause, number][] = [
      [LIQUID, liquid],
      [KRAMDOWN, kramdown],
      [TIGHT_MARKDOWN, tight],
      [RAW_MARKDOWN, conventions.markdown === 'pico' ? raw : -1],
      [
        NEEDS_SLASH,
        needsSlash && links.length > 0 && !isAtHostRoot(page, config) ? linkNeedingSlash(page, site) : -1,
      ],
    ];
    for (const [cause, offset] of offsets) {
      if (offset < 0 || site.find(page.route) !== page) continue;
      const line = (): number => page.bodyLine + page.raw_content.slice(0, offset).split('\n').length - 1;
      add(cause, 'page', () => ({ file: page.file?.label, line: line() }));
    }
  }

  for (const [{ code, what, hint }, { count, noun, place }] of found) {
    const message = `${what} (${count} ${noun}${count > 1 ? 's, such as this one' : ''}). ${hint}`;
    site.report({ code, message, ...place() });
  }
}
