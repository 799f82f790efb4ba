import type { RequestContext } from 'picoglot';
import { DateInterval } from './date-interval.js';

/** A footer that prints the year should not expire every second. Every zone's day starts on a quarter hour. */
const COARSE = 900;

/** What Twig's `date()` gives: the members of PHP's DateTime that templates use. */
export class DateTime {
  readonly #ctx: RequestContext;
  readonly #timeAt: (resolution: number) => number | undefined;
  readonly #zone: string | undefined;

  /** The time is asked for late, as only its use tells how soon a response that shows "now" expires. */
  constructor(ctx: RequestContext, timeAt: (resolution: number) => number | undefined, zone?: string) {
    [this.#ctx, this.#timeAt, this.#zone] = [ctx, timeAt, zone];
  }

  /** As in Twig, no date at all is now, and digits alone are a timestamp. */
  static of(ctx: RequestContext, value: DateTime | Date | string, zone?: string): DateTime {
    if (value instanceof DateTime) return new DateTime(ctx, value.#timeAt, zone);
    if (value instanceof Date) return new DateTime(ctx, () => value.getTime() / 1000, zone);
    if (/^-?\d+$/.test(value)) return new DateTime(ctx, () => Number(value), zone);
    return new DateTime(ctx, (resolution) => read(ctx, value, () => ctx.now(resolution)), zone);
  }

  get timestamp(): number | undefined {
    return this.#timeAt(1);
  }

  getTimestamp(): number | undefined {
    return this.timestamp;
  }

  format(format: string): string {
    const time = this.#timeAt(/[BcirsUuv]/.test(format.replace(/\\./gs, '')) ? 1 : COARSE);
    return time === undefined ? '' : this.#write(time, format);
  }

  modify(change: string): DateTime {
    const changed = (resolution: number): number | undefined => {
      const time = this.#timeAt(resolution);
      return time === undefined ? time : read(this.#ctx, change, () => time, this.#zone);
    };
    return new DateTime(this.#ctx, changed, this.#zone);
  }

  diff(other: DateTime): DateInterval {
    return new DateInterval(this.timestamp ?? 0, other.timestamp ?? 0, (time, format) =>
      this.#write(time, format),
    );
  }

  toString(): string {
    return this.format('c');
  }

  #write(time: number, format: string): string {
    return this.#ctx.site.dates.formatPhp(time, { format, zone: this.#zone });
  }
}

function read(ctx: RequestContext, written: string, now: () => number, zone?: string): number | undefined {
  const time = written.trim()
    ? ctx.site.dates.parse(written, { locale: ctx.dateStyle.locale, now, zone })
    : now();
  if (time === undefined) {
    const message = `The theme cannot read ${JSON.stringify(written.slice(0, 80))} as a date, and leaves it out.`;
    ctx.report({ code: 'date-unreadable', file: ctx.page?.file?.label, message });
  }
  return time;
}
