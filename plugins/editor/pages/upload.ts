import fs from 'node:fs';
import path from 'node:path';
import { writeFile, type Site } from 'picoglot';
import { UPLOAD_TYPES } from '../browser/protocol.js';
import { Refusal } from '../refusal.js';
import { entryOf } from './entries.js';

/** How each kind of file begins, read as Latin-1. SVG is not among them, as it can carry scripts. */
const SIGNATURES: Record<(typeof UPLOAD_TYPES)[number], RegExp> = {
  png: /^\x89PNG\r\n/,
  jpg: /^\xff\xd8\xff/,
  gif: /^GIF8[79]a/,
  webp: /^RIFF.{4}WEBP/s,
  avif: /^.{4}ftypavi[fs]/s,
};

const stemOf = (name: string): string =>
  name
    .normalize()
    .toLowerCase()
    .replace(/^.*[/\\]|\.[^.]*$/gs, '')
    .match(/[\p{L}\p{M}\p{N}]+/gu)
    ?.join('-')
    .replace(/(?<=^.{50}).*/su, '') ?? 'image';

const holds = (file: string, bytes: Buffer): boolean =>
  fs.lstatSync(file).isFile() && fs.readFileSync(file).equals(bytes);

/** Puts an image beside a page, and returns its name there. The bytes decide the extension. */
export function uploadImage(site: Site, id: string, name: string, bytes: Buffer): string {
  const folder = path.dirname(entryOf(site, id).file.path);
  const opening = bytes.toString('latin1', 0, 16);
  const type = UPLOAD_TYPES.find((each) => SIGNATURES[each].test(opening));
  if (!type)
    throw new Refusal(415, 'image_invalid', `Only these images are taken: ${UPLOAD_TYPES.join(', ')}.`);
  for (let copy = 1; ; copy++) {
    const file = path.join(folder, `${stemOf(name)}${copy > 1 ? `-${copy}` : ''}.${type}`);
    if (writeFile(file, bytes, { create: true }) || holds(file, bytes)) return path.basename(file);
  }
}
