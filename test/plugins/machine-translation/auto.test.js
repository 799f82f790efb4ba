import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { REPOSITORY } from '../../support/cli.js';
import { eventually, open, page } from '../../support/site.js';
import { ES, KEYS, house, service } from './services.js';

const JOURNAL = '.picoglot-auto.es.jsonl';
const sent = (requests) => requests.flatMap(({ body }) => body.text);
const LONG = {
  'content/en/home.md': page(
    'Title: House',
    Array.from({ length: 120 }, (_, at) => `Line ${at}.`).join('\n\n'),
  ),
};

test('--dry-run counts what a run then sends, with equal texts once', async () => {
  const site = house({ 'content/en/twin.md': page('Title: Twin', 'The house is red.') });
  const { args, requests } = await service('deepl');
  const before = site.snapshot();
  expect((await site.ok(...args, '--dry-run')).out).toBe(
    'Would send 26 characters to deepl, for 4 units in 2 files.\n',
  );
  expect([requests, site.snapshot()]).toEqual([[], before]);
  expect((await site.ok(...args)).err).toContain('26 of 26 characters');
  expect(sent(requests)).toEqual(['House', 'The house is red.', 'Twin']);
  expect((await site.ok(...args)).out).toContain('nothing to draft');
  expect([requests.length, site.exists(JOURNAL)]).toEqual([1, false]);
});

test('--page keeps to one page', async () => {
  const [site, { args, requests }] = [
    house({ 'content/en/shed.md': page('Title: Shed') }),
    await service('deepl'),
  ];
  await site.ok(...args, '--page', 'content/en/shed.md');
  expect(sent(requests)).toEqual(['Shed']);
  expect((await site.run(...args, '--page', 'barn')).err).toContain('no page barn');
});

test('a new page is a draft, and its text leaves in an export as fuzzy', async () => {
  const [site, { args }] = [house(), await service('deepl')];
  await site.ok(...args);
  expect(site.read(ES)).toMatch(/^Draft: true$/m);
  await site.ok('export', '--lang', 'es', '--out', 'es.po');
  expect(site.read('es.po')).toMatch(
    /machine translation by deepl\n.*\n#, fuzzy\n.*\nmsgid "The house is red\."\nmsgstr "THE HOUSE IS RED\."/,
  );
});

test('a published page keeps every byte, and diff and export show the suggestion', async () => {
  const site = house({ [ES]: page('Title: Casa', 'La casa es roja.') });
  await site.ok('stamp', ES);
  site.edit('content/en/home.md', 'red', 'blue');
  const [before, { args, requests }] = [site.read(ES), await service('deepl')];
  await site.ok(...args);
  await site.ok(...args);
  expect([site.read(ES), sent(requests)]).toEqual([before, ['The house is blue.']]);
  expect((await site.ok('diff')).out).toContain('THE HOUSE IS BLUE.');
  for (const name of ['es.po', 'es.xlf']) {
    await site.ok('export', '--lang', 'es', '--out', name);
    expect(site.read(name)).toContain('THE HOUSE IS BLUE.');
    expect(site.read(name)).toContain('La casa es roja.');
  }
});

test('a YAML value gets a suggestion, and strings wait with their plural forms', async () => {
  const site = house({
    'content/_data/shop.yml': 'motto:\n  translations:\n    - language: default\n      text: Fresh daily\n',
    'language/en.yml': "doors_one: '* door of {name}'\ndoors_other: '* doors of {name}'\n",
  });
  const { args } = await service('deepl');
  await site.ok(...args);
  expect((await site.ok(...args)).out).toContain('nothing to draft');
  expect(site.read('content/_data/shop.yml')).toContain('suggestion: FRESH DAILY');
  expect(site.exists('language/es.yml')).toBe(false);
  await site.ok('export', '--lang', 'es', '--out', 'es.po');
  expect(site.read('es.po')).toMatch(/msgstr "\* DOOR OF \{name\}"[^]*msgstr "\* DOORS OF \{name\}"/);
});

test.each([
  ['drops a link', 'Lee el libro.', /drops "\["/],
  ['turns a link around', 'Lee <x id="2"/>el libro<x id="1"/>.', /mixes up/],
  ['adds a script', 'Lee <x id="1"/>el libro<x id="2"/>&lt;script&gt;.', /adds the HTML/],
  ['starts a heading', '# Lee <x id="1"/>el libro<x id="2"/>.', /break its block/],
])('an answer that %s is refused, and the rest is drafted', async (_, text, message) => {
  const site = house({ 'content/en/home.md': page('Title: House', 'Read the [book](a.md).') });
  const { args } = await service('deepl', () => ({ body: { translations: [{ text: 'Casa' }, { text }] } }));
  const { code, err } = await site.run(...args);
  expect(code).toBe(1);
  expect(err).toMatch(/home\.md:\d+: Not drafted/);
  expect(err).toMatch(message);
  expect(site.read(ES)).toMatch(/Title: Casa\n[^]*Read the \[book\]\(a\.md\)\./);
});

