import path from 'node:path';
import { toCode } from '../codes.js';
import { readScript } from '../settings.js';
import { below, entriesOf } from '../tree.js';
import type { Reader } from './findings.js';

const CONFIG_FILES = ['js', 'ts', 'mjs', 'cjs'].map((extension) => `docusaurus.config.${extension}`);

export const readDocusaurus: Reader = (dir, markdown) => {
  const script = readScript(dir, CONFIG_FILES);
  if (!script) return undefined;
  const defaultLanguage = toCode(script.quoted('defaultLocale') ?? '') ?? 'en';
  const translations = entriesOf(path.join(dir, 'i18n')).flatMap(({ name }) => {
    const [code, folder] = [toCode(name), `i18n/${name}/docusaurus-plugin-content-docs/current`];
    return code && code !== defaultLanguage && below(markdown, folder).length > 0 ? [{ code, folder }] : [];
  });
  return {
    source: `Docusaurus' ${script.name}`,
    conventions: 'common',
    staticDir: 'static',
    languages: [{ code: defaultLanguage, folder: 'docs' }, ...translations],
    defaultLanguage,
    hasPrefix: false,
    fallsBack: translations.length > 0 || undefined,
    title: script.quoted('title'),
    url: script.quoted('url'),
    notes: ['Only the current docs are served, and their addresses no longer start with /docs.'],
  };
};
