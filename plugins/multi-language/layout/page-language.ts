import { currentRequest, toText, type Page, type PageContext } from 'picoglot';
import { englishName, toCode } from '../codes.js';
import { dateStyleOf, defaultCode } from '../config.js';
import { idFolderOf, isUnprefixed, join, readFolder, readPath, withoutIndex, type Reading } from './paths.js';

const PID_HEADERS = ['pid', 'translation_key', 'translationKey', 'translation_of'];

const languageHeader = (page: Page): string => toText(page.header('language') ?? page.header('lang')).trim();

export function ownPid(page: Page): string | undefined {
  for (const name of PID_HEADERS) {
    const pid = toText(page.header(name));
    if (pid) return pid;
  }
  return undefined;
}

function declaredLanguage(page: Page, { config, report }: PageContext): string | undefined {
  const written = languageHeader(page);
  if (!written) return undefined;
  const code = toCode(written);
  if (code && (config.languages?.[code] || englishName(code))) return code;
  const name = written.toLowerCase();
  const named = Object.entries(config.languages ?? {}).find(([each, shown]) =>
    [shown, englishName(each)].some((known) => known?.toLowerCase() === name),
  );
  // Without languages, a site may well mean something else by it: `Language: PHP`.
  if (!named && config.languages) {
    const line = page.lineOf('language') ?? page.lineOf('lang');
    report({
      code: 'language-unknown',
      file: page.file?.label,
      line,
      message: `"${written}" is not a language code, and is ignored.`,
    });
  }
  return named?.[0];
}

const IS_CURRENT_LANGUAGE: PropertyDescriptor = {
  configurable: true,
  get(this: Page) {
    return currentRequest()?.locale === this.language;
  },
};

function readingOf(page: Page, declared: string | undefined, ctx: PageContext): Reading | undefined {
  const { config, conventions } = ctx;
  const reading = readPath(page.id, config, conventions);
  if (reading?.by !== 'suffix') return reading;
  // A Pico site with Language headers was read right, and its theme counts on the ids.
  const isOverruled =
    declared !== undefined && (conventions.name === 'pico' || declared !== reading.language);
  return isOverruled ? readFolder(page.id, config, conventions) : reading;
}

/** Gives the page the id, slug and route that it would have in its language's folder. */
function place(page: Page, reading: Reading | undefined, ctx: PageContext): void {
  const { config } = ctx;
  const { id, route } = page;
  page.slug = reading ? withoutIndex(reading.path) : route;
  if (reading?.by === 'suffix' && page.hidden && ctx.hasMiddleware && ctx.conventions.name === 'pico') {
    if (!id.split('/').some((name) => name.startsWith('_'))) {
      const message = 'It is hidden, and a login may know it by its address, so it keeps that.';
      const hint = `To serve it below /${reading.language}, move it into that folder, and have the login cover it.`;
      ctx.report({ code: 'page-unmoved', file: page.file?.label, message, hint });
      return;
    }
  }
  if (reading && reading.by !== 'folder') page.id = join(idFolderOf(reading.language, config), reading.path);
  if (reading && isUnprefixed(reading.language, config)) page.route = page.slug;
  const wantsPrefix = !reading && config.default_language_prefix && page.language === config.default_language;
  if (wantsPrefix && !page.isErrorPage && !/^_(?!index$|posts\/)/.test(id))
    page.id = join(idFolderOf(page.language, config) || page.language, id);
  if (page.route !== route) page.formerRoute = route;
}

export function assignLanguage(page: Page, ctx: PageContext): void {
  const { config } = ctx;
  const declared = declaredLanguage(page, ctx);
  const reading = readingOf(page, declared, ctx);
  page.language = declared ?? reading?.language ?? defaultCode(config);
  place(page, reading, ctx);
  page.pid = ownPid(page) ?? (page.slug || 'index');
  page.dateStyle = dateStyleOf(config, page.language);
  // Themes made for Pico's plugin read these.
  Object.defineProperty(page, 'is_current_language', IS_CURRENT_LANGUAGE);
  if (config.languages) page.meta.language ??= page.language;
}
