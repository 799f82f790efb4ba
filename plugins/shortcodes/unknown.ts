// Tells the owner of shortcodes that show as text because nothing defines them.
import type { MarkdownIt } from 'markdown-it';
import { memoize, type Page, type Problem, type Report, type Site } from 'picoglot';
import { findUses } from './expand/uses.js';
import { shortcodeNamed } from './registry.js';
import { tagsIn } from './syntax/tag.js';

const CODE =
  /^[ \t>]*(`{3,}|~{3,}).*\n[^]*?(?:^[ \t>]*\1|$(?!\n))|(`+)(?!`).{1,500}?\2|<!--[^]*?(?:-->|$(?!\n))/gm;

/** A quick look without the parser, which would hold up the start of a large site. It misses only rarer kinds of code. */
const namesIn = memoize(({ raw_content: text }: Page) => [
  ...new Set(Array.from(tagsIn(text.replace(CODE, '')), ([, { name }]) => name)),
]);

const pagesWithTags = (site: Site): Page[] =>
  [...site.pages, ...site.restrictedPages, ...site.errorPages].filter(({ raw_content: text }) =>
    /\{\{[<%]/.test(text),
  );

function unknownIn(page: Page, site: Site, parser: MarkdownIt): (Problem & { name: string })[] {
  const { uses } = findUses(parser.parse(page.raw_content, {}));
  return [...uses.values()]
    .filter(({ tag }) => tag.form !== 'closing' && !shortcodeNamed(tag.name, site))
    .map(({ tag: { name }, line }) => ({
      name,
      code: 'shortcode-unknown',
      file: page.file?.label,
      line: page.bodyLine + line,
      message: `The shortcode "${name}" is unknown, and shows as text.`,
      hint:
        name === 'form'
          ? 'Describe the form in a file in content/_data/forms/.'
          : `Add the template themes/${site.theme.name}/shortcodes/${name}${site.theme.index.replace(/^index/, '')}.`,
    }));
}

/** One line for the whole site, at the place of its first unknown shortcode. */
export function summarizeUnknown(site: Site, parser: MarkdownIt): Problem | undefined {
  const pages = pagesWithTags(site).filter((page) =>
    namesIn(page).some((name) => !shortcodeNamed(name, site)),
  );
  for (const [at, page] of pages.entries()) {
    const [first] = unknownIn(page, site, parser);
    if (!first) continue;
    const { name, ...problem } = first;
    const count = pages.length - at;
    const all = `Unknown shortcodes are in ${count} page${count === 1 ? '' : 's'}; "picoglot check" lists them.`;
    return { ...problem, message: `${problem.message} ${all}` };
  }
  return undefined;
}

export function checkUnknown(site: Site, report: Report): void {
  const told = site.problems.filter(({ code }) => code === 'shortcode-unknown');
  for (const page of pagesWithTags(site)) {
    for (const { name, ...problem } of unknownIn(page, site, site.parser)) {
      const isTold = told.some(
        ({ file, line, message }) =>
          file === problem.file && line === problem.line && message.startsWith(problem.message),
      );
      if (!isTold) report(problem);
    }
  }
}
