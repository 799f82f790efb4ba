// The one script that every page loads. It fetches the others when there is work for them.
const settings = document.querySelector('script[data-search]').dataset;
const query = new URLSearchParams(location.search).getAll('q').at(-1)?.trim();
const results = document.querySelector('[data-search-results]');

for (const form of document.querySelectorAll('form[data-search-box]')) {
  const enhance = async () => (await import('./box.js')).enhanceBox(form, settings);
  if (form.contains(document.activeElement)) enhance();
  else form.addEventListener('focusin', enhance, { once: true });
}

if (query && !results) {
  import('./highlight.js').then(({ highlight }) => highlight(query, settings));
} else if (query && !results.hasChildNodes()) {
  // A static host sends the same empty page whatever the query.
  import('./results-page.js').then(({ showResults }) => showResults(results, query, settings));
}
