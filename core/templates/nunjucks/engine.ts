import path from 'node:path';
import nunjucks from 'nunjucks';
import { messageOf, toError } from '../../errors.js';
import { STOP } from '../../host/plugin-host.js';
import type { SourceFile, TemplateEngine } from '../../plugin.js';
import { compileTemplate } from './compile.js';
import {
  LIST_FILTERS,
  OPERANDS,
  callHelper,
  fieldsOf,
  groupBy,
  lookUp,
  loopAt,
  sort,
  toTemplate,
} from './values.js';

interface Scope {
  lookup(name: string): unknown;
}

const stock = nunjucks.runtime as unknown as {
  callWrap(target: unknown, name: string, context: unknown, args: unknown[]): unknown;
  inOperator(key: unknown, target: unknown): boolean;
  suppressValue(value: unknown, autoescape: boolean): unknown;
};

/** True, so that `{% if seo %}` can ask whether a plugin's function is there, and empty if it is printed. */
const A_FUNCTION: unknown = Object.create({ toString: () => '' });

const NEEDS_ESCAPE = /[&<>"'\\]/;

export const nunjucksEngine: TemplateEngine = {
  extensions: ['.njk'],

  create({ theme }, { filters, functions }) {
    // Rendering is synchronous, so these belong to one request at a time.
    let variables: Record<string, unknown> = {};
    // Nunjucks flattens errors into text on their way out, so the first is kept here.
    let failure: Error | undefined;

    const enter = (state: { variables: typeof variables; failure: typeof failure }): void =>
      void ({ variables, failure } = state);

    const runtime = {
      ...stock,
      loopAt,
      contextOrFrameLookup(context: Scope, frame: Scope, name: string): unknown {
        let value = frame.lookup(name);
        if (value === undefined) value = context.lookup(name);
        if (value === undefined) value = variables[name];
        return toTemplate(value === undefined && functions.has(name) ? A_FUNCTION : value);
      },
      memberLookup(target: unknown, key: string): unknown {
        // Read once: a page's fields are getters.
        const value = lookUp(target, key) ?? (target as Record<string, unknown> | null | undefined)?.[key];
        return typeof value === 'function' ? value.bind(target) : toTemplate(value);
      },
      inOperator: (key: unknown, target: unknown) =>
        lookUp(target, key) !== undefined ||
        (Boolean(target) &&
          !(target instanceof Map) &&
          stock.inOperator(key, target instanceof String ? String(target) : target)),
      suppressValue: (value: unknown, autoescape: boolean) =>
        typeof value === 'string' && !NEEDS_ESCAPE.test(value)
          ? value
          : stock.suppressValue(toTemplate(value), autoescape),
      // This is how `pages` can be a list and a function at once.
      callWrap(target: unknown, name: string, context: unknown, args: unknown[]): unknown {
        const helper = typeof target === 'function' ? undefined : functions.get(name);
        return helper ? callHelper(helper, args) : stock.callWrap(target, name, context, args);
      },
    };

    const withOurRuntime = (file: SourceFile): object =>
      compileTemplate(file)({
        ...runtime,
        handleError(error: unknown, line: number): Error {
          // Nunjucks puts a trail of its own in front of a missing template's name.
          const missing = /template not found: (.*)/.exec(messageOf(error))?.[1];
          const cause = missing ? new Error(`The theme has no template "${missing}".`) : error;
          failure ??=
            error === STOP
              ? STOP
              : toError(cause, { code: 'template-failed', file: file.label, line: line + 1 });
          return new Error(failure.message);
        },
      });

    const loader = {
      isRelative: (name: string) => name.startsWith('./') || name.startsWith('../'),
      resolve(label: string, name: string): string {
        const [from = ''] = [...theme.files].find(([, file]) => file.label === label) ?? [];
        return path.posix.join(path.posix.dirname(from), name);
      },
      // Only what the theme's listing holds can be loaded, so no path leads out of it.
      getSource(name: string) {
        const file = theme.files.get(name);
        return file && { src: { type: 'code', obj: withOurRuntime(file) }, path: name, noCache: false };
      },
    };

    const env = new nunjucks.Environment(loader as unknown as nunjucks.ILoader, { autoescape: true });
    for (const name of LIST_FILTERS) {
      const filter = env.getFilter(name) as (...args: unknown[]) => unknown;
      env.addFilter(name, function (this: unknown, list: unknown, ...args: unknown[]) {
        return filter.call(this, OPERANDS.$values(list) ?? [], ...args);
      });
    }
    for (const name of ['list', 'dictsort']) {
      const filter = env.getFilter(name) as (...args: unknown[]) => unknown;
      env.addFilter(name, (value: unknown, ...args: unknown[]) => filter(fieldsOf(value), ...args));
    }
    for (const [name, filter] of Object.entries(OPERANDS)) env.addFilter(name, filter);
    for (const [name, helper] of [['sort', sort] as const, ['groupby', groupBy] as const, ...filters])
      env.addFilter(name, (...args: unknown[]) => callHelper(helper, args));

    return {
      autoescape: true,
      compile: (file) => void compileTemplate(file),
      render(name, given) {
        // A filter may render a template of its own, as for a shortcode.
        const outer = { variables, failure };
        enter({ variables: given, failure: undefined });
        try {
          return env.render(name);
        } catch (error) {
          throw failure ?? error;
        } finally {
          enter(outer);
        }
      },
    };
  },
};
