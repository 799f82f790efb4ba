import path from 'node:path';
import { PicoglotError } from 'picoglot';
import { adopt } from './adopt/adopt.js';
import { parseCodes } from './codes.js';
import { say } from './output.js';
import { LAYOUTS, type Layout } from './starter/files.js';
import { isUnfinishedStarter, writeStarter } from './starter/write.js';
import { configFilesOf, isPaperwork, markdownIn } from './tree.js';

function toLayout(written: string): Layout {
  const layout = LAYOUTS.find((name) => name === written.toLowerCase());
  if (layout) return layout;
  const hint = `Give ${LAYOUTS.map((name) => `--layout ${name}`).join(' or ')}.`;
  throw new PicoglotError({ code: 'layout-unknown', message: `"${written}" is not a layout.`, hint });
}

export async function init(dir: string, options: Record<string, unknown>): Promise<void> {
  const codes = typeof options.languages === 'string' ? parseCodes(options.languages) : undefined;
  const layout = typeof options.layout === 'string' ? toLayout(options.layout) : undefined;
  const configFiles = configFilesOf(dir);
  const markdown = markdownIn(dir);
  // A new repository has a README. Whoever names languages or a layout there wants a new site.
  const pages =
    codes || layout || configFiles.length > 0 ? markdown.filter((name) => !isPaperwork(name)) : markdown;

  if (pages.length === 0 || isUnfinishedStarter(dir, pages)) await writeStarter(dir, { codes, layout });
  else if (configFiles.length === 0) await adopt(dir, markdown, { codes, layout });
  else {
    // A new config.yml would overrule the settings in the other files.
    say(...configFiles.map((name) => `kept    ${path.join(dir, name)}`));
    say('', 'This folder has pages and a config already, so nothing was written.');
  }

  const argument = dir === '.' ? '' : ` ${/^[\w./-]+$/.test(dir) ? dir : JSON.stringify(dir)}`;
  say('', `To see the site: npx picoglot serve${argument} --dev`);
}
