// The config is written first. It records the choices, so a run that was cut short can be finished.
import path from 'node:path';
import { isRecord, openFile, openSite, toText } from 'picoglot';
import { toCode } from '../codes.js';
import { CONFIG_FILE, createFiles, say } from '../output.js';
import { mapAt, readSettings } from '../settings.js';
import { configFilesOf } from '../tree.js';
import { LAYOUTS, starterConfig, starterFiles, stringsToTranslate, type Layout } from './files.js';

/** What the command line says. */
export interface Choices {
  codes?: string[];
  layout?: Layout;
}

/** Whether all pages are the starter's own, untouched. */
export function isUnfinishedStarter(dir: string, pages: readonly string[]): boolean {
  return pages.every((name) => {
    const code = toCode(/^content\/([^/]+)\/(?:index|about)\.md$/.exec(name)?.[1] ?? '');
    return (
      code &&
      LAYOUTS.some((layout) => starterFiles([code], layout)[name] === openFile(path.join(dir, name)).text())
    );
  });
}

function recordedChoices(dir: string): Choices {
  const settings = readSettings(dir, CONFIG_FILE) ?? {};
  const { languages } = settings;
  const codes = (isRecord(languages) ? Object.keys(languages) : [languages].flat()).flatMap(
    (written) => toCode(toText(written)) ?? [],
  );
  return {
    codes: codes.length > 0 ? codes : undefined,
    layout: LAYOUTS.find((name) => name === mapAt(settings, 'theme_config').layout),
  };
}

export async function writeStarter(dir: string, given: Choices): Promise<void> {
  const recorded = recordedChoices(dir);
  const codes = given.codes ?? recorded.codes ?? ['en'];
  const layout = given.layout ?? recorded.layout ?? 'docs';
  const configFiles = configFilesOf(dir);
  // A new config.yml would overrule the settings in the other files.
  if (configFiles.length > 0) say(...configFiles.map((name) => `kept    ${path.join(dir, name)}`));
  else createFiles(dir, { [CONFIG_FILE]: starterConfig(codes, layout) });
  createFiles(dir, starterFiles(codes, layout));

  const hasOwnConfig = configFiles.length > 0 && recorded.codes?.join() !== codes.join();
  if (!hasOwnConfig) createFiles(dir, stringsToTranslate(await openSite({ dir }), codes));
}
