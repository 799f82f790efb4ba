import { PicoglotError } from 'picoglot';
import { print, printError, type Options } from './command-line.js';
import { documentsIn } from './selection.js';

export async function runFollow(paths: readonly string[], options: Options): Promise<number> {
  let [exitCode, count] = [0, 0];
  for (const { engine, summary } of await documentsIn(paths, options)) {
    if (summary.state !== 'outdated' && summary.state !== 'draft') continue;
    try {
      if (!engine.follow(summary.language, summary.id)) continue;
      print(`Updated ${summary.file}`);
      count++;
    } catch (error) {
      if (!(error instanceof PicoglotError) || error.code === 'file-unwritable') throw error;
      printError(error);
      exitCode = 1;
    }
  }
  if (count === 0) print('There is nothing that can be brought over without a translator.');
  return exitCode;
}
