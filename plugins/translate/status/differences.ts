// What `translate diff` prints.
import { forTerminal } from 'picoglot';
import type { Document, Unit, WordChange } from '../contract.js';
import { diffWords } from '../text/word-diff.js';
import { wordCount } from './states.js';

/** The brackets are git's, and stay with colour too, so that a copy of the text loses nothing. */
const MARKS = { same: ['', '', 0], removed: ['[-', '-]', 31], added: ['{+', '+}', 32] } as const;
const LABEL_WIDTH = 13;

function changesOf({ state, before, source }: Unit): WordChange[] {
  if (before !== null && source !== null) return diffWords(before, source);
  return [{ type: state === 'added' || state === 'removed' ? state : 'same', text: source ?? before ?? '' }];
}

function formatUnit(unit: Unit, { language, sourceLanguage }: Document, hasColour: boolean): string {
  const { state, kind, file, line, heading, translation, waiting } = unit;
  const original = changesOf(unit).map(({ type, text }) => {
    const [open, close, colour] = MARKS[type];
    const marked = open + forTerminal(text) + close;
    return hasColour && colour ? `\x1b[${colour}m${marked}\x1b[0m` : marked;
  });
  const field = (label: string, text: string): string =>
    `  ${label}`.padEnd(LABEL_WIDTH) + text.replaceAll('\n', `\n${' '.repeat(LABEL_WIDTH)}`);
  const isNamed = kind === 'header' || kind === 'string' || kind === 'value';
  const where = heading === null ? '' : isNamed ? ` ${heading}` : `, under "${heading}"`;
  return [
    forTerminal(`${file}${line ? `:${line}` : ''}: ${state} ${kind}${where}`),
    field(sourceLanguage, original.join('')),
    translation !== null && field(language, forTerminal(translation)),
    waiting && field('suggestion', forTerminal(`${waiting.text} (machine: ${waiting.from})`)),
    !unit.certain && '  It is not certain which part of the translation belongs to this.',
  ]
    .filter(Boolean)
    .join('\n');
}

export function formatDocument(document: Document, hasColour: boolean): string {
  const { file, units, wordsLeft } = document;
  const isBlind = units.some(({ state, before }) => state === 'changed' && before === null);
  const note = isBlind
    ? ' There is no copy of the original as it was translated, so any of these may have changed.'
    : '';
  const hint = wordsLeft === 0 ? ' "translate follow" brings over what is safe to.' : '';
  const end = forTerminal(`${file}: ${wordCount(wordsLeft)} left.${note || hint}`);
  return `${[...units.map((unit) => formatUnit(unit, document, hasColour)), end].join('\n\n')}\n`;
}
