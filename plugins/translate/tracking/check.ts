// What `picoglot check` says about translations and their copies.
import fs from 'node:fs';
import path from 'node:path';
import { PicoglotError, type Page, type Report, type Site } from 'picoglot';
import { PageText, pageTextOf } from '../pages/page-text.js';
import { isText } from '../text/blocks.js';
import { Copy, SUFFIXES } from './copies.js';
import { fileHash } from './hash.js';
import { originalOfPage, recordedHash, setOf } from './originals.js';
import { labelOf, readRecord, readText, sourceDir } from './stored.js';

const keysOf = ({ body }: PageText): string[] => body.blocks.filter(isText).map(({ key }) => key);

/** The untranslated page that a stranded one was made from: by its stamp, else by most of its copy's blocks. */
function formerOriginal(site: Site, page: Page, copy: string | undefined): Page | undefined {
  const candidates = site.pages.filter(
    (other) =>
      other.file && other === originalOfPage(site, other) && !setOf(other, site)?.pages.has(page.language),
  );
  const stamped = candidates.find(
    ({ file, language }) => file && fileHash(file, language, site) === recordedHash(page),
  );
  if (stamped ?? copy === undefined) return stamped;
  const keys = new Set(keysOf(new PageText(copy, page.file?.label ?? '', site)));
  return candidates.find(
    ({ file }) =>
      file && 2 * keysOf(pageTextOf(file, site)).filter((key) => keys.has(key)).length > keys.size,
  );
}

function checkStranded(site: Site, page: Page, copy: Copy, report: Report): void {
  const set = setOf(page, site);
  if (!recordedHash(page) || [...(set?.pages.values() ?? [])].some((other) => !recordedHash(other))) return;
  const original = originalOfPage(site, page);
  if (original && (original !== page || (set?.pages.size ?? 0) > 1)) return;
  // The original may be a draft, which this snapshot does not hold.
  if (isAmongUnloaded(site, page)) return;
  const former = formerOriginal(site, page, readText(copy.path));
  report({
    code: 'translation-stranded',
    file: page.file?.label,
    line: page.lineOf('source_hash'),
    message: `The original of this translation is gone${former ? `. It seems to be ${former.file?.label ?? ''} now` : ''}.`,
    hint: former
      ? `Set the header "pid: ${former.pid}" to link them again.`
      : 'Give it the pid of the page that it translates, or take out source_hash if it stands alone.',
  });
}

function isAmongUnloaded(site: Site, page: Page): boolean {
  const { code } = site.api('MultiLanguage').default;
  const nameOf = (language: string, file: string): string =>
    path.relative(sourceDir(site, language), new Copy(site, language, file).path);
  const name = nameOf(page.language, page.file?.path ?? '');
  return [...site.contentFiles.values()].some(
    (file) => file !== page.file && nameOf(code, file.path) === name,
  );
}

function checkFolder(site: Site, code: string, report: Report): void {
  const dir = sourceDir(site, code);
  // Drafts and pages that fail to load are in no list of pages, so copies are held against the files.
  const files = [...site.contentFiles.values(), ...site.pages.flatMap(({ file }) => file ?? [])];
  const isOwn = (file: string): boolean => !others.has(file);
  const others = new Set(
    site.pages.flatMap(({ file, language }) => (file && language !== code ? file.path : [])),
  );
  const expected = new Set(
    files.filter((file) => isOwn(file.path)).map((file) => new Copy(site, code, file.path).path),
  );
  for (const name of fs.readdirSync(dir, { recursive: true, encoding: 'utf8' }).sort()) {
    const file = path.join(dir, name);
    if (path.basename(name).startsWith('.') || !fs.statSync(file, { throwIfNoEntry: false })?.isFile())
      continue;
    try {
      if (Object.values(SUFFIXES).includes(path.extname(name))) readRecord(site, file);
      else if (!expected.has(file.normalize())) {
        const message = 'This copy of an original has no translation any more.';
        report({
          code: 'copy-orphaned',
          file: labelOf(site, file),
          message,
          hint: 'Move it as its translation was moved, or delete it.',
        });
      }
    } catch (error) {
      if (!(error instanceof PicoglotError)) throw error;
      report(error);
    }
  }
}

export function checkTracking(site: Site, report: Report): void {
  for (const page of [...site.pages, ...site.errorPages])
    if (page.file && recordedHash(page))
      checkStranded(site, page, new Copy(site, page.language, page.file.path), report);
  const folders = fs.existsSync(sourceDir(site))
    ? fs.readdirSync(sourceDir(site), { withFileTypes: true })
    : [];
  for (const folder of folders) if (folder.isDirectory()) checkFolder(site, folder.name, report);
}
