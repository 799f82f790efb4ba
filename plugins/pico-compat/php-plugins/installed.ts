// The PHP plugins that lie in a site's plugins folder.
import { isRecord, toSwitch, type Files, type SourceFile } from 'picoglot';
import { codeOf } from '../php/code.js';

export interface PhpPlugin {
  /** Its file or folder in the plugins folder. */
  readonly entry: string;
  /** The entry without its number and extension. */
  readonly name: string;
  /** Its PHP files. */
  readonly files: ReadonlyMap<string, SourceFile>;
}

const nameOf = (path: string): string => path.replace(/^(?:.*\/)?(?:\d+-)?|\.php$/gi, '');

/** One for each PHP file, and for each folder that holds any. */
export function installedPlugins(folder: Files): PhpPlugin[] {
  const entries = new Map<string, Map<string, SourceFile>>();
  for (const [path, file] of folder) {
    if (!/\.php$/i.test(path) || path === 'index.php') continue;
    const entry = path.split('/', 1)[0] ?? path;
    entries.set(entry, (entries.get(entry) ?? new Map<string, SourceFile>()).set(path, file));
  }
  return [...entries].map(([entry, files]) => ({ entry, name: nameOf(entry), files }));
}

/** The code of a class, which lies in a file of its name. Pico 1 took a folder of any name around it. */
export function classCode({ files }: PhpPlugin, className: string): string | undefined {
  for (const [path, file] of files) {
    if (path.split('/').length <= 2 && nameOf(path).toLowerCase() === className.toLowerCase())
      return codeOf(file);
  }
  return undefined;
}

/** As Pico decides: by the config, else by the class's own `$enabled`. Nothing if neither says. */
export function switchOf(
  className: string,
  code: string,
  config: Readonly<Record<string, unknown>>,
): boolean | undefined {
  const section = config[className];
  const own = /\b(?:protected|public)\s+\$enabled\s*=\s*(\w+)/.exec(code)?.[1];
  return toSwitch(config[`${className}.enabled`] ?? (isRecord(section) ? section.enabled : null) ?? own);
}
