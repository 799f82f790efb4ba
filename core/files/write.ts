// The one writer of users' files. A full disk or a kill leaves the old file or the new one, never a part.
import fs from 'node:fs';
import path from 'node:path';
import { threadId } from 'node:worker_threads';
import { PicoglotError, reasonOf } from '../errors.js';
import { realPathOf } from './paths.js';

/** With a dot, so that nothing takes it for a page or publishes it. */
const SCRATCH = /^\.picoglot-(\d+)-\d+\.tmp$/;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Removes what a killed writer left in a folder. */
export function sweep(dir: string): void {
  for (const name of fs.readdirSync(dir)) {
    const pid = Number(SCRATCH.exec(name)?.[1]);
    if (pid && !isRunning(pid)) fs.rmSync(path.join(dir, name), { force: true });
  }
}

/** Has `fill` write a file beside `file`, which `settle` then gives its name. */
export function writeBeside(
  file: string,
  fill: (scratch: string) => void,
  settle = (scratch: string): void => fs.renameSync(scratch, file),
): void {
  const scratch = `${path.dirname(file)}${path.sep}.picoglot-${process.pid}-${threadId}.tmp`;
  try {
    fill(scratch);
    settle(scratch);
  } catch (error) {
    fs.rmSync(scratch, { force: true });
    throw error;
  }
}

export function unwritable(file: string, cause: unknown): PicoglotError {
  const { code = '' } = cause as NodeJS.ErrnoException;
  const reason = ['EEXIST', 'ENOTDIR'].includes(code)
    ? 'a file stands where a folder must be'
    : reasonOf(cause);
  const hint = ['ENOSPC', 'EDQUOT', 'EFBIG'].includes(code)
    ? 'Make room, and run the command again.'
    : undefined;
  return new PicoglotError(
    { code: 'file-unwritable', file, message: `Cannot be written (${reason}).`, hint },
    { cause },
  );
}

function keepRights(scratch: string, { mode, uid, gid }: fs.Stats): void {
  try {
    fs.chownSync(scratch, uid, gid);
  } catch {
    // Only root may give a file away.
  }
  fs.chmodSync(scratch, mode);
}

/** A link fails where the name is taken, which a rename does not. Returns whether the name was free. */
function claim(scratch: string, file: string): boolean {
  try {
    fs.linkSync(scratch, file);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    // Some disks have no hard links.
    fs.renameSync(scratch, file);
    return true;
  } finally {
    fs.rmSync(scratch, { force: true });
  }
}

const swept = new Set<string>();

/**
 * Writes a file whole or not at all, and makes its folders. An existing file keeps its mode, its owner and any
 * link to it. With `create`, it is left alone, and the result is false.
 */
export function writeFile(file: string, data: string | Uint8Array, { create = false } = {}): boolean {
  try {
    const target = (!create && realPathOf(file)) || path.resolve(file);
    const dir = path.dirname(target);
    fs.mkdirSync(dir, { recursive: true });
    if (swept.size < swept.add(dir).size) sweep(dir);
    // Also a link that leads nowhere takes the name.
    const existing = fs.lstatSync(target, { throwIfNoEntry: false });
    if (existing && create) return false;
    // A device such as /dev/stdout must not be replaced.
    if (existing && !existing.isFile() && !existing.isSymbolicLink()) {
      fs.writeFileSync(target, data);
      return true;
    }
    if (existing?.isFile()) fs.accessSync(target, fs.constants.W_OK);

    let isWritten = true;
    const fill = (scratch: string): void => {
      fs.rmSync(scratch, { force: true });
      fs.writeFileSync(scratch, data, { flag: 'wx', mode: existing?.isFile() ? 0o600 : 0o666, flush: true });
      if (existing?.isFile()) keepRights(scratch, existing);
    };
    writeBeside(target, fill, create ? (scratch) => void (isWritten = claim(scratch, target)) : undefined);
    return isWritten;
  } catch (cause) {
    throw unwritable(file, cause);
  }
}
