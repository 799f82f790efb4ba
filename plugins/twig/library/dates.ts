import { DateInterval } from '../php/date-interval.js';
import { DateTime } from '../php/date-time.js';
import { isNull, isTrue, text } from '../php/values.js';
import type { Scope } from '../scope.js';
import { named, type Builtins } from './builtin.js';

/** Formats that make no sense as PHP's, and that the core's `date` filter writes in the reader's language. */
const CORE_FORMAT = /%[-_0^]?[a-zA-Z]|^(?:short|medium|long|full)$/;

function dateOf({ rendering }: Scope, value: unknown, zone?: unknown): DateTime {
  // Only `false` lets a date keep its own zone.
  if (zone === false && value instanceof DateTime) return value;
  const given = value instanceof DateTime || value instanceof Date ? value : text(value);
  return DateTime.of(rendering.ctx, given, isTrue(zone) ? text(zone) : undefined);
}

export const dateFilters: Builtins = {
  date: named(['format', 'timezone'], function (value, given, zone) {
    if (value instanceof DateInterval) return value.format(text(given ?? '%d days'));
    const format = isNull(given) ? 'F j, Y H:i' : text(given);
    if (!CORE_FORMAT.test(format)) return dateOf(this, value, zone).format(format);
    return this.rendering.filters.get('date')?.([
      value instanceof DateTime ? value.timestamp : value,
      format,
    ]);
  }),
  date_modify: named(['modifier'], function (value, change) {
    return dateOf(this, value, false).modify(text(change));
  }),
};

export const dateFunctions: Builtins = {
  date: named(['date', 'timezone'], function (value, zone) {
    return dateOf(this, value, zone);
  }),
};
