import { createRequire } from 'node:module';
import type * as MimeTypes from 'mime-types';

const TEXT = '; charset=utf-8';

/** What nearly every response is. The library's table of all others takes long to load. */
const USUAL = new Map([
  ['html', `text/html${TEXT}`],
  ['txt', `text/plain${TEXT}`],
  ['json', `application/json${TEXT}`],
]);

let library: typeof MimeTypes | undefined;

/** For a header, from an extension or a media type. */
export function contentTypeOf(name: string): string {
  if (name.endsWith(TEXT)) return name;
  return (
    USUAL.get(name) ??
    ((library ??= createRequire(import.meta.url)('mime-types') as typeof MimeTypes).contentType(name) ||
      'application/octet-stream')
  );
}
