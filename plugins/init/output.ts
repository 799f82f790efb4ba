// What init writes, to the disk and to the terminal.
import path from 'node:path';
import { forTerminal, writeFile } from 'picoglot';

export const CONFIG_FILE = 'config/config.yml';

export function say(...lines: string[]): void {
  for (const line of lines) process.stdout.write(`${forTerminal(line)}\n`);
}

/** Each file appears whole or not at all, and one that exists is kept. */
export function createFiles(dir: string, files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) {
    const file = path.join(dir, name);
    say(`${writeFile(file, text, { create: true }) ? 'created' : 'kept   '} ${file}`);
  }
}
