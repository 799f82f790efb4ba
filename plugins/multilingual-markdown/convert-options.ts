import { PicoglotError, formatProblem, type Report } from 'picoglot';
import { ATTRIBUTE_NAME, normalizeCode } from './mark.js';

const LOG_LEVELS = ['unknown', 'fatal', 'error', 'warn', 'info', 'debug'] as const;

export const CONVERT_FLAGS = {
  '--output-format <format>': 'html (the default), kramdown (marks kept) or markdown (marks dropped)',
  '--langs <codes>': 'the languages to keep, with commas between (default: all)',
  '--heading-lang-sep <text>': 'stands between the languages of a heading (default: " / ")',
  '--lang-attr-name <name>': 'the attribute that names the language (default: lang)',
  '--html-output-type <type>': 'fragment (the default) or document',
  '--html-template-file <file>': 'a Nunjucks template for the document',
  '--html-link-suffixes <from:to,...>': 'endings of links to rewrite (default: .md:.html)',
  '--show-default-html-template': 'print the built-in template',
  '--log-level <level>': `${LOG_LEVELS.join(', ')} (default: warn)`,
};

export type Given = Record<string, string | boolean | undefined>;
export type ConvertOptions = ReturnType<typeof readOptions>;

const listOf = (text: string): string[] =>
  text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);

function refuse(flag: string, rule: string, value: unknown): never {
  throw new PicoglotError({
    code: 'usage',
    message: `${flag} must be ${rule}, but is "${String(value)}".`,
  });
}

function oneOf<T extends string>(flag: string, value: unknown, choices: readonly T[]): T {
  const found = choices.find((choice) => choice === String(value).toLowerCase());
  return found ?? refuse(flag, `one of ${choices.join(', ')}`, value);
}

function suffixPair(written: string): { from: string; to: string } {
  const [, from, to = ''] = /^([^:]+):([^:]*)$/.exec(written) ?? [];
  return from ? { from, to } : refuse('--html-link-suffixes', 'pairs such as .md:.html', written);
}

export function readOptions(given: Given) {
  const text = (name: string, fallback = ''): string => String(given[name] ?? fallback);
  const languages = listOf(text('langs'));
  const wanted = new Set(languages.map(normalizeCode));
  const templateFile = text('htmlTemplateFile');
  const languageKey = text('langAttrName', 'lang');
  if (!ATTRIBUTE_NAME.test(languageKey)) refuse('--lang-attr-name', 'the name of an attribute', languageKey);
  const type = text('htmlOutputType', templateFile ? 'document' : 'fragment');

  const level = LOG_LEVELS.indexOf(oneOf('--log-level', text('logLevel', 'warn'), LOG_LEVELS));
  const log = (severity: 'warn' | 'info' | 'debug', message: string): void => {
    if (LOG_LEVELS.indexOf(severity) <= level)
      process.stderr.write(`${severity === 'warn' ? 'warning' : severity}: ${message}\n`);
  };
  const report: Report = (problem) => log('warn', formatProblem(problem));

  return {
    format: oneOf('--output-format', text('outputFormat', 'html'), ['html', 'kramdown', 'markdown']),
    languages,
    keeps: (language: string): boolean => wanted.size === 0 || wanted.has(normalizeCode(language)),
    headingSeparator: text('headingLangSep', ' / '),
    languageKey,
    isDocument: oneOf('--html-output-type', type, ['fragment', 'document']) === 'document',
    templateFile,
    linkSuffixes: listOf(text('htmlLinkSuffixes', '.md:.html')).map(suffixPair),
    log,
    report,
  };
}
