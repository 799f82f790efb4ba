import fs from 'node:fs';
import path from 'node:path';
import { PicoglotError, type Site } from 'picoglot';
import type { Document, Summary, Unit } from '../contract.js';
import { formatDocument } from '../status/differences.js';
import { print, printError, type Options } from './command-line.js';
import { documentsIn } from './selection.js';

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
  const all = await documentsIn(paths, options);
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
