import path from 'node:path';
import { contentTypeOf } from '../media-types.js';
import type { Page, Rendered, RouteResponse } from '../plugin.js';
import type { Trace } from './trace.js';

export interface Outcome extends Omit<Rendered, 'body'> {
  /** Not yet encoded, as the export leaves that to another thread. */
  readonly body: string | Uint8Array;
  readonly trace: Trace;
}

const capitalized = (name: string): string => name.replace(/\b\w/g, (letter) => letter.toUpperCase());

export function outcomeOf(response: RouteResponse, trace: Trace, page: Page | undefined): Outcome {
  const {
    body = '',
    status = 200,
    file,
    type = path.extname(file ?? ''),
  } = response as Partial<{ body: string | Uint8Array; status: number; file: string; type: string }>;
  const headers: Record<string, string> = {
    'content-type': contentTypeOf(type),
    ...trace.headers,
  };
  const { cookies, discovered, problems } = trace;
  const varies = [...trace.inputs].filter((input) => !input.startsWith('?'));
  if (varies.length > 0) headers.vary = [headers.vary ?? [], varies.map(capitalized)].flat().join(', ');
  if (cookies.length > 0) headers['set-cookie'] = cookies.join(', ');
  return { status: trace.status ?? status, headers, cookies, body, file, page, discovered, problems, trace };
}
