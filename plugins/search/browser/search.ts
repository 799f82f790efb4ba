// The one script that every page loads. It fetches the others when there is work for them.
import type { Settings } from './dom.js';

const settings = document.querySelector<HTMLElement>('script[data-search]')?.dataset as Settings;
const query = new URLSearchParams(location.search).getAll('q').at(-1)?.trim();
const results = document.querySelector('[data-search-results]');

for (const form of document.querySelectorAll<HTMLFormElement>('form[data-search-box]')) {
  const enhance = () => void import('./box.js').then(({ enhanceBox }) => enhanceBox(form, settings));
  if (form.contains(document.activeElement)) enhance();
  else form.addEventListener('focusin', enhance, { once: true });
}

if (query && !results) {
  void import('./highlight.js').then(({ highlight }) => highlight(query, settings));
} else if (query && results && !results.hasChildNodes()) {
  // A static host sends the same empty page whatever the query.
  void import('./results-page.js').then(({ showResults }) => showResults(results, query, settings));
}
