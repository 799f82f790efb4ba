// The editor on a large site in 16 languages, each step against the editor's own start.
//   node bench/editing.js [PAGES]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { BIN, median, milliseconds, report, scratch } from './processes.js';
import { writer } from './text.js';

const CODES = 'en ar bn de es fr hi it ja ko pt ru tr ur vi zh'.split(' ');
const pages = Number(process.argv[2] ?? 10_000);

const dir = scratch();
for (const [seed, code] of CODES.entries()) {
  const text = writer('en', seed + 1);
  fs.mkdirSync(path.join(dir, 'content', code), { recursive: true });
  for (let n = 0; n < pages / CODES.length; n++) {
    const body = Array.from({ length: 8 }, (_, at) => `${text.words(50)} ${at}.`).join('\n\n');
    fs.writeFileSync(
      path.join(dir, `content/${code}/p${n}.md`),
      `---\ntitle: ${text.words(4)}\n---\n${body}\n`,
    );
  }
}

let link;
const start = await milliseconds(async () => {
  const child = spawn(process.execPath, [BIN, 'edit', dir, '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  process.on('exit', () => child.kill());
  link = new URL(/http\S+/.exec((await once(child.stdout, 'data'))[0])[0]);
});

async function call(name, input) {
  const headers = { 'x-picoglot-key': link.hash.slice('#key='.length) };
  const response = await fetch(`${link.origin}/api/${name}`, {
    method: 'POST',
    headers,
    body: JSON.stringify(input),
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

const times = new Map();
async function step(label, name, input) {
  let answer;
  const time = await milliseconds(async () => (answer = await call(name, input)));
  times.set(label, [...(times.get(label) ?? []), time]);
  return answer;
}

await step('First overview', 'overview', {});
for (let n = 0; n < 3; n++) {
  const target = { language: 'fr', id: `page:p${n}` };
  await step('Filter by name', 'filter', { name: `p${n}` });
  const { version, units } = await step('Open a translation', 'document', target);
  const { id: unit, basis } = units.at(-1);
  const change = { action: 'translate', texts: { other: 'Nouveau 7.' } };
  await step('Save a unit', 'change', { ...target, version, unit, basis, change });
  // As long as a person takes to read on, by when the site has noticed the save.
  await new Promise((resolve) => setTimeout(resolve, start));
  await step('Suggestions after a save', 'hints', { ...target, unit });
  await step('Overview after a save', 'overview', { language: 'fr' });
}

console.log('| Measure | Picoglot | Start | Ratio | Target |\n|---|--:|--:|--:|---|');
for (const [label, each] of times) report(label, median(each), start, 'ms');
process.exit();
