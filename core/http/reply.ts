import { STATUS_CODES, type ServerResponse } from 'node:http';
import { pipeline, type Readable } from 'node:stream';

export type Headers = Readonly<Record<string, string>>;

/** A response that is ready to go out, through Koa or straight to the socket. */
export interface Reply {
  status: number;
  headers: Headers;
  cookies?: readonly string[];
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

export const withHeaders = (reply: Reply, headers: Headers): Reply => ({
  ...reply,
  headers: { ...reply.headers, ...headers },
});

/** For 204 and 304, which have no content to describe. */
export function withoutContent(status: number, headers: Headers): Reply {
  const kept = Object.entries(headers).filter(([name]) => !/^content-(?:length|type|encoding)$/.test(name));
  return { status, headers: Object.fromEntries(kept) };
}

/** Adds a reply's headers to those that a host app or a middleware has set. */
export function mergeHeaders(response: ServerResponse, { headers, cookies = [] }: Reply): void {
  for (const cookie of cookies) response.appendHeader('set-cookie', cookie);
  for (const [name, value] of Object.entries(headers)) {
    const theirs = response.getHeader(name);
    if (name === 'vary' && theirs) response.setHeader(name, `${String(theirs)}, ${value}`);
    // What they have set stands, unless it would misdescribe the body.
    else if (theirs === undefined || /^content-(?:type|length|encoding|range|language)$/.test(name))
      response.setHeader(name, value);
  }
}

export function send(response: ServerResponse, reply: Reply): void {
  const { status, headers, body } = reply;
  if (reply.cookies || response.getHeaderNames().length > 0) {
    mergeHeaders(response, reply);
    response.writeHead(status);
  } else response.writeHead(status, headers);
  // Node leaves the body out for HEAD.
  if (!body || Buffer.isBuffer(body)) response.end(body);
  // A visitor who leaves halfway is no error of ours.
  else pipeline(body, response, () => undefined);
}

export const healthReply = (): Reply => plainReply(200, '{"status":"ok"}\n', 'application/json');
