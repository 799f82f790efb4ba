import { compareCodeUnits } from '../compare.js';
import { PicoglotError } from '../errors.js';
import type { Plugin } from '../plugin.js';
import { suggest } from '../suggest.js';
import { isRecord, toSwitch } from '../values.js';

export interface Registration {
  plugin: Plugin;
  bundled: boolean;
  /** The folder, file or package that it came from. */
  source: string;
  /** Its file, for a plugin in the site's folder. */
  path?: string;
}

export interface PluginOrder {
  active: (Registration & { reasons: string[] })[];
  inactive: (Registration & { reason: string })[];
}

const byRank = (a: Registration, b: Registration): number =>
  Number(b.bundled) - Number(a.bundled) ||
  compareCodeUnits(a.source, b.source) ||
  compareCodeUnits(a.plugin.name, b.plugin.name);

function isSwitchedOff(name: string, config: Record<string, unknown>): boolean {
  const section = config[name];
  return toSwitch(config[`${name}.enabled`] ?? (isRecord(section) ? section.enabled : undefined)) === false;
}

function select(ranked: Registration[], config: Record<string, unknown>) {
  const present = new Map<string, Registration>();
  const inactive: PluginOrder['inactive'] = [];
  const drop = (entry: Registration, reason: string): void => {
    present.delete(entry.plugin.name);
    inactive.push({ ...entry, reason });
  };
  for (const entry of ranked) {
    const { name } = entry.plugin;
    const rival = present.get(name);
    if (rival && rival.bundled === entry.bundled) {
      const message = `Two plugins are named ${name}: ${rival.source} and ${entry.source}.`;
      throw new PicoglotError({ code: 'plugin-duplicate', message, hint: 'Rename or remove one of them.' });
    }
    if (rival) drop(rival, `replaced by ${entry.source}`);
    present.set(name, entry);
  }
  for (const [name, entry] of present)
    if (isSwitchedOff(name, config)) drop(entry, `${name}.enabled is false`);
  for (let before = -1; before !== present.size;) {
    before = present.size;
    for (const entry of present.values()) {
      const needed = entry.plugin.dependsOn?.find((name) => !present.has(name));
      if (needed && entry.bundled) drop(entry, `needs ${needed}`);
    }
  }
  return { present, inactive };
}

function missingDependency(entry: Registration, name: string, all: Registration[]): PicoglotError {
  const known = all.map(({ plugin }) => plugin.name);
  const isOff = known.includes(name);
  return new PicoglotError({
    code: 'plugin-missing',
    file: entry.source,
    message: `${entry.plugin.name} depends on ${name}, which is ${isOff ? 'turned off' : 'not installed'}.`,
    hint: isOff ? `Turn it on, or set "${entry.plugin.name}.enabled: false".` : suggest(name, known),
  });
}

function cycleError(waiting: Map<string, Map<string, string>>): PicoglotError {
  const trail: string[] = [];
  let name = [...waiting.keys()][0];
  while (name !== undefined && !trail.includes(name)) {
    trail.push(name);
    name = [...(waiting.get(name)?.keys() ?? [])].find((earlier) => waiting.has(earlier));
  }
  const cycle = [...trail.slice(trail.indexOf(name ?? '')), name].join(' → ');
  const hint = 'Each must run after the next. Remove one dependsOn, after or before.';
  return new PicoglotError({ code: 'plugin-cycle', message: `Plugins wait for each other: ${cycle}.`, hint });
}

/** One stable topological sort. The result does not depend on the order of `registrations`. */
export function orderPlugins(
  registrations: readonly Registration[],
  config: Record<string, unknown>,
): PluginOrder {
  const ranked = [...registrations].sort(byRank);
  const { present, inactive } = select(ranked, config);

  // For each plugin, the plugins that run before it, and why.
  const waiting = new Map([...present.keys()].map((name) => [name, new Map<string, string>()]));
  for (const [name, entry] of present) {
    const { dependsOn = [], after = [], before = [] } = entry.plugin;
    for (const other of after) if (present.has(other)) waiting.get(name)?.set(other, `after ${other}`);
    for (const other of before) waiting.get(other)?.set(name, `${name} asks to run first`);
    for (const other of dependsOn) {
      if (!present.has(other)) throw missingDependency(entry, other, ranked);
      waiting.get(name)?.set(other, `depends on ${other}`);
    }
  }

  const active: PluginOrder['active'] = [];
  while (waiting.size > 0) {
    const [name, earlier] =
      [...waiting].find(([, needs]) => ![...needs.keys()].some((other) => waiting.has(other))) ?? [];
    const entry = present.get(name ?? '');
    if (!entry || !earlier) throw cycleError(waiting);
    active.push({ ...entry, reasons: [...earlier.values()] });
    waiting.delete(entry.plugin.name);
  }
  return { active, inactive };
}
