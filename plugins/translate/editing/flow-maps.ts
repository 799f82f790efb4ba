// Where the keys of `{ … }` maps stand. Lines say nothing about those.
import { COLLECTION_STYLE, EVENT_ID, SCALAR_STYLE, getScalarValue, parseEvents } from 'js-yaml';
import type { Event, ScalarEvent } from 'js-yaml';
import { parseYaml } from 'picoglot';

export interface FlowKey {
  start: number;
  end: number;
}

const pathKey = (path: readonly PropertyKey[]): string => JSON.stringify(path.map(String));

function succeeds(parse: () => unknown): boolean {
  try {
    parse();
    return true;
  } catch {
    return false;
  }
}

/** Our reader takes values that YAML forbids, such as `a: b: c`. Blotting them out keeps every offset. */
function maskLooseValues(source: string): string {
  const lines = source.split('\n').map((line) => {
    const isLoose = !succeeds(() => parseEvents(line, {})) && succeeds(() => parseYaml(line));
    const value = line.includes(': ') ? line.indexOf(': ') + 2 : line.indexOf('- ') + 2;
    return isLoose ? line.slice(0, value).padEnd(line.length, 'x') : line;
  });
  return lines.join('\n');
}

function eventsOf(source: string): Event[] {
  let events: Event[] = [];
  if (!succeeds(() => (events = parseEvents(source, {}))))
    succeeds(() => (events = parseEvents(maskLooseValues(source), {})));
  return events;
}

function rangeOf({ style, valueStart, valueEnd }: ScalarEvent): FlowKey {
  const quote = style === SCALAR_STYLE.PLAIN ? 0 : 1;
  return { start: valueStart - quote, end: valueEnd + quote };
}

/** Gives the keys of the map at a path, if it is written in braces. */
export function flowMapsOf(
  source: string,
): (path: readonly PropertyKey[]) => Map<string, FlowKey> | undefined {
  const events = source.includes('{') ? eventsOf(source) : [];
  const maps = new Map<string, Map<string, FlowKey>>();
  let at = 1;
  const hasChild = (): boolean => at < events.length && events[at]?.type !== EVENT_ID.POP;
  const visit = (path: readonly PropertyKey[]): void => {
    const event = events[at++];
    if (event?.type !== EVENT_ID.SEQUENCE && event?.type !== EVENT_ID.MAPPING) return;
    const keys = new Map<string, FlowKey>();
    for (let index = 0; hasChild(); index++) {
      const key = event.type === EVENT_ID.MAPPING ? events[at++] : undefined;
      const name = key?.type === EVENT_ID.SCALAR ? getScalarValue(source, key) : String(index);
      if (key?.type === EVENT_ID.SCALAR && !keys.has(name)) keys.set(name, rangeOf(key));
      visit([...path, name]);
    }
    at++;
    if (event.type === EVENT_ID.MAPPING && event.style === COLLECTION_STYLE.FLOW)
      maps.set(pathKey(path), keys);
  };
  visit([]);
  return (path) => maps.get(pathKey(path));
}
