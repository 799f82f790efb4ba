import { hash } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import type { Awaitable } from '../plugin.js';
import { chooseCoding, compress, isCompressible, type Coding } from './compression.js';
import { SECURITY_HEADERS, matchesEtag, notModified, type Reply } from './reply.js';

/** A finished response with its validator, and its compressed forms as they are asked for. */
export class Representation {
  readonly #plain: Reply & { body: Buffer };
  readonly #etag: string | undefined;
  readonly #compressed: Partial<Record<Coding, Awaitable<Reply>>> | undefined;

  constructor(status: number, given: Readonly<Record<string, string>>, body: Buffer) {
    const headers: Record<string, string> = {
      ...SECURITY_HEADERS,
      ...given,
      'content-length': String(body.length),
    };
    // From the body alone, so that every replica gives the same. Weak, as it stands for each coding.
    if (status === 200) this.#etag = headers.etag = given.etag ?? `W/"${hash('sha1', body, 'base64url')}"`;
    if (!headers['content-encoding'] && isCompressible(headers['content-type'], body.length)) {
      headers.vary = headers.vary ? `${headers.vary}, Accept-Encoding` : 'Accept-Encoding';
      this.#compressed = {};
    }
    this.#plain = { status, headers, body: ownBuffer(body) };
  }

  /** With room for the compressed forms and the bookkeeping. */
  get bytes(): number {
    return Math.ceil(this.#plain.body.length * 1.5) + 1500;
  }

  replyTo(request: IncomingHttpHeaders): Awaitable<Reply> {
    if (this.#etag && matchesEtag(request['if-none-match'], this.#etag)) return notModified(this.#plain);
    const coding = this.#compressed && chooseCoding(request['accept-encoding']);
    if (!this.#compressed || !coding) return this.#plain;
    const forms = this.#compressed;
    return (forms[coding] ??= compress(this.#plain.body, coding).then((packed) => {
      const body = ownBuffer(packed);
      const headers = {
        ...this.#plain.headers,
        'content-encoding': coding,
        'content-length': String(body.length),
      };
      return (forms[coding] = { ...this.#plain, headers, body });
    }));
  }
}

/** A small Buffer is a slice of a larger one, which it would keep alive for as long as it is cached. */
function ownBuffer(bytes: Buffer): Buffer {
  if (bytes.length === bytes.buffer.byteLength) return bytes;
  const own = Buffer.allocUnsafeSlow(bytes.length);
  bytes.copy(own);
  return own;
}
