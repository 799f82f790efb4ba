// What the shape of a tree says, where no generator's config does.
import fs from 'node:fs';
import path from 'node:path';
import { toCode } from '../codes.js';
import { below, entriesOf, isPaperwork } from '../tree.js';
import { folderPath, type Findings } from './findings.js';
import { TRANSLATIONS } from './language-folders.js';

const USUAL_FOLDERS = [
  'src/content/docs',
  'content',
  'content-sample',
  'docs',
  'doc',
  'source',
  '_articles',
  '_docs',
];
const INDEX = /^_?index(?:\.[\w-]+)?\.\w+$/i;
const SAMPLE = 50;

/** A folder that holds nearly all pages, unless the site's home page or translations lie above it. */
function contentFolder(markdown: readonly string[]): string {
  const pages = markdown.filter((name) => !isPaperwork(name));
  if (below(pages, 'content').length > 0) return 'content';
  if (pages.some((name) => INDEX.test(name) || /^readme[-_.].*\./i.test(name))) return '.';
  const share = (folder: string): number => below(pages, folder).length / pages.length;
  const usual = USUAL_FOLDERS.find((folder) => share(folder) >= 0.5);
  if (usual) return usual;
  // Any other folder is a section of the site, unless the pages in it are sorted by language.
  const tops = new Set(pages.map((name) => name.split('/', 1)[0] ?? ''));
  const holdsLanguages = (folder: string): boolean =>
    new Set(below(pages, folder).flatMap((name) => toCode(name.split('/', 1)[0] ?? '') ?? [])).size > 1;
  return (
    [...tops].find(
      (folder) =>
        folder !== '_posts' && !TRANSLATIONS.test(folder) && share(folder) >= 0.8 && holdsLanguages(folder),
    ) ?? '.'
  );
}

function isPico(dir: string, contentDir: string, pages: readonly string[]): boolean {
  const themes = entriesOf(path.join(dir, 'themes')).map(({ name }) => `themes/${name}/index.twig`);
  if (
    ['config/config.yml.template', 'content-sample', ...themes].some((name) =>
      fs.existsSync(path.join(dir, name)),
    )
  )
    return true;
  return pages.slice(0, SAMPLE).some((name) => {
    const file = path.join(dir, contentDir, name);
    return fs.existsSync(file) && /%(?:base|assets|theme)_url%/.test(fs.readFileSync(file, 'latin1'));
  });
}

export function readShape(dir: string, markdown: readonly string[]): Findings {
  const contentDir = folderPath(contentFolder(markdown));
  const pages = below(markdown, contentDir);
  const has = (pattern: RegExp): boolean => pages.some((name) => pattern.test(name));
  if (has(/(?:^|\/)_index(?:\.[\w-]+)?\.md$/))
    return { conventions: 'hugo', contentDir, trailingSlash: true };
  if (has(/(?:^|\/)_posts\//) || path.basename(path.resolve(dir, contentDir)).startsWith('_'))
    return { conventions: 'jekyll', contentDir };
  return { conventions: isPico(dir, contentDir, pages) ? 'pico' : 'common', contentDir };
}
