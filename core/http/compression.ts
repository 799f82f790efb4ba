import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import type NegotiatorClass from 'negotiator';

const require = createRequire(import.meta.url);

export type Coding = 'br' | 'gzip';

/** Below this, the headers cost more than compression saves. */
const LEAST_BYTES = 512;
const TEXT_TYPE = /^text\/|^font\/[ot]tf|json|xml|javascript|wasm/;
const BROTLI = { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 5 } };

export const isCompressible = (type: string | undefined, bytes: number): boolean =>
  bytes >= LEAST_BYTES && TEXT_TYPE.test(type ?? '');

export function chooseCoding(accepted: string | undefined): Coding | undefined {
  if (!accepted) return undefined;
  // What every browser sends.
  if (accepted === 'gzip, deflate, br, zstd' || accepted === 'gzip, deflate, br') return 'br';
  const Negotiator = require('negotiator') as typeof NegotiatorClass;
  const preferred = ['br', 'gzip', 'identity'];
  // The published types lack the option for codings of equal weight.
  const negotiator: { encoding(available: string[], options: object): string | undefined } = new Negotiator({
    headers: { 'accept-encoding': accepted },
  });
  const best = negotiator.encoding(preferred, { preferred });
  return best === 'br' || best === 'gzip' ? best : undefined;
}

/** Runs in the thread pool. */
export const compress = (body: Buffer, coding: Coding): Promise<Buffer> =>
  coding === 'br' ? promisify(zlib.brotliCompress)(body, BROTLI) : promisify(zlib.gzip)(body);
