// Asks the server where there is one, and downloads the site's text only where there is none.
import { clipQuery } from './query.js';

/** What a static host answered. It will say the same to every query. */
let fixedReply;
let localSearch;

async function fetchJson(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered with status ${response.status}.`);
  return response.json();
}

async function searchHere(query, page, settings) {
  localSearch ??= Promise.all([import('./local-search.js'), fetchJson(settings.texts)]).then(
    ([{ openSearch }, texts]) => openSearch(texts, settings),
  );
  try {
    return (await localSearch)(query, page);
  } catch (error) {
    localSearch = undefined;
    throw error;
  }
}

/** `onWait` gets the strings when the answer has to wait for the download. */
export async function answerTo(text, { page = '1', onWait }, settings) {
  const query = clipQuery(text);
  const reply =
    fixedReply ?? (await fetchJson(`${settings.search}?${new URLSearchParams({ q: query, page })}`));
  if (reply.query === query) return reply;
  fixedReply = reply;
  onWait(reply.strings);
  return { ...(await searchHere(query, page, settings)), strings: reply.strings };
}
