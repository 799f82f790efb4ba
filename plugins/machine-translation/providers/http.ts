// What the three web services share: addresses, keys, retries, and errors that never hold a key.
import { setTimeout as sleep } from 'node:timers/promises';
import { isRecord } from 'picoglot';
import type { ProviderRequest } from '../contract.js';
import { failure, tooLarge } from './errors.js';

/** Seconds before each retry. A rate limit is mostly per minute, so its waits add up to more than one. */
const WAITS = { throttled: [1, 2, 4, 8, 16, 32], failing: [0.5, 1, 2, 4] };
const LONGEST_WAIT = 120;
const TIMEOUT = 240;
const PASSING_FAULTS = new Set(['ECONNRESET', 'EPIPE', 'EAI_AGAIN', 'UND_ERR_SOCKET']);

export type Verdict = keyof typeof WAITS | 'quota' | 'too-large' | 'fatal';

export interface Call {
  service: string;
  url: URL;
  key: Key;
  headers?: Record<string, string>;
  body: unknown;
  /** The service's own reading of an error. Without one, the status decides. */
  judge?(status: number, body: unknown): Verdict | undefined;
}

interface Key {
  variable: string;
  value: string;
}

interface Setback {
  verdict: Verdict;
  message: string;
  hint?: string;
  /** Seconds, as the service asked. */
  wait?: number;
}

/** The first of the variables that is set. The value is empty if none is. */
export function keyFrom(...variables: [string, ...string[]]): Key {
  const variable = variables.find((name) => process.env[name]?.trim()) ?? variables[0];
  const value = process.env[variable]?.trim() ?? '';
  // fetch would quote the whole header in its complaint.
  if (/[^!-~]/.test(value)) throw failure(`${variable} holds a space or another character that no key has.`);
  return { variable, value };
}

/** `base` may already end in some or all of `path`. */
export function endpoint(base: string, path: string): URL {
  const url = URL.canParse(base) ? new URL(base) : undefined;
  if (!url || !/^https?:$/.test(url.protocol))
    throw failure("The provider's URL must start with http:// or https://.");
  if (url.username || url.password)
    throw failure("The provider's URL holds a password.", 'Keys come from the environment.');
  const own = url.pathname.replace(/\/+$/, '');
  const steps = path.split(/(?=\/)/);
  const shared = steps.findLastIndex((_, at) => own.endsWith(steps.slice(0, at + 1).join('')));
  url.pathname = own + steps.slice(shared + 1).join('');
  return url;
}

/** A value deep in an answer of unknown shape. */
export const dig = (value: unknown, ...path: (string | number)[]): unknown =>
  path.reduce((at, key) => (Object(at) as Record<string | number, unknown>)[key], value);

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function retryAfter(headers: Headers): number | undefined {
  const value = headers.get('retry-after') ?? '';
  const seconds = /^[\d.]+$/.test(value) ? Number(value) : (Date.parse(value) - Date.now()) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.max(0, seconds);
}

function verdictOf(status: number): Verdict {
  if (status === 429 || status === 529) return 'throttled';
  if (status === 413) return 'too-large';
  return status >= 500 || status === 408 ? 'failing' : 'fatal';
}

function refusal(call: Call, { status, headers }: Response, body: unknown): Setback {
  const { service, key } = call;
  // Services quote parts of a wrong key, so their words are left out.
  if (status === 401 || status === 403) {
    const hint = key.value ? `Check the key in ${key.variable}.` : `Put a key in ${key.variable}.`;
    return { verdict: 'fatal', message: `${service} denied access (${status}).`, hint };
  }
  const said = [dig(body, 'error', 'message'), dig(body, 'error'), dig(body, 'message')].find(
    (each) => typeof each === 'string',
  );
  const words = (key.value ? said?.replaceAll(key.value, '[key]') : said)?.slice(0, 300);
  const verdict = call.judge?.(status, body) ?? verdictOf(status);
  const problem = verdict === 'quota' ? 'has no quota left for this account' : 'answered with an error';
  return {
    verdict,
    message: `${service} ${problem} (${status}${words ? `: ${words}` : ''}).`,
    hint: status < 400 || status === 404 ? 'Check the URL. Redirects are not followed.' : undefined,
    wait: retryAfter(headers),
  };
}

function networkFault({ service, url }: Call, error: unknown): Setback {
  // The service may have done the work and billed it, so this is not retried.
  if (dig(error, 'name') === 'TimeoutError')
    return { verdict: 'fatal', message: `${service} gave no answer within ${TIMEOUT} seconds.` };
  const code = dig(error, 'cause', 'code');
  const reason = typeof code === 'string' ? code : 'no connection';
  const message = `${service} cannot be reached at ${url.origin} (${reason}).`;
  return { verdict: PASSING_FAULTS.has(reason) ? 'failing' : 'fatal', message };
}

async function attempt(call: Call, signal: AbortSignal): Promise<{ answer: unknown } | Setback> {
  try {
    const response = await fetch(call.url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', 'user-agent': 'Picoglot', ...call.headers },
      body: JSON.stringify(call.body),
      // A redirect would carry the text and the key to an address that the user did not name.
      redirect: 'manual',
      signal: AbortSignal.any([signal, AbortSignal.timeout(TIMEOUT * 1000)]),
    });
    const body = parseJson(await response.text());
    if (!response.ok) return refusal(call, response, body);
    if (isRecord(body)) return { answer: body };
    return { verdict: 'fatal', message: `${call.service} did not answer in JSON.`, hint: 'Check the URL.' };
  } catch (error) {
    signal.throwIfAborted();
    return networkFault(call, error);
  }
}

export async function postJson(call: Call, { signal, notify }: ProviderRequest): Promise<unknown> {
  for (let retries = 0; ; retries++) {
    const result = await attempt(call, signal);
    if ('answer' in result) return result.answer;
    const { verdict, message, hint } = result;
    if (verdict === 'too-large') throw tooLarge(message);
    const backoff = verdict === 'throttled' || verdict === 'failing' ? WAITS[verdict][retries] : undefined;
    if (backoff === undefined) throw failure(message, hint);
    const wait = result.wait ?? backoff * (1 + Math.random() / 4);
    if (wait > LONGEST_WAIT) throw failure(message, `It asks to wait ${Math.ceil(wait / 60)} minutes.`);
    notify(`${message} Trying again in ${Math.ceil(wait)} s.`);
    await sleep(wait * 1000, undefined, { signal });
  }
}
