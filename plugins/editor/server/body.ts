import type { IncomingMessage } from 'node:http';
import { Refusal } from '../refusal.js';

export async function readBody(message: IncomingMessage, megabytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let left = megabytes * 1024 * 1024;
  // Read to the end all the same: a browser that is cut off while it sends never sees the answer.
  for await (const chunk of message as AsyncIterable<Buffer>)
    if ((left -= chunk.length) >= 0) chunks.push(chunk);
  if (left < 0) throw new Refusal(413, 'too_large', `That is larger than the limit of ${megabytes} MB.`);
  return Buffer.concat(chunks);
}

export function parseJson(body: Buffer): unknown {
  try {
    return JSON.parse(body.toString());
  } catch {
    throw new Refusal(400, 'request', 'The request is not JSON.');
  }
}
