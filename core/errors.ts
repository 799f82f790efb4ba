/** Something wrong with a site, told so that its owner can mend it. */
export interface Problem {
  /** Stable, for programs: `yaml-syntax`. */
  readonly code: string;
  readonly message: string;
  readonly file?: string;
  readonly line?: number;
  readonly plugin?: string;
  readonly hint?: string;
  /** A note is no fault. `serve` and `check` print it, and it is in no list of problems. */
  readonly severity?: 'note' | 'warning' | 'error';
}

export class PicoglotError extends Error implements Problem {
  override readonly name = 'PicoglotError';
  readonly severity = 'error';
  readonly code: string;
  readonly file?: string;
  readonly line?: number;
  readonly plugin?: string;
  readonly hint?: string;

  constructor(problem: Problem, options?: ErrorOptions) {
    super(problem.message, options);
    this.code = problem.code;
    this.file = problem.file;
    this.line = problem.line;
    this.plugin = problem.plugin;
    this.hint = problem.hint;
  }
}

export const isProblem = (value: unknown): boolean =>
  typeof (Object(value) as Partial<Problem>).message === 'string';

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Why the disk refused, without the call and the absolute path that Node appends. */
export const reasonOf = (error: unknown): string => messageOf(error).replace(/, \w+(?: '.*)?$/s, '');

/** Spells out the control characters that a terminal would obey. JSON stays the same JSON. */
export const forTerminal = (text: string): string =>
  text.replace(/[^\P{Cc}\n\t]/gu, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** Makes anything thrown our error. `context` fills in what the error does not say itself. */
export function toError(error: unknown, context: Omit<Problem, 'message'>): PicoglotError {
  if (!(error instanceof PicoglotError)) {
    return new PicoglotError({ ...context, message: messageOf(error) }, { cause: error });
  }
  const { code, message, plugin = context.plugin, hint = context.hint } = error;
  const { file, line } = error.file ? error : { file: context.file, line: error.line ?? context.line };
  return new PicoglotError({ code, message, file, line, plugin, hint }, { cause: error.cause });
}

/** `file:line: message`, with the hint on a line of its own. */
export function formatProblem({ file, line, plugin, message, hint }: Problem): string {
  // A line break in a file's name must not pass for the start of another message.
  const place = file ? `${file.replaceAll('\n', '\\n')}${line ? `:${line}` : ''}: ` : '';
  return forTerminal(`${place}${plugin ? `plugin ${plugin}: ` : ''}${message}${hint ? `\n  ${hint}` : ''}`);
}

/** Plain data, as JSON and other threads need it: each problem once, by file and line. */
export function distinctProblems(problems: Iterable<Problem>): Problem[] {
  const distinct = new Map<string, Problem>();
  for (const { severity = 'warning', code, file, line, plugin, message, hint } of problems) {
    const key = `${file ?? ''}\0${String(line ?? 0).padStart(9)}\0${message}`;
    distinct.set(key, { severity, code, file, line, plugin, message, hint });
  }
  return [...distinct].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, problem]) => problem);
}
