// Settings that are allowed, as Pico runs with them, but are likely mistakes.
import { toLocale } from '../locale.js';
import type { Config, Plugin } from '../plugin.js';
import { suggest } from '../suggest.js';
import { coreSchema } from './schema.js';

type Doubt = [key: string, message: string, hint?: string];

const PAGE_ORDERS = ['alpha', 'date', 'meta'];
const SWITCH = '.enabled';
const withoutPlurals = (key: string): string => key.replace(/s(?=_|$)/g, '');

function* mistypedKeys(written: readonly string[], plugins: readonly Plugin[]): Iterable<Doubt> {
  const names = plugins.map(({ name }) => name);
  // A Standard Schema does not tell its keys, but one from zod does.
  const schemas = [coreSchema, ...plugins.map(({ config }) => config)] as ({ shape?: object } | undefined)[];
  const known = schemas.flatMap((schema) => Object.keys(schema?.shape ?? {}));
  const unset = known.filter((key) => !written.includes(key));

  for (const key of written.filter((each) => !known.includes(each))) {
    if (key.endsWith(SWITCH)) {
      const name = key.slice(0, -SWITCH.length);
      // A Pico site switches PHP plugins that are not here.
      const hint = names.includes(name) || name.startsWith('Pico') ? undefined : suggest(name, names);
      if (hint) yield [key, `There is no plugin ${name}.`, hint];
    } else if (key.length > 5 && !known.map(withoutPlurals).includes(withoutPlurals(key))) {
      const hint = suggest(key, unset, key.length > 8 ? 2 : 1);
      if (hint) yield [key, `${key} is no setting, and counts as a key of your own.`, hint];
    }
  }
}

/** `written` are the keys of the config files, and `plugins` include those that are off. */
export function* doubtsAbout(
  { pages_order_by: order, locale }: Config,
  written: readonly string[],
  plugins: readonly Plugin[],
): Iterable<Doubt> {
  if (!PAGE_ORDERS.includes(order))
    yield ['pages_order_by', `pages_order_by should be alpha, date or meta; "${order}" counts as alpha.`];
  if (locale && !toLocale(locale) && !/^(?:C|POSIX)\b/.test(locale))
    yield ['locale', `The locale "${locale}" is unknown; dates are in English.`];
  yield* mistypedKeys(written, plugins);
}
