// The search on a static host: the server's own index, built from the exported text.
import { loadLanguage } from './language.js';
import MiniSearch from './minisearch.js';
import { pageOfResults } from './results.js';
import { TextIndex } from './text-index.js';

const FORMAT_VERSION = 1;
const SLICE_MS = 30;

export async function openSearch({ version, pages }, settings) {
  if (version !== FORMAT_VERSION) throw new Error(`${settings.texts} was written for another script.`);
  const index = new TextIndex({ MiniSearch, ...(await loadLanguage(settings)) });
  let sliceEnd = performance.now() + SLICE_MS;
  for (const page of pages) {
    index.add(page);
    if (performance.now() < sliceEnd) continue;
    await new Promise((resolve) => setTimeout(resolve));
    sliceEnd = performance.now() + SLICE_MS;
  }
  return (query, page) => {
    const search = new URLSearchParams({ q: query });
    const urlOf = ({ url }) => `${settings.base}${url}${url.includes('?') ? '&' : '?'}${search}`;
    return pageOfResults(index.search(query), page, urlOf);
  };
}
