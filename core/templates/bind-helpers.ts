import { PicoglotError } from '../errors.js';
import type { PluginHost } from '../host/plugin-host.js';
import type { BoundHelper, Helper, Plugin } from '../plugin.js';
import { currentRequest } from '../request-scope.js';

type AnyHelper = Helper<(...args: never[]) => unknown>;

function bind(name: string, helper: AnyHelper, isFilter: boolean): BoundHelper {
  const {
    params,
    named: takesOthers,
    run,
  } = typeof helper === 'function' ? { params: [], named: false, run: helper } : helper;
  return (positional, named = {}) => {
    const args = positional.slice(isFilter ? 1 : 0);
    const others: Record<string, unknown> = {};
    for (const [key, value] of Object.entries(named)) {
      // Twig also takes `depth_offset` for `depthOffset`.
      const position = params.findIndex(
        (param) => param === key || param === key.replace(/_./g, (pair) => pair.charAt(1).toUpperCase()),
      );
      if (position >= 0) args[position] = value;
      else if (takesOthers) others[key] = value;
      else {
        const hint = params.length ? `It has: ${params.join(', ')}.` : undefined;
        throw new PicoglotError({
          code: 'template-argument',
          message: `${name} has no argument "${key}".`,
          hint,
        });
      }
    }
    if (takesOthers) args[params.length] = others;
    const call = run as (...all: unknown[]) => unknown;
    return isFilter ? call(positional[0], currentRequest(), ...args) : call(currentRequest(), ...args);
  };
}

/** Every filter or function, in the one form that all engines call. */
export function bindHelpers(
  kind: 'filters' | 'functions',
  builtIn: Plugin,
  host: PluginHost,
): Map<string, BoundHelper> {
  const bound = new Map<string, BoundHelper>();
  for (const plugin of [builtIn, ...host.having(kind)]) {
    for (const [name, helper] of Object.entries<AnyHelper>(plugin[kind] ?? {})) {
      const call = bind(name, helper, kind === 'filters');
      const what = `${kind.slice(0, -1)} ${name}`;
      bound.set(
        name,
        plugin === builtIn
          ? call
          : (positional, named) => host.guard(plugin, what, () => call(positional, named)),
      );
    }
  }
  return bound;
}
