// Who may talk to the editor.
import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { KEY_HEADER } from '../browser/protocol.js';
import { Refusal } from '../refusal.js';

/** Any port, as a tunnel may end at another. A name that someone else can point at this machine is refused. */
const LOOPBACK = /^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d{1,5})?$/i;

export const newSecret = (): string => randomBytes(24).toString('base64url');

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

export const isSecret = (given: unknown, secret: string): boolean =>
  typeof given === 'string' && timingSafeEqual(digest(given), digest(secret));

/** The origin under which the browser knows the editor. */
export function checkHost({ headers: { host = '' } }: IncomingMessage): string {
  if (!LOOPBACK.test(host))
    throw new Refusal(403, 'host', 'The editor answers only on 127.0.0.1 or localhost.');
  return `http://${host.toLowerCase()}`;
}

export function checkCaller({ headers }: IncomingMessage, origin: string, key: string): void {
  if (headers.origin !== undefined && headers.origin !== origin)
    throw new Refusal(403, 'origin', 'The editor takes requests only from its own pages.');
  if (!isSecret(headers[KEY_HEADER], key))
    throw new Refusal(401, 'locked', 'Open the link that "picoglot edit" printed.');
}
