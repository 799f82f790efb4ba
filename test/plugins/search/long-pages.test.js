import { expect, test } from 'vitest';
import { TextIndex } from '../../../plugins/search/browser/engine/text-index.js';
import { portionsOf } from '../../../plugins/search/indexing/portions.js';
import { toolsFor } from '../../../plugins/search/indexing/stemmers.js';
import { open, page } from '../../support/site.js';

async function textOf(body) {
  const { site } = await open({ 'content/index.md': page('Title: T', body) });
  return JSON.parse((await site.render('search_en.json')).body).pages[0].text;
}

const times = (text) => text.repeat(150_000 / text.length);

test.each([
  ['paragraphs', times('Green *tea* leaves\n\n'), 'Green tea leaves'],
  ['one paragraph', times('Green *tea* leaves\n'), 'Green tea leaves'],
  ['one line', times('Green *tea* leaves '), 'Green tea leaves'],
  ['a list', times('- Green\n    - tea\n'), 'Green tea'],
  ['code', `\`\`\`html\n${times('<b>*a*</b>\n\n')}\`\`\`\n\n*end*`, '<b>*a*</b> end'],
  ['a comment', `start\n\n<!--\n${times('secret\n\n')}-->\n\nend`, 'start end'],
  ['a script', `<script>\n${times('secret()\n\n')}</script>\n\nend`, 'end'],
  ['a script that is only named', `    <script>\n\n${times('tea\n\n')}end`, '<script> tea end'],
  ['an embedded image', `start ![a b](data:image/png;base64,${times('AAAA')}) end`, 'start end'],
  ['links and notes', `[a][target] b[^1]\n\n${times('tea\n\n')}[target]: /url\n\n[^1]: note`, 'a b tea note'],
])('a long page of %s reads as a short one does', async (_, body, words) => {
  expect([...new Set((await textOf(body)).split(' '))].join(' ')).toBe(words);
});

test.each(['tea\n\n', 'tea\n', 'tea ', '緑茶。'])(
  'a long page of %j is converted in small portions',
  (unit) => {
    const portions = [...portionsOf(times(unit))];
    expect(Math.max(...portions.map(({ length }) => length))).toBeLessThan(41_000);
    expect(portions.join('').replace(/\s/g, '')).toBe(times(unit).replace(/\s/g, ''));
  },
);

test.each(['tea ', '緑茶'])('a long text of %j is indexed in many steps', (unit) => {
  const index = new TextIndex(toolsFor('en'));
  expect([...index.add({ route: '', title: '', text: times(unit) })].length).toBeGreaterThan(6);
});

test('a phrase is found wherever the steps end', () => {
  for (let length = 19_996; length <= 20_001; length++) {
    const index = new TextIndex(toolsFor('ja'));
    Array.from(index.add({ route: '', title: '', text: `${'あ'.repeat(length)}カメラ` }));
    expect(index.search('カメラ').documents).toHaveLength(1);
  }
});

test('the snippet shows a match at the end of a long page', async () => {
  const { site } = await open({ 'content/index.md': page('Title: T', `${times('tea\n\n')}The kettle`) });
  const { results } = JSON.parse((await site.render('search.json?q=kettle')).body);
  expect(results[0].snippet.slice(1)).toEqual(['kettle', '']);
});
