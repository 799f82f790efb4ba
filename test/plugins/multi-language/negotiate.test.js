import fc from 'fast-check';
import { expect, test } from 'vitest';
import { negotiate } from '../../../plugins/multi-language/negotiate.js';

const OTHERS = ['de', 'fr', 'nb', 'pt-BR', 'pt-PT', 'zh-Hans', 'zh-Hant', 'es-ES', 'es-419', 'sr-Cyrl'];

test.each([
  ['', 'en'],
  ['ja', 'en'],
  ['ja, fr;q=0.8', 'fr'],
  ['de; q=0.1, fr; Q = 0.8', 'fr'],
  ['de-AT, en;q=0.9', 'de'],
  ['FR_ca', 'fr'],
  ['fr;q=0', 'en'],
  ['fr-CA, fr;q=0, de;q=0.1', 'de'],
  ['*', 'en'],
  ['fr;q=0.5, *;q=0.9', 'en'],
  ['pt', 'pt-BR'],
  ['pt-pt', 'pt-PT'],
  ['pt-AO', 'pt-PT'],
  ['pt;q=0, pt-PT;q=0.2', 'pt-PT'],
  ['es-MX', 'es-419'],
  ['zh', 'zh-Hans'],
  ['zh-TW', 'zh-Hant'],
  ['zh-HK, zh;q=0.9', 'zh-Hant'],
  ['no', 'nb'],
  ['sr-Latn, fr;q=0.5', 'fr'],
  ['sr-Latn', 'sr-Cyrl'],
  [';;,=q', 'en'],
])('%j gives %s, whatever the order of the config', (header, code) => {
  expect([negotiate(header, ['en', ...OTHERS]), negotiate(header, ['en', ...OTHERS.toReversed()])]).toEqual([
    code,
    code,
  ]);
});

test('a reader who refuses the default language gets another', () => {
  expect([negotiate('en;q=0, *', ['en', 'fr']), negotiate('en;q=0', ['en'])]).toEqual(['fr', 'en']);
});

test('any header gives one of the languages', () => {
  const piece = fc.oneof(
    fc.constantFrom(...'pt|zh|es|de|-|_|,|;q=|0|.|1|*| |Hant|BR|x|u|419'.split('|')),
    fc.string({ maxLength: 3 }),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 20 }), (pieces) =>
      OTHERS.includes(negotiate(pieces.join(''), OTHERS)),
    ),
  );
});
