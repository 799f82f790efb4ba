// From an HTTP request to a request to the site.
import type { IncomingMessage } from 'node:http';
import { splitBaseUrl, withUpperCaseEscapes } from '../config/base-url.js';
import { LIMITS } from '../limits.js';
import type { Config } from '../plugin.js';
import { routeOfUrl, splitUrl, type SiteRequest } from '../render/request.js';
import { memoize } from '../request-scope.js';
import type { Snapshot } from '../site/snapshot.js';
import { isAllowedHost } from './allowed-hosts.js';
import { plainReply, type Reply } from './reply.js';

/** A name or an address, and a port: nothing that could break out of a link. */
const HOST = /^(?:[\w.-]{1,255}|\[[\da-f:.]{2,45}\])(?::\d{1,5})?$/i;
const ABSOLUTE_FORM = /^https?:\/\/([^/?]*)\/?/i;
const FOREIGN_HOST =
  'Dev mode shows drafts, so it does not answer under this host name. To allow it, add it to allowed_hosts in the config.\n';

const baseOf = memoize((config: Readonly<Config>) => splitBaseUrl(config.base_url));

const forwarded = (
  { headers }: IncomingMessage,
  config: Readonly<Config>,
  name: string,
): string | undefined =>
  (config.trust_proxy && headers[`x-forwarded-${name}`]?.toString().split(',', 1)[0]?.trim()) || undefined;

function originOf(message: IncomingMessage, config: Readonly<Config>, asked: string): string | undefined {
  const base = baseOf(config);
  if (base.scheme && base.host) return `${base.scheme}//${base.host}`;
  const scheme = forwarded(message, config, 'proto');
  const isSecure = scheme ? /^(?:https|on|ssl|1)$/i.test(scheme) : 'encrypted' in message.socket;
  let host = base.host ?? asked;
  const port = forwarded(message, config, 'port');
  if (port && !/:\d+$/.test(host) && port !== (isSecure ? '443' : '80')) host += `:${port}`;
  return HOST.test(host) ? `${isSecure ? 'https' : 'http'}://${host}` : undefined;
}

/** The last entry is the one that our own proxy wrote; a visitor can send the others. */
export function ipOf({ headers, socket }: IncomingMessage, config: Readonly<Config>): string {
  const told = config.trust_proxy && headers['x-forwarded-for']?.toString().split(',').at(-1)?.trim();
  return (told || (socket.remoteAddress ?? '')).replace(/^::ffff:(?=\d+\.)/i, '');
}

/** Where a host app has mounted the site, and the URL before it took that part off. */
export interface Mount {
  path?: string;
  url?: string;
}

/** Nothing for a request outside the base URL, and a refusal for one that cannot be served. */
export function readRequest(
  message: IncomingMessage,
  snapshot: Snapshot,
  mount: Mount,
): SiteRequest | Reply | undefined {
  const { config, mode } = snapshot.site;
  const { hosts } = snapshot.table;
  const url = mount.url ?? message.url ?? '/';
  // A request line with a host in it overrules the Host header.
  const absolute = url.startsWith('/') ? null : ABSOLUTE_FORM.exec(url);
  const sentHost = absolute?.[1] ?? message.headers.host ?? 'localhost';
  const host = forwarded(message, config, 'host') ?? sentHost;
  const ownBase = hosts.all.length > 0 ? hosts.named(host) : undefined;

  const [path, query] = splitUrl(absolute ? `/${url.slice(absolute[0].length)}` : url);
  const basePath = ownBase
    ? ownBase.replace(/^.*?\/\/[^/]*/, '')
    : baseOf(config).path || (mount.path ? withUpperCaseEscapes(mount.path).replace(/\/$/, '') : '');
  if (basePath && !`${withUpperCaseEscapes(path)}/`.startsWith(`${basePath}/`)) return undefined;
  if (mode === 'dev' && ![host, sentHost].every((each) => isAllowedHost(each, snapshot)))
    return plainReply(403, FOREIGN_HOST);
  if (url.length > LIMITS.urlLength)
    return plainReply(414, `The URL is longer than the limit of ${LIMITS.urlLength} characters.\n`);

  const route = /^[/?]|^$/.test(path) ? routeOfUrl(path.slice(basePath.length), query) : undefined;
  if (route === undefined) return plainReply(400, 'The path is not valid.\n');
  const method = !message.method || message.method === 'HEAD' ? 'GET' : message.method;
  const { headers } = message;
  if (ownBase && route !== '_health')
    return { method, ...snapshot.routeOn(ownBase, route), query, baseUrl: ownBase, headers };
  const origin = originOf(message, config, host);
  if (origin === undefined) return plainReply(400, 'The host name is not valid.\n');
  return { method, route, query, baseUrl: origin + basePath, headers };
}
