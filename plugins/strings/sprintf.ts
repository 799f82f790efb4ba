// PHP's sprintf. Where PHP would stop at a stray `%` or a missing argument, the text stays as written.
import { Html, PicoglotError, toText } from 'picoglot';
import { convertNumber, toNumber } from './conversions.js';
import type { Piece } from './pieces.js';

const WIDEST = 1000;
const AMOUNT = String.raw`\*(?:[1-9]\d*\$)?`;
const DIRECTIVE = new RegExp(
  String.raw`%%|%(?:(?<position>[1-9]\d*)\$)?(?<flags>(?:[-+ 0]|'.){0,16})(?<width>[1-9]\d*|${AMOUNT})?` +
    String.raw`(?:\.(?<precision>${AMOUNT}|\d*))?l?(?<letter>[bcdeEfFgGhHosuxX])`,
  'gsu',
);

interface Format {
  flags: string[];
  width: number;
  precision: number | undefined;
  letter: string;
}

/** Widths count characters, where PHP counts bytes and may cut one in half. */
function convert(value: unknown, { flags, width, precision, letter }: Format): string {
  if (letter === 'c') return convertNumber(value, letter);
  const asText = typeof value === 'boolean' ? (value ? '1' : '') : toText(value);
  let text =
    letter === 's'
      ? Array.from(asText).slice(0, precision).join('')
      : convertNumber(value, letter, precision);
  const isSigned = /[defgh]/i.test(letter);
  if (isSigned && flags.includes('+') && !text.startsWith('-')) text = `+${text}`;

  const filler = flags.findLast((flag) => flag !== '-' && flag !== '+')?.replace(/^'/, '') ?? ' ';
  const room = Math.max(0, width - Array.from(text).length);
  if (flags.includes('-')) return text + (filler === '0' && /[du]/.test(letter) ? ' ' : filler).repeat(room);
  const sign = isSigned && filler === '0' ? (/^[+-]/.exec(text)?.[0] ?? '') : '';
  return sign + filler.repeat(room) + text.slice(sign.length);
}

/** The arguments that a format reads, counted from 1. The `% s` of "100% sure" is taken for prose. */
export function positionsOf(format: string): number[] {
  let next = 0;
  return [...format.matchAll(DIRECTIVE)].flatMap(({ groups: { position, flags, letter } = {} }) =>
    letter && flags !== ' ' ? [position ? Number(position) : ++next] : [],
  );
}

export function sprintf(format: string, args: readonly unknown[]): Piece[] {
  const pieces: Piece[] = [];
  let [end, next] = [0, 0];
  const indexOf = (position?: string): number => (position ? parseInt(position) - 1 : next++);
  const amountOf = (written: string): number =>
    Math.trunc(written.startsWith('*') ? toNumber(args[indexOf(written.slice(1))]) : Number(written)) || 0;

  for (const { 0: written, index, groups = {} } of format.matchAll(DIRECTIVE)) {
    pieces.push(format.slice(end, index));
    end = index + written.length;
    const { letter, flags = '' } = groups;
    if (!letter) {
      pieces.push('%');
      continue;
    }
    const width = amountOf(groups.width ?? '');
    const precision = groups.precision ? amountOf(groups.precision) : -1;
    const at = indexOf(groups.position);
    if (at >= args.length) {
      pieces.push(written);
      continue;
    }
    if (width > WIDEST) {
      const message = `"${written}" asks for a width above the limit of ${WIDEST}.`;
      throw new PicoglotError({ code: 'string-format', message, hint: 'Write %% for a percent sign.' });
    }
    const value = args[at];
    const isMarkup = value instanceof Html && letter === 's';
    const text = convert(value, {
      flags: flags.match(/'.|./gsu) ?? [],
      width,
      // Cutting markup could leave a tag open.
      precision: precision < 0 || isMarkup ? undefined : precision,
      letter,
    });
    pieces.push({ argument: isMarkup ? new Html(text) : text });
  }
  return [...pieces, format.slice(end)];
}
