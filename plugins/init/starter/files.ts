// The files of a new site, by their path in it.
import type { Site } from 'picoglot';
import { WORDS } from './words.js';

export const LAYOUTS = ['docs', 'site'] as const;
export type Layout = (typeof LAYOUTS)[number];

const GITIGNORE = `node_modules/

# What picoglot build writes
/out/
/public/

# Where an interrupted picoglot translate auto goes on from
/.picoglot-auto.*

# What readers send through forms
/inbox/

# Passwords and API keys
.env
`;

const PLUGIN = `// An example plugin. Every file in this folder is loaded, and with --dev again when you save it.
import { definePlugin } from 'picoglot';

export default definePlugin({
  name: 'Example',
  // After MultiLanguage, ctx.pages holds the reader's language only.
  dependsOn: ['MultiLanguage'],

  // In Markdown: %page_count%
  placeholders: {
    page_count: (ctx) => String(ctx.pages.filter((page) => page.listed).length),
  },

  // In a template: {{ meta.title|shout }}
  filters: {
    shout: (text, ctx) => \`\${String(text).toLocaleUpperCase(ctx.locale)}!\`,
  },
});
`;

export const starterConfig = (codes: readonly string[], layout: Layout): string => `site_title: My site

# Each language has a folder in content/. Files with the same path in them are translations of each other.
default_language: ${codes[0]}
languages: [${codes.join(', ')}]

# Show a page that is not translated yet in the default language, with a notice.
# language_fallback: true

# Markdown is read as GitHub reads it.
conventions: common

# Photos are sent at the size that the reader's screen needs.
responsive_images: true

theme_config:
  # docs has a sidebar of all pages. site has the menu on top, and a home page with a large image.
  layout: ${layout}
  # logo: /assets/logo.svg
  # accent: '#8a4b08'

# Where the site will be published. Sitemaps, feeds and the static export need it.
# base_url: https://example.org
`;

const baseOf = (code: string): string => code.split('-', 1)[0] ?? code;

function pages(code: string, layout: Layout): [string, string][] {
  const { language, script = '' } = new Intl.Locale(code).maximize();
  const [home, about, edit, count] = WORDS[`${language}-${script}`] ?? WORDS[language] ?? WORDS.en ?? [];
  const page = (name: string, header: string, more = ''): [string, string] => {
    const file = `content/${code}/${name}.md`;
    return [file, `---\n${header}\n---\n\n${edit} \`${file}\`\n${more}`];
  };
  const counter = `\n${count} %page_count%\n`;
  return [
    layout === 'site'
      ? page('index', `Title: ${home}\n# Image: photo.jpg\nButtons:\n  - url: about`, counter)
      : page('index', `Title: ${home}`, `${counter}\n[${about}](about.md)\n`),
    page('about', `Title: ${about}`),
  ];
}

/** All but the config. */
export const starterFiles = (codes: readonly string[], layout: Layout): Record<string, string> => ({
  ...Object.fromEntries(codes.flatMap((code) => pages(code, layout))),
  'plugins/example.js': PLUGIN,
  '.gitignore': GITIGNORE,
});

/** For each language that the theme or a plugin does not speak, a file with their English strings. */
export function stringsToTranslate(site: Site, codes: readonly string[]): Record<string, string> {
  const entries = site.api('Strings').entries();
  const familyOf = (key: string): string => key.replace(/_(?:zero|one|two|few|many|other)$/, '');
  const files = codes.flatMap((code): [string, string][] => {
    const own = entries.filter(({ language }) => language === code || language === baseOf(code));
    const known = new Set(own.map(({ key }) => familyOf(key)));
    const missing = entries.filter(({ language, key }) => language === 'en' && !known.has(familyOf(key)));
    const lines = new Map(missing.map(({ key, text }) => [key, `${key}: ${JSON.stringify(text)}\n`]));
    const head = '# The words of the theme, to be translated. Keep * and {names} as they are.\n';
    return lines.size > 0 ? [[`language/${code}.yml`, head + [...lines.values()].join('')]] : [];
  });
  return Object.fromEntries(files);
}
