// Writes the batches that writer.ts sends, and answers each.
import { parentPort, workerData } from 'node:worker_threads';
import { messageOf } from '../errors.js';
import { isExportName } from './manifest.js';
import { OutputFolder } from './output-folder.js';
import type { Result, Write } from './writer.js';

const folder = new OutputFolder(workerData as string);

function write({ route, name, body, file }: Write): Result {
  try {
    if (!isExportName(name)) throw new Error('names that start with a dot are not exported');
    return { route, name, written: folder.write(name, file ?? Buffer.from(body)) };
  } catch (error) {
    return { route, name, written: false, fault: messageOf(error) };
  }
}

parentPort?.on('message', (batch: Write[]) => parentPort?.postMessage(batch.map(write)));
