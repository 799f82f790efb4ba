// Loads highlight.js and each of its grammars when a fence first needs them. Markdown is converted synchronously.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { HLJSApi, LanguageFn } from 'highlight.js';
import { ALIASES } from './aliases.js';

const require = createRequire(import.meta.url);
let library: { hljs: HLJSApi; unloaded: Set<string>; known: ReadonlySet<string> } | undefined;

function openLibrary(): NonNullable<typeof library> {
  const files = fs.readdirSync(path.dirname(require.resolve('highlight.js/lib/languages/xml')));
  const names = files.flatMap((file) => /^[\w-]+(?=\.js$)/.exec(file) ?? []);
  // An instance of our own, as a site's plugin may use the shared one.
  const hljs = (require('highlight.js/lib/core') as HLJSApi).newInstance();
  return { hljs, unloaded: new Set(names), known: new Set(names) };
}

/** The grammars that one embeds, such as CSS in HTML. Where it would guess among all that are loaded, it gets none. */
function settleEmbedded(grammar: object): string[] {
  const names: string[] = [];
  const modes = new Set<{ subLanguage?: string | string[] }>([grammar]);
  for (const mode of modes) {
    if (mode.subLanguage?.length === 0) delete mode.subLanguage;
    names.push(...[mode.subLanguage ?? []].flat());
    for (const part of Object.values<unknown>(mode)) if (part && typeof part === 'object') modes.add(part);
  }
  return names;
}

/** Loads the embedded grammars too, so that no result depends on which pages were shown before. */
function load(name: string): void {
  const grammar = ALIASES.get(name) ?? name;
  if (!library?.unloaded.delete(grammar)) return;
  const { hljs } = library;
  hljs.registerLanguage(grammar, require(`highlight.js/lib/languages/${grammar}`) as LanguageFn);
  settleEmbedded(hljs.getLanguage(grammar) ?? {}).forEach(load);
}

/** HTML, or nothing for a language that highlight.js does not have. */
export function highlight(code: string, written: string): string | undefined {
  const name = written.toLowerCase();
  if (!name) return undefined;
  const language = ALIASES.get(name) ?? name;
  library ??= openLibrary();
  if (!library.known.has(language)) return undefined;
  load(language);
  return library.hljs.highlight(code, { language, ignoreIllegals: true }).value;
}
