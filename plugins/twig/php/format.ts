// PHP's sprintf. twing's lays out each value, but turns it into a number as JavaScript does.
import type { TwingSynchronousExecutionContext, TwingSynchronousFilter } from 'twing';
import { newEnvironment } from '../twing.js';
import { integer, number, text } from './values.js';

const DIRECTIVE = /%%|%(?:([1-9]\d*)\$)?((?:[-+ 0]|'.)*\d*(?:\.\d+)?)l?([bcdeEfFgGosuxX])/gs;

let stock: TwingSynchronousFilter | undefined;

function convert(value: unknown, letter: string): string | number {
  if (letter === 's') return text(value);
  return /[efg]/i.test(letter) ? number(value) : integer(value);
}

export function sprintf(format: string, args: readonly unknown[]): string {
  let next = 0;
  return format.replace(DIRECTIVE, (_, ...groups: (string | undefined)[]) => {
    const [position, layout = '', letter] = groups;
    if (!letter) return '%';
    const at = position ? Number(position) - 1 : next++;
    if (at >= args.length) throw new Error(`The format "${format}" needs more arguments.`);
    stock ??= newEnvironment().filters.get('format');
    const value = convert(args[at], letter);
    return text(stock?.callable({} as TwingSynchronousExecutionContext, `%${layout}${letter}`, value));
  });
}
