// One page of results, as data and as markup. The server and the browser both make it here.
import { snippetOf, type Wanted } from './marks.js';
import type { Steps } from './steps.js';

export interface Answer {
  total: number;
  page: number;
  pages: number;
  /** Every second piece of a snippet is a match. */
  results: { title: string; url: string; snippet: string[] }[];
}

export type MarkupElement = [tag: string, attributes: Record<string, string>, ...children: MarkupNode[]];
/** A string is always text. */
export type MarkupNode = string | MarkupElement;

export const STRING_NAMES = [
  'title',
  'submit',
  'found',
  'none',
  'all',
  'pages',
  'previous',
  'next',
  'loading',
  'failed',
] as const;

/** The `search_…` strings, with `{total}` still to be filled. */
export type Strings = Readonly<Record<(typeof STRING_NAMES)[number], string>>;

const PAGE_SIZE = 10;

/** `asked` is the `page` parameter as given. Out of range, it means the nearest page. */
export function pageAmong<Item>(found: readonly Item[], asked: string | undefined) {
  const pages = Math.max(1, Math.ceil(found.length / PAGE_SIZE));
  const page = Math.min(pages, Math.max(1, Number.parseInt(asked ?? '', 10) || 1));
  return { total: found.length, page, pages, shown: found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE) };
}

export function* resultsOf(
  shown: readonly { title: string; url: string; text: string }[],
  wanted: Wanted,
): Steps<Answer['results']> {
  const results = [];
  for (const { title, url, text } of shown)
    results.push({ title, url, snippet: yield* snippetOf(text, wanted) });
  return results;
}

export const summaryOf = ({ total }: Answer, strings: Strings): string =>
  total > 0 ? strings.found.replace('{total}', String(total)) : strings.none;

export const summaryNode = (text: string): MarkupElement => [
  'p',
  { class: 'search-summary', role: 'status' },
  text,
];

export const snippetNodes = (
  pieces: readonly string[],
  attributes: Record<string, string> = {},
): MarkupNode[] => pieces.map((piece, at) => (at % 2 ? ['mark', attributes, piece] : piece));

export function resultNodes(
  answer: Answer,
  strings: Strings,
  pageUrl: (page: number) => string,
): MarkupNode[] {
  const { page, pages, results } = answer;
  const items = results.map(({ title, url, snippet }): MarkupElement => [
    'li',
    {},
    ['a', { href: url, dir: 'auto' }, title],
    ['p', {}, ...snippetNodes(snippet)],
  ]);
  const link = (rel: string, number: number, text: string): MarkupElement =>
    number >= 1 && number <= pages ? ['a', { rel, href: pageUrl(number) }, text] : ['span', {}];
  const list: MarkupElement = ['ul', { class: 'search-list' }, ...items];
  const pager: MarkupElement = [
    'nav',
    { class: 'search-pager', 'aria-label': strings.pages },
    link('prev', page - 1, strings.previous),
    ['span', { dir: 'ltr' }, ` ${page} / ${pages} `],
    link('next', page + 1, strings.next),
  ];
  return [
    summaryNode(summaryOf(answer, strings)),
    ...(items.length > 0 ? [list] : []),
    ...(pages > 1 ? [pager] : []),
  ];
}
