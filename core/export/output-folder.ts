import fs from 'node:fs';
import path from 'node:path';
import { fold, isDirectory, realPathOf } from '../files/paths.js';
import { sweep, writeBeside } from '../files/write.js';

const CHUNK_BYTES = 1024 * 1024;

function haveSameBytes(a: string, b: string): boolean {
  const [first, second] = [fs.openSync(a, 'r'), fs.openSync(b, 'r')];
  const [left, right] = [Buffer.allocUnsafe(CHUNK_BYTES), Buffer.allocUnsafe(CHUNK_BYTES)];
  try {
    for (;;) {
      const length = fs.readSync(first, left);
      if (!left.subarray(0, length).equals(right.subarray(0, fs.readSync(second, right)))) return false;
      if (length === 0) return true;
    }
  } finally {
    for (const handle of [first, second]) fs.closeSync(handle);
  }
}

/** Returns whether nothing had that name. Trying is cheaper than looking first. */
function makeFolder(dir: string): boolean {
  try {
    return fs.mkdirSync(dir, { recursive: true }) !== undefined;
  } catch (error) {
    if (fs.lstatSync(dir, { throwIfNoEntry: false })) return false;
    throw error;
  }
}

/** Writes below one folder, never through a link, and leaves a file alone that is right already. */
export class OutputFolder {
  readonly #prepared = new Set<string>();

  /** `root` is a real path. */
  constructor(private readonly root: string) {}

  /** `content` is the bytes, or the path of a file to copy. Returns whether anything was written. */
  write(name: string, content: Buffer | string): boolean {
    // Export names have no `..` and no empty part, and `path.join` would take a tenth of this thread's time.
    const file = this.root + path.sep + name.replaceAll('/', path.sep);
    const isNewFolder = this.#prepare(path.dirname(file));
    const existing = isNewFolder ? undefined : fs.lstatSync(file, { throwIfNoEntry: false });
    if (existing?.isFile() && this.#holds(file, existing.size, content)) return false;
    writeBeside(file, (scratch) =>
      typeof content === 'string' ? fs.copyFileSync(content, scratch) : fs.writeFileSync(scratch, content),
    );
    return true;
  }

  /** Removes what a killed build left half written beside these files. */
  sweepBeside(names: readonly string[]): void {
    for (const dir of new Set([this.root, ...names.map((name) => path.dirname(path.join(this.root, name)))]))
      if (this.#isOwnFolder(dir)) sweep(dir);
  }

  /** Where the disk ignores letter case, two names may be one file. This gives it the new spelling, if so. */
  respell(old: string, name: string): boolean {
    const [before, after] = [old, name].map((each) =>
      fs.lstatSync(path.join(this.root, each), { bigint: true, throwIfNoEntry: false }),
    );
    if (!before || before.ino !== after?.ino) return false;
    const [oldParts, parts] = [old.split('/'), name.split('/')];
    for (const [at, part] of parts.entries()) {
      const dir = path.join(this.root, ...parts.slice(0, at));
      if (part !== oldParts[at]) fs.renameSync(path.join(dir, oldParts[at] ?? part), path.join(dir, part));
    }
    return true;
  }

  /** Also removes the folders that this leaves empty. Returns whether there was such a file. */
  remove(name: string): boolean {
    const file = path.join(this.root, name);
    let dir = path.dirname(file);
    if (!this.#isOwnFolder(dir) || !fs.lstatSync(file, { throwIfNoEntry: false })?.isFile()) return false;
    fs.unlinkSync(file);
    for (; dir !== this.root && fs.readdirSync(dir).length === 0; dir = path.dirname(dir)) fs.rmdirSync(dir);
    this.#prepared.clear();
    return true;
  }

  #isOwnFolder(dir: string): boolean {
    return fold(realPathOf(dir) ?? '') === fold(dir) && isDirectory(dir);
  }

  #holds(file: string, size: number, content: Buffer | string): boolean {
    if (typeof content === 'string')
      return fs.statSync(content).size === size && haveSameBytes(file, content);
    return content.length === size && content.equals(fs.readFileSync(file));
  }

  /** Returns whether the folder had to be made. */
  #prepare(dir: string): boolean {
    if (this.#prepared.has(dir)) return false;
    if (dir !== this.root) this.#prepare(path.dirname(dir));
    const isNew = makeFolder(dir);
    if (!isNew && !fs.lstatSync(dir).isDirectory())
      throw new Error(`${path.relative(this.root, dir)} is a file or a link, where a folder is needed`);
    this.#prepared.add(dir);
    return isNew;
  }
}
