// Where a new translation belongs, judged by those that the site has.
import path from 'node:path';
import { memoize, type Page, type Site } from 'picoglot';
import { join, readPath, siteCode, suffixOf, type Reading, type Suffix } from './paths.js';

interface Example {
  reading: Reading | undefined;
  suffix: Suffix | undefined;
  language: string;
}

const nameOf = (page: Page, site: Site): string =>
  page.file
    ? path.relative(site.contentDir, page.file.path).replaceAll(path.sep, '/').normalize()
    : page.id + site.config.content_ext;

function exampleOf(page: Page, site: Site): Example & { id: string; extension: string } {
  const name = nameOf(page, site);
  const extension = site.conventions.extensions.find((each) => name.toLowerCase().endsWith(each)) ?? '';
  const id = name.slice(0, name.length - extension.length);
  const reading = readPath(id, site.config, site.conventions);
  const suffix =
    reading?.by === 'suffix' ? suffixOf(id, (written) => siteCode(written, site.config)) : undefined;
  return { id, extension: name.slice(id.length), reading, suffix, language: page.language };
}

const examplesOf = memoize((site: Site) => {
  const byLanguage = new Map<string, Example[]>();
  for (const page of site.pages) {
    const examples = byLanguage.get(page.language) ?? [];
    byLanguage.set(page.language, examples);
    // A few tell the layout.
    if (page.file && !page.id.startsWith('_') && examples.length < 50) examples.push(exampleOf(page, site));
  }
  return byLanguage;
});

/** The suffix of one of them, if most of those that name their language do it so. */
function usualSuffix(examples: readonly Example[]): Suffix | undefined {
  const marked = examples.filter(({ reading }) => reading);
  const suffixes = marked.flatMap(({ suffix }) => suffix ?? []);
  return suffixes.length * 2 > marked.length ? suffixes[0] : undefined;
}

export function newFileFor(original: Page, code: string, site: Site): string {
  const { config, conventions } = site;
  const { id, extension, reading, suffix } = exampleOf(original, site);
  const neutral = reading?.path ?? id;
  const own = examplesOf(site).get(code) ?? [];
  const model = own.length > 0 ? own : [...examplesOf(site).values()].flat();
  const usual = usualSuffix(model);
  const folder = config.language_folders?.[code] ?? config.language_layout?.folders[code] ?? code;
  const posts = `${conventions.postsFolder ?? ''}/`;

  let name = join(folder, neutral);
  if (code === config.default_language && own.length > 0 && own.every((each) => !each.reading))
    name = neutral;
  else if (usual) {
    const isReadme = /(?:^|\/)readme$/i.test(neutral);
    const separator = isReadme || /readme$/i.exec(usual.stem) === null ? usual.separator : '.';
    name = `${suffix?.stem ?? id}${separator}${own.length > 0 ? usual.written : code}`;
  } else if (
    conventions.postsFolder &&
    neutral.includes(posts) &&
    [reading, ...model.map((each) => each.reading)].some((each) => each?.by === 'posts folder')
  )
    name = neutral.replace(posts, `${posts}${folder}/`);
  return path.join(site.contentDir, name + extension);
}
