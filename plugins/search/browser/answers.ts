// Asks the server where there is one, and downloads the site's text only where there is none.
import type { LocalSearch, Texts } from './local-search.js';
import { clipQuery } from './query.js';
import type { Answer, Strings } from './results.js';
import type { Settings } from './dom.js';

type Reply = Answer & { query: string; strings: Strings };

/** What a static host answered. It will say the same to every query. */
let fixedReply: Reply | undefined;
let localSearch: Promise<LocalSearch> | undefined;

async function fetchJson<Value>(url: string): Promise<Value> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered with status ${response.status}.`);
  return response.json() as Promise<Value>;
}

async function searchHere(query: string, page: string, settings: Settings): Promise<Answer> {
  localSearch ??= Promise.all([import('./local-search.js'), fetchJson<Texts>(settings.texts)]).then(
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
export async function answerTo(
  text: string,
  { page = '1', onWait }: { page?: string; onWait: (strings: Strings) => void },
  settings: Settings,
): Promise<Reply> {
  const query = clipQuery(text);
  const reply =
    fixedReply ??
    (await fetchJson<Reply>(`${settings.search}?${new URLSearchParams({ q: query, page }).toString()}`));
  if (reply.query === query) return reply;
  fixedReply = reply;
  onWait(reply.strings);
  return { ...(await searchHere(query, page, settings)), query, strings: reply.strings };
}
