import { Command as Program } from 'commander';
import { PicoglotError } from '../errors.js';
import type { Registration } from '../host/order.js';
import { PluginHost } from '../host/plugin-host.js';
import { bundledPlugins } from '../host/registry.js';
import { VERSION } from '../package.js';
import type { Command } from '../plugin.js';
import { SiteLoader } from '../site/loader.js';
import { toText } from '../values.js';
import { buildCommand } from './build.js';
import { checkCommand } from './check.js';
import { pluginsCommand } from './list-plugins.js';
import { serveCommand } from './serve.js';

function register(program: Program, command: Command, onDone: (code: number) => void): void {
  const words = command.usage.split(' ');
  let target = program;
  for (const word of words.filter((each) => /^\w/.test(each))) {
    target = target.commands.find((known) => known.name() === word) ?? target.command(word);
  }
  const { parent } = target;
  if (parent && parent !== program)
    parent.description(`Has the commands ${parent.commands.map((each) => each.name()).join(', ')}`);
  for (const argument of words.filter((each) => !/^\w/.test(each))) target.argument(argument);
  for (const [flags, description] of Object.entries(command.options ?? {})) target.option(flags, description);
  target
    .description(toText(command.description))
    .action(async () => onDone((await command.run(target.args, target.opts())) ?? 0));
}

/** Whatever they throw names the plugin. They get no deadline, as a command may run for long. */
function commandsOf(entry: Registration): Command[] {
  return (entry.plugin.commands ?? []).map((command) => ({
    ...command,
    async run(args, options) {
      try {
        return await command.run(args, options);
      } catch (error) {
        throw error instanceof PicoglotError
          ? error
          : new PluginHost([entry], 0).blame(entry.plugin, 'The command', error);
      }
    },
  }));
}

async function findCommands(wanted: string | undefined): Promise<Command[]> {
  const bundled = [
    serveCommand,
    buildCommand,
    checkCommand,
    pluginsCommand,
    ...(await bundledPlugins()).flatMap(({ plugin }) => plugin.commands ?? []),
  ];
  // The code of a site's plugins runs only for a command that must be theirs.
  if (!wanted || /^-|^help$/.test(wanted) || bundled.some(({ usage }) => usage.split(' ')[0] === wanted))
    return bundled;
  const { active } = await new SiteLoader({}).pluginOrder();
  return [...bundled, ...active.filter((entry) => !entry.bundled).flatMap(commandsOf)];
}

/** Returns the exit code. */
export async function runCommandLine(args: string[]): Promise<number> {
  let exitCode = 0;
  const program = new Program('picoglot')
    .description('A flat-file, multilingual CMS')
    .version(VERSION)
    .showHelpAfterError('(--help lists the options)');
  for (const command of await findCommands(args[0])) register(program, command, (code) => (exitCode = code));
  await program.parseAsync(args, { from: 'user' });
  return exitCode;
}
