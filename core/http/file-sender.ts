import { createHash } from 'node:crypto';
import fs from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { LRUCache } from 'lru-cache';
import parseRange from 'range-parser';
import { isCompressible } from './compression.js';
import { SECURITY_HEADERS, matchesEtag, notModified, plainReply, type Reply } from './reply.js';
import { Representation } from './representation.js';

/** Text up to this size is kept in memory, so that it is compressed once. */
const MOST_KEPT_FILE_BYTES = 8 * 1024 * 1024;
const KEPT_BYTES = 48 * 1024 * 1024;

/** From the content, as file times differ between replicas. */
async function etagOf(file: string): Promise<string> {
  const digest = createHash('sha1');
  for await (const chunk of fs.createReadStream(file)) digest.update(chunk as Buffer);
  return `"${digest.digest('base64url')}"`;
}

/** Sends files with validators and ranges. What it keeps is keyed by the file's state, so it outlives snapshots. */
export class FileSender {
  readonly #etags = new LRUCache<string, string, string>({
    max: 10_000,
    fetchMethod: (_key, _stale, { context: file }) => etagOf(file),
    ignoreFetchAbort: true,
  });
  readonly #texts = new LRUCache<string, Representation>({
    maxSize: KEPT_BYTES,
    sizeCalculation: ({ bytes }) => bytes,
  });

  async reply(
    file: string,
    given: Readonly<Record<string, string>>,
    { method, headers: request }: IncomingMessage,
  ): Promise<Reply> {
    const { ino, size, ctimeMs, mtime } = await fs.promises.stat(file);
    const state = `${file} ${ino} ${size} ${ctimeMs}`;
    const etag = await this.#etags.forceFetch(state, { context: file });
    const modified = mtime.toUTCString();
    const headers = {
      ...SECURITY_HEADERS,
      ...given,
      etag,
      'last-modified': modified,
      'accept-ranges': 'bytes',
    };

    const condition = request['if-none-match'];
    const isCurrent = condition
      ? matchesEtag(condition, etag)
      : Date.parse(request['if-modified-since'] ?? '') >= Date.parse(modified);
    if (isCurrent) return notModified({ status: 200, headers });

    const wantsRange =
      request.range?.startsWith('bytes=') && [etag, modified].includes(String(request['if-range'] ?? etag));
    const ranges = wantsRange ? parseRange(size, request.range ?? '', { combine: true }) : undefined;
    if (ranges === -1) {
      const refusal = plainReply(416);
      return { ...refusal, headers: { ...refusal.headers, 'content-range': `bytes */${size}` } };
    }
    const range = Array.isArray(ranges) && ranges.length === 1 ? ranges[0] : undefined;

    if (!range && size <= MOST_KEPT_FILE_BYTES && isCompressible(given['content-type'], size)) {
      const key = `${state} ${JSON.stringify(given)}`;
      const text = this.#texts.get(key) ?? new Representation(200, headers, await fs.promises.readFile(file));
      this.#texts.set(key, text);
      const reply = await text.replyTo(request);
      // A strong ETag promises these very bytes.
      return reply.headers['content-encoding']
        ? { ...reply, headers: { ...reply.headers, etag: `W/${etag}` } }
        : reply;
    }

    const { start, end } = range ?? { start: 0, end: size - 1 };
    return {
      status: range ? 206 : 200,
      headers: {
        ...headers,
        'content-length': String(end - start + 1),
        ...(range && { 'content-range': `bytes ${start}-${end}/${size}` }),
      },
      body: method === 'HEAD' || size === 0 ? undefined : fs.createReadStream(file, { start, end }),
    };
  }
}
