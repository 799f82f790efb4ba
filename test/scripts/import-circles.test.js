import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { REPOSITORY } from '../support/cli.js';

const importsOf = (file) =>
  ts
    .preProcessFile(fs.readFileSync(path.join(REPOSITORY, file), 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => path.join(path.dirname(file), fileName.replace(/\.js$/, '.ts')));

test('no source file imports itself by way of others, not even for types', () => {
  const sources = ['core', 'plugins']
    .flatMap((dir) =>
      fs.readdirSync(path.join(REPOSITORY, dir), { recursive: true }).map((name) => path.join(dir, name)),
    )
    .filter((file) => file.endsWith('.ts'));
  const unvisited = new Set(sources);
  const circles = [];
  const visit = (file, trail) => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(' → '));
    if (unvisited.delete(file)) for (const next of importsOf(file)) visit(next, [...trail, file]);
  };
  for (const file of sources) visit(file, []);
  expect(circles).toEqual([]);
});
