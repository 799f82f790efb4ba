// Finds templates by name. Only what the theme's listing holds can be loaded, so no path leads out of it.
import path from 'node:path';
import type { SourceFile } from 'picoglot';
import { arrayOf } from './php/array.js';
import { text } from './php/values.js';
import type { Scope } from './scope.js';
import { Template } from './template.js';

export function findFile({ rendering }: Scope, name: string): SourceFile | undefined {
  const { files } = rendering.ctx.site.theme;
  const tidy = (): string => path.posix.normalize(name.replaceAll('\\', '/')).replace(/^\//, '').normalize();
  return files.get(name) ?? files.get(tidy());
}

/** Of a list of names, the first that exists. */
export function findTemplate(scope: Scope, wanted: unknown): Template | undefined {
  for (const name of arrayOf(wanted)?.values ?? [wanted]) {
    if (name instanceof Template) return name;
    const file = findFile(scope, text(name));
    if (file) return scope.rendering.compile(file);
  }
  return undefined;
}

export function missingFile(wanted: unknown): never {
  const names = (arrayOf(wanted)?.values ?? [wanted]).map((name) => `"${text(name)}"`);
  throw new Error(`The theme has no template ${names.join(' or ')}.`);
}

export const loadTemplate = (scope: Scope, wanted: unknown): Template =>
  findTemplate(scope, wanted) ?? missingFile(wanted);
