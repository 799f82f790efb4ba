// Deleted pages. Each is a folder in content/.trash that mirrors the content folder, with a note on what it is.
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { toText, writeFile, type Site } from 'picoglot';
import * as z from 'zod';
import type { Based, Deleted } from '../browser/protocol.js';
import { Refusal, nameTaken, notFound } from '../refusal.js';
import { unchangedEntry } from './entries.js';
import { checkInContent, exists } from './names.js';

const NOTE = '.deleted.json';
const Note = z.object({ version: z.literal(1), title: z.string(), file: z.string(), time: z.iso.datetime() });

const trashOf = (site: Site): string => path.join(site.contentDir, '.trash');

function moveFile(from: string, to: string): void {
  try {
    fs.mkdirSync(path.dirname(to), { recursive: true });
    fs.renameSync(from, to);
  } catch (error) {
    throw new Refusal(422, 'move_failed', `The file cannot be moved: ${(error as Error).message}`);
  }
}

export async function deletePage(site: Site, request: Based): Promise<null> {
  const { id, file, page } = unchangedEntry(site, request);
  const kept = page ? (await site.api('Translate').engine()).keptFiles(page) : [];
  const time = new Date().toISOString();
  const folder = path.join(
    trashOf(site),
    `${time.slice(0, 19).replaceAll(':', '')}-${randomBytes(3).toString('hex')}`,
  );
  const note: z.infer<typeof Note> = { version: 1, title: toText(page?.title) || id, file: file.label, time };
  writeFile(path.join(folder, NOTE), `${JSON.stringify(note, null, 2)}\n`);
  for (const each of [file.path, ...kept.filter(exists)])
    moveFile(each, path.join(folder, path.relative(site.contentDir, each)));
  return null;
}

/** A folder whose note cannot be read is listed by its own name, so that it can still be restored. */
function describe(folder: string): Deleted {
  const id = path.basename(folder);
  try {
    const { title, file, time } = Note.parse(JSON.parse(fs.readFileSync(path.join(folder, NOTE), 'utf8')));
    return { id, title, file, time };
  } catch {
    return { id, title: id, file: '', time: fs.statSync(folder).mtime.toISOString() };
  }
}

/** Newest first. */
export function listDeleted(site: Site): Deleted[] {
  const trash = trashOf(site);
  return (exists(trash) ? fs.readdirSync(trash, { withFileTypes: true }) : [])
    .filter((each) => each.isDirectory())
    .map(({ name }) => describe(path.join(trash, name)))
    .sort((a, b) => Date.parse(b.time) - Date.parse(a.time));
}

/** Links are listed, not followed. */
const filesIn = (folder: string): string[] =>
  fs
    .readdirSync(folder, { withFileTypes: true })
    .flatMap((each) =>
      each.isDirectory() ? filesIn(path.join(folder, each.name)) : path.join(folder, each.name),
    );

export function restorePage(site: Site, id: string): null {
  if (!listDeleted(site).some((each) => each.id === id)) throw notFound();
  const folder = path.join(trashOf(site), id);
  const moves = filesIn(folder)
    .filter((file) => file !== path.join(folder, NOTE))
    .map((from) => ({ from, to: path.join(site.contentDir, path.relative(folder, from)) }));
  for (const { to } of moves) {
    if (exists(to)) throw nameTaken(path.relative(site.root, to));
    checkInContent(to, site);
  }
  for (const { from, to } of moves) moveFile(from, to);
  fs.rmSync(folder, { recursive: true });
  return null;
}
