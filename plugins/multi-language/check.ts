import type { Page, Report, Site } from 'picoglot';
import { isLanguageName } from './codes.js';
import { ownPid } from './layout/page-language.js';
import { folderLanguage } from './layout/paths.js';

const languageLine = (page: Page): number | undefined => page.lineOf('language') ?? page.lineOf('lang');

export function checkLanguages(site: Site, report: Report): void {
  const { config } = site;
  const languages = site.api('MultiLanguage');
  const strayFolders = new Map<string, Page>();

  for (const page of [...site.pages, ...site.errorPages]) {
    const file = page.file?.label;
    const inFolder = folderLanguage(page.id, config);
    if (config.languages && !languages.find(page.language)) {
      const message = `The language ${page.language} is not among the site's (${Object.keys(config.languages).join(', ')}).`;
      report({ code: 'language-unknown', severity: 'error', file, line: languageLine(page), message });
    } else if (inFolder && inFolder !== page.language) {
      const message = `The header says ${page.language}, but the page lies in the folder of ${inFolder}.`;
      report({ code: 'language-mismatch', severity: 'error', file, line: languageLine(page), message });
    }
    const folder = page.id.slice(0, Math.max(0, page.id.indexOf('/')));
    if (!inFolder && folder && file?.includes(`${folder}/`)) strayFolders.set(folder, page);
    if (page.header('translation_of') && languages.translations(page)?.pages.size === 1) {
      const message = `translation_of names "${page.pid}", which is no page in another language.`;
      report({ code: 'pid-unknown', file, line: page.lineOf('translation_of'), message });
    }

    // A page without a pid has its slug for one, and that can be taken too.
    const set = ownPid(page) === undefined ? undefined : languages.translations(page);
    const bySlug =
      set && site.find(languages.route(languages.of(page), page.pid === 'index' ? '' : page.pid));
    const twin =
      bySlug && bySlug !== page && bySlug.pid === page.pid && !ownPid(bySlug)
        ? bySlug
        : set?.pages.get(page.language);
    if (twin && twin !== page) {
      const line =
        page.lineOf('pid') ??
        page.lineOf('translation_key') ??
        page.lineOf('translationKey') ??
        page.lineOf('translation_of');
      const message = `The pid "${page.pid}" is used twice in ${page.language}: also by ${twin.file?.label ?? twin.id}.`;
      report({ code: 'pid-duplicate', severity: 'error', file, line, message });
    }
  }

  for (const [folder, page] of config.languages ? strayFolders : []) {
    if (!isLanguageName(folder)) continue;
    const message = `The folder ${folder}/ is named like a language that the site does not have.`;
    report({
      code: 'language-unknown',
      file: page.file?.label,
      message,
      hint: 'If it is one, add it to languages.',
    });
  }
}
