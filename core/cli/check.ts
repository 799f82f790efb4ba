import { forTerminal } from '../errors.js';
import type { Command } from '../plugin.js';
import { SITE_FLAGS, siteOptions } from './options.js';
import { count, formatProblems, tally } from './problem-list.js';
import { Progress } from './progress.js';

export const checkCommand: Command = {
  usage: 'check [dir]',
  description: 'Render the whole site and report what is broken',
  options: {
    '--strict': 'fail on warnings too',
    '--json': 'print { errors, warnings, problems } as JSON',
    '--all': 'do not shorten long lists',
    ...SITE_FLAGS,
  },

  async run(args, options) {
    const { checkSite } = await import('../check/check.js');
    const progress = new Progress('Checking');
    const { problems, notes, urls } = await checkSite(siteOptions(args, options), progress.update).finally(
      () => progress.clear(),
    );
    const errors = problems.filter(({ severity }) => severity === 'error').length;
    const warnings = problems.length - errors;

    if (options.json) {
      console.log(forTerminal(JSON.stringify({ errors, warnings, problems }, null, 2)));
    } else {
      const kinds = tally(problems.map(({ code }) => code));
      process.stdout.write(formatProblems([...problems, ...notes], !options.all));
      console.log(
        `Checked ${count(urls, 'URL')}: ${count(errors, 'error')}, ${count(warnings, 'warning')}${kinds && ` (${kinds})`}.`,
      );
    }
    return errors > 0 || (options.strict && warnings > 0) ? 1 : 0;
  },
};
