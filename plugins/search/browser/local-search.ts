// The search on a static host: the server's own index, built from the exported text.
import type MiniSearch from 'minisearch';
import { loadLanguage, loadPackage } from './language.js';
import { TEXTS_VERSION, pageOfResults, type Answer } from './results.js';
import type { Settings } from './dom.js';
import { TextIndex, type TextDocument } from './text-index.js';

type ExportedPage = TextDocument & { url: string };

export interface Texts {
  version: number;
  pages: ExportedPage[];
}

export type LocalSearch = (query: string, page: string) => Answer;

const SLICE_MS = 30;

export async function openSearch({ version, pages }: Texts, settings: Settings): Promise<LocalSearch> {
  if (version !== TEXTS_VERSION) throw new Error(`${settings.texts} was written for another script.`);
  const [library, language] = await Promise.all([
    loadPackage<typeof MiniSearch>('minisearch'),
    loadLanguage(settings),
  ]);
  const index = new TextIndex<ExportedPage>(library, language);
  let sliceEnd = performance.now() + SLICE_MS;
  for (const page of pages) {
    index.add(page);
    if (performance.now() < sliceEnd) continue;
    await new Promise((resolve) => setTimeout(resolve));
    sliceEnd = performance.now() + SLICE_MS;
  }
  return (query, page) => {
    const search = new URLSearchParams({ q: query }).toString();
    const urlOf = ({ url }: ExportedPage) =>
      `${settings.base}${url}${url.includes('?') ? '&' : '?'}${search}`;
    return pageOfResults(index.search(query), page, urlOf);
  };
}
