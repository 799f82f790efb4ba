import { describe, expect, test } from 'vitest';
import { modeFor } from '../../../plugins/machine-translation/providers/apertium.js';
import { hostFor } from '../../../plugins/machine-translation/providers/deepl.js';
import { endpoint } from '../../../plugins/machine-translation/providers/http.js';
import { findProgram, testWith } from '../../support/programs.js';
import { page } from '../../support/site.js';
import { ES, KEY, chatAnswer, house, service, shout } from './services.js';

const NOW = { 'retry-after': '0' };
const BODY =
  'Tom & Ann run `open door`, read the [**big** book](https://example.org/b) at %base_url% if 1 < 2 &amp; more.';
const paragraphs = (count, text = 'Words') =>
  page('Title: House', Array.from({ length: count }, (_, at) => `${text} ${at}.`).join('\n\n'));

describe.each(['deepl', 'libretranslate', 'openai'])('%s', (name) => {
  test('drafts a page without seeing its code, addresses or placeholders', async () => {
    const [site, { args, requests }] = [
      house({ 'content/en/home.md': page('Title: House', `${BODY}\n\n    indented code`) }),
      await service(name),
    ];
    const { all } = await site.ok(...args);
    expect(site.read(ES)).toContain(
      'TOM & ANN RUN `open door`, READ THE [**BIG** BOOK](https://example.org/b) AT %base_url% IF 1 < 2 &amp; MORE.\n\n    indented code',
    );
    expect(JSON.stringify(requests)).not.toMatch(/door|example\.org|base_url|indented/);
    expect(requests).toHaveLength(1);
    expect(all).not.toContain(KEY);
  });

  test('tries again after a rate limit and a fault', async () => {
    const faults = [
      { status: 429, headers: NOW },
      { status: 503, headers: NOW },
    ];
    const [site, { args, requests }] = [house(), await service(name, () => faults.shift())];
    expect((await site.ok(...args)).err).toMatch(/\(429\)\. Trying again[^]*\(503\)\. Trying again/);
    expect(requests).toHaveLength(3);
    expect(site.read(ES)).toContain('THE HOUSE IS RED.');
  });

  test('names the variable of a wrong key, and never the key', async () => {
    const env = { DEEPL_AUTH_KEY: 'wrong-1', LIBRETRANSLATE_API_KEY: 'wrong-1', OPENAI_API_KEY: 'wrong-1' };
    const [site, { args, requests }] = [house({}, env), await service(name)];
    const { code, all } = await site.run(...args);
    expect([code, requests.length, site.exists(ES)]).toEqual([1, 1, false]);
    expect(all).toMatch(/Check the key in \w+_KEY/);
    expect(all).not.toContain('wrong-1');
  });
});

test.each([
  ['deepl', 'an empty quota', { status: 456 }, 1, /no quota left/],
  [
    'deepl',
    'a bad request',
    { status: 400, body: { message: `Bad ${KEY}\x1b[2J` } },
    1,
    /400: Bad \[key\]\\u001b/,
  ],
  ['deepl', 'a lasting overload', { status: 529, headers: NOW }, 7, /error: DeepL .*529/],
  ['deepl', 'a wait of hours', { status: 429, headers: { 'retry-after': '7200' } }, 1, /120 minutes/],
  ['deepl', 'a redirect', { status: 307, headers: { location: '/v2/translate' } }, 1, /not followed/],
  [
    'deepl',
    'too few answers',
    { body: { translations: [{ text: 'Casa' }] } },
    1,
    /gave 1 answers to 2 texts/,
  ],
  ['libretranslate', 'a web page', { body: '<html>' }, 1, /not answer in JSON/],
  [
    'openai',
    'an empty account',
    { status: 429, body: { error: { type: 'insufficient_quota' } } },
    1,
    /no quota left/,
  ],
  ['openai', 'a cut answer', chatAnswer('La casa', 'length'), 3, /did not finish/],
  ['openai', 'a refusal', chatAnswer(null), 3, /declined/],
])('%s stops at %s', async (name, _, answer, count, message) => {
  const [site, { args, requests }] = [house(), await service(name, () => answer)];
  const { code, err } = await site.run(...args);
  expect([code, requests.length, site.exists(ES)]).toEqual([1, count, false]);
  expect(err).toMatch(message);
});

test('a dropped connection is tried again', async () => {
  const [site, { args }] = [
    house(),
    await service('deepl', (_, count) => (count === 1 ? 'hang up' : undefined)),
  ];
  await site.ok(...args);
  expect(site.read(ES)).toContain('THE HOUSE IS RED.');
});

