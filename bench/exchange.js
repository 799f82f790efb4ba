// Proves export and import on a real site: node bench/exchange.js SITE [LANGUAGE]
// It works on a copy. LANGUAGE is one that the site lists but has no pages in; making it needs gettext's msgen.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { openSite } from '../dist/core/index.js';

const BIN = path.resolve(import.meta.dirname, '../dist/core/cli/main.js');
const [original, newLanguage] = process.argv.slice(2);
if (!original) throw new Error('Usage: node bench/exchange.js SITE [LANGUAGE]');

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'picoglot-exchange-'));
const dir = path.join(scratch, 'site');
const load = () => openSite({ dir, drafts: true, log: () => {} });

function translate(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, 'translate', ...args], {
    cwd: dir,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status !== 0) {
    console.error(stderr);
    process.exitCode = 1;
  }
  return stdout.trim().split('\n').at(-1);
}

const filesNow = () =>
  new Map(
    fs
      .readdirSync(dir, { recursive: true })
      .filter((name) => fs.statSync(path.join(dir, name)).isFile())
      .map((name) => [name, fs.readFileSync(path.join(dir, name))]),
  );

function conclude(what, total, faults) {
  console.log(`${what}: ${total - faults.length} of ${total}`, ...faults.map((name) => `\n  not ${name}`));
  if (faults.length > 0 || total === 0) process.exitCode = 1;
}

function roundTrips(codes) {
  const before = filesNow();
  for (const file of codes.flatMap((code) => [`${code}.po`, `${code}.xlf`])) {
    translate('export', '--all', '--lang', path.parse(file).name, '--out', `../${file}`);
    console.log(`${file}: ${translate('import', `../${file}`)}`);
  }
  const after = filesNow();
  const names = [...new Set([...before.keys(), ...after.keys()])];
  const changed = names.filter((name) => !before.has(name) || !after.get(name)?.equals(before.get(name)));
  conclude('Files that kept every byte', names.length, changed);
}

const tagsOf = (html) => html.match(/<\/?[a-z][\w-]*/gi)?.join('') ?? '';

async function makeLanguage(code) {
  translate('export', '--lang', code, '--out', '../empty.po');
  execFileSync('msgen', ['-o', 'filled.po', 'empty.po'], { cwd: scratch });
  console.log(`msgen: ${translate('import', '../filled.po')}`);
  const site = await load();
  const pages = new Map([...site.pages, ...site.errorPages].map((page) => [page.file?.label, page]));
  const made = (await site.api('Translate').engine()).summaries(code).filter(({ kind }) => kind === 'page');
  const different = made.filter(
    ({ file, sourceFile }) =>
      !pages.has(file) ||
      tagsOf(site.content(pages.get(file))) !== tagsOf(site.content(pages.get(sourceFile))),
  );
  conclude(
    "New pages with the original's HTML structure",
    made.length,
    different.map(({ file }) => file),
  );
}

try {
  fs.cpSync(original, dir, { recursive: true, filter: (name) => path.basename(name) !== '.git' });
  const languages = (await load()).api('MultiLanguage');
  roundTrips(
    languages.all
      .map(({ code }) => code)
      .filter((code) => ![languages.default.code, newLanguage].includes(code)),
  );
  if (newLanguage) await makeLanguage(newLanguage);
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
