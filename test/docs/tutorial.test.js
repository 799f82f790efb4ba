// Does what docs/tutorial.md says, in its order.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { imagesIn, look, plain, useEmptyCache } from '../plugins/images/photos.js';
import { REPOSITORY, cli, serveProcess } from '../support/cli.js';
import { folder, write } from '../support/site.js';

useEmptyCache();

const TUTORIAL = fs.readFileSync(`${REPOSITORY}/docs/tutorial.md`, 'utf8');
/** A file to copy in, a file that is written out below its name, or commands. */
const STEP = /`(assets\/[\w.]+)`|`([\w/.]+)`:\n\n```(?:yaml|markdown)\n([^]*?)```|```sh\n([^]*?)```/g;

async function follow(dir) {
  const photo = await plain(900, 600).jpeg().toBuffer();
  const outputs = {};
  let serveFlags;
  for (const [, asset, name, text, commands] of TUTORIAL.matchAll(STEP)) {
    if (asset) write(dir, { [asset]: asset.endsWith('.svg') ? '<svg viewBox="0 0 9 9"/>' : photo });
    if (name) write(dir, { [name]: text });
    for (const line of commands?.trim().split('\n') ?? []) {
      const [command, ...rest] = line.split('picoglot ')[1].split(' ');
      if (command === 'serve') serveFlags = rest;
      else {
        const { code, all } = await cli(dir, [command, ...rest]);
        expect([line, code], all).toEqual([line, 0]);
        outputs[command] = all;
      }
    }
  }
  return { outputs, serveFlags };
}

test('the tutorial leads from an empty folder to a translated, published site', async () => {
  const dir = folder();
  const { outputs, serveFlags } = await follow(dir);
  const listed = /written these files:\n\n```\n([^]*?)```/.exec(TUTORIAL)[1].match(/^\S+/gm);
  expect(
    outputs.init
      .replaceAll('\\', '/')
      .match(/(?<=^created ).*/gm)
      .sort(),
  ).toEqual(listed.sort());
  expect(outputs.check).not.toMatch(/^(?:warning|error)/m);
  expect(outputs.build).toContain('action');

  const site = await serveProcess(dir, serveFlags);
  const home = await site.text('/fr');
  for (const part of ['Un pain qui donne', 'Commander un gâteau', 'Du mardi au vendredi', '/assets/logo.svg'])
    expect(home).toContain(part);
  expect(home.slice(home.lastIndexOf('<footer'))).toContain('Legal notice');
  expect(fs.readFileSync(`${dir}/out/fr/index.html`, 'utf8')).toBe((await site.get('/fr')).body);
  for (const url of ['/en', '/en/news', '/en/feed.xml'])
    expect(await site.text(url)).toContain('Rye is back');
  expect((await site.get('/en/_hours')).status).toBe(404);
  const oven = imagesIn(await site.text('/en/about')).find(({ src }) => src.includes('oven'));
  expect(await look(site, oven.src)).toMatchObject({ format: 'webp', width: 900 });

  const form = await site.text('/fr/contact');
  expect(form).toContain('Votre adresse e-mail');
  const hidden = Array.from(
    form.matchAll(/type="hidden" name="([^"]*)" value="([^"]*)"/g),
    ([, ...field]) => field,
  );
  const body = new URLSearchParams([...hidden, ['email', 'zoe@example.org'], ['message', 'Un gâteau']]);
  const sent = await site.get(
    '/fr/contact',
    { 'content-type': 'application/x-www-form-urlencoded' },
    'POST',
    String(body),
  );
  expect(sent.status).toBe(303);
  expect(fs.readFileSync(`${dir}/inbox/contact.jsonl`, 'utf8')).toContain('Un gâteau');
});
