// `url_param` and `form_param`, with the names of PHP's input filters.
import { isIP } from 'node:net';
import { encodeSegment } from '../route.js';
import { escapeHtml } from '../html.js';
import { isRecord, toSwitch, toText } from '../values.js';

type Options = Record<string, unknown>;
/** Returns nothing for a value that it refuses. */
type InputFilter = (value: string, options: Options) => unknown;

const numberLike =
  (pattern: RegExp): InputFilter =>
  (value, { min_range: least = -Infinity, max_range: most = Infinity }) => {
    const number = pattern.test(value.trim()) ? Number(value) : NaN;
    return number >= Number(least) && number <= Number(most) ? number : undefined;
  };
const onlyIf =
  (test: (value: string, options: Options) => boolean): InputFilter =>
  (value, options) =>
    test(value, options) ? value : undefined;
const without =
  (pattern: RegExp): InputFilter =>
  (value) =>
    value.replace(pattern, '');
const asCodes = (value: string, pattern: RegExp): string =>
  value.replace(pattern, (mark) => `&#${mark.charCodeAt(0)};`);
const stripped: InputFilter = (value) => asCodes(value.replace(/<[^>]*>?/g, ''), /["']/g);
const boolean: InputFilter = (value) => (value === '' ? false : toSwitch(value));

function matchesPhpPattern(value: string, { regexp }: Options): boolean {
  const [, , source, flags = ''] = /^(.)(.*)\1([a-z]*)$/s.exec(toText(regexp)) ?? [];
  return source !== undefined && new RegExp(source, flags.replace(/[^imsu]/g, '')).test(value);
}

const FILTERS = new Map<string, InputFilter>(
  Object.entries({
    int: numberLike(/^[+-]?(?:0|[1-9]\d{0,14})$/),
    float: numberLike(/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d\d?)?$/i),
    bool: boolean,
    boolean,
    validate_regexp: onlyIf(matchesPhpPattern),
    validate_url: onlyIf((value) => URL.canParse(value) && !/\s/.test(value)),
    validate_email: onlyIf((value) => /^[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d-]+(?:\.[a-z\d-]+)+$/i.test(value)),
    validate_ip: onlyIf((value) => isIP(value) > 0),
    string: stripped,
    stripped,
    encoded: encodeSegment,
    special_chars: (value: string) => asCodes(value, /["'<>&\p{Cc}]/gu),
    full_special_chars: escapeHtml,
    unsafe_raw: (value: string) => value,
    email: without(/[^\w.!#$%&'*+=?^`{|}~@[\]-]/g),
    url: without(/[^!-~]/g),
    number_int: without(/[^\d+-]/g),
    number_float: without(/[^\d+.-]/g),
  }),
);

/** As in Pico, a template gets a visitor's value only through a filter that it names. */
export function filterParameter(value: string | undefined, filterName: unknown, given: unknown): unknown {
  const filter = FILTERS.get(toText(filterName));
  const options = isRecord(given) ? given : { default: given };
  return (value === undefined ? undefined : filter?.(value, options)) ?? options.default ?? null;
}
