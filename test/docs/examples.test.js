// The examples are taken from the docs as they stand.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { REPOSITORY, cli, serveProcess } from '../support/cli.js';
import { EN_FR, folder, page, serve, themed } from '../support/site.js';

const read = (name) => fs.readFileSync(path.join(REPOSITORY, name), 'utf8');
const example = (name, language) =>
  new RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``).exec(read(`docs/${name}.md`))[1];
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

test("the shipped types accept the example plugin, know the bundled plugins' APIs, and refuse mistakes", async () => {
  const dir = folder({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({
      compilerOptions: { strict: true, noEmit: true, module: 'nodenext', skipLibCheck: true },
    }),
    'example.ts': example('plugins', 'ts'),
    'contract.ts': `import { definePlugin } from 'picoglot';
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
  fs.mkdirSync(`${dir}/node_modules`);
  fs.symlinkSync(REPOSITORY, `${dir}/node_modules/picoglot`);
  const tsc = promisify(execFile)(process.execPath, [`${REPOSITORY}/node_modules/typescript/bin/tsc`], {
    cwd: dir,
  });
  expect((await tsc.catch((error) => error)).stdout).toBe('');
});

test('the login lets in only those who know it', async () => {
  const site = await serveProcess(folder({ ...CONTENT, 'plugins/login.js': example('plugins', 'js') }), [], {
    env: { SITE_LOGIN: 'a:b' },
  });
  const status = async (login) => (await site.get('/fr', { authorization: `Basic ${btoa(login)}` })).status;
  expect([await status('a:b'), await status('a:c')]).toEqual([200, 401]);
});

test('the example with a setting, an API, a check and a command works', async () => {
  const dir = folder({
    ...CONTENT,
    'config/config.yml': 'longest_title: 4',
    'plugins/length.mjs': example('plugins', 'mjs'),
  });
  fs.mkdirSync(`${dir}/node_modules`);
  fs.symlinkSync(`${REPOSITORY}/node_modules/zod`, `${dir}/node_modules/zod`);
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
    const prose = read(name).replace(/^(`{3,})[^]*?^\1|`[^`\n]*`/gm, '');
    return [...prose.matchAll(/\]\((?!http)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(([link, file, anchor]) => {
      const target = file ? path.join(path.dirname(name), file) : name;
      return fs.existsSync(path.join(REPOSITORY, target)) && (!anchor || anchors(target).includes(anchor))
        ? []
        : [`${name}: ${link}`];
    });
  });
  expect([dead, docs.filter((name) => !read('README.md').includes(`(${name})`))]).toEqual([[], []]);
});
