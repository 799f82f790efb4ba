// One page of results, as data and as markup. The server and the browser both make it here.
import { snippetOf } from './marks.js';

const PAGE_SIZE = 10;

/** `asked` is the `page` parameter as given. Out of range, it means the nearest page. */
export function pageOfResults({ documents, wanted }, asked, urlOf) {
  const pages = Math.max(1, Math.ceil(documents.length / PAGE_SIZE));
  const page = Math.min(pages, Math.max(1, Number.parseInt(asked, 10) || 1));
  const results = documents.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE).map((document) => ({
    title: document.title,
    url: urlOf(document),
    snippet: snippetOf(document.text, wanted),
  }));
  return { total: documents.length, page, pages, results };
}

export const summaryOf = ({ total }, strings) =>
  total > 0 ? strings.found.replace('{total}', total) : strings.none;

// Markup is a tree of [tag, attributes, ...children], in which a string is always text.

export const snippetNodes = (pieces) => pieces.map((piece, at) => (at % 2 ? ['mark', {}, piece] : piece));

export function resultNodes(answer, strings, pageUrl) {
  const { page, pages, results } = answer;
  const items = results.map(({ title, url, snippet }) => [
    'li',
    {},
    ['a', { href: url, dir: 'auto' }, title],
    ['p', {}, ...snippetNodes(snippet)],
  ]);
  const link = (rel, number, text) =>
    number >= 1 && number <= pages ? ['a', { rel, href: pageUrl(number) }, text] : ['span', {}];
  const pager = [
    'nav',
    { class: 'search-pager', 'aria-label': strings.pages },
    link('prev', page - 1, strings.previous),
    ['span', { dir: 'ltr' }, ` ${page} / ${pages} `],
    link('next', page + 1, strings.next),
  ];
  return [
    ['p', { class: 'search-summary', role: 'status' }, summaryOf(answer, strings)],
    ...(items.length > 0 ? [['ul', { class: 'search-list' }, ...items]] : []),
    ...(pages > 1 ? [pager] : []),
  ];
}
