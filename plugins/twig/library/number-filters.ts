import { integer, number, round, text } from '../php/values.js';
import { named, type Builtins } from './builtin.js';

function numberFormat(value: unknown, decimals: unknown, point: unknown, separator: unknown): string {
  const places = Math.min(Math.max(integer(decimals), 0), 100);
  const rounded = round(number(value), places);
  const [whole = '', fraction] = Math.abs(rounded).toFixed(places).split('.');
  const grouped = whole.replace(/\B(?=(?:\d{3})+$)/g, () => text(separator ?? ','));
  return (rounded < 0 ? '-' : '') + grouped + (fraction ? text(point ?? '.') + fraction : '');
}

export const numberFilters: Builtins = {
  abs: (value) => Math.abs(number(value)),
  round: named(['precision', 'method'], (value, precision, method = 'common') =>
    round(number(value), integer(precision), text(method)),
  ),
  number_format: named(['decimal', 'decimal_point', 'thousand_sep'], numberFormat),
};
