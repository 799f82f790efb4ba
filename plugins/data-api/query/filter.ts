// From a parsed filter to a test of one record.
import { quote, refusing, unknownKey, type Refuse } from '../api-error.js';
import { parseFilter, type Condition, type Expression, type Operator, type Value } from './filter-parser.js';

export interface FilterKey<Item> {
  type: keyof typeof TYPES;
  /** With a list, a condition holds if it does for any of its values. */
  read: (item: Item) => Value | readonly Value[];
}

interface Filter<Item> {
  matches: (item: Item) => boolean;
  /** The keys that it reads. */
  keys: ReadonlySet<string>;
}

const TYPES = {
  integer: { ordered: true, name: 'a number', accepts: ['number'] },
  date: { ordered: true, name: 'a date in quotes or a Unix timestamp', accepts: ['number', 'string'] },
  string: { ordered: false, name: 'text, in quotes if it looks like another value', accepts: ['string'] },
  boolean: { ordered: false, name: 'true or false', accepts: ['boolean'] },
  null: { ordered: false, name: 'only null', accepts: ['null'] },
};

function comparison(operator: Operator, wanted: Value): (value: Value) => boolean {
  const bound = Number(wanted);
  switch (operator) {
    case '>':
      return (value) => typeof value === 'number' && value > bound;
    case '<':
      return (value) => typeof value === 'number' && value < bound;
    case '>=':
      return (value) => typeof value === 'number' && value >= bound;
    case '<=':
      return (value) => typeof value === 'number' && value <= bound;
    default:
      return (value) => value === wanted;
  }
}

export function compileFilter<Item>(
  text: string,
  known: ReadonlyMap<string, FilterKey<Item>>,
  parseDate: (text: string) => number | undefined,
): Filter<Item> {
  const refuse: Refuse = refusing('filter', text);
  const keys = new Set<string>();

  function wantedValue({ key, operator, value, offsets }: Condition, type: keyof typeof TYPES): Value {
    const { ordered, name, accepts } = TYPES[type];
    if (!ordered && operator !== '=' && operator !== '!=')
      refuse(offsets.operator, `${key} takes the operators = and !=, not ${operator}.`);
    if (!accepts.includes(value === null ? 'null' : typeof value))
      refuse(offsets.value, `${key} takes ${name}, not ${quote(String(value))}.`);
    if (typeof value !== 'string') return value;
    if (type !== 'date') return value.normalize();
    return parseDate(value) ?? refuse(offsets.value, `${quote(value)} is not a date.`);
  }

  function compile(node: Expression): (item: Item) => boolean {
    if ('joiner' in node) {
      const tests = node.operands.map(compile);
      return node.joiner === '&'
        ? (item) => tests.every((test) => test(item))
        : (item) => tests.some((test) => test(item));
    }
    const { type, read } =
      known.get(node.key) ?? refuse(node.offsets.key, unknownKey(node.key, known.keys()));
    const holds = comparison(node.operator, wantedValue(node, type));
    // So `tag.slug!=a` means "no tag is a", where SQL would ask whether any tag is not.
    const negated = node.operator === '!=';
    keys.add(node.key);
    return (item) => {
      const value = read(item);
      return (typeof value === 'object' && value ? value.some(holds) : holds(value)) !== negated;
    };
  }

  return { matches: compile(parseFilter(text)), keys };
}
