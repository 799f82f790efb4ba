// The time and the zone in a written date.
import { zoneNamed, type Zone } from './zone.js';

export interface Clock {
  seconds: number;
  zone?: Zone;
}

// prettier-ignore
const ABBREVIATIONS: Record<string, string> = {
  z: '+0', ut: '+0', utc: '+0', gmt: '+0', wet: '+0', west: '+1', bst: '+1', cet: '+1', mez: '+1', cest: '+2',
  mesz: '+2', eet: '+2', eest: '+3', msk: '+3', hkt: '+8', jst: '+9', kst: '+9', aest: '+10', aedt: '+11',
  nzst: '+12', nzdt: '+13', edt: '-4', est: '-5', cdt: '-5', cst: '-6', mdt: '-6', mst: '-7', pdt: '-7', pst: '-8',
};

const TIME = String.raw`(\d\d?)(?:[:h](\d\d)(?::(\d\d)(?:[.,]\d+)?)?(?: ?([ap])\.?m\b\.?)?| ?([ap])\.?m\b\.?)`;
const ZONE = String.raw`(?:(?:utc|gmt)?([+-]\d\d?):?(\d\d)?(?![\d ]*(?:sec|min|hour|day|week|month|year))|(${Object.keys(ABBREVIATIONS).join('|')})\b|([a-z]+/[\w/+-]+))`;
const CLOCK = new RegExp(String.raw`(?:^|[\s,]|(?<=\d)t)${TIME}(?: ?${ZONE})?`, 'i');

/** Other spellings that PHP reads, and the usual one for each. */
const SPELLINGS: readonly [RegExp, string][] = [
  // 20200503T103000
  [/^(\d{8})t?(\d\d)(\d\d)(\d\d)(?!\d)/i, '$1 $2:$3:$4'],
  // 2020:05:03 10:30:00, from a camera
  [/^(\d{4}):(\d\d):(\d\d) /, '$1-$2-$3 '],
  // 2020-05-03 10.30
  [/(?<=\d{4}(?:[-/.]\d\d?){0,2},? )(?<!^\d{4} )(\d\d?)\.(\d\d)(?![.\d])/, '$1:$2'],
  // Sun May 3 10:30:00 2020 +0200, from git
  [/(\d\d:\d\d:\d\d) (\d{4}) /, '$2 $1 '],
  // 10:30:00 GMT+0200 (CEST), from a browser
  [/([+-]\d\d:?\d\d) \([^()]*\)$/, '$1'],
];

/** Takes the time out of a date. Nothing if it has one that cannot be. */
export function splitClock(written: string): { rest: string; clock?: Clock } | undefined {
  const text = SPELLINGS.reduce((each, [spelling, usual]) => each.replace(spelling, usual), written);
  const match = CLOCK.exec(text);
  if (!match) {
    const rest = text.replace(/ (?:utc|gmt|z)$/i, '');
    return rest === text ? { rest } : { rest, clock: { seconds: 0, zone: zoneNamed('UTC') } };
  }
  const [
    found,
    hours,
    minutes = 0,
    seconds = 0,
    period = match[5],
    ,
    offsetHours,
    offsetMinutes = '00',
    short,
    long,
  ] = match;
  const [hour, minute, second] = [Number(hours), Number(minutes), Number(seconds)];
  if (hour > (period ? 12 : 24) || minute > 59 || second > 60) return undefined;

  const zoneName = offsetHours
    ? `${offsetHours}:${offsetMinutes}`
    : (long ?? ABBREVIATIONS[short?.toLowerCase() ?? '']);
  const zone = zoneName ? zoneNamed(zoneName) : undefined;
  if (zone && !zone.isValid) return undefined;
  const hour24 = period ? (hour % 12) + (period.toLowerCase() === 'p' ? 12 : 0) : hour;
  return {
    rest: text.replace(found, ' ').replace(/^[ ,]+|[ ,]+$/g, ''),
    clock: { seconds: hour24 * 3600 + minute * 60 + second, zone },
  };
}
