// Writes the batches that writer.ts sends, and answers each.
import { parentPort, workerData } from 'node:worker_threads';
import { reasonOf } from '../errors.js';
import { addToJournal } from './journal.js';
import { isExportName } from './manifest.js';
import { OutputFolder } from './output-folder.js';
import type { Result, Write } from './writer.js';

const out = workerData as string;
const folder = new OutputFolder(out);

const failed = ({ job, name }: Write, error: unknown): Result => ({
  job,
  name,
  written: false,
  fault: { code: (error as NodeJS.ErrnoException).code, reason: reasonOf(error) },
});

function write(entry: Write): Result {
  const { job, name, body, file } = entry;
  try {
    if (!isExportName(name)) throw new Error('names that start with a dot are not exported');
    return { job, name, written: folder.write(name, file ?? Buffer.from(body)) };
  } catch (error) {
    return failed(entry, error);
  }
}

function writeAll(batch: Write[]): Result[] {
  try {
    addToJournal(out, batch.map(({ name }) => name).filter(isExportName));
  } catch (error) {
    return batch.map((entry) => failed(entry, error));
  }
  return batch.map(write);
}

parentPort?.on('message', (batch: Write[]) => parentPort?.postMessage(writeAll(batch)));
