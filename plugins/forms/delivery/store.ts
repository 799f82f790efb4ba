// Adds to a JSON Lines file. The core's writer replaces whole files, by which two servers would lose each other's lines.
import fs from 'node:fs/promises';
import path from 'node:path';

const LINE_END = 0x0a;

/** The last write to each file, which the next one waits for. */
const writes = new Map<string, Promise<unknown>>();

/** JSON leaves these as they are, but some readers split lines at them, and a terminal obeys them. */
const escapeSeparators = (json: string): string =>
  json.replace(
    /[\u007f-\u009f\u2028\u2029]/g,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

async function append(file: string, line: string): Promise<void> {
  await fs.mkdir(path.dirname(file), { recursive: true, mode: 0o700 });
  const handle = await fs.open(file, 'a+', 0o600);
  try {
    // An editor or a full disk may have left the last line without its end.
    const { size } = await handle.stat();
    const last = size > 0 ? (await handle.read(Buffer.alloc(1), 0, 1, size - 1)).buffer[0] : LINE_END;
    await handle.appendFile(`${last === LINE_END ? '' : '\n'}${line}\n`);
    await handle.datasync();
  } finally {
    await handle.close();
  }
}

/** Resolves once the record is on the disk. */
export function appendRecord(file: string, record: object): Promise<void> {
  const line = escapeSeparators(JSON.stringify(record));
  const write = Promise.resolve(writes.get(file)).then(() => append(file, line));
  writes.set(
    file,
    write.catch(() => undefined),
  );
  return write;
}
