import { LRUCache } from 'lru-cache';
import { DateTime, Info, type Zone as LuxonZone } from 'luxon';

export const DAY = 86_400;
/** No zone has changed its clock and changed it back within so short a time. */
const SPAN = 3 * DAY;
const MOST_CACHED_SPANS = 20_000;

/** A time zone. A "wall" date is a Date whose UTC fields show the zone's clock. */
export class Zone {
  readonly #zone: LuxonZone;
  // Asking Intl for an offset costs more than all the rest of loading a page.
  readonly #offsetsBySpan = new Map<number, number>();

  constructor(readonly name: string) {
    this.#zone = Info.normalizeZone(/^[+-]\d/.test(name) ? `UTC${name}` : name);
  }

  get isValid(): boolean {
    return this.#zone.isValid && this.#zone.type !== 'system';
  }

  /** Seconds ahead of UTC. */
  offset(time: number): number {
    const span = Math.floor(time / SPAN);
    const offset = this.#offsetAtSpan(span);
    return offset === this.#offsetAtSpan(span + 1) ? offset : this.#exactOffset(time);
  }

  toWall(time: number): Date {
    return new Date((time + this.offset(time)) * 1000);
  }

  /** A time that the clock skips moves forward; of one that it repeats, the first counts. */
  fromWall(wall: Date): number {
    const clock = wall.getTime() / 1000;
    const [before, after] = [this.offset(clock - DAY), this.offset(clock + DAY)];
    const useAfter = this.offset(clock - before) !== before && this.offset(clock - after) === after;
    return clock - (useAfter ? after : before);
  }

  /** `CEST` or `EST` where English has such a name, else `+09`. */
  abbreviation(time: number): string {
    for (const locale of ['en-US', 'en-GB', 'en-AU', 'en-IN']) {
      const name = this.#zone.offsetName(time * 1000, { format: 'short', locale });
      if (name && /^[A-Z]+$/.test(name)) return name;
    }
    return this.offsetText(time, '').replace(/00$/, '');
  }

  offsetText(time: number, separator: string): string {
    const minutes = Math.round(this.offset(time) / 60);
    const two = (value: number): string => String(Math.floor(value)).padStart(2, '0');
    return `${minutes < 0 ? '-' : '+'}${two(Math.abs(minutes) / 60)}${separator}${two(Math.abs(minutes) % 60)}`;
  }

  isSummerTime(time: number): boolean {
    return DateTime.fromSeconds(time, { zone: this.#zone }).isInDST;
  }

  #exactOffset(time: number): number {
    return Math.round(this.#zone.offset(time * 1000) * 60);
  }

  #offsetAtSpan(span: number): number {
    let offset = this.#offsetsBySpan.get(span);
    if (offset === undefined) {
      if (this.#offsetsBySpan.size >= MOST_CACHED_SPANS) this.#offsetsBySpan.clear();
      this.#offsetsBySpan.set(span, (offset = this.#exactOffset(span * SPAN)));
    }
    return offset;
  }
}

const zones = new LRUCache<string, Zone>({ max: 50, memoMethod: (name) => new Zone(name) });

export const zoneNamed = (name: string): Zone => zones.memo(name);

/** The calendar of a wall date, for its week numbers. */
export const calendarOf = (wall: Date): DateTime => DateTime.fromJSDate(wall, { zone: 'utc' });
