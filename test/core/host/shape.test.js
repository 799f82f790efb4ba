import { expect, test } from 'vitest';
import { formatProblem } from '../../../core/errors.js';
import { checkShape } from '../../../core/host/shape.js';

function warnings(fields) {
  const found = [];
  checkShape({ name: 'A', ...fields }, 'a.js', (problem) => found.push(formatProblem(problem)));
  return found;
}

test.each([
  [{ config: { a: 1 } }, 'config must be a Standard Schema'],
  [{ commands: [{ name: 'a', run() {} }] }, 'commands must be a list of { usage'],
  [{ commands: { a() {} } }, 'commands must be a list'],
  [{ routes: { hello() {} } }, 'patterns that start with /'],
  [{ variables: { year: 1999 } }, 'variables must be an object of functions'],
  [{ filters: { a: { run() {} } } }, 'filters must be'],
  [{ onSiteLoaded: true }, 'onSiteLoaded must be a function'],
])('%j is refused', (fields, message) => {
  expect(() => warnings(fields)).toThrow(message);
});

test('a near miss warns, and a field of its own does not', () => {
  expect(warnings({ filter: {}, version: 1, cache: new Map(), description: '' })).toEqual([
    'a.js: filter is never read.\n  Did you mean "filters"?',
  ]);
});
