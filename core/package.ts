import fs from 'node:fs';
import path from 'node:path';

/** The folder above core/: the repository when run from source, else dist/. */
const codeRoot = path.dirname(import.meta.dirname);

export const PACKAGE_ROOT = fs.existsSync(path.join(codeRoot, 'package.json'))
  ? codeRoot
  : path.dirname(codeRoot);
export const BUNDLED_PLUGINS_DIR = path.join(codeRoot, 'plugins');
export const BUNDLED_THEME_DIR = path.join(PACKAGE_ROOT, 'themes', 'default');

const manifest = fs.readFileSync(path.join(PACKAGE_ROOT, 'package.json'), 'utf8');
export const VERSION = (JSON.parse(manifest) as { version: string }).version;
