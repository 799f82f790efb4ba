// Asks the server where there is one, and searches the exported index where there is none.
import type { Settings } from './dom.js';
import type { Manifest } from './engine/piece-format.js';
import { PieceIndex } from './engine/piece-index.js';
import { clipQuery } from './engine/query.js';
import type { Answer, Strings } from './engine/results.js';
import { loadLanguage } from './language.js';

type Reply = Answer & { query: string; strings: Strings };

interface Request {
  page?: string;
  /** Gets the strings when the answer has to wait for downloads. */
  onWait: (strings: Strings) => void;
}

/** What a static host answered. It will say the same to every query. */
let fixedReply: Reply | undefined;
let index: Promise<PieceIndex> | undefined;

async function fetchJson<Value>(url: string, options?: RequestInit): Promise<Value> {
  const response = await fetch(url, options);
  if (!response.ok) throw new Error(`${url} answered with status ${response.status}.`);
  return response.json() as Promise<Value>;
}

async function openIndex(settings: Settings): Promise<PieceIndex> {
  const [manifest, tools] = await Promise.all([
    // A piece is named after its content, so only the list of them can be out of date.
    fetchJson<Manifest>(settings.index, { cache: 'no-cache' }),
    loadLanguage(settings),
  ]);
  return new PieceIndex(manifest, tools, (name) =>
    fetchJson(settings.index.replace(/[^/]*$/, `${name}.json`)),
  );
}

async function searchHere(query: string, page: string, settings: Settings): Promise<Answer> {
  try {
    const answer = await (await (index ??= openIndex(settings))).answer(query, page);
    const search = new URLSearchParams({ q: query }).toString();
    for (const result of answer.results) {
      const { url } = result;
      result.url = `${url.startsWith('/') ? settings.base : ''}${url}${url.includes('?') ? '&' : '?'}${search}`;
    }
    return answer;
  } catch (error) {
    index = undefined;
    throw error;
  }
}

/** For a host that is known to be static, so the downloads need not wait for its reply. */
export function prepareIndex(settings: Settings): void {
  // The search that follows meets the failure, and says so.
  (index ??= openIndex(settings)).catch(() => undefined);
}

export async function answerTo(
  text: string,
  { page = '1', onWait }: Request,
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
