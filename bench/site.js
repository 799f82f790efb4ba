// Generates the same site for Picoglot and for Hugo. Run by itself: node bench/site.js DIR PAGES
import fs from 'node:fs';
import path from 'node:path';
import { LANGUAGES, seeded, writer } from './text.js';

const SECTIONS = ['guides', 'news', 'recipes', 'reviews', 'travel', 'people', 'tools', 'essays'];
const PAGE_BYTES = 3400;
const PER_LIST = 10;

const LAYOUT = `<!DOCTYPE html>
<html lang="{{ current_language }}">
<head><meta charset="utf-8"><title>{{ meta.title }} | {{ site_title }}</title>
<meta name="description" content="{{ meta.description }}"></head>
<body>
<nav>{% for item in menu %}<a href="{{ item.url }}"{% if item.active %} class="on"{% endif %}>{{ item.title }}</a>{% endfor %}</nav>
<nav>{% for code, p in page_languages %}<a href="{{ p.url }}" hreflang="{{ code }}">{{ languages[code] }}</a>{% endfor %}</nav>
<main><h1>{{ meta.title }}</h1><p>{{ meta.date_formatted }}</p>
{{ content }}
{% if is_section %}<ul>{% for p in paged_pages %}<li><a href="{{ p.url }}">{{ p.title }}</a></li>{% endfor %}</ul>
{% if next_page_url %}<a href="{{ next_page_url }}">More</a>{% endif %}{% endif %}
</main>
</body>
</html>
`;

const plainLayout = (language, title, content) => `<!DOCTYPE html>
<html lang="{{ ${language} }}">
<head><meta charset="utf-8"><title>{{ ${title} }}</title></head>
<body><main><h1>{{ ${title} }}</h1>
{{ ${content} }}
</main></body>
</html>
`;

/** Pagefind is told to read what Picoglot's search reads: the text of the pages, without menus and lists. */
const hugoLayout = (list) => `<!DOCTYPE html>
<html lang="{{ .Lang }}">
<head><meta charset="utf-8"><title>{{ .Title }} | {{ .Site.Title }}</title>
<meta name="description" content="{{ .Description }}"></head>
<body>
<nav>{{ range .Site.Sections }}<a href="{{ .Permalink }}"{{ if eq .Section $.Section }} class="on"{{ end }}>{{ .Title }}</a>{{ end }}</nav>
<nav>{{ range .AllTranslations }}<a href="{{ .Permalink }}" hreflang="{{ .Lang }}">{{ .Language.LanguageName }}</a>{{ end }}</nav>
<main${list ? '' : ' data-pagefind-body'}><h1>{{ .Title }}</h1><p>{{ .Date | time.Format ":date_long" }}</p>
{{ .Content }}
${list}
</main>
</body>
</html>
`;
const HUGO_LIST = `{{ $pager := .Paginate (cond .IsHome .Site.RegularPages .Pages) }}
<ul>{{ range $pager.Pages }}<li><a href="{{ .Permalink }}">{{ .Title }}</a></li>{{ end }}</ul>
{{ with $pager.Next }}<a href="{{ .URL }}">More</a>{{ end }}`;
const HUGO_CONFIG = `baseURL: https://bench.example/
title: Bench
paginate: ${PER_LIST}
rssLimit: 20
defaultContentLanguageInSubdir: true
taxonomies: { tag: tags }
outputs: { home: [html, rss], section: [html], taxonomy: [html], term: [html] }
languages:
${LANGUAGES.map((code) => `  ${code}: { languageName: ${code}, contentDir: content/${code} }`).join('\n')}
`;

const HUGO_PLAIN_CONFIG = `${HUGO_CONFIG.replace(/^(?:taxonomies|outputs).*\n/gm, '')}layoutDir: plain
disableKinds: [taxonomy, term, RSS]
`;

function write(file, text) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
  return file;
}

export function configure(dir, theme = 'njk', more = '') {
  const lines = [
    `theme: ${theme}`,
    'site_title: Bench',
    'timezone: Europe/Paris',
    'date_format: %d %B %Y',
    `pagination_limit: ${PER_LIST}`,
  ];
  write(path.join(dir, 'config/config.yml'), `${lines.join('\n')}\nlanguages: [${LANGUAGES}]\n${more}`);
}

/** Returns the routes of the pages, and each language's words from the most frequent on. */
export function generate(dir, pages) {
  const hugo = path.join(dir, 'hugo');
  configure(dir);
  write(path.join(dir, 'themes/njk/index.njk'), LAYOUT);
  write(path.join(dir, 'themes/twig/index.twig'), LAYOUT);
  write(path.join(dir, 'themes/twig/pico-theme.yml'), 'api_version: 3\n');
  write(path.join(dir, 'themes/plain/index.njk'), plainLayout('current_language', 'meta.title', 'content'));
  write(path.join(hugo, 'plain.yaml'), HUGO_PLAIN_CONFIG);
  for (const kind of ['single', 'list'])
    write(path.join(hugo, `plain/_default/${kind}.html`), plainLayout('.Lang', '.Title', '.Content'));
  write(path.join(hugo, 'config.yaml'), HUGO_CONFIG);
  write(path.join(hugo, 'layouts/_default/single.html'), hugoLayout(''));
  write(path.join(hugo, 'layouts/_default/list.html'), hugoLayout(HUGO_LIST));

  const routes = [];
  const vocabularies = {};
  for (const [number, language] of LANGUAGES.entries()) {
    const text = writer(language, number + 1);
    // The same in every language, so that translations share their date and tags.
    const random = seeded(99);
    const add = (id, content, hugoId = id) => {
      const copy = path.join(hugo, `content/${language}/${hugoId}.md`);
      fs.mkdirSync(path.dirname(copy), { recursive: true });
      fs.linkSync(write(path.join(dir, `content/${language}/${id}.md`), content), copy);
    };
    const folders = ['', ...SECTIONS.map((section) => `${section}/`)];
    for (const folder of folders)
      add(`${folder}index`, `---\ntitle: ${text.words(2)}\n---\n${text.words(20)}\n`, `${folder}_index`);
    for (let n = 0; n < pages / LANGUAGES.length - folders.length; n++) {
      const section = SECTIONS[n % SECTIONS.length];
      const date = new Date(Date.UTC(2015, 0, 1 + Math.floor(random() * 3650))).toISOString().slice(0, 10);
      const tags = [Math.floor(random() * 10), 10 + Math.floor(random() * 20)].map((tag) => `topic-${tag}`);
      const header = `title: ${text.words(4)}\ndescription: ${text.words(10)}\ndate: ${date}\ntags: [${tags.join(', ')}]`;
      add(`${section}/p${n}`, `---\n${header}\n---\n${text.body(PAGE_BYTES, `/${language}/${section}`)}`);
      routes.push(`${language}/${section}/p${n}`);
    }
    vocabularies[language] = text.vocabulary;
  }
  return { dir, pages, routes, vocabularies };
}

if (process.argv[1] === import.meta.filename) generate(process.argv[2], Number(process.argv[3]));