test.each([
  ['', /needs a key/],
  ['two\nlines', /DEEPL_AUTH_KEY holds a space/],
])('DeepL is not called with the key %j', async (key, message) => {
  const [site, { args, requests }] = [house({}, { DEEPL_AUTH_KEY: key }), await service('deepl')];
  expect((await site.run(...args)).err).toMatch(message);
  expect(requests).toEqual([]);
});

test('DeepL gets batches within its limits, and its own codes and tag handling', async () => {
  const files = {
    'config/config.yml': 'languages: [en, zh-TW]\n',
    'content/en/home.md': paragraphs(60, '語'.repeat(1000)),
  };
  const [site, { args, requests }] = [house(files), await service('deepl')];
  await site.ok(...args, '--lang', 'zh-TW');
  expect(requests).toHaveLength(3);
  expect(requests[0].body).toMatchObject({
    source_lang: 'EN',
    target_lang: 'ZH-HANT',
    tag_handling: 'xml',
    tag_handling_version: 'v2',
  });
});

test("LibreTranslate's batches shrink to a server's own limit", async () => {
  const error = { status: 400, body: { error: 'Invalid request: request (9) exceeds text limit (3)' } };
  const { args } = await service('libretranslate', ({ body }) => (body.q.length > 3 ? error : undefined));
  const site = house({ 'content/en/home.md': paragraphs(8) });
  await site.ok(...args);
  expect(site.read(ES).match(/^WORDS \d\.$/gm)).toHaveLength(8);
});

test.each([
  ['a fence', (text) => `\`\`\`xml\n${text}\n\`\`\``],
  ['its reasoning', (text) => `<think><p id="1">No</p></think>\n${text}`],
  ['another order', (text) => text.split('\n').reverse().join('\n')],
  ['no paragraph tags', (text) => text.replace(/<\/?p\b[^>]*>/g, '')],
])("a model's answer is read with %s", async (_, change) => {
  const { args } = await service('openai', ({ body }) => chatAnswer(change(shout(body.messages[1].content))));
  const site = house();
  await site.ok(...args);
  expect(site.read(ES)).toMatch(/Title: HOUSE\n[^]*\nTHE HOUSE IS RED\.\n$/);
});

test.each([
  ['http://127.0.0.1:1', '/v2/translate'],
  ['http://127.0.0.1:1/v2/', '/v2/translate'],
  ['http://127.0.0.1:1/proxy/v2/translate', '/proxy/v2/translate'],
])('%s leads to %s', (base, path) => expect(endpoint(base, '/v2/translate').pathname).toBe(path));

test("DeepL's free keys have their own host", () => {
  expect([hostFor('a:fx'), hostFor('a')]).toEqual(['https://api-free.deepl.com', 'https://api.deepl.com']);
});

describe('apertium', () => {
  const withApertium = testWith({ apertium: findProgram('apertium') });

  test.each([
    ['es', 'en', 'spa-eng'],
    ['es-MX', 'en-US', 'spa-eng_US'],
    ['es', 'en-GB', 'spa-eng'],
    ['fr', 'es', 'fr-es'],
    ['en', 'fr', undefined],
  ])('from %s to %s is the pair %s', (from, to, mode) => {
    expect(modeFor(['spa-eng_US', 'spa-eng', 'eng-spa', 'fr-es'], from, to)).toBe(mode);
  });

  withApertium('keeps markup, and marks no unknown word', async () => {
    const body =
      '# The red house\n\nRun `open door` with Zorblax & read the **[book](a.md)**, [sic] $5 ^ @ /.';
    const site = house({ 'content/en/home.md': page('Title: House', body) });
    await site.ok('auto', '--lang', 'es', '--provider', 'apertium');
    expect(site.read(ES)).toMatch(
      /# La casa roja\n\n.* `open door` con Zorblax & .* \*\*\[libro\]\(a\.md\)\*\*, \[sic\] \$5 \^ @ \/\.\n/,
    );
  });

  withApertium('lists its pairs when one is missing', async () => {
    const site = house({ 'config/config.yml': 'languages: [en, zu]\n' });
    expect((await site.run('auto', '--lang', 'zu', '--provider', 'apertium')).err).toMatch(
      /no pair from en to zu[^]*eng-spa/,
    );
  });

  test('says how to install it', async () => {
    const site = house({}, { PATH: '' });
    expect((await site.run('auto', '--lang', 'es', '--provider', 'apertium')).err).toContain(
      'apt install apertium',
    );
  });
});
