// One call of `apply`.
import type { MarkdownIt } from 'markdown-it';
import { PicoglotError } from 'picoglot';
import type { ApplyOptions, Change, Outcome, Refusal } from '../contract.js';
import type { Opened, Plan, Source, Step } from './sources.js';
import { Vetting, refusal } from './vetting.js';
import type { Waiting } from './waiting.js';

const isMachine = (step: Step): step is Step & { action: 'write' } =>
  step.action === 'write' && step.isMachine;

export class Batch implements Outcome {
  applied = 0;
  waiting = 0;
  unchanged = 0;
  readonly refusals: Refusal[] = [];
  readonly written: Outcome['written'][number][] = [];

  constructor(
    private readonly parser: MarkdownIt,
    private readonly store: Waiting,
    private readonly options: ApplyOptions,
  ) {}

  refuse(
    changes: readonly Change[],
    code: Refusal['code'],
    message: string,
    place?: { file?: string; line?: number },
  ): void {
    for (const change of changes) this.refusals.push(refusal(change, code, message, place));
  }

  /** A file that cannot be read or has just changed costs its own changes. A full disk stops all. */
  run(source: Source, changes: readonly Change[]): void {
    // A pair decides where a text goes, so it comes first.
    const rounds = [true, false].map((isPair) =>
      changes.filter(({ action }) => (action === 'pair') === isPair),
    );
    for (const round of rounds.filter(({ length }) => length > 0)) {
      try {
        this.#round(source.open(), round);
      } catch (error) {
        if (!(error instanceof PicoglotError) || error.code === 'file-unwritable') throw error;
        const refused = new Set(this.refusals.map(({ change }) => change));
        this.refuse(
          round.filter((change) => !refused.has(change)),
          'change-impossible',
          error.message,
          error,
        );
      }
    }
  }

  #round(opened: Opened, changes: readonly Change[]): void {
    const document = this.store.attachTo(opened.document);
    const version = this.options.versions?.[document.id];
    if (version !== undefined && version !== document.version)
      return this.refuse(changes, 'version-changed', 'The file has changed since it was opened.', document);

    const vetting = new Vetting(document, this.parser);
    const steps = changes.flatMap((change) => {
      const verdict = vetting.vet(change);
      if (verdict === 'unchanged') this.unchanged++;
      else if ('code' in verdict) this.refusals.push(verdict);
      else return verdict;
      return [];
    });
    const machineTexts = this.store.machineTexts(document.id);
    const isPersons = ({ unit }: Step): boolean =>
      document.kind === 'page' && unit.translation !== null && !machineTexts.has(unit.translation);
    const waits = (step: Step): boolean =>
      isMachine(step) && (!opened.takesMachineText(step.unit) || !step.unit.certain || isPersons(step));
    const waiting = steps.filter(waits);
    const { taken, plan } = this.#sift(
      opened,
      steps.filter((step) => !waits(step)),
    );

    if (!this.options.dryRun) {
      const noted = [...waiting, ...taken].filter(({ action }) => action !== 'pair');
      const entryOf = (step: Step) =>
        isMachine(step) && 'provider' in step.change && (document.kind !== 'values' || waits(step))
          ? { text: step.text, provider: step.change.provider }
          : undefined;
      // Noted before it is written, so that no crash leaves a machine's text looking like a person's.
      if (noted.some(isMachine)) {
        this.store.update(
          document,
          new Map(noted.filter(isMachine).map((step) => [step.unit, entryOf(step)])),
        );
        this.store.save();
      }
      plan?.write();
      this.store.update(document, new Map(noted.map((step) => [step.unit, entryOf(step)])));
    }
    this.applied += taken.length;
    this.waiting += waiting.length;
    if (!plan?.changesFile && !plan?.stamped) return;
    const created = document.version === '' && plan.changesFile;
    this.written.push({ document: document.id, file: document.file, created, stamped: plan.stamped });
  }

  /** Takes as many steps as go together, and finds those that do not by halving. */
  #sift(opened: Opened, steps: readonly Step[]): { taken: Step[]; plan?: Plan | undefined } {
    let [taken, plan] = [[] as Step[], undefined as Plan | undefined];
    const attempt = (some: readonly Step[]): void => {
      const [first] = some;
      if (!first) return;
      try {
        plan = opened.plan([...taken, ...some], this.options.follow ?? 'all');
        taken = [...taken, ...some];
      } catch (error) {
        if (!(error instanceof PicoglotError)) throw error;
        if (some.length > 1)
          return [some.slice(0, some.length >> 1), some.slice(some.length >> 1)].forEach(attempt);
        const { change, unit } = first;
        const message = [error.message, error.hint ?? []].flat().join(' ');
        const code = error.code === 'block-broken' ? 'block-broken' : 'change-impossible';
        this.refusals.push(
          refusal(change, code, message, { file: unit.file, line: unit.line ?? unit.sourceLine }),
        );
      }
    };
    attempt(steps);
    return { taken, plan };
  }
}
