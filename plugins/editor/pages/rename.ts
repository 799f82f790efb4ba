import fs from 'node:fs';
import path from 'node:path';
import { editFile, toText, type Page, type Site } from 'picoglot';
import type { HeaderValue } from '../../translate/index.js';
import type { Input, Target } from '../browser/protocol.js';
import { Refusal, nameTaken } from '../refusal.js';
import type { Workspace } from '../site/workspace.js';
import { entriesOf, unchangedEntry, type Entry } from './entries.js';
import { headerEdits } from './fields.js';
import { badName, checkName, exists, isIndexName, nameOf } from './names.js';

/** New paths by old ones, of files and of folders. */
type Moves = ReadonlyMap<string, string>;

const versionsOf = (page: Page | undefined, site: Site): Page[] => [
  ...((page && site.api('MultiLanguage').translations(page)?.pages.values()) ?? []),
];

/** A page in the default language takes along the translations that share its name. */
function plan(entry: Entry, name: string, site: Site): Moves {
  const languages = site.api('MultiLanguage');
  const own = nameOf(entry);
  if (!own) throw new Refusal(422, 'name_fixed', 'This page cannot be renamed.');
  const others = entry.language === languages.default.code ? versionsOf(entry.page, site) : [];
  const moves = new Map<string, string>();
  for (const each of [entry, ...others.flatMap(({ id }) => entriesOf(site).get(id) ?? [])]) {
    const named = nameOf(each);
    if (named?.name !== own.name || name === own.name) continue;
    const to = path.join(path.dirname(named.path), name + named.ending);
    const rival = site.find(path.posix.join(path.posix.dirname(each.page?.route ?? ''), name));
    // Where the file system ignores letter case, `About` finds `about` itself.
    const isTaken = exists(to) && fs.lstatSync(to).ino !== fs.lstatSync(named.path).ino;
    if (isTaken || (rival && rival !== each.page)) throw nameTaken(name);
    moves.set(named.path, to);
  }
  return moves;
}

function pathAfter({ file }: Entry, moves: Moves): string {
  for (const [from, to] of moves)
    if (file.path === from || file.path.startsWith(from + path.sep)) return to + file.path.slice(from.length);
  return file.path;
}

/** All or none. */
function move(moves: Moves): void {
  const done: [string, string][] = [];
  try {
    for (const [from, to] of moves) {
      fs.renameSync(from, to);
      done.push([from, to]);
    }
  } catch (error) {
    for (const [from, to] of done) fs.renameSync(to, from);
    throw new Refusal(422, 'rename_failed', `Nothing was renamed: ${(error as Error).message}`);
  }
}

/** The headers by which a page keeps its old address and its place among its translations. */
function keepsakes(old: Page, now: Page, before: Site, after: Site): Record<string, HeaderValue> {
  const pidIn = (site: Site, page: Page) => site.api('MultiLanguage').translations(page)?.pid;
  const values: Record<string, HeaderValue> = {};
  if (pidIn(before, old) !== pidIn(after, now) && before.config.languages) values.pid = pidIn(before, old);
  if (old.route !== now.route && before.find(old.route) === old) {
    const aliases = [now.header('aliases') ?? []].flat().map(toText);
    const isCurrent = (alias: string): boolean => alias.replace(/^\/|\/$/g, '') === now.route;
    values.aliases = [...aliases.filter((alias) => !isCurrent(alias)), `/${old.route}`];
  }
  return values;
}

/** Addresses and sets depend on the site's layout, so they are compared after the move, not foretold. */
async function keepTies(moved: readonly Entry[], moves: Moves, before: Site, after: Site): Promise<void> {
  const related = moved.flatMap(({ page }) => versionsOf(page, before));
  const affected = new Set([...moved, ...related.flatMap(({ id }) => entriesOf(before).get(id) ?? [])]);
  const byPath = new Map(
    [...entriesOf(after).values()].map((each) => [`${each.language} ${each.file.path}`, each]),
  );
  const byFile = new Map<Entry['file'], Record<string, HeaderValue>>();
  for (const entry of affected) {
    const now = byPath.get(`${entry.language} ${pathAfter(entry, moves)}`);
    // A file in several languages has one header, and the default language's alias serves for the others.
    if (
      entry.page &&
      now?.page &&
      (!byFile.has(now.file) || entry.language === before.api('MultiLanguage').default.code)
    )
      byFile.set(now.file, keepsakes(entry.page, now.page, before, after));
  }
  for (const [file, values] of byFile)
    if (Object.keys(values).length > 0)
      editFile(file, await headerEdits(file.text(), file.label, values, after));
}

export function renamePage(workspace: Workspace, request: Input<'rename'>): Promise<Target> {
  return workspace.inTurn(async (site) => {
    const entry = unchangedEntry(site, request);
    const name = checkName(request.name);
    if (isIndexName(name) || name === '404') throw badName();
    const moves = plan(entry, name, site);
    const moved = [...entriesOf(site).values()].filter((each) => pathAfter(each, moves) !== each.file.path);
    // A header that cannot take an alias stops the rename before anything has moved.
    for (const { file, page } of moved)
      if (page) await headerEdits(file.text(), file.label, { aliases: ['/'] }, site);

    const engine = await site.api('Translate').engine();
    move(moves);
    for (const each of moved) if (each.page) engine.moveCopy(each.page, pathAfter(each, moves));
    const after = await workspace.refresh();
    await keepTies(moved, moves, site, after);
    const { language } = entry;
    const renamed = [...entriesOf(after).values()].find(
      (each) => each.language === language && each.file.path === pathAfter(entry, moves),
    );
    return { id: renamed?.id ?? entry.id, language };
  });
}
