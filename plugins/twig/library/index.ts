// The filters, functions and tests of Twig 1.44.
import { isArray } from '../php/array.js';
import { isSame } from '../php/compare.js';
import { integer, isEmpty, isNull } from '../php/values.js';
import type { Builtin, Builtins } from './builtin.js';
import { dateFilters, dateFunctions } from './dates.js';
import { encodingFilters } from './encoding-filters.js';
import { constant, functions } from './functions.js';
import { listFilters } from './list-filters.js';
import { numberFilters } from './number-filters.js';
import { textFilters } from './text-filters.js';

export type { Builtin };

const tableOf = (builtins: Builtins): ReadonlyMap<string, Builtin> => new Map(Object.entries(builtins));

const isDivisible = (value: unknown, divisor: unknown): boolean => integer(value) % integer(divisor) === 0;

export const FILTERS = tableOf({
  ...textFilters,
  ...listFilters,
  ...numberFilters,
  ...encodingFilters,
  ...dateFilters,
});

export const FUNCTIONS = tableOf({ ...functions, ...dateFunctions });

export const TESTS = tableOf({
  empty: isEmpty,
  null: isNull,
  none: isNull,
  iterable: isArray,
  even: (value) => isDivisible(value, 2),
  odd: (value) => !isDivisible(value, 2),
  'divisible by': isDivisible,
  divisibleby: isDivisible,
  'same as': isSame,
  sameas: isSame,
  constant: (value, name) => isSame(value, constant(name)),
});
