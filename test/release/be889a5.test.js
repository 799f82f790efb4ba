// The fixtures are what that release wrote, answered and documented. They never change.
import fs from 'node:fs';
import path from 'node:path';
import * as picoglot from 'picoglot';
import { expect, test } from 'vitest';
import { checkShape } from '../../core/host/shape.js';
import { REPOSITORY, cli, serveProcess } from '../support/cli.js';
import { folder, open, write } from '../support/site.js';

const FIXTURES = path.join(REPOSITORY, 'test/fixtures/be889a5');
const read = (name) => fs.readFileSync(path.join(FIXTURES, name), 'utf8');
const [surface, answers] = ['surface.json', 'answers.json'].map((name) => JSON.parse(read(name)));
const absent = (names, isThere) => names.filter((name) => !isThere(name));

function copyOfSite(files = {}) {
  const dir = folder(files);
  fs.cpSync(path.join(FIXTURES, 'site'), dir, { recursive: true });
  return dir;
}

test('its site gives the same routes, pages, API ids and search file', async () => {
  const { site, log } = await open(copyOfSite());
  const body = async (route, options) => (await site.render(route, options)).body.toString();
  const routes = await site.urls();
  expect([absent(answers.routes, (route) => routes.includes(route)), log()]).toEqual([[], '']);
  for (const [route, html] of Object.entries(answers.bodies)) expect(await body(route)).toBe(html);
  for (const [name, ids] of Object.entries(answers.ids)) {
    const { data } = JSON.parse(await body(`api/data/v0/${name}${name === 'posts' ? '?language=fr' : ''}`));
    expect(data.map(({ slug, id }) => [slug, id])).toEqual(ids);
  }
  expect(await body('search_fr.json', { baseUrl: 'https://orchard.test' })).toBe(read('search_fr.json'));
});

test('its stamps mean the same', async () => {
  const { pages, values } = JSON.parse((await cli(copyOfSite(), ['translate', 'status', '--json'])).out);
  expect(pages.map(({ pid, language, state }) => [pid, language, state])).toEqual(answers.pages);
  expect(values.map(({ path, language, state }) => [path, language, state])).toEqual(answers.values);
});

test('its manifest tells a build which files are stale', async () => {
  const dir = copyOfSite({
    'out/.picoglot-export.json': read('manifest.json'),
    'out/en/plums/index.html': 'old',
    'out/CNAME': 'not ours',
  });
  fs.rmSync(`${dir}/content/en/plums.md`);
  expect((await cli(dir, ['build', '--out', 'out'])).code).toBe(0);
  expect(['en/plums', 'CNAME'].map((name) => fs.existsSync(`${dir}/out/${name}`))).toEqual([false, true]);
});

test('the plugins in its docs work', async () => {
  const dir = copyOfSite({ 'plugins/login.js': read('login.js'), 'plugins/length.mjs': read('length.mjs') });
  write(dir, { 'config/more.yml': 'longest_title: 6' });
  fs.mkdirSync(`${dir}/node_modules`);
  fs.symlinkSync(`${REPOSITORY}/node_modules/zod`, `${dir}/node_modules/zod`);
  const site = await serveProcess(dir, [], { env: { SITE_LOGIN: 'a:b' } });
  const status = async (login) => (await site.get('/fr', { authorization: `Basic ${btoa(login)}` })).status;
  expect([await status('a:b'), await status('a:c')]).toEqual([200, 401]);
  expect((await cli(dir, ['long-titles'])).out).toBe('1\n');
});

test('its exports, types and plugin keys are there', () => {
  const contract = fs.readFileSync(`${REPOSITORY}/core/plugin.ts`, 'utf8');
  const isChecked = (key) => {
    try {
      return !checkShape({ name: 'A', [key]: 1 }, 'a.js', () => {});
    } catch (error) {
      return error.code === 'plugin-invalid';
    }
  };
  expect([
    ...absent(surface.exports, (name) => name in picoglot),
    ...absent(surface.types, (name) =>
      new RegExp(`^export (?:interface|type) ${name}\\b`, 'm').test(contract),
    ),
    ...absent(surface.pluginKeys, isChecked),
  ]).toEqual([]);
});

test('its hooks are called, with all that they were handed', async () => {
  const called = new Set();
  const hooks = surface.pluginKeys.filter((key) => key.startsWith('on'));
  let ctx;
  const spy = (hook) => (_, given) => {
    called.add(hook);
    if (hook === 'onPageRendered') ctx = given;
  };
  const plugin = { name: 'Spy', ...Object.fromEntries(hooks.map((hook) => [hook, spy(hook)])) };
  const { site } = await open({ 'content/en/index.md': '' }, { plugins: [plugin] });
  for (const route of ['absent', 'en']) await site.render(route);
  const filled = (name) => ctx.markdown(`%${name}%`, { inline: true }) !== `%${name}%`;
  expect([
    ...absent(hooks, (hook) => called.has(hook)),
    ...absent(surface.plugins, site.has),
    ...absent(surface.site, (name) => name in site),
    ...absent(surface.context, (name) => name in ctx),
    ...absent(surface.page, (name) => name in ctx.page),
    ...Object.entries(surface.apis).flatMap(([plugin, names]) =>
      absent(names, (name) => name in site.api(plugin)),
    ),
    ...['variables', 'filters', 'functions'].flatMap((kind) =>
      absent(surface[kind], (name) => site.defines(kind, name)),
    ),
    ...absent(surface.placeholders, filled),
    ...absent(surface.templates, (name) => site.theme.files.has(name)),
  ]).toEqual([]);
});

test.each(Object.entries(surface.commands))('%s has its flags', async (command, flags) => {
  const { code, out } = await cli(folder(), [...command.split(' '), '--help']);
  expect([code, out.includes(`picoglot ${command}`)]).toEqual([0, true]);
  expect(absent(flags, (flag) => new RegExp(`${flag}(?![\\w-])`).test(out))).toEqual([]);
});
