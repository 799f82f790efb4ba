// The two reference pages must name all that the code reads.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { coreSchema } from '../../core/config/schema.js';
import { KNOWN_HEADERS } from '../../core/content/page.js';
import { bundledPlugins } from '../../core/host/registry.js';
import { REPOSITORY } from '../support/cli.js';

const read = (name) => fs.readFileSync(path.join(REPOSITORY, name), 'utf8');
const source = ['core', 'plugins', 'themes']
  .flatMap((dir) =>
    fs.readdirSync(path.join(REPOSITORY, dir), { recursive: true }).map((name) => path.join(dir, name)),
  )
  .filter((name) => /\.(?:ts|njk)$/.test(name))
  .map(read)
  .join('\n');
const found = (pattern) => Array.from(source.matchAll(pattern), ([, name]) => name);

function missingFrom(page, names) {
  const text = read(`docs/${page}.md`).toLowerCase();
  return [...new Set(names)].filter((name) => !text.includes(`\`${name.toLowerCase()}\``));
}

test('docs/config.md lists every setting and environment variable', async () => {
  const schemas = [coreSchema, ...(await bundledPlugins()).map(({ plugin }) => plugin.config)];
  const derived = ['language_layout', 'plain_readmes'];
  const names = [
    ...schemas.flatMap((schema) => Object.keys(schema?.shape ?? {})),
    ...found(/\bconfig\.([a-z]+(?:_[a-z]+)+)\b/g),
    ...found(/process\.env\.(?!HOME)([A-Z_]+)/g),
  ];
  expect(names.length).toBeGreaterThan(50);
  expect(missingFrom('config', names).filter((name) => !derived.includes(name))).toEqual([]);
});

test('docs/headers.md lists every header', () => {
  const lists = found(/_?HEADERS(?:: [^=]+)? = \[([^\]]*)\]/g).flatMap(
    (list) => list.match(/(?<=')\w+(?=')/g) ?? [],
  );
  const names = [
    ...Object.keys(KNOWN_HEADERS),
    ...found(/(?<!ctx|visit|request|this)\.(?:header|lineOf)\('([\w ]+)'\)/g),
    ...found(/(?:addressHeader|orderHeader): '(\w+)'/g),
    ...lists,
  ];
  expect(names.length).toBeGreaterThan(40);
  expect(missingFrom('headers', names)).toEqual([]);
});
