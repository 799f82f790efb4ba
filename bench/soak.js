// npm run soak: bounded runs on loopback. Exits 1 if memory keeps growing or an answer is wrong.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { BIN, client, launch, scratch } from './processes.js';
import { configure, generate } from './site.js';
import { LANGUAGES } from './text.js';

const READERS = 8;
const site = generate(scratch(), 500);
const file = (name) => path.join(site.dir, name);
configure(site.dir, 'default');

// What is left after a collection tells more than the size of the process.
fs.mkdirSync(file('plugins'));
fs.writeFileSync(
  file('plugins/memory.js'),
  `export default { name: 'Memory', routes: { '/memory': (ctx) => {
    ctx.noCache(); gc(); gc();
    const { heapUsed, external } = process.memoryUsage();
    return { type: 'txt', body: String((heapUsed + external) / 2 ** 20) };
  } } };`,
);
const server = await launch('--expose-gc', BIN, 'serve', site.dir, '--port', '0', '--host', '127.0.0.1');
const get = client(server.port, READERS);

function verdict(isSound, text) {
  console.log(`${isSound ? 'ok    ' : 'FAILED'} ${text}`);
  if (!isSound) process.exitCode = 1;
}

/** Runs `step` so many times, and compares the memory at the end with that halfway. */
async function levelsOff(name, count, readers, step) {
  const megabytes = [];
  let next = 0;
  for (const part of [1, 2, 3, 4]) {
    await Promise.all(
      Array.from({ length: readers }, async () => {
        while (next < (count * part) / 4) await step(next++);
      }),
    );
    megabytes.push(Math.round(Number((await server.get('/memory')).body)));
  }
  verdict(megabytes[3] <= megabytes[1] * 1.1, `${name}: ${megabytes.join(', ')} MB after each quarter`);
}

async function showsWithin(seconds, url, text) {
  for (const end = Date.now() + seconds * 1000; Date.now() < end; await sleep(2))
    if ((await get(url)).body.includes(text)) return;
  throw new Error(`${url} is stale: it lacks ${text}`);
}

const home = (language, version) => `---\ntitle: ${language}-${version}\n---\nbody-${language}-${version}\n`;

await levelsOff('1,000 reloads', 1000, 1, async (n) => {
  fs.writeFileSync(file('content/en/index.md'), home('en', n));
  if (n % 50 === 0) configure(site.dir, 'default', `round: ${n}`);
  await showsWithin(10, '/en', `body-en-${n}`);
  for (const url of [`/en/search?q=body ${n}`, '/api/data/v0/posts?limit=5', '/en/feed.xml'])
    await server.get(url);
});

const KINDS = [
  (n) => [`/en/missing-${n}`],
  (n) => [`/en/search?q=${site.vocabularies.en[n % 20_000]} ${n}`],
  (n) => [`/api/data/v0/posts?limit=2&filter=id>${n}`],
  (n) => [`/${site.routes[n % site.routes.length]}`, { host: `h${n}.test` }],
  (n) => ['/', { 'accept-language': `x${n.toString(36)}, de-${n};q=0.9, fr;q=0.${n}` }],
];
await levelsOff('200,000 distinct URLs, queries, hosts and languages', 200_000, READERS, async (n) => {
  const { status } = await get(...KINDS[n % KINDS.length](n));
  if (status >= 500) throw new Error(`Request ${n} gave ${status}`);
});

const writeHomes = (dir, version) =>
  LANGUAGES.forEach((code) => fs.writeFileSync(file(`${dir}/${code}/index.md`), home(code, version)));
const layout = fs.readFileSync(file('themes/njk/index.njk'));
const FAULTS = [
  () => fs.writeFileSync(file('themes/njk/index.njk'), '{% if'),
  () => fs.writeFileSync(file('config/config.yml'), 'theme: ['),
  () => fs.writeFileSync(file('content/en/broken.md'), '---\na: [\n---\n'),
  (version) => {
    fs.cpSync(file('content'), file('next'), { recursive: true });
    writeHomes('next', `${version}0`);
    fs.renameSync(file('content'), file('old'));
    fs.renameSync(file('next'), file('content'));
    fs.rmSync(file('old'), { recursive: true });
  },
];
configure(site.dir);
writeHomes('content', 0);
await showsWithin(10, '/ja', 'body-ja-0');
let [editing, answers, wrong] = [true, 0, 0];
const readers = Array.from({ length: READERS }, async (_, n) => {
  const language = LANGUAGES[n % LANGUAGES.length];
  for (; editing; answers++) {
    const { status, body } = await get('/', { 'accept-language': language });
    const whole = new RegExp(`<h1>(${language}-\\d+)</h1>[^]*body-\\1<[^]*</html>`);
    if ((status !== 200 || !whole.test(body)) && wrong++ === 0)
      console.error(`For ${language}, ${status}:\n${body}`);
  }
});
for (let version = 1; version <= 400; version++) {
  FAULTS[version % FAULTS.length](version);
  await sleep((version * 7) % 41);
  fs.writeFileSync(file('themes/njk/index.njk'), layout);
  configure(site.dir);
  writeHomes('content', version);
  for (const language of LANGUAGES) await showsWithin(10, `/${language}`, `body-${language}-${version}<`);
}
editing = false;
await Promise.all(readers);
verdict(
  wrong === 0,
  `400 rounds of breaking, mending and swapping under load: ${wrong} wrong of ${answers.toLocaleString('en')} answers`,
);
process.exit();
