// A header between `---` lines, or in the comment marks of the first Pico versions.
import { parseYaml, type YamlOptions } from '../../files/yaml.js';
import { checkLimits, countLines, unclosed, type HeaderBlock } from './block.js';

const TEXT_KEYS = /^(?:title|description|author|template)$/i;

const OPENING = /^\s*(---|\/\*)[ \t]*\n/;
/** Jekyll and Pandoc also end a header with YAML's own `...`. */
const CLOSING = { '---': /^(?:[ \t]*---|\.\.\.(?![ \t]*\n---))[ \t]*$/gm, '/*': /^[ \t]*\*\/[ \t]*$/gm };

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

export function yamlHeader(text: string, options: YamlOptions & { file: string }): HeaderBlock | undefined {
  const { file, report, numbers } = options;
  const opening = OPENING.exec(text);
  if (!opening) return undefined;
  const start = opening[0].length;
  const closing = findClosing(text, opening);
  if (!closing) {
    if (opening[1] === '---' && /^\s*[\w-]+: /.test(text.slice(start, start + 80)))
      throw unclosed(file, '---');
    return undefined;
  }
  const source = dedent(text.slice(start, closing.index));
  checkLimits(source, file);
  const firstLine = countLines(text, start) + 1;
  const document = parseYaml(source, {
    file,
    firstLine,
    report,
    numbers,
    textKeys: TEXT_KEYS,
    isJson: false,
  });
  return {
    format: 'yaml',
    value: document.value,
    lineOf: (path) => document.lineOf(path),
    source,
    end: closing.index + closing[0].length + 1,
  };
}
