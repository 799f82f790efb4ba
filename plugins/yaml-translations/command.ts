import { dump } from 'js-yaml';
import { PicoglotError, forTerminal, formatProblem, openFile, parseYaml, splitHeader } from 'picoglot';
import type { Command, DataDocument, Report } from 'picoglot';
import { flatten } from './flatten.js';
import { isLanguage } from './nodes.js';
import { located } from './place.js';

const warn: Report = (problem) => process.stderr.write(`warning: ${formatProblem(problem)}\n`);

function read(file: string): DataDocument {
  const text = openFile(file).text(warn);
  if (!/\.(?:md|markdown)$/i.test(file)) return parseYaml(text, { file, report: warn, numbers: true });
  const { header, lineOf } = splitHeader(text, file, warn, true);
  return { value: header, lineOf };
}

export const flattenCommand: Command = {
  usage: 'flatten <file>',
  description: 'Print a multilingual YAML file, or the header of a page, in one language',
  options: { '--lang <code>': 'the language, such as de or pt_BR', '--json': 'print JSON in place of YAML' },
  run([file = ''], { lang, json }) {
    if (!isLanguage(lang)) {
      const message = lang ? `"${String(lang)}" is not a language code.` : 'The language is missing.';
      throw new PicoglotError({ code: 'usage', message, hint: 'Name one, as in --lang de.' });
    }
    const document = read(file);
    const place = { file, lineOf: (path: readonly PropertyKey[]) => document.lineOf(path) };
    const value = located(place, () => flatten(document.value, lang));
    process.stdout.write(
      json ? `${forTerminal(JSON.stringify(value, null, 2))}\n` : dump(value, { lineWidth: -1 }),
    );
  },
};
