import fs from 'node:fs';
import type { ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';

export interface Reply {
  status?: number;
  headers: Record<string, string>;
  body?: string | Uint8Array;
  /** Sent in place of the body. */
  file?: string;
}

const ALWAYS = {
  'cache-control': 'no-store',
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
  'content-security-policy': [
    "default-src 'none'",
    ...['script', 'style', 'img', 'connect', 'frame'].map((kind) => `${kind}-src 'self'`),
    ...['base-uri', 'form-action', 'frame-ancestors'].map((rule) => `${rule} 'none'`),
  ].join('; '),
};

export const json = (value: unknown, status = 200): Reply => ({
  status,
  headers: { 'content-type': 'application/json; charset=utf-8' },
  body: JSON.stringify(value ?? null),
});

export async function send(
  response: ServerResponse,
  { status = 200, headers, body, file }: Reply,
): Promise<void> {
  response.writeHead(status, { ...ALWAYS, ...headers });
  if (file) await pipeline(fs.createReadStream(file), response);
  else response.end(body);
}
