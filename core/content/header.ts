import matter from 'gray-matter';
import { PicoglotError } from '../errors.js';
import { parseYaml } from '../files/yaml.js';
import { LIMITS } from '../limits.js';
import type { DataDocument, Report } from '../plugin.js';
import { isRecord } from '../values.js';

export interface SplitPage {
  /** As written. */
  header: Record<string, unknown>;
  lineOf: DataDocument['lineOf'];
  body: string;
  bodyLine: number;
}

const OPENING = /^\s*(---|\/\*)[ \t]*\n/;
/** Jekyll and Pandoc also end a header with YAML's own `...`. */
const CLOSING = { '---': /^(?:[ \t]*---|\.\.\.(?![ \t]*\n---))[ \t]*$/gm, '/*': /^[ \t]*\*\/[ \t]*$/gm };
const TEXT_KEYS = /^(?:title|description|author|template)$/i;

function countLines(text: string, end: number): number {
  let lines = 0;
  for (let at = text.indexOf('\n'); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) lines++;
  return lines;
}

/** The closing fence stands as far in as the opening one; a deeper one is text in a value. */
function findClosing(text: string, opening: RegExpExecArray): RegExpExecArray | undefined {
  const fence = opening[1] === '---' ? '---' : '/*';
  const depth = opening[0].indexOf(fence) - opening[0].lastIndexOf('\n', opening[0].indexOf(fence)) - 1;
  const pattern = CLOSING[fence];
  pattern.lastIndex = opening[0].length;
  for (let match; (match = pattern.exec(text));) if (match[0].search(/\S/) <= depth + 1) return match;
  return undefined;
}

function dedent(block: string): string {
  const indent = /^\n*([ \t]+)/.exec(block)?.[1];
  return indent ? block.replace(new RegExp(`^[ \\t]{1,${indent.length}}`, 'gm'), '') : block;
}

function checkLimits(block: string, file: string): void {
  const refuse = (message: string): never => {
    throw new PicoglotError({ code: 'header-limit', file, line: 1, message });
  };
  if (block.length > LIMITS.headerLength)
    refuse(`The header is longer than the limit of ${LIMITS.headerLength} characters.`);
  // gray-matter takes quadratic time over a run of white space.
  if (
    block.length > LIMITS.headerBlankRun &&
    block.match(/\s+/g)?.some((run) => run.length > LIMITS.headerBlankRun)
  ) {
    refuse(`The header has more than the limit of ${LIMITS.headerBlankRun} blank characters in a row.`);
  }
}

/** Splits a page into its header, between `---` or comment marks, and its Markdown. */
export function splitHeader(text: string, file: string, report?: Report): SplitPage {
  const opening = OPENING.exec(text);
  const closing = opening && findClosing(text, opening);
  if (!opening || !closing) {
    if (
      opening?.[1] === '---' &&
      /^\s*[\w-]+: /.test(text.slice(opening[0].length, opening[0].length + 80))
    ) {
      const hint = 'End it with a line that holds only ---.';
      throw new PicoglotError({
        code: 'header-unclosed',
        file,
        line: 1,
        message: 'The header never ends.',
        hint,
      });
    }
    return { header: {}, lineOf: () => undefined, body: text, bodyLine: 1 };
  }

  const block = dedent(text.slice(opening[0].length, closing.index));
  checkLimits(block, file);
  const fenceLine = countLines(text, opening[0].length);
  let document = { value: null, lineOf: () => undefined } as DataDocument;
  const yaml = (source: string): object =>
    (document = parseYaml(source, { file, firstLine: fenceLine, report, textKeys: TEXT_KEYS }));
  // With fences of our own it sees no `---js`, which it would run; with options it skips its cache.
  matter(`\0\n${block}\0`, { delimiters: '\0', engines: { yaml } });

  const { value } = document;
  if (Array.isArray(value)) {
    const message = 'The header must hold "Name: value" lines, not a list.';
    throw new PicoglotError({ code: 'header-invalid', file, line: fenceLine + 1, message });
  }
  const bodyStart = closing.index + closing[0].length + 1;
  return {
    // Pico takes a header that is only text as the title.
    header: isRecord(value) ? value : value === null ? {} : { title: value },
    lineOf: (path) => document.lineOf(path),
    body: text.slice(bodyStart),
    bodyLine: countLines(text, bodyStart) + 1,
  };
}
