// The examples are taken from the docs as they stand.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { REPOSITORY, cli, serveProcess } from '../support/cli.js';
import { EN_FR, folder, page, serve, themed } from '../support/site.js';

const read = (name) => fs.readFileSync(path.join(REPOSITORY, name), 'utf8');
const examples = (name, language) =>
  Array.from(
    read(`docs/${name}.md`).matchAll(new RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``, 'g')),
    ([, code]) => code,
  );
const example = (name, language) => examples(name, language)[0];

function withPackages(dir) {
  fs.mkdirSync(`${dir}/node_modules`);
  fs.symlinkSync(REPOSITORY, `${dir}/node_modules/picoglot`);
  fs.symlinkSync(`${REPOSITORY}/node_modules/zod`, `${dir}/node_modules/zod`);
  return dir;
}
const CONTENT = {
  'content/en/index.md': page('Title: Home'),
  'content/fr/index.md': page('Title: Accueil'),
  'content/fr/long.md': page('Title: Long', 'mot '.repeat(500)),
};

test.each(['njk', 'twig'])('the example plugin works in %s', async (extension) => {
  const dir = folder({
    ...themed(example('plugins', 'jinja'), EN_FR, extension),
    ...CONTENT,
    'plugins/reading-time.ts': example('plugins', 'ts'),
  });
  const site = await serveProcess(dir);
  expect(await site.text('/fr')).toBe('Long: 3 minutes. Accueil: 1 minute.');
  expect((await site.get('/minutes.json')).json()).toEqual([
    ['en', 1],
    ['fr', 1],
    ['fr/long', 3],
  ]);
});

test("the shipped types accept the example plugins, know the bundled plugins' APIs, and refuse mistakes", async () => {
  const dir = folder({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': example('plugins', 'json'),
    ...Object.fromEntries(examples('plugins', 'ts').map((code, at) => [`plugins/example-${at}.ts`, code])),
    'plugins/contract.ts': `import { definePlugin } from 'picoglot';
      import { YamlTranslate } from 'picoglot/yaml';
      new YamlTranslate().getAvailableLanguageList().join();
      definePlugin({ name: 'A', onSiteLoaded(site) {
        const language = site.api('MultiLanguage').default;
        site.api('Search').find(language, site.api('Strings').text(language.code, 'a'))[0].pid.trim();
        site.api('Taxonomy').terms('tag').size + site.config.pagination_limit;
        // @ts-expect-error
        site.api('Nobody');
      } });
      // @ts-expect-error
      definePlugin({ name: 'A', onPageRendered: () => 1 });
      // @ts-expect-error
      definePlugin({ name: 'A', onPagesLoaded: (pages) => pages.reverse() });`,
  });
  withPackages(dir);
  const tsc = promisify(execFile)(process.execPath, [`${REPOSITORY}/node_modules/typescript/bin/tsc`], {
    cwd: dir,
  });
  expect((await tsc.catch((error) => error)).stdout).toBe('');
});

test('the login lets in only those who know it', async () => {
  const dir = folder({
    ...CONTENT,
    'content/fr/club.md': page('Members: oui'),
    'plugins/login.js': example('login', 'js'),
  });
  const site = await serveProcess(dir, [], { env: { SITE_LOGIN: 'a:b' } });
  const status = async (url, login) =>
    (await site.get(url, { authorization: `Basic ${btoa(login)}` })).status;
  expect([await status('/fr/club', 'a:b'), await status('/fr/club', 'a:c'), await status('/fr', '')]).toEqual(
    [200, 401, 200],
  );
});

test('the example test passes, and the example addresses answer', async () => {
  const [, , order, links] = examples('plugins', 'ts');
  const files = {
    'plugins/order.ts': order,
    'plugins/links.ts': links,
    'print/menu.pdf': 'pdf',
    'order.test.mjs': example('plugins', 'mjs'),
  };
  const dir = withPackages(folder({ ...CONTENT, ...files }));
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--test', '--test-reporter=tap', 'order.test.mjs'],
    { cwd: dir },
  );
  expect(stdout).toContain('# pass 1');
  const site = await serve(dir);
  expect([await site.text('/menu.pdf'), (await site.get('/blog/a')).headers.location]).toEqual([
    'pdf',
    'http://site.test/news/a',
  ]);
});

test('the example with a setting, an API, a check and a command works', async () => {
  const dir = folder({
    ...CONTENT,
    'config/config.yml': 'longest_title: 4',
    'plugins/length.ts': examples('plugins', 'ts')[1],
  });
  withPackages(dir);
  expect((await cli(dir, ['check'])).all).toContain('warning: content/fr/index.md:2: The title is too long.');
  expect((await cli(dir, ['long-titles'])).out).toBe('1\n');
});

test('the example theme renders', async () => {
  const site = await serve({ ...themed(example('themes', 'jinja'), EN_FR), ...CONTENT });
  expect(await site.text('/fr')).toMatch(
    /<html lang="fr" dir="ltr">.*rel="canonical".*<a href="http:\/\/site.test\/fr\/long">Long/,
  );
});

test('every link between the docs leads to a file and a heading, and the README lists every page', () => {
  const docs = fs
    .readdirSync(`${REPOSITORY}/docs`)
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`);
  const anchors = (name) =>
    [...read(name).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const dead = ['README.md', ...docs].flatMap((name) => {
    const prose = read(name).replace(/^ *(`{3,})[^]*?^ *\1|`[^`\n]*`/gm, '');
    return [...prose.matchAll(/\]\((?!http)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(([link, file, anchor]) => {
      const target = file ? path.join(path.dirname(name), file) : name;
      return fs.existsSync(path.join(REPOSITORY, target)) && (!anchor || anchors(target).includes(anchor))
        ? []
        : [`${name}: ${link}`];
    });
  });
  expect([dead, docs.filter((name) => !read('README.md').includes(`(${name})`))]).toEqual([[], []]);
});
