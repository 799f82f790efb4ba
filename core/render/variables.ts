import type { PluginHost } from '../host/plugin-host.js';
import type { RequestContext } from '../plugin.js';
import { builtIns } from '../templates/built-ins.js';

type Variables = Record<string, unknown>;

/** Makes, for each request, an ordinary object whose variables are computed when they are first read. */
export function lazyVariables(host: PluginHost): (ctx: RequestContext) => Variables {
  const sources = new Map<string | symbol, (ctx: RequestContext) => unknown>(
    Object.entries(builtIns.variables ?? {}),
  );
  for (const plugin of host.having('variables')) {
    for (const [name, compute] of Object.entries(plugin.variables ?? {})) {
      sources.set(name, (ctx) => host.guard(plugin, `variable ${name}`, () => compute(ctx)));
    }
  }
  const pending = Symbol('not yet computed');
  const blank: Variables = Object.fromEntries([...sources.keys()].map((name) => [name, pending]));

  return (ctx) =>
    new Proxy<Variables>(
      { ...blank },
      {
        get(values, name: string) {
          if (values[name] === pending) values[name] = sources.get(name)?.(ctx);
          return Object.hasOwn(values, name) ? values[name] : undefined;
        },
      },
    );
}
