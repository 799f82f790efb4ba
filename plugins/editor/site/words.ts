// The editor's own words. They join the strings catalogue only while the editor runs.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { memoize, type Site } from 'picoglot';
import type { Words } from '../browser/protocol.js';

export const WORDS_FOLDER = fileURLToPath(new URL('../lang', import.meta.url));
const PREFIX = 'editor_';
const CODES = fs.readdirSync(WORDS_FOLDER).map((name) => path.parse(name).name);

const namesOf = memoize((site: Site) =>
  site
    .api('Strings')
    .entries()
    .filter(({ key, language }) => language === 'en' && key.startsWith(PREFIX))
    .map(({ key }) => key.slice(PREFIX.length)),
);

function candidatesFor(code: string): string[] {
  try {
    const { language, script = '' } = new Intl.Locale(code).maximize();
    return [`${language}-${script}`, language];
  } catch {
    return [];
  }
}

/** In the first of the wanted languages that the editor speaks. */
export function wordsFor(site: Site, wanted: readonly string[]): Words {
  const code = wanted.flatMap(candidatesFor).find((each) => CODES.includes(each)) ?? 'en';
  const { script } = new Intl.Locale(code).maximize();
  const strings = site.api('Strings');
  return {
    code,
    direction: script === 'Arab' || script === 'Hebr' ? 'rtl' : 'ltr',
    codes: CODES,
    texts: Object.fromEntries(namesOf(site).map((name) => [name, strings.text(code, PREFIX + name)])),
  };
}
