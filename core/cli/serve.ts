import { forTerminal, toError } from '../errors.js';
import { AccessLog } from '../http/access-log.js';
import { appFor } from '../http/app.js';
import { listen } from '../http/server.js';
import type { Command } from '../plugin.js';
import { LiveSite } from '../site/live-site.js';
import { printProblem } from '../site/options.js';
import { toText } from '../values.js';
import { SITE_FLAGS, siteOptions, wholeNumber } from './options.js';
import { count } from './problem-list.js';

export const serveCommand: Command = {
  usage: 'serve [dir]',
  description: 'Serve a site, or a folder of Markdown',
  options: {
    '--port <port>': 'the port (default: $PORT, else 3000)',
    '--host <host>': 'the address to listen on (default: $HOST, else 127.0.0.1)',
    ...SITE_FLAGS,
    '--dev': 'show drafts and errors, and reload the browser and site plugins on save',
    '--poll <ms>': 'look for changes at this interval, for volumes that send no file events',
    '--no-log': 'print no line per request',
  },

  async run(args, options) {
    const port = wholeNumber('The port', toText(options.port) || process.env.PORT || '3000', 0, 65_535);
    const host = toText(options.host) || process.env.HOST || '127.0.0.1';
    const live = await LiveSite.open(
      { ...siteOptions(args, options), mode: options.dev ? 'dev' : 'serve' },
      options.poll ? wholeNumber('--poll', toText(options.poll), 10, 3_600_000) : undefined,
    );
    const app = appFor(live);
    const { site, notes, table } = live.current;
    notes.forEach(printProblem);
    // A promise that a plugin left dangling must not take the site down.
    process.on('unhandledRejection', (error) =>
      printProblem(toError(error, { code: 'unhandled-rejection' })),
    );

    const signalled = new Promise((resolve) => process.once('SIGTERM', resolve).once('SIGINT', resolve));
    const server = await listen(app, host, port, options.log ? new AccessLog(process.stdout) : undefined);
    // Standard output is kept for the request log, which programs read.
    process.stderr.write(
      forTerminal(`Serving ${count(table.index.served, 'page')} at ${server.url} from ${site.contentDir}\n`),
    );
    const { base_url: baseUrl } = app.site.config;
    if (baseUrl?.includes('//') && !options.baseUrl && process.stderr.isTTY) {
      process.stderr.write(
        `Links lead to ${baseUrl}, as base_url says. To stay on this machine, add --base-url /\n`,
      );
    }
    await signalled;
    await server.stop();
  },
};
