import fs from 'node:fs';
import { PicoglotError } from '../errors.js';
import { isDirectory } from '../files/paths.js';
import { BUNDLED_THEME_DIR } from '../package.js';
import type { Files, LoadContext, SourceFile, Theme } from '../plugin.js';
import { suggest } from '../suggest.js';
import { isRecord } from '../values.js';

export interface LoadedTheme extends Theme {
  readonly files: Map<string, SourceFile>;
}

/** What a Pico installation's own themes/default has as its index. */
const FOREIGN_INDEX = /^index\.(?!njk$)(?:twig|html)$/;

function missingTheme(ctx: LoadContext, extensions: readonly string[]): PicoglotError {
  const name = ctx.config.theme;
  const { themes } = ctx.folders;
  const known = ['default', ...(isDirectory(themes) ? fs.readdirSync(themes) : [])];
  const message = known.includes(name)
    ? `The theme themes/${name} has no templates (${extensions.join(', ')}).`
    : `There is no theme "${name}" in themes/.`;
  const hint = known.includes(name)
    ? undefined
    : (suggest(name, known) ?? `There is: ${[...new Set(known)].join(', ')}.`);
  return new PicoglotError({ code: 'theme-missing', message, hint, ...ctx.placeOf('theme') });
}

/** `extensions` are those of all engines, best first. */
export async function loadTheme(
  ctx: LoadContext,
  extensions: readonly string[],
  ownFiles: Files,
): Promise<LoadedTheme> {
  const name = ctx.config.theme;
  const own = [...ownFiles];
  const overridesBundled = name === 'default' && !own.some(([file]) => FOREIGN_INDEX.test(file));
  const files = new Map([...(overridesBundled ? ctx.files(BUNDLED_THEME_DIR) : []), ...own]);

  const template = (wanted: string): string | undefined =>
    extensions.map((extension) => wanted + extension).find((file) => files.has(file));
  // As in Pico, a theme without an index template still serves the pages that name another.
  const extension = extensions.find((each) => [...files.keys()].some((file) => file.endsWith(each)));
  const index = template('index') ?? (extension && `index${extension}`);
  if (!index) throw missingTheme(ctx, extensions);

  const manifestFile = files.get('pico-theme.yml');
  const manifest = manifestFile && (await ctx.readData(manifestFile))?.value;
  return { name, files, index, template, manifest: isRecord(manifest) ? manifest : {} };
}

/** The keys of pico-theme.yml that are not about the theme itself. */
export function themeSettings({ manifest }: Theme): Record<string, unknown> {
  const { api_version, meta, twig_config, ...settings } = manifest;
  return settings;
}

export function themeHeaders({ manifest: { meta } }: Theme): Record<string, string> {
  const entries = Object.entries(isRecord(meta) ? meta : {});
  return Object.fromEntries(
    entries.filter((entry): entry is [string, string] => typeof entry[1] === 'string'),
  );
}
