import { STATUS_CODES, type ServerResponse } from 'node:http';
import { pipeline, type Readable } from 'node:stream';

/** A response that is ready to go out, through Koa or straight to the socket. */
export interface Reply {
  status: number;
  headers: Readonly<Record<string, string>>;
  body?: Buffer | Readable;
}

/** None of these stops a theme's inline scripts or its files from other hosts. */
export const SECURITY_HEADERS = {
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'SAMEORIGIN',
  'referrer-policy': 'strict-origin-when-cross-origin',
};

/** For what never reaches a theme. */
export function plainReply(
  status: number,
  text = `${STATUS_CODES[status] ?? ''}\n`,
  type = 'text/plain',
): Reply {
  const body = Buffer.from(text);
  const headers = {
    'content-type': `${type}; charset=utf-8`,
    'content-length': String(body.length),
    'cache-control': 'no-store',
  };
  return { status, headers: { ...SECURITY_HEADERS, ...headers }, body };
}

export function send(response: ServerResponse, { status, headers, body }: Reply): void {
  response.writeHead(status, headers);
  // Node leaves the body out for HEAD.
  if (!body || Buffer.isBuffer(body)) response.end(body);
  // A visitor who leaves halfway is no error of ours.
  else pipeline(body, response, () => undefined);
}

/** Whether `If-None-Match` names an ETag. A proxy that compresses makes ETags weak, so that is ignored. */
export const matchesEtag = (condition: string | undefined, etag: string): boolean =>
  condition !== undefined && (condition === '*' || condition.includes(etag.replace('W/', '')));

export function notModified({ headers }: Reply): Reply {
  const kept = Object.entries(headers).filter(([name]) => !/^content-(?:length|type|encoding)$/.test(name));
  return { status: 304, headers: Object.fromEntries(kept) };
}

export const healthReply = (): Reply => plainReply(200, '{"status":"ok"}\n', 'application/json');
