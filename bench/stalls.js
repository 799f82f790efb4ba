// How long other visitors wait while the first search indexes one very long page.
import fs from 'node:fs';
import path from 'node:path';
import { client, milliseconds, report, scratch, serve } from './processes.js';
import { writer } from './text.js';

const BYTES = 5_000_000;

const sections = (language) => {
  const text = writer(language, 1);
  return Array.from({ length: BYTES / 10_000 }, () => text.body(10_000, '/')).join('');
};

const PAGES = {
  'in sections': () => sections('en'),
  'on one line': () => sections('en').replaceAll('\n', ' ').slice(3),
  'in Japanese': () => sections('ja'),
};

export async function indexingStall() {
  for (const [name, make] of Object.entries(PAGES)) {
    const dir = scratch();
    fs.writeFileSync(path.join(dir, 'index.md'), 'Home');
    fs.writeFileSync(path.join(dir, 'long.md'), `---\ntitle: Long\n---\n${make()} needle\n`);
    const server = await serve(dir);
    const other = client(server.port);
    await other('/');
    let [longest, isSearching] = [0, true];
    const visit = async () => {
      while (isSearching) longest = Math.max(longest, await milliseconds(() => other('/')));
    };
    const search = milliseconds(() => server.get('/search.json?q=needle')).finally(
      () => (isSearching = false),
    );
    const [whole] = await Promise.all([search, visit()]);
    await server.stop();
    report(
      `Longest wait while a 5 MB page ${name} is indexed, against the whole search`,
      longest,
      whole,
      'ms',
      { most: 0.1 },
    );
  }
}
