import fs from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { folder, page, serve, themed } from '../../support/site.js';

const basic = { ...themed('{{ meta.title }}'), 'content/index.md': page('Title: Home') };

test('links that loop, dangle or lead out of the site are skipped and named', async () => {
  const outside = folder({ 'secret.md': page('Title: Secret'), 'secret.txt': 'Secret' });
  const dir = folder({ ...basic, 'content/sub/a.md': page('Title: A'), 'assets/a.txt': 'a' });
  const links = {
    'content/sub/up': '..',
    'content/self': 'self',
    'content/gone.md': 'nothing.md',
    'content/out': outside,
    'content/out.md': `${outside}/secret.md`,
    'content/alias.md': 'sub/a.md',
    'assets/out.txt': `${outside}/secret.txt`,
    'assets/config.txt': '../config/config.yml',
    'assets/b.txt': 'a.txt',
  };
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, path.join(dir, name));
  const site = await serve(dir);

  expect([await site.text('/alias'), await site.text('/assets/b.txt')]).toEqual(['A', 'a']);
  for (const url of ['/out', '/out/secret', '/sub/up/sub/a', '/assets/out.txt', '/assets/config.txt']) {
    expect([url, (await site.get(url)).status]).toEqual([url, 404]);
  }
  expect(Object.fromEntries(site.problems.map(({ file, code }) => [file, code]))).toEqual({
    'content/sub/up': 'link-loop',
    'content/self': 'link-broken',
    'content/gone.md': 'link-broken',
    'content/out': 'link-outside',
    'content/out.md': 'link-outside',
    'assets/out.txt': 'link-outside',
    'assets/config.txt': 'link-outside',
  });
});

test('the content folder may itself be a link', async () => {
  const dir = folder(themed('{{ meta.title }}'));
  fs.symlinkSync(folder({ 'index.md': page('Title: Elsewhere') }), path.join(dir, 'content'));
  expect(await (await serve(dir)).text('/')).toBe('Elsewhere');
});

test('an unreadable or oversized file costs its own page, and is named', async ({ onTestFinished }) => {
  const dir = folder({
    ...basic,
    'content/locked.md': 'x',
    'content/huge.md': Buffer.alloc(8 * 1024 * 1024 + 1, 'a'),
  });
  // File modes mean nothing to root, which CI may be.
  const { readFileSync } = fs;
  const spy = vi.spyOn(fs, 'readFileSync').mockImplementation((file, ...rest) => {
    if (String(file).endsWith('locked.md')) throw new Error(`EACCES: permission denied, open '${file}'`);
    return readFileSync(file, ...rest);
  });
  onTestFinished(() => spy.mockRestore());
  const site = await serve(dir);
  expect(site.log()).toContain('content/locked.md: Cannot be read (EACCES: permission denied).');
  expect(site.log()).toContain('content/huge.md: The file is larger than the limit of 8 MB.');
  expect(
    await Promise.all(['/', '/locked', '/huge'].map(async (url) => (await site.get(url)).status)),
  ).toEqual([200, 500, 500]);
});

test("editors' backups and dotfiles are no pages", async () => {
  const site = await serve({
    ...basic,
    'content/.a.md': '',
    'content/b.md~': '',
    'content/.git/c.md': '',
    'content/node_modules/d.md': '',
  });
  expect(site.app.site.pages.map(({ id }) => id)).toEqual(['index']);
});
