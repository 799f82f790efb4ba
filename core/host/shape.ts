// Plugins in JavaScript have no compiler to look at them, so their shape is checked when they load.
import { PicoglotError } from '../errors.js';
import type { Plugin, Report } from '../plugin.js';
import { suggest } from '../suggest.js';
import { isRecord } from '../values.js';
import { HOOK_RESULTS, type HookName, type Rule } from './hooks.js';

const isFunction = (value: unknown): boolean => typeof value === 'function';
const field = (value: unknown, key: string): unknown => (Object(value) as Record<string, unknown>)[key];
const listOf = (accepts: Rule[1]) => (value: unknown) => Array.isArray(value) && value.every(accepts);
const mapOf = (accepts: Rule[1]) => (value: unknown) =>
  isRecord(value) && Object.values(value).every(accepts);

const FUNCTION: Rule = ['a function', isFunction];
const FUNCTIONS: Rule = ['an object of functions', mapOf(isFunction)];
const NAMES: Rule = ['a list of names', listOf((name) => typeof name === 'string')];
const HELPERS: Rule = [
  'an object of functions, or of { params, run }',
  mapOf(
    (each) => isFunction(each) || (isFunction(field(each, 'run')) && Array.isArray(field(each, 'params'))),
  ),
];

const CONTRIBUTIONS: Record<Exclude<keyof Plugin, HookName | 'name'>, Rule> = {
  dependsOn: NAMES,
  after: NAMES,
  before: NAMES,
  config: [
    'a Standard Schema, such as z.object({ … }) of zod',
    (value) => Boolean(field(value, '~standard')),
  ],
  formats: FUNCTIONS,
  codePage: FUNCTION,
  settings: FUNCTION,
  defaultHeaders: FUNCTION,
  companions: FUNCTION,
  api: FUNCTION,
  addresses: FUNCTION,
  resolve: FUNCTION,
  routes: [
    'an object of functions, by patterns that start with /',
    (value) => FUNCTIONS[1](value) && Object.keys(value as object).every((key) => /^\{?\//.test(key)),
  ],
  variables: FUNCTIONS,
  filters: HELPERS,
  functions: HELPERS,
  placeholders: FUNCTIONS,
  markdown: FUNCTION,
  engine: [
    '{ extensions, create }',
    (value) => Array.isArray(field(value, 'extensions')) && isFunction(field(value, 'create')),
  ],
  middleware: FUNCTION,
  urls: FUNCTION,
  check: FUNCTION,
  commands: [
    'a list of { usage, description, run }',
    listOf((each) => typeof field(each, 'usage') === 'string' && isFunction(field(each, 'run'))),
  ],
};

const RULES = new Map([
  ...Object.entries(CONTRIBUTIONS),
  ...Object.keys(HOOK_RESULTS).map((hook) => [hook, FUNCTION] as const),
]);

export function checkShape(exported: unknown, file: string, report: Report): Plugin {
  const fields = (typeof exported === 'object' ? (exported ?? {}) : {}) as Record<string, unknown>;
  if (typeof fields.name !== 'string' || !fields.name) {
    throw new PicoglotError({
      code: 'plugin-invalid',
      file,
      message: 'The default export is not an object with a name.',
      hint: "A plugin is: export default { name: 'Mine', … }",
    });
  }
  for (const [key, [expected, accepts]] of RULES) {
    if (fields[key] !== undefined && !accepts(fields[key]))
      throw new PicoglotError({ code: 'plugin-invalid', file, message: `${key} must be ${expected}.` });
  }
  for (const key of Object.keys(fields).filter((each) => !RULES.has(each))) {
    const isHook = /^on[A-Z]/.test(key);
    // A plugin may keep fields of its own, so any other name has to be a near miss.
    const hint = suggest(key, RULES.keys(), isHook ? undefined : 1);
    const message = isHook ? `${key} is not a hook, and is never called.` : `${key} is never read.`;
    if (isHook || hint) report({ code: 'plugin-unknown-hook', file, message, hint });
  }
  return exported as Plugin;
}
