import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { senderOf } from '../../../plugins/forms/spam.js';
import { cli } from '../../support/cli.js';
import { eventually, folder, open, page, write } from '../../support/site.js';
import { FIELDS, SOUND, STORE, formFiles, serveForm } from './support.js';

test("a form is in the reader's language, and its page stays cacheable", async () => {
  const site = await serveForm(formFiles(STORE));
  const { headers, text } = await site.get('/fr/contact');
  for (const part of [
    '>Nom</label>',
    '<option value="Rye">Seigle<',
    '&lt;Message&gt;',
    '/fr/terms">terms</a>',
    '>Envoyer</button>',
  ])
    expect(text).toContain(part);
  expect(text).toMatch(/^<form [^>]*action="http:\/\/site.test\/fr\/contact#form-contact"/);
  expect(text).not.toContain('inbox');
  expect(headers['cache-control']).toContain('s-maxage');
  expect([headers['set-cookie'], headers.vary]).toEqual([undefined, 'Accept-Encoding']);
  expect(site.log()).toBe('');
});

test('a sound message is stored, and leads to the thanks', async () => {
  const site = await serveForm(formFiles(STORE));
  const { status, headers } = await site.send({
    ...SOUND,
    message: ' a\r\n"b"\u2028c ',
    bread: 'Rye',
    news: 'yes',
    other: 'x',
  });
  expect([status, headers.location]).toEqual([303, 'http://site.test/fr/contact?sent=contact#form-contact']);
  expect(site.stored()).toEqual([
    {
      ...{
        _version: 1,
        _time: expect.stringMatching(/^\d{4}-.*Z$/),
        _form: 'contact',
        _language: 'fr',
        _page: '/fr/contact',
      },
      ...{ name: '', email: SOUND.email, bread: 'Rye', message: 'a\n"b"\u2028c', news: true },
    },
  ]);
  expect(fs.readFileSync(site.store, 'utf8')).not.toContain('\u2028');
  expect(fs.statSync(site.store).mode & 0o077).toBe(0);
  expect(await site.text('/fr/contact?sent=contact')).toMatch(/^<p class="form-message form-success".*Merci/);
  expect(await site.text('/fr/contact')).not.toContain('Merci');
});

test("thanks_page leads to that page in the reader's language", async () => {
  const site = await serveForm(formFiles(`${STORE}thanks_page: terms.md\n`));
  expect((await site.send(SOUND)).headers.location).toBe('http://site.test/fr/terms');
});

test.each([
  [{ email: '' }, 'email', 'obligatoire'],
  [{ message: ' \r\n' }, 'message', 'obligatoire'],
  [{ email: 'nobody' }, 'email', 'adresse e-mail'],
  [{ email: 'a@example.org\r\nBcc: b@example.org' }, 'email', 'adresse e-mail'],
  [{ email: 'a@example.org,b@example.org' }, 'email', 'adresse e-mail'],
  [{ bread: 'Cake' }, 'bread', 'Choisissez'],
  [{ name: 'é'.repeat(301) }, 'name', '300 caractères'],
  [{ message: 'x'.repeat(10_001) }, 'message', '10000 caractères'],
])('refusal %#, of the field that is at fault', async (fields, name, words) => {
  const site = await serveForm(formFiles(STORE));
  const { status, text, headers } = await site.send({ ...SOUND, ...fields });
  expect([status, headers['cache-control']]).toEqual([422, 'no-store']);
  expect(text.match(/<p class="field-error".*?<\/p>/g)).toEqual([
    expect.stringMatching(`contact-${name}.error.*${words}`),
  ]);
  expect(site.stored()).toEqual([]);
});

test.each(['zoë@bäckerei.example', "o'neil+cake@example.co.uk", '\u200fa@example.org '])(
  '%j is a mail address',
  async (email) => {
    const site = await serveForm(formFiles(STORE));
    expect((await site.send({ ...SOUND, email, name: '🥐'.repeat(300) })).status).toBe(303);
  },
);

