import fc from 'fast-check';
import { decodeText } from 'picoglot';
import { expect, test } from 'vitest';

const TEXT = '---\nTitle: Été “chaud” à 5 €\n---\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (letter) => letter.codePointAt(0)).buffer);

test.each([
  ['UTF-8', Buffer.from(TEXT), 'utf-8'],
  ['a byte-order mark', Buffer.from(`\uFEFF${TEXT}`), 'utf-8'],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n')), 'utf-8'],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r')), 'utf-8'],
  ['UTF-16', utf16(`\uFEFF${TEXT}`), 'utf-16le'],
  ['big-endian UTF-16', utf16(`\uFEFF${TEXT}`).swap16(), 'utf-16be'],
  ['UTF-16 without a mark', utf16(TEXT), 'utf-16le'],
  ['big-endian UTF-16 without a mark', utf16(TEXT).swap16(), 'utf-16be'],
  ['UTF-32', utf32(`\uFEFF${TEXT}`), 'utf-32le'],
  ['Windows-1252', Buffer.from('---\nTitle: Été \x93chaud\x94 à 5 \x80\n---\n', 'latin1'), 'windows-1252'],
  [
    'UTF-8 with one foreign byte',
    Buffer.concat([Buffer.from(TEXT.split('€')[0]), Buffer.from('\x80\n---\n', 'latin1')]),
    'windows-1252',
  ],
])('%s gives the clean text', (_, bytes, encoding) => {
  expect(decodeText(bytes)).toEqual({ text: TEXT, encoding });
});

test('any bytes give text with plain line ends', () => {
  fc.assert(fc.property(fc.uint8Array(), (bytes) => !decodeText(Buffer.from(bytes)).text.includes('\r')));
});
