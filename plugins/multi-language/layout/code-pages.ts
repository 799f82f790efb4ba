// The code page in which a language's files were usually saved before Unicode.
import type { Config } from 'picoglot';
import { maximize, toCode } from '../codes.js';
import { defaultCode } from '../config.js';
import { siteCode, suffixOf } from './paths.js';

const BY_SCRIPT: Readonly<Record<string, string>> = {
  Cyrl: 'windows-1251',
  Grek: 'windows-1253',
  Hebr: 'windows-1255',
  Arab: 'windows-1256',
  Thai: 'windows-874',
  Jpan: 'shift_jis',
  Hans: 'gb18030',
  Hant: 'big5',
  Kore: 'cp949',
};

const LATIN: readonly [languages: RegExp, codePage: string][] = [
  [/^(?:bs|cs|hr|hu|pl|ro|sk|sl|sq|sr)$/, 'windows-1250'],
  [/^(?:az|tr)$/, 'windows-1254'],
  [/^(?:et|lt|lv)$/, 'windows-1257'],
  [/^vi$/, 'windows-1258'],
];

function languageOf(label: string, text: string, config: Readonly<Config>): string {
  const inHeader = /^["']?lang(?:uage)?["']? *[:=] *["']?([\w-]+)["']?,? *$/im.exec(text.slice(0, 2000))?.[1];
  const name = label.replace(/\.\w+$/, '');
  const suffix = suffixOf(name, (written) => siteCode(written, config));
  const [named] = Object.entries(config.language_folders ?? {}).filter(([, folder]) =>
    `/${name}`.includes(`/${folder ?? ''}/`),
  );
  // A file of strings or a menu is named for its language.
  const inPath = name.split('/').map((part) => siteCode(part, config));
  const isPlain = suffix?.separator === '.' || !inPath.some(Boolean);
  return (
    toCode(inHeader ?? '') ??
    (isPlain ? siteCode(suffix?.written ?? '', config) : undefined) ??
    named?.[0] ??
    inPath.find(Boolean) ??
    defaultCode(config)
  );
}

/** A config file is taken to be in the site's default language, which it names itself. */
const languageInConfig = (text: string): string =>
  ['default_language', 'locale', 'languages']
    .map((key) => new RegExp(String.raw`\b${key}\W+([a-z]{2,3}(?:[-_][a-z]{2,4})?)\b`, 'i').exec(text)?.[1])
    .map((written) => toCode(written ?? ''))
    .find(Boolean) ?? 'en';

export function codePageOf(
  { label, text }: { label: string; text: string },
  config?: Readonly<Config>,
): string | undefined {
  const locale = maximize(config ? languageOf(label, text, config) : languageInConfig(text));
  return (
    BY_SCRIPT[locale?.script ?? ''] ??
    LATIN.find(([languages]) => languages.test(locale?.language ?? ''))?.[1]
  );
}
