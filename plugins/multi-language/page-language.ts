import { currentRequest, toText, type Config, type Page, type PageContext } from 'picoglot';
import { englishName, toCode } from './codes.js';
import { dateStyleOf, defaultCode } from './config.js';

const PID_HEADERS = ['pid', 'translation_key', 'translation_of'];

/** The language whose folder a path lies in. */
export function folderLanguage(path: string, { languages }: Readonly<Config>): string | undefined {
  const slash = path.indexOf('/');
  const first = slash < 0 ? path : path.slice(0, slash);
  if (!languages) return undefined;
  if (Object.hasOwn(languages, first)) return first;
  const code = toCode(first);
  return code && Object.hasOwn(languages, code) ? code : undefined;
}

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

export function assignLanguage(page: Page, ctx: PageContext): void {
  const { config } = ctx;
  const inFolder = folderLanguage(page.route, config);
  page.language = declaredLanguage(page, ctx) ?? inFolder ?? defaultCode(config);
  const slash = page.route.indexOf('/');
  page.slug = !inFolder ? page.route : slash < 0 ? '' : page.route.slice(slash + 1);
  page.pid = ownPid(page) ?? (page.slug || 'index');
  page.dateStyle = dateStyleOf(config, page.language);
  // Themes made for Pico's plugin read these.
  Object.defineProperty(page, 'is_current_language', IS_CURRENT_LANGUAGE);
  if (config.languages) page.meta.language ??= page.language;
}
