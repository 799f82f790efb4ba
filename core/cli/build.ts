import { PicoglotError, forTerminal } from '../errors.js';
import type { Command } from '../plugin.js';
import { toText } from '../values.js';
import { SITE_FLAGS, siteOptions, wholeNumber } from './options.js';
import { count, formatProblems } from './problem-list.js';
import { Progress } from './progress.js';

const V8_FLAGS = [
  // V8 may else decide that the parser's short-lived objects are long-lived, which doubles a large build's memory.
  '--no-allocation-site-pretenuring',
  // A build is over before the compiler's most thorough work pays for itself.
  '--max-inlined-bytecode-size-cumulative=200',
];

export const buildCommand: Command = {
  usage: 'build [dir]',
  description: 'Write the site as static files',
  options: {
    '--out <dir>': 'the folder to write to (required)',
    ...SITE_FLAGS,
    '--threads <n>': 'how many threads render (default: one per two cores up to 4, for a large site)',
  },

  async run(args, options) {
    const out = toText(options.out);
    if (!out) throw new PicoglotError({ code: 'usage', message: 'Name the folder to write to: --out DIR.' });
    const threads = options.threads ? wholeNumber('--threads', toText(options.threads), 1, 64) : undefined;
    const { exportSite } = await import('../export/export.js');
    (await import('node:v8')).setFlagsFromString(V8_FLAGS.join(' '));
    const progress = new Progress('Building');
    const result = await exportSite(siteOptions(args, options), {
      out,
      threads,
      onProgress: progress.update,
    }).finally(() => progress.clear());

    process.stderr.write(formatProblems(result.problems, false));
    if (result.failed) {
      process.stderr.write(`The build failed, and ${out} is incomplete.\n`);
      return 1;
    }
    const { files, written, removed } = result;
    console.log(
      `${count(files, 'file')} in ${out}: ${written} written, ${files - written} unchanged, ${removed} removed.`,
    );
    if (result.due)
      console.log(
        forTerminal(`Build again at ${result.due.time}, when ${result.due.file} is due to appear or expire.`),
      );
    return 0;
  },
};
