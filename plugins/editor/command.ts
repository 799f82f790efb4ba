import { PicoglotError, toText, type Command } from 'picoglot';
import { listen } from './server/server.js';
import { Workspace } from './site/workspace.js';

/** Always the same, as a browser keeps unsaved text by address. */
const DEFAULT_PORT = '3100';

function portOf(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  const message = `The port must be a number from 0 to 65535, but is "${text}".`;
  throw new PicoglotError({ code: 'usage', message });
}

export async function runEdit(dir: string | undefined, flags: Parameters<Command['run']>[1]): Promise<void> {
  const port = portOf(toText(flags.port) || DEFAULT_PORT);
  const workspace = await Workspace.open({ dir, content: toText(flags.content) });
  const signalled = new Promise((resolve) => process.once('SIGTERM', resolve).once('SIGINT', resolve));
  const server = await listen(workspace, port);
  process.stdout.write(
    `Open this link to edit ${workspace.site.contentDir}\n\n  ${server.link}\n\n` +
      'The link holds the key, so keep it to yourself. Ctrl-C stops the editor.\n',
  );
  await signalled;
  server.close();
  await workspace.close();
}
