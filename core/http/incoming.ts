// From an HTTP request to a request to the site.
import type { IncomingMessage } from 'node:http';
import { splitBaseUrl, withUpperCaseEscapes } from '../config/base-url.js';
import { LIMITS } from '../limits.js';
import type { Config } from '../plugin.js';
import { routeOfUrl, splitUrl, type SiteRequest } from '../render/request.js';
import { memoize } from '../request-scope.js';
import { isRecord, toText } from '../values.js';
import { plainReply, type Reply } from './reply.js';

/** A name or an address, and a port: nothing that could break out of a link. */
const HOST = /^(?:[\w.-]{1,255}|\[[\da-f:.]{2,45}\])(?::\d{1,5})?$/i;

const baseOf = memoize((config: Readonly<Config>) => splitBaseUrl(config.base_url));

const firstOf = (list: string | string[] | undefined): string | undefined =>
  list?.toString().split(',', 1)[0]?.trim();

function originOf({ headers, socket }: IncomingMessage, config: Readonly<Config>): string | undefined {
  const base = baseOf(config);
  if (base.scheme && base.host) return `${base.scheme}//${base.host}`;
  const forwarded = (name: string): string | undefined =>
    (config.trust_proxy && firstOf(headers[`x-forwarded-${name}`])) || undefined;
  const isSecure = /^(?:https|on|ssl|1)$/i.test(forwarded('proto') ?? ('encrypted' in socket ? 'https' : ''));
  let host = base.host ?? forwarded('host') ?? headers.host ?? 'localhost';
  const port = forwarded('port');
  if (port && !/:\d+$/.test(host) && port !== (isSecure ? '443' : '80')) host += `:${port}`;
  return HOST.test(host) ? `${isSecure ? 'https' : 'http'}://${host}` : undefined;
}

/** Where a host app has mounted the site, and the URL before it took that part off. */
export interface Mount {
  path?: string;
  url?: string;
}

/** Nothing for a request outside the base URL, and a refusal for one that cannot be served. */
export function readRequest(
  message: IncomingMessage,
  config: Readonly<Config>,
  mount: Mount,
): SiteRequest | Reply | undefined {
  const url = mount.url ?? message.url ?? '/';
  const [path, query] = splitUrl(url.startsWith('/') ? url : url.replace(/^https?:\/\/[^/?]*\/?/i, '/'));
  const basePath = baseOf(config).path || withUpperCaseEscapes(mount.path ?? '').replace(/\/$/, '');
  if (
    !withUpperCaseEscapes(path).startsWith(basePath) ||
    (path.length > basePath.length && path[basePath.length] !== '/')
  )
    return undefined;
  if (url.length > LIMITS.urlLength)
    return plainReply(414, `The URL is longer than the limit of ${LIMITS.urlLength} characters.\n`);

  const route = routeOfUrl(path.slice(basePath.length), query);
  if (route === undefined) return plainReply(400, 'The path is not valid.\n');
  const origin = originOf(message, config);
  if (origin === undefined) return plainReply(400, 'The host name is not valid.\n');
  const method = !message.method || message.method === 'HEAD' ? 'GET' : message.method;
  return { method, route, query, baseUrl: origin + basePath, headers: message.headers };
}

/** The text fields of a POSTed form, or a refusal. */
export async function readForm(message: IncomingMessage): Promise<URLSearchParams | Reply> {
  const refusal = plainReply(413, `The form is larger than the limit of ${LIMITS.formBytes} bytes.\n`);
  if (Number(message.headers['content-length']) > LIMITS.formBytes) return refusal;
  const type = message.headers['content-type'] ?? '';
  const fields = new URLSearchParams();
  if (!/^(?:application\/x-www-form-urlencoded|multipart\/form-data)/i.test(type)) return fields;
  try {
    const chunks: Buffer[] = [];
    let bytes = 0;
    for await (const chunk of message.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      if ((bytes += chunk.length) > LIMITS.formBytes)
        return { ...refusal, headers: { ...refusal.headers, connection: 'close' } };
      chunks.push(chunk);
    }
    const form = await new Response(Buffer.concat(chunks), { headers: { 'content-type': type } }).formData();
    for (const [name, value] of form) if (typeof value === 'string') fields.append(name, value);
    return fields;
  } catch {
    return plainReply(400, 'The form cannot be read.\n');
  }
}

/** The fields of a form that the host app has read already. */
export function parsedForm(body: unknown): URLSearchParams | undefined {
  const entries = Object.entries(isRecord(body) ? body : {});
  return entries.length
    ? new URLSearchParams(entries.map(([name, value]): [string, string] => [name, toText(value)]))
    : undefined;
}
