import { expect, test } from 'vitest';
import { cli, serveProcess } from '../../support/cli.js';
import { eventually, folder, themed, write } from '../../support/site.js';

const appending = (name) => `{ name: '${name}', onPageRendered: (html) => html + '${name}' }`;
const site = (plugins, config) => folder({ ...themed('', config), 'content/index.md': '', ...plugins });

test('plugins load from scripts, folders and packages, with nothing installed', async () => {
  const dir = site(
    {
      'plugins/1.ts': `import { definePlugin, type Plugin } from 'picoglot'; const p: Plugin = ${appending('A')}; export default definePlugin(p);`,
      'plugins/2.js': `module.exports = ${appending('B')};`,
      'plugins/3.mjs': `import { definePlugin } from 'picoglot'; export default definePlugin(${appending('C')});`,
      'plugins/4/index.ts': "export { default } from './part.js';",
      'plugins/4/part.ts': `export default ${appending('D')};`,
      'plugins/_shared.js': 'throw new Error("not a plugin");',
      'plugins/types.d.ts': '',
      'node_modules/picoglot-e/package.json':
        '{ "name": "picoglot-e", "type": "module", "exports": { "import": "./e.js" } }',
      'node_modules/picoglot-e/e.js': `import { definePlugin } from 'picoglot'; export default definePlugin(${appending('E')});`,
    },
    'plugins: [picoglot-e]\n',
  );
  expect(await (await serveProcess(dir)).text('/')).toBe('EABCD');
});

test.each([
  [
    { 'plugins/a.ts': 'const a = 1;\nexport default {{' },
    '',
    /plugins\/a\.ts:2: The plugin cannot be loaded/,
  ],
  [{ 'plugins/a.js': '\n\nthrow new Error("boom");' }, '', /plugins\/a\.js:3: .*boom/],
  [
    { 'plugins/a.js': 'export const a = 1;' },
    '',
    /plugins\/a\.js: The default export is not an object with a name/,
  ],
  [{ 'plugins/a.js': "export default { name: 'A', dependsOn: 'B' };" }, '', /dependsOn must be a list/],
  [
    { 'plugins/a.js': "import { definePlugn } from 'picoglot'; export default definePlugn({});" },
    '',
    /loaded: definePlugn is not a function/,
  ],
  [{}, 'plugins:\n  - not-there\n', /config\/config\.yml:3: not-there.*\n.*npm install not-there/],
  [
    { 'plugins/a.js': "export default {\n  name: 'A',\n  onSiteLoaded() { throw new Error('boom'); } };" },
    '',
    /a\.js:3: plugin A: onSiteLoaded failed: boom/,
  ],
])('a bad plugin stops the start, without a stack (%#)', async (plugins, config, message) => {
  const { code, err } = await cli(site(plugins, config), ['serve', '--port', '0']);
  expect([code, err]).toEqual([1, expect.stringMatching(message)]);
  expect(err).not.toMatch(/^\s+at /m);
});

test.each(['ts', 'js', 'mjs'])(
  '--dev reloads a .%s plugin and its parts, and keeps the last good one',
  async (extension) => {
    const [index, part] = [`plugins/a/index.${extension}`, `plugins/a/part.${extension}`];
    const entry = (mark) =>
      `import word from './part.${extension}'; export default { name: 'A', onPageRendered: () => word + '${mark}' };`;
    const dir = site({ [index]: entry('!'), [part]: "export default 'one';" });
    const server = await serveProcess(dir, ['--dev']);
    write(dir, { [index]: entry('?') });
    await eventually(async () => expect(await server.text('/')).toBe('one?'));
    write(dir, { [part]: "export default 'two';" });
    await eventually(async () => expect(await server.text('/')).toBe('two?'));
    write(dir, { [index]: 'export default {{' });
    await eventually(() => expect(server.output.err).toContain('cannot be loaded'));
    expect(await server.text('/')).toBe('two?');
  },
);

test('picoglot plugins prints the order and its reasons, and a plugin can add a command', async () => {
  const command =
    "{ usage: 'greet <name>', description: 'Greets', options: { '--loud': '' }, run([name], { loud }) { console.log(name, loud); return 3; } }";
  const dir = site(
    {
      'plugins/a.js': `export default { name: 'A', dependsOn: ['MultiLanguage'], onPageRenderd() {}, commands: [${command}] };`,
    },
    'Pagination.enabled: false',
  );
  const { out, err } = await cli(dir, ['plugins']);
  expect(out).toMatch(
    /\d\.\s+MultiLanguage\s+bundled[^]*\d\.\s+A\s+plugins\/a\.js\s+depends on MultiLanguage[^]*off\s+Pagination.*enabled is false/,
  );
  expect(err).toContain('Did you mean "onPageRendered"?');
  expect(await cli(dir, ['greet', 'Kim', '--loud'])).toMatchObject({ code: 3, out: 'Kim true\n' });
});

test('a command that throws names its plugin, and a folder without an index is pointed out', async () => {
  const dir = site({
    'plugins/a.js':
      "export default { name: 'A', commands: [{ usage: 'a', run() { throw new Error('boom'); } }] };",
    'plugins/b/main.js': '',
    'plugins/Old/Old.php': '',
    'plugins/Old/script.js': '',
  });
  const { code, err } = await cli(dir, ['a']);
  expect([code, err.match(/^\w.*/gm)]).toEqual([
    1,
    [
      'warning: plugins/b/main.js: It is not loaded as a plugin.',
      'error: plugins/a.js:1: plugin A: The command failed: boom',
    ],
  ]);
});
