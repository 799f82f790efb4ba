// From a unit to the texts that an engine gets, and from its answers to a checked draft.
import { PicoglotError, type Site } from 'picoglot';
import type { Engine, Suggestion, Unit } from '../translate/index.js';
import { answersTo, intoBatches, type Answer } from './batches.js';
import type { Direction, ProviderRequest, Term } from './contract.js';
import { glossaryOf, type Terms } from './glossary/glossary.js';
import { mask, unmask, type Masked } from './masking.js';
import { chooseProvider, type Choice } from './providers/registry.js';

/** A unit made ready to send: one part, or one for each plural form. */
export interface Task {
  readonly unit: Unit;
  readonly parts: ReadonlyMap<string, Masked>;
  /** What must be answered. */
  readonly texts: readonly string[];
}

/** Serves one provider and one direction. Equal texts are sent once. */
export class Drafter {
  readonly answers = new Map<string, Answer>();
  readonly #terms = new Map<string, Term[]>();

  private constructor(
    private readonly engine: Engine,
    private readonly choice: Choice,
    private readonly direction: Direction,
    readonly glossary: Terms,
  ) {}

  static async create(site: Site, choice: Choice, direction: Direction): Promise<Drafter> {
    const engine = await site.api('Translate').engine();
    return new Drafter(engine, choice, direction, await glossaryOf(site, direction));
  }

  prepare(unit: Unit): Task {
    const { followsTerms = false } = this.choice.provider;
    const parts = new Map<string, Masked>();
    for (const form of unit.plural?.forms ?? ['other']) {
      const source = unit.plural?.source[form] ?? unit.source ?? '';
      const pieces = this.engine.splitMarkup(source, unit.syntax);
      const masked = mask(this.glossary.protect(pieces, { terms: !followsTerms }));
      const terms = this.glossary.termsIn(source, unit.syntax).filter(({ keep }) => !keep);
      if (terms.length > 0) this.#terms.set(masked.text, terms);
      parts.set(form, masked);
    }
    const texts = [...parts.values()].filter(({ hasWords }) => hasWords).map(({ text }) => text);
    return { unit, parts, texts };
  }

  unanswered(tasks: readonly Task[]): string[] {
    return [...new Set(tasks.flatMap(({ texts }) => texts))].filter((text) => !this.answers.has(text));
  }

  /** Fills `answers`, and yields what each request added. */
  async *send(
    texts: readonly string[],
    hooks: Pick<ProviderRequest, 'signal' | 'notify'>,
  ): AsyncGenerator<Map<string, Answer>> {
    const { name, provider, url, model } = this.choice;
    const { sourceLanguage: from, language: to } = this.direction;
    const request = (batch: readonly string[]) => {
      const all = batch.flatMap((text) => this.#terms.get(text) ?? []);
      const terms = [...new Map(all.map((each) => [each.term, each])).values()];
      return provider.translate(batch, { from, to, url, model, terms, ...hooks });
    };
    for (const batch of intoBatches(texts, provider.limits)) {
      for await (const answers of answersTo(batch, name, request)) {
        for (const [text, answer] of answers) this.answers.set(text, answer);
        yield answers;
      }
    }
  }

  finish({ unit, parts }: Task): Suggestion | { problem: string } {
    const forms: Record<string, string> = {};
    for (const [form, masked] of parts) {
      const answer = masked.hasWords ? (this.answers.get(masked.text) ?? '') : masked.text;
      const text = typeof answer === 'string' ? unmask(answer, masked) : answer;
      if (typeof text !== 'string') return text;
      forms[form] = text;
    }
    const text = forms.other ?? '';
    const [fault] = this.engine.checkMarkup(unit, unit.plural ? forms : text);
    if (fault) return { problem: fault.message };
    return { text, forms: unit.plural && forms, origin: 'machine', from: this.choice.name };
  }
}

export async function draftOne(
  site: Site,
  unit: Unit,
  direction: Direction,
  signal = new AbortController().signal,
): Promise<Suggestion> {
  const refuse = (message: string) => new PicoglotError({ code: 'draft-refused', message });
  if (unit.kind === 'code' || unit.source === null) throw refuse('This unit has no text to translate.');
  const drafter = await Drafter.create(site, await chooseProvider(site), direction);
  const task = drafter.prepare(unit);
  const requests = drafter.send(drafter.unanswered([task]), { signal, notify: () => undefined });
  while (!(await requests.next()).done);
  const draft = drafter.finish(task);
  if ('problem' in draft) throw refuse(draft.problem);
  return draft;
}
