// Whether a site is one that Pico ran, and which Pico.
import fs from 'node:fs';
import path from 'node:path';
import { memoize, type LoadContext, type Site } from 'picoglot';

export const isInstallation = memoize(({ root }: LoadContext) => fs.existsSync(path.join(root, 'index.php')));

/** The example plugin of Pico 0.x, which later versions do not have. */
export const hasFirstExample = (ctx: LoadContext): boolean =>
  ctx.files(ctx.folders.plugins).has('pico_plugin.php');

/** Pico 0.x kept config.php in the root, and had no capital in the name of its one class file. */
export const isVersionZero = memoize(
  (site: Site): boolean =>
    hasFirstExample(site) ||
    (isInstallation(site) &&
      (site.files('lib').has('pico.php') || fs.existsSync(path.join(site.root, 'config.php')))),
);

/** A Pico site whose theme is not in its folder gets the bundled one, which knows no PHP plugin. */
export const hasTwigTheme = ({ theme }: Site): boolean => /\.(?:twig|html)$/.test(theme.index);
