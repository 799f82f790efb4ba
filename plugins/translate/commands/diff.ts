import fs from 'node:fs';
import path from 'node:path';
import { PicoglotError, type Site } from 'picoglot';
import type { Document, Engine, Summary, Unit } from '../contract.js';
import { formatDocument } from '../status/differences.js';
import { openSiteForTools, print, printError, wantedLanguages, type Options } from './command-line.js';
import { SiteFinder, filesIn } from './site-finder.js';

interface Found {
  engine: Engine;
  summary: Summary;
}

async function documentsOf(site: Site, options: Options): Promise<Found[]> {
  const engine = await site.api('Translate').engine();
  return wantedLanguages(site, options).flatMap(({ code }) =>
    engine.summaries(code).map((summary) => ({ engine, summary })),
  );
}

/** An original stands for all its translations. */
async function documentsByFile(site: Site, options: Options): Promise<Map<string, Found[]>> {
  const byFile = new Map<string, Found[]>();
  for (const found of await documentsOf(site, options)) {
    for (const label of new Set([found.summary.file, found.summary.sourceFile])) {
      const file = path.resolve(site.root, label).normalize();
      byFile.set(file, [...(byFile.get(file) ?? []), found]);
    }
  }
  return byFile;
}

async function documentsIn(paths: readonly string[], options: Options): Promise<Found[]> {
  const sites = new SiteFinder(options);
  const indexes = new Map<Site, Map<string, Found[]>>();
  const all = new Set<Found>();
  for (const given of paths) {
    let isKnown = false;
    for (const file of filesIn(given)) {
      const documents = await sites.find(file, async (site, absolute) => {
        indexes.set(site, indexes.get(site) ?? (await documentsByFile(site, options)));
        return indexes.get(site)?.get(absolute);
      });
      for (const found of documents ?? []) all.add(found);
      isKnown ||= documents !== undefined;
    }
    if (isKnown) continue;
    const message = `This is neither a translation${options.lang ? ` into ${String(options.lang)}` : ''} nor the original of one.`;
    throw new PicoglotError({ code: 'page-unknown', file: given, message });
  }
  return [...all];
}

/** Fields that would say nothing are left out, other than the six that every entry has. */
function toJson({ state, file, line, before, source, translation, certain, waiting, plural }: Unit): object {
  const others = {
    ...(!certain && { uncertain: true }),
    ...(waiting && { suggestion: waiting.text }),
    ...(plural && { plural }),
  };
  return { state, file, line, before, source, translation, ...others };
}

export async function runDiff(paths: readonly string[], options: Options): Promise<number> {
  const all =
    paths.length > 0
      ? await documentsIn(paths, options)
      : await documentsOf(await openSiteForTools(undefined, options), options);
  // A page that does not exist is new from end to end, so it is shown only when it is named.
  const isUnwritten = ({ kind, state, file }: Summary, { root }: Site): boolean =>
    kind === 'page' &&
    state === 'missing' &&
    !fs.existsSync(path.resolve(root, file)) &&
    !paths.some((given) => path.resolve(given) === path.resolve(root, file));
  const documents: Document[] = [];
  let [exitCode, unwritten] = [0, 0];
  for (const { engine, summary } of all) {
    if (summary.state === 'done' || (summary.state === 'untracked' && summary.wordsLeft === 0)) continue;
    if (isUnwritten(summary, engine.site)) {
      unwritten++;
      continue;
    }
    try {
      const document = engine.document(summary.language, summary.id);
      const units = document?.units.filter(({ state }) => state !== 'done') ?? [];
      if (document && units.length > 0) documents.push({ ...document, units });
    } catch (error) {
      if (!(error instanceof PicoglotError)) throw error;
      printError(error);
      exitCode = 1;
    }
  }
  if (options.json) {
    print(
      JSON.stringify(
        documents.flatMap(({ units }) => units.map(toJson)),
        null,
        2,
      ),
    );
    return exitCode;
  }
  const hasColour = process.stdout.isTTY && process.stdout.hasColors();
  for (const document of documents) process.stdout.write(`${formatDocument(document, hasColour)}\n`);
  if (documents.length === 0) print('No translation is behind its original.');
  if (unwritten > 0)
    print(`Pages that have no translation yet (${unwritten}) are left out; "translate status" lists them.`);
  return exitCode;
}
