// Writes a config for Markdown that is there already, and tells what it found.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { openSite, writeFile, type Site } from 'picoglot';
import { toCode } from '../codes.js';
import { CONFIG_FILE, createFiles, say } from '../output.js';
import type { Choices } from '../starter/write.js';
import { entriesOf } from '../tree.js';
import { configText } from './config-text.js';
import { detect } from './detect.js';
import type { Findings } from './findings.js';

/** Reads the pages as the server would, but from an empty site, so that none of this one's scripts runs. */
async function trial(dir: string, found: Findings): Promise<Site> {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'picoglot-init-'));
  try {
    writeFile(path.join(scratch, CONFIG_FILE), configText({ ...found, staticDir: undefined }));
    return await openSite({
      dir: scratch,
      content: path.resolve(dir, found.contentDir ?? '.'),
      log: () => undefined,
    });
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

/** Adds the languages and the prefix, where only the tree can tell them. */
function completed(found: Findings, site: Site): Findings {
  const languages = site.api('MultiLanguage');
  if (!site.config.languages) return { ...found, hasPrefix: undefined };
  const { code } = languages.default;
  const own = site.pages.filter((page) => languages.of(page).code === code);
  const inFolder = own.filter(
    ({ file }) => toCode(path.relative(site.contentDir, file?.path ?? '').split(path.sep)[0] ?? '') === code,
  );
  return {
    ...found,
    languages:
      found.languages ??
      [...new Set([languages.default, ...languages.all])].map((each) => ({ code: each.code })),
    defaultLanguage: code,
    hasPrefix: found.hasPrefix ?? inFolder.length > own.length / 2,
  };
}

function summary(found: Findings, site: Site): string[] {
  const languages = site.api('MultiLanguage');
  const countOf = (code: string): number =>
    site.pages.filter((page) => languages.of(page).code === code).length;
  const { code } = languages.default;
  const rows = {
    conventions: found.conventions,
    'content folder': found.contentDir,
    languages: languages.all.map((each) => `${each.code} (${countOf(each.code)})`).join(', '),
    'default language': code,
    prefix: found.hasPrefix ? `yes, ${code} is served at /${code}` : `no, ${code} is served at /`,
    title: found.title ?? 'none found; set site_title',
    'trailing slash': found.trailingSlash ? 'yes' : 'no',
  };
  const count = site.pages.length;
  return [
    `Found ${count} page${count === 1 ? '' : 's'}, going by ${found.source ? `${found.source} and ` : ''}the files' names:`,
    ...Object.entries(rows).map(([name, value]) => `  ${`${name}:`.padEnd(18)}${value ?? ''}`),
  ];
}

function ownNotes(dir: string, markdown: readonly string[]): string[] {
  const mdx = markdown.filter((name) => /\.mdx$/i.test(name));
  const hasScripts = entriesOf(path.join(dir, 'plugins')).some(
    (entry) => entry.isDirectory() || /\.[cm]?[jt]s$/.test(entry.name),
  );
  return [
    mdx.length > 0 &&
      `MDX is not read, so .mdx files such as ${mdx[0] ?? ''} are not served (${mdx.length} in all).`,
    hasScripts && 'The server runs the scripts in plugins/ as its own plugins. Move those that are not.',
  ].filter((note) => note !== false);
}

export async function adopt(
  dir: string,
  markdown: readonly string[],
  { codes, layout }: Choices,
): Promise<void> {
  let found = detect(dir, markdown);
  if (codes) {
    const languages = codes.map((code) => found.languages?.find((each) => each.code === code) ?? { code });
    found = { ...found, languages, defaultLanguage: codes[0] };
  }
  const site = await trial(dir, found);
  found = completed(found, site);
  say(...summary(found, site), '');
  createFiles(dir, { [CONFIG_FILE]: configText(found, layout) });
  const notes = [...(found.notes ?? []), ...ownNotes(dir, markdown)];
  if (notes.length > 0) say('', ...notes.map((note) => `Note: ${note}`));
  say('', 'Correct the config where a guess is wrong. "picoglot check" lists what is not served as it was.');
}
