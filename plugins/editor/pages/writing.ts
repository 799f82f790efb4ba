// Reading, previewing and saving a page's Markdown.
import { PicoglotError, editFile, formatProblem, type Site } from 'picoglot';
import { loadTools } from '../../translate/index.js';
import type { Input, PageDraft, PageText, Preview } from '../browser/protocol.js';
import type { Workspace } from '../site/workspace.js';
import { entryOf, unchangedEntry, versionOf, type Entry } from './entries.js';
import { putTogether, takeApart } from './fields.js';
import { nameOf } from './names.js';
import { editsBetween } from './text-edits.js';

/** A file with a broken header is shown whole, to be mended. */
function draftOf({ file }: Entry): PageDraft {
  const text = file.text();
  try {
    return takeApart(text, file.label);
  } catch (error) {
    if (!(error instanceof PicoglotError)) throw error;
    return { head: '', fields: {}, body: text };
  }
}

async function documentOf({ page, language }: Entry, site: Site): Promise<string | undefined> {
  const languages = site.api('MultiLanguage');
  const original = page && (await loadTools()).originalOfPage(site, page);
  if (!original || original.file === page.file || !languages.find(language)) return undefined;
  return `page:${(languages.translations(page) ?? page).pid}`;
}

export async function readPage(site: Site, id: string): Promise<PageText> {
  const entry = entryOf(site, id);
  const { file, language } = entry;
  return {
    id,
    language,
    version: versionOf(file),
    file: file.label,
    name: nameOf(entry)?.name,
    document: await documentOf(entry, site),
    ...draftOf(entry),
  };
}

export async function previewPage(
  workspace: Workspace,
  { id, draft }: Input<'preview'>,
  previewPath: string,
): Promise<Preview> {
  const { site } = workspace;
  const { file, language } = entryOf(site, id);
  try {
    const text = await putTogether(draft, file.label, site);
    const pages = await site.readPages({ ...file, text: () => text });
    const page = pages.find((each) => each.language === language) ?? pages[0];
    const route = page?.route.split('/').map(encodeURIComponent).join('/');
    const { fields } = takeApart(text, file.label);
    const head = text.endsWith(draft.body) ? text.slice(0, text.length - draft.body.length) : undefined;
    return { head, fields, url: page && `${previewPath}/${route ?? ''}?${workspace.unsaved.add(page)}` };
  } catch (error) {
    if (!(error instanceof PicoglotError)) throw error;
    return { fields: {}, problem: formatProblem(error) };
  }
}

export function savePage(workspace: Workspace, request: Input<'save'>): Promise<PageText> {
  return workspace.inTurn(async (site) => {
    const { file, language } = unchangedEntry(site, request);
    const text = await putTogether(request.draft, file.label, site);
    // Throws for a text that would take the page off the site.
    const pages = await site.readPages({ ...file, text: () => text });
    editFile(file, editsBetween(file.text(), text));
    const saved = pages.find((each) => each.language === language) ?? pages[0];
    return readPage(await workspace.refresh(), saved?.id ?? request.id);
  });
}