test('a refused form keeps all that was typed, as text', async () => {
  const site = await serveForm(formFiles(STORE));
  const message = '\n</textarea>\n\n*%base_url%* {{< include terms >}} <img src="terms.md">';
  const { body } = await site.send({
    name: '"><b> href=terms.md',
    email: 'x',
    bread: 'w',
    news: 'yes',
    message,
  });
  expect(body).toContain('value="&quot;&gt;&lt;b&gt; href=terms.md"');
  expect(body).toContain(
    '>\n\n&lt;/textarea&gt;\n\n*%base_url%* {{&lt; include terms &gt;}} &lt;img src=&quot;terms.md&quot;&gt;</textarea>',
  );
  expect(body).toMatch(/<option value="w" selected.*\n[^]*name="news"[^>]* checked/);
  expect(await site.text('/fr/contact')).not.toContain('&lt;/textarea');
});

describe('spam', () => {
  test.each([
    [{ _homepage: 'x' }, {}, 422],
    [{}, { origin: 'https://other.test' }, 403],
    [{}, { origin: 'http://site.test.other.test' }, 403],
    [{}, { origin: 'null' }, 403],
    [{}, { 'sec-fetch-site': 'cross-site' }, 403],
  ])('%j %j is refused with %i, and the text is kept', async (fields, headers, status) => {
    const site = await serveForm(formFiles(STORE));
    expect(await site.send({ ...SOUND, ...fields }, headers)).toMatchObject({
      status,
      text: expect.stringContaining('Un gâteau'),
    });
    expect(site.stored()).toEqual([]);
  });

  test.each([{ origin: 'https://site.test' }, { origin: 'null', 'sec-fetch-site': 'same-origin' }])(
    '%j is the site itself',
    async (headers) => {
      expect((await (await serveForm(formFiles(STORE))).send(SOUND, headers)).status).toBe(303);
    },
  );

  test('an empty message is none, even if no field is required', async () => {
    const site = await serveForm(
      formFiles('', { 'content/_data/forms/contact.yml': `${STORE}fields: [{ name: a }]` }),
    );
    expect((await site.send({})).status).toBe(422);
  });

  test('messages that come at once are all stored, up to the rate limit', async () => {
    const site = await serveForm(formFiles(STORE));
    const answers = await Promise.all(
      Array.from({ length: 12 }, (_, n) => site.send({ ...SOUND, message: `${n}`.repeat(4000) })),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([...Array(10).fill(303), 429, 429]);
    expect(new Set(site.stored().map(({ message }) => message)).size).toBe(10);
  });

  test('the limit is per sender, spares refusals, outlives a reload and passes', async () => {
    const site = await serveForm(formFiles(`${STORE}rate_limit: 1\n`, {}, 'trust_proxy: true\n'));
    const from = (ip, fields = SOUND) => site.send(fields, { 'x-forwarded-for': ip });
    expect([(await from('192.0.2.1', {})).status, (await from('192.0.2.1')).status]).toEqual([422, 303]);
    write(site.dir, { 'content/fr/terms.md': 'Changed' });
    await eventually(async () => expect(await site.text('/fr/terms')).toContain('Changed'));
    const refused = await from('192.0.2.1');
    expect(refused).toMatchObject({ status: 429, text: expect.stringContaining('Un gâteau') });
    expect(Number(refused.headers['retry-after'])).toBeGreaterThan(500);
    expect((await from('192.0.2.2')).status).toBe(303);
    vi.setSystemTime(Date.now() + 601_000);
    onTestFinished(() => vi.useRealTimers());
    expect((await from('192.0.2.1')).status).toBe(303);
  });

  test('an IPv6 network is one sender', () => {
    expect(
      ['2001:db8::1', '2001:0db8:0:0:ffff::', '2001:db8:0:1::1', '::ffff:192.0.2.1'].map(senderOf),
    ).toEqual(['2001:db8:0:0', '2001:db8:0:0', '2001:db8:0:1', '192.0.2.1']);
  });
});

describe('where a form stands', () => {
  test('a page that does not show it takes no message for it', async () => {
    const site = await serveForm(formFiles(STORE));
    expect((await site.send(SOUND, {}, '/fr/terms')).status).toBe(200);
    expect(site.stored()).toEqual([]);
  });

  test('in an included page, twice, and beside another form, it takes one message', async () => {
    const site = await serveForm(
      formFiles(STORE, {
        'content/_data/forms/news.yml': `store: inbox/news.jsonl\n${FIELDS}`,
        'content/fr/visit.md': '{{< form news >}}\n{{< include contact >}}\n{{< form contact >}}',
      }),
    );
    expect((await site.send({}, {}, '/fr/visit')).text.match(/form-error/g)).toHaveLength(2);
    expect((await site.send(SOUND, {}, '/fr/visit')).headers.location).toContain('/fr/visit?sent=contact');
    expect([site.stored().length, fs.readdirSync(path.dirname(site.store))]).toEqual([1, ['contact.jsonl']]);
  });

  test("in a part that the theme prints on every page, and in a fallback page, it is in the reader's language", async () => {
    const site = await serveForm(
      formFiles(
        STORE,
        {
          'themes/probe/index.njk': "{{ '_footer'|content }}",
          'content/_footer.md': '{{< form contact >}}',
          'content/en/only.md': '',
        },
        'language_fallback: true\n',
      ),
    );
    await site.get('/en/terms');
    expect(await site.text('/fr/only')).toMatch(/action="[^"]*\/fr\/only#.*Envoyer/);
    expect((await site.send(SOUND, {}, '/fr/only')).status).toBe(303);
  });
});

describe('the store', () => {
  test('gets a line of its own after a line without an end', async () => {
    const site = await serveForm(formFiles(STORE, { 'inbox/contact.jsonl': '{"old":1}' }));
    await site.send(SOUND);
    expect(site.stored()).toMatchObject([{ old: 1 }, SOUND]);
  });

  test('that cannot be written gives 503 with the text, and tells the owner', async () => {
    const site = await serveForm(formFiles(STORE, { inbox: 'a file' }));
    expect(await site.send(SOUND)).toMatchObject({
      status: 503,
      text: expect.stringMatching(/pas pu être envoyé.*Un gâteau/),
    });
    expect(site.log()).toMatch(/contact\.yml:1: A message could not be stored/);
  });

  test.each([
    ['assets/a.jsonl'],
    ['Assets\\a.jsonl'],
    ['inbox/../content/a.jsonl'],
    ['themes/probe/a.jsonl'],
    ['public/a.jsonl'],
    ['config/config.yml'],
    ['deploy/old/a.jsonl'],
    ['inbox/a.jsonl', { inbox: 'assets' }],
    ['a.jsonl', { 'a.jsonl': 'assets/not-yet.jsonl' }],
    ['shared/a.jsonl', { static: 'shared' }],
  ])('%s is refused (links: %j)', async (store, links = {}) => {
    const dir = folder(
      formFiles(`store: ${store}\n`, {
        'assets/a.css': '',
        'shared/a.css': '',
        'deploy/.picoglot-export.json': '{}',
      }),
    );
    for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, path.join(dir, name));
    const before = fs.readdirSync(dir, { recursive: true });
    const site = await serveForm(dir);
    expect(site.problems).toMatchObject([
      { code: 'form-store', severity: 'error', file: 'content/_data/forms/contact.yml', line: 1 },
    ]);
    expect((await site.send(SOUND)).status).toBe(503);
    expect(fs.readdirSync(dir, { recursive: true })).toEqual(before);
  });

  test('is refused in static_dir', async () => {
    const { problems } = await open(formFiles(STORE, { 'inbox/a.css': '' }, 'static_dir: inbox\n'));
    expect(problems).toMatchObject([{ code: 'form-store' }]);
  });

  test('stays private where the whole folder is content', async () => {
    const site = await serveForm({
      'config/config.yml': 'content_dir: .\nconventions: common\n',
      '_data/forms/contact.yml': STORE + FIELDS,
      'contact.md': '{{< form contact >}}',
      'inbox/contact.jsonl': '{}\n',
    });
    expect((await site.send(SOUND, {}, '/contact')).status).toBe(303);
    expect((await site.get('/inbox/contact.jsonl')).status).toBe(404);
  });

  test('is neither served nor exported through a link from a public folder', async () => {
    const dir = folder(
      formFiles(STORE, { 'inbox/contact.jsonl': '{"message":"quince"}\n', 'assets/a.css': '' }),
    );
    const links = {
      'assets/a.txt': '../inbox/contact.jsonl',
      'assets/all': '../inbox',
      'content/en/a.txt': '../../inbox/contact.jsonl',
    };
    for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, path.join(dir, name));
    const site = await serveForm(dir);
    for (const url of ['/inbox/contact.jsonl', '/assets/a.txt', '/assets/all/contact.jsonl', '/en/a.txt'])
      expect((await site.get(url)).status).toBe(404);
    await cli(dir, ['build', '--out', 'out', '--base-url', 'https://site.test']);
    const exported = fs.readdirSync(path.join(dir, 'out'), { recursive: true });
    expect(exported).toContain('assets/a.css');
    expect(exported.filter((name) => /a\.txt|jsonl/.test(name))).toEqual([]);
  });
});

