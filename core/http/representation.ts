import { hash } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { Awaitable } from '../plugin.js';
import { chooseCoding, compress, isCompressible, type Coding } from './compression.js';
import { judgeConditions, type Validators } from './conditions.js';
import { SECURITY_HEADERS, plainReply, withoutContent, type Headers, type Reply } from './reply.js';

/** A finished response with its validator, and its compressed forms as they are asked for. */
export class Representation {
  readonly #plain: Reply & { body?: Buffer };
  readonly #validators: Validators | undefined;
  readonly #compressed: Partial<Record<Coding, Awaitable<Reply>>> | undefined;

  constructor(status: number, given: Headers, content: Buffer) {
    const body = status === 205 ? Buffer.alloc(0) : content;
    const headers: Record<string, string> = {
      ...SECURITY_HEADERS,
      ...given,
      'content-length': String(body.length),
    };
    if (status === 200) {
      // From the body alone, so that every replica gives the same. Weak, as it stands for each coding.
      headers.etag = given.etag ?? `W/"${hash('sha1', body, 'base64url')}"`;
      this.#validators = { etag: headers.etag, modified: given['last-modified'] };
    }
    if (status === 204 || status === 304) {
      this.#plain = { ...withoutContent(status, headers), body: undefined };
      return;
    }
    if (!headers['content-encoding'] && isCompressible(headers['content-type'], body.length)) {
      headers.vary = headers.vary ? `${headers.vary}, Accept-Encoding` : 'Accept-Encoding';
      this.#compressed = {};
    }
    this.#plain = { status, headers, body: ownBuffer(body) };
  }

  /** With room for the compressed forms and the bookkeeping. */
  get bytes(): number {
    return Math.ceil((this.#plain.body?.length ?? 0) * 1.5) + 1500;
  }

  replyTo({ method, headers: request }: IncomingMessage): Awaitable<Reply> {
    const [forms, { body }] = [this.#compressed, this.#plain];
    const coding = forms && chooseCoding(request['accept-encoding']);
    const isRead = method === 'GET' || method === 'HEAD';
    const verdict = isRead && this.#validators && judgeConditions(request, this.#validators);
    if (verdict) return verdict === 304 ? withoutContent(304, this.#headersFor(coding)) : plainReply(412);
    if (!forms || !coding || !body) return this.#plain;
    return (forms[coding] ??= compress(body, coding).then((packed) => {
      const headers = { ...this.#headersFor(coding), 'content-length': String(packed.length) };
      return (forms[coding] = { status: this.#plain.status, headers, body: ownBuffer(packed) });
    }));
  }

  #headersFor(coding: Coding | undefined): Headers {
    const { headers } = this.#plain;
    if (!coding) return headers;
    // A strong ETag promises these very bytes.
    const etag = headers.etag?.replace(/^"/, 'W/"');
    return { ...headers, ...(etag && { etag }), 'content-encoding': coding };
  }
}

/** A small Buffer is a slice of a larger one, which it would keep alive for as long as it is cached. */
function ownBuffer(bytes: Buffer): Buffer {
  if (bytes.length === bytes.buffer.byteLength) return bytes;
  const own = Buffer.allocUnsafeSlow(bytes.length);
  bytes.copy(own);
  return own;
}
