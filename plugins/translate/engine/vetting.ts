// What is asked of every change, whatever kind of document it is for.
import type { MarkdownIt } from 'markdown-it';
import type { Change, Document, Forms, Refusal, Unit } from '../contract.js';
import { checkMarkup } from '../text/markup-check.js';
import { fold, unwrap } from '../text/words.js';
import { basisOf, type Step } from './sources.js';

export type Verdict = Step | Refusal | 'unchanged';

export const refusal = (
  change: Change,
  code: Refusal['code'],
  message: string,
  place: { file?: string; line?: number | null } = {},
): Refusal => ({
  change,
  code,
  message,
  ...(place.file && { file: place.file }),
  ...(place.line && { line: place.line }),
});

/** A value keeps the white space around it, which may be meant. */
function tidy(text: string | Forms, unit: Unit): string | Forms {
  const keepsSpace = unit.kind === 'string' || unit.kind === 'value';
  const tidied = (each: string): string =>
    (keepsSpace ? each : each.replace(/^[ \t\r\n]+|[ \t\r\n]+$/g, '')).replace(/\r\n?/g, '\n');
  if (!unit.plural) return tidied(typeof text === 'string' ? text : (text.other ?? ''));
  const forms: Partial<Forms> = typeof text === 'string' ? { other: text } : text;
  return Object.fromEntries(
    unit.plural.forms.flatMap((form) => (forms[form]?.trim() ? [[form, tidied(forms[form])]] : [])),
  );
}

/** A tool may spell out plural forms that the file leaves to `other`. */
function isPresent(text: string | Forms, unit: Unit, parser: MarkdownIt): boolean {
  const present = unit.plural?.translation;
  if (typeof text !== 'string')
    return Object.entries(text).every(([form, each]) => each === (present?.[form] ?? present?.other));
  if (unit.translation === null || text === unit.translation) return text === unit.translation;
  const isWrappable = unit.syntax === 'markdown' || unit.syntax === 'html';
  return (
    isWrappable &&
    !/\n\s*\n/.test(text) &&
    fold(unwrap(text, parser.options.breaks)) === fold(unit.translation)
  );
}

export class Vetting {
  readonly #units: Map<string, Unit>;
  readonly #seen = new Set<Unit>();

  constructor(
    private readonly document: Document,
    private readonly parser: MarkdownIt,
  ) {
    this.#units = new Map(document.units.map((unit) => [unit.id, unit]));
  }

  /** The unit that has taken the place of one whose original has changed, if it can be told. */
  #successorOf({ basis = '' }: Change): Unit | undefined {
    const [source, translation] = basis.split('.');
    const printsOf = (unit: Unit): string[] =>
      basisOf((unit.plural ?? unit).before, (unit.plural ?? unit).translation).split('.');
    const open = this.document.units.filter(({ state }) => state !== 'done');
    return (
      open.find((unit) => printsOf(unit)[0] === source) ??
      open.find((unit) => printsOf(unit)[1] === translation)
    );
  }

  vet(change: Change): Verdict {
    const unit = this.#units.get(change.unit);
    if (!unit) {
      const place = this.#successorOf(change) ?? { file: this.document.file, line: 1 };
      return refusal(
        change,
        'source-changed',
        'The original has changed since, so this text is left out.',
        place,
      );
    }
    const verdict = this.#judge(change, unit);
    if (!Array.isArray(verdict)) return verdict;
    return refusal(change, ...verdict, { file: unit.file, line: unit.line ?? unit.sourceLine });
  }

  #judge(change: Change, unit: Unit): Step | 'unchanged' | [Refusal['code'], string] {
    const text = 'text' in change ? tidy(change.text, unit) : undefined;
    const isSame = text !== undefined && isPresent(text, unit, this.parser);
    const confirms = change.action === 'keep' || change.action === 'follow' || isSame;
    if (confirms && unit.state === 'done')
      return unit.waiting && change.action !== 'suggest' ? { action: 'keep', unit, change } : 'unchanged';
    if (change.basis !== undefined && change.basis !== unit.basis)
      return ['translation-changed', 'The translation has changed since, and is not overwritten.'];
    if (change.action === 'pair') return { action: 'pair', unit, change, passage: change.passage };
    if (this.#seen.has(unit))
      return ['change-impossible', 'There are two texts for this unit, and only the first is taken.'];
    this.#seen.add(unit);
    if (!unit.certain && change.action !== 'suggest' && change.action !== 'keep' && !isSame)
      return [
        'pair-uncertain',
        'It is not certain which part of the translation this replaces. Confirm that in the editor, or change the file.',
      ];

    const takesText = unit.kind !== 'code' && unit.state !== 'removed';
    if (text === undefined) {
      if (change.action === 'follow' && takesText)
        return ['change-impossible', 'This unit needs a translation.'];
      return { action: change.action === 'follow' ? 'follow' : 'keep', unit, change };
    }
    if (!takesText) return ['change-impossible', 'Code and removed units take no text.'];
    if (!(typeof text === 'string' ? text.trim() : text.other))
      return ['change-impossible', 'The text is empty.'];
    const [problem] = checkMarkup(unit, text, this.parser);
    if (problem) return [problem.code, problem.message];
    const isMachine = change.action === 'suggest';
    return isSame && !isMachine
      ? { action: 'keep', unit, change }
      : { action: 'write', unit, change, text, isMachine };
  }
}
