import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { unwritable } from './command-line.js';

/** A reader sees the old file or the new one, never a part. Its mode, its owner and a link to it stay. */
export function replaceFile(file: string, bytes: Buffer): void {
  const target = fs.realpathSync(file);
  // With a dot, so that a running server takes it for no page.
  const draft = path.join(path.dirname(target), `.${randomUUID()}.tmp`);
  try {
    fs.accessSync(target, fs.constants.W_OK);
    const { mode, uid, gid } = fs.statSync(target);
    fs.writeFileSync(draft, bytes, { flag: 'wx', mode: 0o600, flush: true });
    try {
      fs.chownSync(draft, uid, gid);
    } catch {
      // Only root may give a file away.
    }
    fs.chmodSync(draft, mode);
    fs.renameSync(draft, target);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw unwritable(file, error);
  }
}
