import { createHash } from 'node:crypto';
import fs from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { LRUCache } from 'lru-cache';
import { isCompressible } from './compression.js';
import { judgeConditions, rangeOf } from './conditions.js';
import {
  SECURITY_HEADERS,
  plainReply,
  withHeaders,
  withoutContent,
  type Headers,
  type Reply,
} from './reply.js';
import { Representation } from './representation.js';

/** Up to this size a file is read whole: for its ETag, and as text to be compressed once. */
const MOST_READ_BYTES = 8 * 1024 * 1024;
const SAMPLE_BYTES = 64 * 1024;
const KEPT_BYTES = 48 * 1024 * 1024;

async function read(handle: FileHandle, position: number, length: number): Promise<Buffer> {
  const { buffer, bytesRead } = await handle.read({ buffer: Buffer.allocUnsafe(length), position });
  return buffer.subarray(0, bytesRead);
}

/** From the content, as file times differ between replicas. A large file goes by its time and its two ends. */
async function etagOf(handle: FileHandle, { size, mtimeMs }: fs.Stats): Promise<string> {
  const digest = createHash('sha1');
  if (size <= MOST_READ_BYTES) digest.update(await read(handle, 0, size));
  else {
    digest.update(`${size} ${mtimeMs}`);
    for (const position of [0, size - SAMPLE_BYTES])
      digest.update(await read(handle, position, SAMPLE_BYTES));
  }
  return `"${digest.digest('base64url')}"`;
}

/** Sends files with validators and ranges. What it keeps is keyed by the file's state, so it outlives snapshots. */
export class FileSender {
  readonly #etags = new LRUCache<string, string>({ max: 10_000 });
  readonly #texts = new LRUCache<string, Representation>({
    maxSize: KEPT_BYTES,
    sizeCalculation: ({ bytes }) => bytes,
  });

  /** All is read through one handle, so that a file replaced meanwhile cannot get the old one's ETag. */
  async reply(file: string, status: number, given: Headers, message: IncomingMessage): Promise<Reply> {
    const handle = await fs.promises.open(file);
    let reply: Reply | undefined;
    try {
      return (reply = await this.#replyFrom(handle, file, status, given, message));
    } finally {
      // A stream closes it when it ends.
      if (!reply?.body || Buffer.isBuffer(reply.body)) await handle.close();
    }
  }

  async #replyFrom(
    handle: FileHandle,
    file: string,
    status: number,
    given: Headers,
    message: IncomingMessage,
  ): Promise<Reply> {
    const stats = await handle.stat();
    const { ino, size, ctimeMs, mtimeMs } = stats;
    const state = `${file} ${ino} ${size} ${ctimeMs}`;
    const etag = this.#etags.get(state) ?? (await etagOf(handle, stats));
    this.#etags.set(state, etag);
    const validators = { etag, modified: new Date(Math.min(mtimeMs, Date.now())).toUTCString() };
    const headers = {
      ...SECURITY_HEADERS,
      ...given,
      etag,
      'last-modified': validators.modified,
      'accept-ranges': 'bytes',
    };

    const isRead = status === 200 && /^(?:GET|HEAD)$/.test(message.method ?? '');
    const range = isRead && message.method === 'GET' ? rangeOf(message.headers, validators, size) : undefined;
    const isText = size <= MOST_READ_BYTES && isCompressible(given['content-type'], size);
    if (isText && !range) {
      const key = `${state} ${status} ${JSON.stringify(given)}`;
      const text = this.#texts.get(key) ?? new Representation(status, headers, await read(handle, 0, size));
      this.#texts.set(key, text);
      return text.replyTo(message);
    }

    const whole = isText
      ? { ...headers, vary: [given.vary ?? [], 'Accept-Encoding'].flat().join(', ') }
      : headers;
    const verdict = isRead ? judgeConditions(message.headers, validators) : undefined;
    if (verdict) return verdict === 304 ? withoutContent(304, whole) : plainReply(412);
    if (range === 'unsatisfiable')
      return withHeaders(plainReply(416), { 'content-range': `bytes */${size}` });
    const { start, end } = range ?? { start: 0, end: size - 1 };
    return {
      status: range ? 206 : status,
      headers: {
        ...whole,
        'content-length': String(end - start + 1),
        ...(range && { 'content-range': `bytes ${start}-${end}/${size}` }),
      },
      body: message.method === 'HEAD' || size === 0 ? undefined : handle.createReadStream({ start, end }),
    };
  }
}
