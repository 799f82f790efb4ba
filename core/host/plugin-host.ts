import { PicoglotError, toError } from '../errors.js';
import type { Awaitable, Plugin } from '../plugin.js';
import { HOOK_RESULTS, type HookName, type Rule } from './hooks.js';
import type { Registration } from './order.js';

export const isPromise = <T>(value: Awaitable<T>): value is Promise<T> =>
  typeof (value as { then?: unknown } | null | undefined)?.then === 'function';

/** Thrown by `ctx.notFound()` and `ctx.redirect()`. It passes through plugins and templates unblamed. */
export const STOP = new PicoglotError({ code: 'not-found', message: 'There is no such page.' });

export function lineInStack(error: unknown, file: string): number | undefined {
  const after = (error instanceof Error ? error.stack : undefined)?.split(`${file}:`)[1];
  return Number.parseInt(after ?? '') || undefined;
}

/** Calls into plugins, so that whatever goes wrong there names the plugin and the hook. */
export class PluginHost {
  readonly plugins: readonly Plugin[];
  readonly #having = new Map<keyof Plugin, Plugin[]>();

  constructor(
    private readonly registrations: readonly Registration[],
    /** In seconds. */
    readonly timeout: number,
  ) {
    this.plugins = registrations.map(({ plugin }) => plugin);
  }

  having(key: keyof Plugin): readonly Plugin[] {
    let plugins = this.#having.get(key);
    if (!plugins) this.#having.set(key, (plugins = this.plugins.filter((plugin) => plugin[key])));
    return plugins;
  }

  /** Passes a value through a hook of every plugin. `settle` sees each new value. */
  async run<Value>(
    hook: HookName,
    value: Value,
    ctx: unknown,
    settle?: (value: Value) => Value,
  ): Promise<Value> {
    for (const plugin of this.having(hook)) {
      const called = this.call(plugin, hook, value, ctx);
      const result = (isPromise(called) ? await called : called) as Value | undefined;
      if (result !== undefined) value = settle ? settle(result) : result;
    }
    return value;
  }

  /** Returns a promise only if the hook does, as most hooks run once per page or request. */
  call(plugin: Plugin, hook: HookName, value: unknown, ctx: unknown): unknown {
    const run = plugin[hook] as (value: unknown, ctx: unknown) => unknown;
    return this.expect(plugin, hook, HOOK_RESULTS[hook], () => run.call(plugin, value, ctx));
  }

  /** Like `guard`, and refuses a result that breaks the rule. */
  expect<Result>(
    plugin: Plugin,
    what: string,
    [expected, accepts]: Rule,
    work: () => Awaitable<Result>,
  ): Awaitable<Result> {
    const checked = (result: Result): Result => {
      if (result === undefined || accepts(result)) return result;
      throw new TypeError(`It must return ${expected} or nothing.`);
    };
    return this.guard(plugin, what, () => {
      const result = work();
      return isPromise(result) ? result.then(checked) : checked(result);
    });
  }

  /** Runs any code of a plugin. A promise gets a deadline. */
  guard<Result>(plugin: Plugin, what: string, work: () => Result): Result {
    try {
      const result = work();
      return isPromise(result) ? (this.withDeadline(plugin, what, result) as Result) : result;
    } catch (error) {
      throw this.blame(plugin, what, error);
    }
  }

  async withDeadline<Result>(
    plugin: Plugin,
    what: string,
    work: Promise<Result>,
    seconds = this.timeout,
  ): Promise<Result> {
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<never>((_, reject) => {
      timer = setTimeout(() => {
        const message = `${what} did not finish within ${this.timeout} s.`;
        const hint = 'If it needs longer, raise hook_timeout.';
        reject(new PicoglotError({ code: 'plugin-timeout', plugin: plugin.name, message, hint }));
      }, seconds * 1000);
    });
    try {
      return await Promise.race([work, late]);
    } catch (error) {
      throw this.blame(plugin, what, error);
    } finally {
      clearTimeout(timer);
    }
  }

  blame(plugin: Plugin, what: string, error: unknown): PicoglotError {
    if (error === STOP) return STOP;
    // Our own error with a place is about the site's files, whoever found it.
    if (error instanceof PicoglotError && (error.file ?? error.plugin)) return error;
    const { source, path } = this.registrations.find((entry) => entry.plugin === plugin) ?? {};
    const line = path ? lineInStack(error, path) : undefined;
    const { code, message, hint } = toError(error, { code: 'plugin-failed' });
    const frozen = /read.only property|not extensible/.test(message);
    return new PicoglotError(
      {
        code,
        plugin: plugin.name,
        message: `${what} failed: ${message}`,
        ...(line && { file: source, line }),
        hint: frozen
          ? 'Pages and their lists are shared by all requests. Change a copy, and return that.'
          : hint,
      },
      { cause: error },
    );
  }
}
