import { promisify } from 'node:util';
import zlib from 'node:zlib';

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
  const weights = new Map<string, number>();
  for (const item of accepted.toLowerCase().split(',')) {
    const [name = '', weight = '1'] = item.split(/;\s*q=/);
    weights.set(name.trim(), Number(weight) || 0);
  }
  const [br = 0, gzip = 0] = ['br', 'gzip'].map((name) => weights.get(name) ?? weights.get('*'));
  return br > 0 && br >= gzip ? 'br' : gzip > 0 ? 'gzip' : undefined;
}

/** Runs in the thread pool. */
export const compress = (body: Buffer, coding: Coding): Promise<Buffer> =>
  coding === 'br' ? promisify(zlib.brotliCompress)(body, BROTLI) : promisify(zlib.gzip)(body);
