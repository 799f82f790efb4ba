// What `picoglot check` says about translations and their copies.
import fs from 'node:fs';
import path from 'node:path';
import { PicoglotError, memoize, type Page, type Report, type Site, type SourceFile } from 'picoglot';
import { PageText, pageTextOf, parserOf } from '../pages/page-text.js';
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
  const keys = new Set(keysOf(new PageText(copy, page.file?.label ?? '', parserOf(site))));
  return candidates.find(
    ({ file }) =>
      file && 2 * keysOf(pageTextOf(file, site)).filter((key) => keys.has(key)).length > keys.size,
  );
}

/** Drafts and restricted pages, which the snapshot does not list. */
const unlistedPages = memoize(async (site: Site): Promise<Page[]> => {
  const listed = new Set([...site.pages, ...site.errorPages].map(({ file }) => file));
  const isPage = (name: string): boolean =>
    site.conventions.extensions.some((each) => name.toLowerCase().endsWith(each));
  const files = [...site.contentFiles].flatMap(([name, file]) =>
    isPage(name) && !listed.has(file) ? file : [],
  );
  // A file that fails to load has been reported.
  const results = await Promise.allSettled(files.map((file) => site.readPages(file)));
  return results.flatMap((result) => (result.status === 'fulfilled' ? result.value : []));
});

async function checkStranded(site: Site, page: Page, file: SourceFile, report: Report): Promise<void> {
  const set = setOf(page, site);
  if ([...(set?.pages.values() ?? [])].some((other) => !recordedHash(other))) return;
  const original = originalOfPage(site, page);
  if (original && (original !== page || (set?.pages.size ?? 0) > 1)) return;
  const isOriginal = (other: Page): boolean =>
    !recordedHash(other) && (other.pid === page.pid || other.slug === page.slug);
  if ((await unlistedPages(site)).some(isOriginal)) return;
  const former = formerOriginal(site, page, readText(new Copy(site, page.language, file.path).path));
  report({
    code: 'translation-stranded',
    file: file.label,
    line: page.lineOf('source_hash'),
    message: `The original of this translation is gone${former ? `. It seems to be ${former.file?.label ?? ''} now` : ''}.`,
    hint: former
      ? `Set the header "pid: ${former.pid}" to link them again.`
      : 'Give it the pid of the page that it translates, or take out source_hash if it stands alone.',
  });
}

function checkFolder(site: Site, code: string, report: Report): void {
  const dir = sourceDir(site, code);
  // Drafts and pages that fail to load are in no list of pages, so copies are held against the files.
  const foreign = new Set(site.pages.flatMap(({ file, language }) => (language === code ? [] : [file])));
  const files = [...site.contentFiles.values()].filter((file) => !foreign.has(file));
  const expected = new Set(files.map((file) => new Copy(site, code, file.path).path));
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

export async function checkTracking(site: Site, report: Report): Promise<void> {
  for (const page of [...site.pages, ...site.errorPages])
    if (page.file && recordedHash(page)) await checkStranded(site, page, page.file, report);
  const folders = fs.existsSync(sourceDir(site))
    ? fs.readdirSync(sourceDir(site), { withFileTypes: true })
    : [];
  for (const folder of folders) if (folder.isDirectory()) checkFolder(site, folder.name, report);
}
