import fs from 'node:fs';
import path from 'node:path';
import { PicoglotError, openSite } from 'picoglot';
import { CONFIG_FILE, starterFiles, stringsToTranslate } from './starter.js';

const ENGLISH_NAMES = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

function toCode(written: string): string {
  const code = written.replaceAll('_', '-');
  try {
    const { baseName, language } = new Intl.Locale(code);
    if (language.length <= 3 && ENGLISH_NAMES.of(language)) return baseName;
  } catch {
    // Reported below, like a well-formed code that names no language.
  }
  throw new PicoglotError({
    code: 'language-unknown',
    message: `"${written}" is not a language code.`,
    hint: 'Give codes with commas between them: --languages en,de,pt-BR',
  });
}

/** Whether the file is new. */
function create(file: string, text: string): boolean {
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    // Also a link that leads nowhere counts as a file.
    if (fs.lstatSync(file, { throwIfNoEntry: false })) return false;
    fs.writeFileSync(file, text, { flag: 'wx' });
    return true;
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    const reason = code === 'EEXIST' || code === 'ENOTDIR' ? 'a file stands where a folder must be' : code;
    throw new PicoglotError(
      { code: 'init-unwritable', file, message: `Cannot be written (${reason}).` },
      { cause },
    );
  }
}

function hasConfig(dir: string): boolean {
  const folder = path.join(dir, 'config');
  const isFolder = fs.existsSync(folder) && fs.statSync(folder).isDirectory();
  return isFolder && fs.readdirSync(folder).some((name) => /\.(?:ya?ml|php)$/i.test(name));
}

export async function init(dir: string, languages: string): Promise<void> {
  const codes = [
    ...new Set(
      languages
        .replace(/^[\s,]+|[\s,]+$/g, '')
        .split(/[\s,]+/)
        .map(toCode),
    ),
  ];
  const write = (files: Record<string, string>): void => {
    for (const [name, text] of Object.entries(files)) {
      const file = path.join(dir, name);
      process.stdout.write(`${create(file, text) ? 'created' : 'kept   '} ${file}\n`);
    }
  };

  const files = starterFiles(codes);
  // A new config.yml would overrule the settings in the other files.
  const keepsConfig = hasConfig(dir);
  if (keepsConfig) process.stdout.write(`kept    ${path.join(dir, 'config')}${path.sep}\n`);
  write(Object.fromEntries(Object.entries(files).filter(([name]) => !keepsConfig || name !== CONFIG_FILE)));
  if (!keepsConfig) write(stringsToTranslate(await openSite({ dir }), codes));

  const argument = dir === '.' ? '' : ` ${/^[\w./-]+$/.test(dir) ? dir : JSON.stringify(dir)}`;
  process.stdout.write(`\nTo see the site: npx picoglot serve${argument} --dev\n`);
}
