// One run of `translate auto`: what to draft, and what becomes of the answers.
import { PicoglotError, type Problem, type Site } from 'picoglot';
import type { Change, Document, Engine, Summary, Unit } from '../../translate/index.js';
import { Drafter, type Task } from '../drafter.js';
import { describeMiss } from '../glossary/check.js';
import type { Choice } from '../providers/registry.js';
import type { Journal } from './journal.js';
import { amount, progressTo, report, tell, type Interruption } from './terminal.js';

interface Job {
  readonly document: Document;
  readonly tasks: readonly Task[];
}

/** All that is translated from one language. Most sites have only one such. */
interface Queue {
  readonly from: string;
  readonly drafter: Drafter;
  jobs: Job[];
}

const needsDraft = ({ state, kind, waiting, source }: Unit): boolean =>
  (state === 'added' || state === 'changed') && kind !== 'code' && !waiting && Boolean(source?.trim());

export const charactersIn = (texts: Iterable<string>): number =>
  [...texts].reduce((sum, text) => sum + Array.from(text).length, 0);

const unansweredIn = ({ drafter, jobs }: Queue): string[] =>
  drafter.unanswered(jobs.flatMap(({ tasks }) => tasks));

export class Run {
  readonly counts = { drafted: 0, waiting: 0, refused: 0, unwritten: 0 };
  readonly #queues = new Map<string, Queue>();

  constructor(
    private readonly engine: Engine,
    private readonly choice: Choice,
    private readonly journal: Journal,
  ) {}

  get jobs(): Job[] {
    return [...this.#queues.values()].flatMap(({ jobs }) => jobs);
  }

  get characters(): number {
    return charactersIn([...this.#queues.values()].flatMap(unansweredIn));
  }

  async add(site: Site, summary: Summary): Promise<void> {
    const document = this.#guard(() => this.engine.document(summary.language, summary.id));
    const units = document?.units.filter(needsDraft) ?? [];
    if (!document || units.length === 0) return;
    const from = document.sourceLanguage;
    const queue = this.#queues.get(from) ?? {
      from,
      drafter: await Drafter.create(site, this.choice, document),
      jobs: [],
    };
    this.#queues.set(from, queue);
    const tasks = units.map((unit) => queue.drafter.prepare(unit));
    queue.jobs.push({ document, tasks });
    for (const text of queue.drafter.unanswered(tasks)) {
      const kept = this.journal.get(from, text);
      if (kept !== undefined) queue.drafter.answers.set(text, kept);
    }
  }

  /** Writes each document as soon as all its answers are there. What is not answered stays in `jobs`. */
  async send(interruption: Interruption): Promise<void> {
    const advance = progressTo(this.characters);
    const hooks = { signal: interruption.signal, notify: tell };
    const told = new Set<string>();
    for (const queue of this.#queues.values()) {
      try {
        this.journal.add(queue.from, []);
        this.#writeAnswered(queue);
        for await (const answers of interruption.until(queue.drafter.send(unansweredIn(queue), hooks))) {
          this.journal.add(queue.from, answers);
          this.#writeAnswered(queue);
          advance(charactersIn(answers.keys()));
        }
      } catch (error) {
        // A terminal's Ctrl-C also ends a provider's own command.
        if (interruption.asked) return;
        if (!(error instanceof PicoglotError)) throw error;
        // A provider may lack one direction and have the next. The same error twice is not of that kind.
        if (told.has(error.message)) return;
        told.add(error.message);
        report(error);
      }
    }
  }

  #writeAnswered(queue: Queue): void {
    const { drafter, jobs } = queue;
    const open = jobs.findIndex(({ tasks }) => drafter.unanswered(tasks).length > 0);
    for (const job of jobs.splice(0, open < 0 ? jobs.length : open))
      this.#guard(() => this.#write(job, drafter));
  }

  #write({ document, tasks }: Job, drafter: Drafter): void {
    const { id, language } = document;
    const changes: Change[] = [];
    for (const task of tasks) {
      const { unit } = task;
      const draft = drafter.finish(task);
      // A page that is not written yet has no lines of its own.
      const place =
        unit.line === null
          ? { file: document.sourceFile, line: unit.sourceLine ?? undefined }
          : { file: unit.file, line: unit.line };
      if ('problem' in draft) {
        this.#refuse({ code: 'draft-refused', ...place, message: `Not drafted. ${draft.problem}` });
        continue;
      }
      for (const term of drafter.glossary.missedIn(unit.source ?? '', draft.text, unit.syntax))
        report({ code: 'glossary-term', ...place, message: describeMiss(term) });
      const text = draft.forms ?? draft.text;
      changes.push({
        document: id,
        unit: unit.id,
        basis: unit.basis,
        action: 'suggest',
        text,
        provider: draft.from,
      });
    }

    const { applied, waiting, refusals, written } = this.engine.apply(language, changes, { follow: 'code' });
    for (const refusal of refusals) this.#refuse(refusal);
    const say = (line: string) => tell(line, process.stdout);
    if (applied > 0)
      say(
        `${written[0]?.created ? 'Created' : 'Updated'} ${document.file}: ${amount(applied, 'unit')} drafted`,
      );
    if (waiting > 0) say(`For ${document.file}: ${amount(waiting, 'suggestion')} waiting`);
    this.counts.drafted += applied;
    this.counts.waiting += waiting;
  }

  #refuse(problem: Problem): void {
    this.counts.refused++;
    report({ ...problem, severity: 'error' });
  }

  /** A file that cannot be read or written costs only itself. */
  #guard<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof PicoglotError)) throw error;
      report(error);
      this.counts.unwritten++;
      return undefined;
    }
  }
}
