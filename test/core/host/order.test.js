import fc from 'fast-check';
import { expect, test } from 'vitest';
import { orderPlugins } from '../../../core/host/order.js';

const bundled = (name, rest) => ({ plugin: { name, ...rest }, bundled: true, source: name });
const own = (name, rest, source = `plugins/${name}.js`) => ({
  plugin: { name, ...rest },
  bundled: false,
  source,
});
const names = (registrations, config = {}) =>
  orderPlugins(registrations, config).active.map(({ plugin }) => plugin.name);

test('ties go to bundled plugins, then by file name', () => {
  expect(names([own('A', {}, '2.js'), own('B', {}, '1.js'), bundled('Z')])).toEqual(['Z', 'B', 'A']);
});

test('after and before pass over plugins that are absent', () => {
  expect(
    names([bundled('A', { after: ['B', 'Gone'] }), bundled('B'), own('C', { before: ['B', 'Gone'] })]),
  ).toEqual(['C', 'B', 'A']);
});

test.each([{ 'A.enabled': false }, { A: { enabled: false } }, { 'A.enabled': 'no' }])(
  '%j also turns off the bundled plugins that need it',
  (config) => {
    const all = [
      bundled('A'),
      bundled('C', { dependsOn: ['B'] }),
      bundled('B', { dependsOn: ['A'] }),
      bundled('D', { after: ['A'] }),
    ];
    expect(names(all, config)).toEqual(['D']);
    expect(() => names([...all, own('Mine', { dependsOn: ['C'] })], config)).toThrow(
      'Mine depends on C, which is turned off.',
    );
  },
);

test("a site's plugin replaces the bundled one, also for those that need it", () => {
  const { active } = orderPlugins([bundled('A'), bundled('B', { dependsOn: ['A'] }), own('A')], {});
  expect(active.map(({ source }) => source)).toEqual(['plugins/A.js', 'B']);
});

test('a duplicate, a missing dependency and a cycle name the plugins', () => {
  expect(() => names([own('A', {}, '1.js'), own('A', {}, '2.js')])).toThrow(
    'Two plugins are named A: 1.js and 2.js.',
  );
  expect(() => names([bundled('Pagination'), own('A', { dependsOn: ['paginaton'] })])).toThrow(
    expect.objectContaining({ code: 'plugin-missing', hint: 'Did you mean "Pagination"?' }),
  );
  const cycle = [
    own('A', { dependsOn: ['B'] }),
    own('B', { dependsOn: ['C'], before: ['D'] }),
    own('C', { after: ['D'] }),
    own('D'),
  ];
  expect(() => names(cycle)).toThrow('each other: B → C → D → B.');
});

test('every constraint holds, and the order is the same for any order of registration', () => {
  const edge = fc
    .tuple(fc.nat(7), fc.nat(7), fc.constantFrom('dependsOn', 'after', 'before'))
    .filter(([a, b]) => a < b);
  const shuffled = fc.shuffledSubarray([...'ABCDEFGH'], { minLength: 8 });
  fc.assert(
    fc.property(fc.array(edge, { maxLength: 16 }), shuffled, shuffled, (edges, rank, registration) => {
      const entries = rank.map((name) =>
        (name < 'D' ? bundled : own)(name, { dependsOn: [], after: [], before: [] }),
      );
      for (const [first, second, kind] of edges) {
        if (kind === 'before') entries[first].plugin.before.push(rank[second]);
        else entries[second].plugin[kind].push(rank[first]);
      }
      const order = names(entries);
      for (const [first, second] of edges)
        expect(order.indexOf(rank[first])).toBeLessThan(order.indexOf(rank[second]));
      expect(names(registration.map((name) => entries[rank.indexOf(name)]))).toEqual(order);
    }),
  );
});
