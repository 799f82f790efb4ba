/** What a Vocabulary takes, for the language of the page. */
export async function loadLanguage({ language, stemmer }) {
  const [map, stem] = await Promise.all([
    import('./searchable-map.js'),
    stemmer && import(`./stem-${stemmer}.js`),
  ]);
  return { language, SearchableMap: map.default, stem: stem?.default };
}
