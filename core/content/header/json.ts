// A header that is one JSON object, as Hugo allows.
import { parseYaml } from '../../files/yaml.js';
import type { Report } from '../../plugin.js';
import { checkLimits, unclosed, type HeaderBlock } from './block.js';

const OPENING = /^\s*\{\s*"[^"\n]+"\s*:/;
/** An object with none of these is the page's text. */
const HEADER_NAME =
  /"(?:(?:link)?title|draft|published|(?:publish|expiry)?date|description|author|template|layout|hidden|restricted|robots|tags|slug|url|weight|aliases|headless|cascade|_?build|lang(?:uage)?|pid|translation_?(?:key|of)|source_hash)"\s*:/i;
const STRING_OR_BRACE = /"(?:[^"\\\n]|\\.)*"|[{}]/g;
const LINE_END = /[ \t]*(?:\n|$)/y;

function endOfObject(text: string): number | undefined {
  let depth = 0;
  for (const { 0: found, index } of text.matchAll(STRING_OR_BRACE)) {
    if (found === '{') depth++;
    else if (found === '}' && --depth === 0) return index + 1;
  }
  return undefined;
}

export function jsonHeader(text: string, file: string, report?: Report): HeaderBlock | undefined {
  if (!OPENING.test(text)) return undefined;
  const end = endOfObject(text);
  if (!HEADER_NAME.test(text.slice(0, end))) return undefined;
  if (end === undefined) throw unclosed(file, '}');
  LINE_END.lastIndex = end;
  // A sentence may start with an example of JSON.
  if (!LINE_END.test(text)) return undefined;
  const source = text.slice(0, end);
  checkLimits(source, file);
  return {
    ...parseYaml(source, { file, report, isJson: true }),
    format: 'json',
    source,
    end: LINE_END.lastIndex,
  };
}
