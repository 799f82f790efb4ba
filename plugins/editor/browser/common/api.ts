import { KEY_HEADER, type Calls, type Failure, type Input, type Output } from '../protocol.js';
import { recall, remember } from './storage.js';

export class Failed extends Error {
  constructor(
    readonly code: string,
    message = code,
  ) {
    super(message);
  }
}

export const isConflict = (error: unknown): boolean => error instanceof Failed && error.code === 'conflict';

let unstoredKey: string | undefined;

/** Takes the key out of the address. In storage it also revives the tabs that an earlier run left open. */
export function takeKey(): boolean {
  const key = /^#key=([\w-]+)$/.exec(location.hash)?.[1];
  if (!key) return false;
  unstoredKey = remember('key', key) ? undefined : key;
  history.replaceState(null, '', '#/');
  return true;
}

async function post(path: string, body: BodyInit): Promise<unknown> {
  const headers = { [KEY_HEADER]: unstoredKey ?? recall('key') ?? '' };
  const answer = await fetch(`/api/${path}`, { method: 'POST', headers, body })
    .then(async (response) => ({ ok: response.ok, value: (await response.json()) as unknown }))
    .catch(() => ({ ok: false, value: { code: 'offline' } }));
  if (answer.ok) return answer.value;
  const { code, message } = answer.value as Failure;
  throw new Failed(code, message);
}

export const call = <Name extends keyof Calls>(name: Name, input: Input<Name>): Promise<Output<Name>> =>
  post(name, JSON.stringify(input)) as Promise<Output<Name>>;

/** Returns the name that the image got beside the page. */
export const upload = (id: string, image: File): Promise<string> =>
  post(`upload?${new URLSearchParams({ id, name: image.name }).toString()}`, image) as Promise<string>;