describe("the form's file", () => {
  test.each([
    ['fields:\n  - name: a\n    type: colour', 4, 'fields[0].type must be one of text,'],
    ['fields:\n  - name: _form', 3, 'fields[0].name must start with a letter'],
    ['fields:\n  - { name: a, type: select }', 3, 'needs a list of options'],
    ['fields: [{ name: a }, { name: a }]', 2, 'two fields of one name'],
    ['fields: [{ name: a }]\nmail: { to: shop }', 3, 'must be a mail address'],
    ['fields:\n  - name: a\n    requird: true', 4, 'fields[0].requird is no setting'],
  ])('%j is reported at the start', async (text, line, words) => {
    const { problems } = await open(formFiles('', { 'content/_data/forms/contact.yml': STORE + text }));
    expect(problems).toMatchObject([
      { file: 'content/_data/forms/contact.yml', line, message: expect.stringContaining(words) },
    ]);
  });

  test('with nowhere to deliver, the form never thanks', async () => {
    const site = await serveForm(formFiles(''));
    expect(site.problems).toMatchObject([{ code: 'form-undelivered' }]);
    expect((await site.send(SOUND)).status).toBe(503);
  });

  test('a form that does not exist is reported at its line', async () => {
    const { site } = await open(
      formFiles(STORE, { 'content/en/a.md': page('Title: A', '{{< form contcat >}}') }),
    );
    expect((await site.render('en/a')).problems).toMatchObject([
      { code: 'form-missing', line: 4, hint: 'There is: contact.' },
    ]);
  });

  test("a theme's own data in the folder is left alone", async () => {
    const { problems } = await open({ 'content/index.md': '', 'content/_data/forms/tax.yml': '- W-9' });
    expect(problems).toEqual([]);
  });
});

test('build warns once of a form, unless it has an action', async () => {
  const build = async (settings) => {
    const dir = folder(formFiles(settings));
    const { code, all } = await cli(dir, ['build', '--out', 'out', '--base-url', 'https://site.test']);
    const file = ['out/fr/contact.html', 'out/fr/contact/index.html']
      .map((name) => path.join(dir, name))
      .find(fs.existsSync);
    return {
      code,
      warnings: all.match(/cannot send from a static host/g),
      html: fs.readFileSync(file, 'utf8'),
    };
  };
  expect(await build(STORE)).toMatchObject({ code: 0, warnings: { length: 1 } });
  expect(await build('action: https://forms.example.org/a?b&c\n')).toMatchObject({
    warnings: null,
    html: expect.stringContaining('action="https://forms.example.org/a?b&amp;c"'),
  });
});
