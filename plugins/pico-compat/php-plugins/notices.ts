// PHP plugins cannot run, so each is named, with what takes its place or what the theme will miss.
import path from 'node:path';
import type { Problem, Site } from 'picoglot';
import { codeOf } from '../php/code.js';
import { installedPlugins, type PhpPlugin } from './installed.js';
import { recognize } from './originals.js';

type Advice = readonly [name: RegExp, advice: string];
type NamesByTemplate = ReadonlyMap<string, readonly string[]>;

const GUIDE = 'See "Porting a plugin" in docs/moving-from-pico.md.';
const MOST_TEMPLATES = 8;

// Both lists go by a plugin's name in lower case, without "pico", "plugin" and marks.

/** A theme misses nothing of these. */
const REPLACED: readonly Advice[] = [
  [/^deprecated$/, 'The bundled Twig and PicoCompat plugins run old themes and read config.php.'],
  [/^dummy$/, "It is Pico's empty example, and can be deleted."],
  // Nothing is left of the name pico_plugin.
  [/^$/, 'It is the example of Pico 0.x. If you delete it, set "PicoExcerpt.enabled: true".'],
  [/^(?:excerpt|parsepagescontent)$/, 'With "PicoExcerpt.enabled: true", pages have excerpt and content.'],
  [/^multilanguage$/, 'The bundled MultiLanguage plugin replaces it, with the same settings.'],
  [/^pagination$/, 'The bundled Pagination plugin replaces it, with the same settings.'],
  [/^(?:twiggeturl|httpparams)$/, 'The built-in url_param and form_param functions replace it.'],
];

const ALTERNATIVES: readonly Advice[] = [
  [/^search$/, `The bundled Search plugin replaces it, but the theme has to use it. ${GUIDE}`],
  [/^tags?$/, `The bundled Taxonomy plugin replaces it, but the theme has to use it. ${GUIDE}`],
  [/^(?:xml)?sitemap(?:xml)?$|^robots$/, 'The bundled Sitemap plugin serves /sitemap.xml and /robots.txt.'],
  [/^(?:rss|atom)(?:feed|maker)?$|^feed$/, 'The bundled Feed plugin replaces it: link to feed_url.'],
  [/^(?:seo|opengraph)$/, 'The bundled Seo plugin replaces it: put {{ seo() }} in the head.'],
  [/^toc$|tableofcontents?$/, 'The bundled Links plugin replaces it: loop over toc.'],
  [/^pageslist$/, 'The bundled Menus plugin replaces it: loop over menu.'],
  [/^drafts?$/, 'Drafts are built in: write "Draft: true" in the header.'],
  [/^(?:edit|editor|admin)$/, 'To edit pages in a browser, run: picoglot edit. See docs/editor.md.'],
];

function adviceIn(list: readonly Advice[], { name }: PhpPlugin): string | undefined {
  const plainName = name.toLowerCase().replace(/pico(?:cms)?|plugin|\P{L}/gu, '');
  return list.find(([pattern]) => pattern.test(plainName))?.[1];
}

/** Nothing where the theme has to do without the plugin. */
function replacementOf(plugin: PhpPlugin, site: Site): string | undefined {
  const original = recognize(plugin, site.config);
  if (original && !original.isOn)
    return `It is switched off. With "${original.className}.enabled: true", a bundled stand-in does its work.`;
  const advice = adviceIn(REPLACED, plugin);
  if (advice) return advice;
  if (original)
    return 'A bundled stand-in does what the published plugin does, so the theme needs no change.';
  return site.has(plugin.name) && !adviceIn(ALTERNATIVES, plugin)
    ? 'The plugin of the same name replaces it.'
    : undefined;
}

const mentions = ({ files }: PhpPlugin, name: string): boolean =>
  [...files.values()].some((file) => [`'${name}'`, `"${name}"`].some((text) => codeOf(file).includes(text)));

function describe(missing: NamesByTemplate, belongs: (name: string) => boolean): string {
  const uses = [...missing]
    .map(([template, names]) => [template, names.filter(belongs).join(', ')])
    .filter(([, names]) => names)
    .map(([template, names]) => `${template} (${names})`);
  if (uses.length === 0) return '';
  const more = uses.length > MOST_TEMPLATES ? `, and ${uses.length - MOST_TEMPLATES} more` : '';
  return ` These templates use a name that nothing defines: ${uses.slice(0, MOST_TEMPLATES).join(', ')}${more}.`;
}

export async function phpPluginNotices(site: Site): Promise<Problem[]> {
  const plugins = installedPlugins(site.files(site.folders.plugins));
  const lost = plugins.filter((plugin) => !replacementOf(plugin, site));
  const missing: NamesByTemplate =
    lost.length > 0 && site.has('Twig') ? await site.api('Twig').undefinedNames() : new Map();
  // A name goes with the plugins whose code has it. The rest are told once, with the least known plugin.
  const likeliest = lost.find((plugin) => !adviceIn(ALTERNATIVES, plugin)) ?? lost[0];
  const belongsTo = (plugin: PhpPlugin) => (name: string) =>
    mentions(plugin, name) || (plugin === likeliest && !lost.some((other) => mentions(other, name)));

  const folder = path.relative(site.root, site.folders.plugins);
  return plugins.map((plugin) => ({
    code: 'php-plugin',
    file: path.join(folder, plugin.entry).replaceAll(path.sep, '/'),
    message: `The PHP plugin ${plugin.name} is not run.${lost.includes(plugin) ? describe(missing, belongsTo(plugin)) : ''}`,
    hint: replacementOf(plugin, site) ?? adviceIn(ALTERNATIVES, plugin) ?? GUIDE,
  }));
}
