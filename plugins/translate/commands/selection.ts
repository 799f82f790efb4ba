// The documents that a command is about.
import path from 'node:path';
import { PicoglotError, type Site } from 'picoglot';
import type { Engine, Summary } from '../contract.js';
import { openSiteForTools, wantedLanguages, type Options } from './command-line.js';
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

/** Without any paths, all those of the site in the working directory. */
export async function documentsIn(paths: readonly string[], options: Options): Promise<Found[]> {
  if (paths.length === 0) return documentsOf(await openSiteForTools(undefined, options), options);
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