/** Stops a run while its second request waits for an answer, then runs the command again. */
async function interrupted(stop) {
  const site = house(LONG);
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const { args, requests } = await service('deepl', (_, count) => (count === 2 ? held : undefined));
  const command = [path.join(REPOSITORY, 'dist/core/cli/main.js'), 'translate', ...args];
  const child = spawn(process.execPath, command, { cwd: site.dir, env: { ...process.env, ...KEYS } });
  onTestFinished(() => child.kill('SIGKILL'));
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));
  const closed = once(child, 'close');
  await eventually(() => expect(requests).toHaveLength(2));
  await stop({ child, release, stopping: () => eventually(() => expect(errors).toContain('Stopping')) });
  const [code] = await closed;
  await site.ok(...args);
  expect([site.read(ES).match(/^LINE/gm).length, site.exists(JOURNAL)]).toEqual([120, false]);
  return { code, sizes: requests.map(({ body }) => body.text.length) };
}

test('Ctrl-C waits for the answer on its way, and the next run pays for nothing twice', async () => {
  const result = await interrupted(async ({ child, release, stopping }) => {
    child.kill('SIGINT');
    await stopping();
    release();
  });
  expect(result).toEqual({ code: 130, sizes: [50, 50, 21] });
});

test('a second Ctrl-C loses only the request under way', async () => {
  const result = await interrupted(async ({ child, stopping }) => {
    child.kill('SIGINT');
    await stopping();
    child.kill('SIGINT');
  });
  expect(result).toEqual({ code: 130, sizes: [50, 50, 50, 21] });
});

test('so does a kill', async () => {
  expect((await interrupted(({ child }) => child.kill('SIGKILL'))).sizes).toEqual([50, 50, 50, 21]);
});

test('a run that met the quota goes on where it stopped', async () => {
  const [site, { args, requests }] = [
    house(LONG),
    await service('deepl', (_, count) => (count === 3 ? { status: 456 } : undefined)),
  ];
  expect(await site.run(...args)).toMatchObject({
    code: 1,
    out: expect.stringContaining('Still to send: 188 characters'),
  });
  await site.ok(...args);
  expect(requests.map(({ body }) => body.text.length)).toEqual([50, 50, 21, 21]);
});

test('a direction that the provider lacks does not hold up the others', async () => {
  const site = house({
    'config/config.yml': 'languages: [en, de, es]\n',
    'content/de/dach.md': page('Title: Dach'),
  });
  const unsupported = { status: 400, body: { error: 'de is not supported' } };
  const { args } = await service('libretranslate', ({ body }) =>
    body.source === 'de' ? unsupported : undefined,
  );
  expect(await site.run(...args)).toMatchObject({
    code: 1,
    err: expect.stringContaining('de is not supported'),
  });
  expect([site.exists(ES), site.exists('content/es/dach.md')]).toEqual([true, false]);
});

const ECHO = `export default {
  name: 'Echo',
  dependsOn: ['MachineTranslation'],
  onSiteLoaded(site) {
    const translate = async (texts, { to, model = 'none' }) => texts.map((text) => text + ' ' + to + ' ' + model);
    for (const name of ['echo', 'other']) site.api('MachineTranslation').addProvider(name, { translate });
  },
};`;
const WITH_ECHO = {
  'config/config.yml': 'languages: [en, es]\nmachine_translation: { provider: echo, model: big }\n',
  'plugins/echo.js': ECHO,
};

test.each([
  [[], 'es big'],
  [['--model', 'small'], 'es small'],
  [['--provider', 'other'], 'es none'],
])("a plugin's provider gets the settings that are meant for it: %j", async (flags, words) => {
  const site = house(WITH_ECHO);
  await site.ok('auto', '--lang', 'es', ...flags);
  expect(site.read(ES)).toContain(`The house is red. ${words}`);
});

test("the manual's provider and glossary work as printed", async () => {
  const manual = fs.readFileSync(path.join(REPOSITORY, 'docs/machine-translation.md'), 'utf8');
  const example = (start) => manual.slice(manual.indexOf(start)).split('```', 1)[0];
  const site = house({
    'config/config.yml': 'languages: [en, es, fr]\n',
    'plugins/pseudo.js': example('// plugins/pseudo.js'),
    'content/_data/glossary.yml': example('keep: ['),
    'content/en/home.md': page('Title: House', 'Sourdough by Crumb & Crust'),
  });
  await site.ok('auto', '--lang', 'es', '--provider', 'pseudo');
  expect(site.read(ES)).toContain('«Masa madre by Crumb & Crust» (en to es)');
});

test('an unknown provider is told with the known ones', async () => {
  const { err } = await house(WITH_ECHO).run('auto', '--lang', 'es', '--provider', 'constructor');
  expect(err).toContain('apertium, deepl, libretranslate, openai, echo, other.');
});

test('a key in the config is warned of, and not printed', async () => {
  const site = house({ 'config/config.yml': 'languages: [en, es]\nmachine_translation:\n  key: hush\n' });
  const { log } = await open(site.dir);
  expect(log()).toMatch(/config\.yml:3: .*key is not used/);
  expect(log()).not.toContain('hush');
});

test('the API drafts one unit and writes nothing', async () => {
  const files = house(WITH_ECHO);
  const before = files.snapshot();
  const { site } = await open(files.dir, { drafts: true });
  const document = (await site.api('Translate').engine()).document('es', 'page:home');
  expect(await site.api('MachineTranslation').draft(document.units.at(-1), document)).toEqual({
    text: 'The house is red. es big',
    origin: 'machine',
    from: 'echo',
  });
  expect(files.snapshot()).toEqual(before);
});
