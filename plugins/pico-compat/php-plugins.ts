// PHP plugins cannot run, so each is named, with what takes its place.
import type { Problem, Site } from 'picoglot';

const GUIDE = 'See "Porting a plugin" in docs/moving-from-pico.md.';

/** By a plugin's name in lower case, without "pico", "plugin" and marks. */
const REPLACEMENTS: readonly [name: RegExp, advice: string][] = [
  [/^deprecated$/, 'The bundled Twig and PicoCompat plugins run old themes and read config.php.'],
  [/^dummy$/, "It is Pico's empty example, and can be deleted."],
  // Nothing is left of the name pico_plugin.
  [/^$/, 'It is the example of Pico 0.x. If you delete it, set "PicoExcerpt.enabled: true".'],
  [/^(?:excerpt|parsepagescontent)$/, 'With "PicoExcerpt.enabled: true", pages have excerpt and content.'],
  [/^multilanguage$/, 'The bundled MultiLanguage plugin replaces it, with the same settings.'],
  [/^pagination$/, 'The bundled Pagination plugin replaces it, with the same settings.'],
  [/^search$/, `The bundled Search plugin replaces it, but the theme has to use it. ${GUIDE}`],
  [/^tags?$/, `The bundled Taxonomy plugin replaces it, but the theme has to use it. ${GUIDE}`],
  [/^(?:xml)?sitemap(?:xml)?$|^robots$/, 'The bundled Sitemap plugin serves /sitemap.xml and /robots.txt.'],
  [/^(?:rss|atom)(?:feed|maker)?$|^feed$/, 'The bundled Feed plugin replaces it: link to feed_url.'],
  [/^(?:seo|opengraph)$/, 'The bundled Seo plugin replaces it: put {{ seo() }} in the head.'],
  [/^toc$|tableofcontents?$/, 'The bundled Links plugin replaces it: loop over toc.'],
  [/^pageslist$/, 'The bundled Menus plugin replaces it: loop over menu.'],
  [/^drafts?$/, 'Drafts are built in: write "Draft: true" in the header.'],
  [/^(?:twiggeturl|httpparams)$/, 'The built-in url_param and form_param functions replace it.'],
];

/** One for each PHP file in plugins/, and for each folder there that holds any. */
export function phpPluginNotices(site: Site): Problem[] {
  const entries = [...site.files('plugins').keys()]
    .filter((name) => /\.php$/i.test(name) && name !== 'index.php')
    .map((name) => name.split('/', 1)[0] ?? name);
  return [...new Set(entries)].map((entry) => {
    const name = entry.replace(/^\d+-|\.php$/gi, '');
    const plainName = name.toLowerCase().replace(/pico(?:cms)?|plugin|\P{L}/gu, '');
    const advice = REPLACEMENTS.find(([pattern]) => pattern.test(plainName))?.[1];
    return {
      code: 'php-plugin',
      file: `plugins/${entry}`,
      message: `The PHP plugin ${name} is not run.`,
      hint: advice ?? (site.has(name) ? 'The plugin of the same name replaces it.' : GUIDE),
    };
  });
}
