import { expect, onTestFinished, test, vi } from 'vitest';
import { open, page, serve, themed, write, eventually } from '../../support/site.js';

test('pages come and go at their moment, in lists and caches, even while the config is broken', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.UTC(2999, 0, 1, 7, 59, 55) });
  onTestFinished(() => vi.useRealTimers());
  const site = await serve({
    ...themed('{% for p in pages %}{{ p.id }} {% endfor %}', 'timezone: Europe/Paris'),
    'content/index.md': '',
    'content/new.md': page('PublishDate: 2999-01-01 09:00'),
    'content/old.md': '+++\nexpiryDate = 2999-01-01T08:00:00Z\n+++\n',
  });
  const seen = async () => [
    await site.text('/'),
    (await site.get('/new')).status,
    (await site.get('/old')).status,
  ];
  expect(await seen()).toEqual(['index old', 404, 200]);
  expect((await site.get('/')).headers['cache-control']).toBe('no-cache');
  write(site.dir, { 'config/config.yml': 'theme: [' });
  await eventually(() => expect(site.log()).toContain('config.yml'));
  vi.setSystemTime(Date.UTC(2999, 0, 1, 8));
  expect(await seen()).toEqual(['index new', 200, 404]);
});

test.each([
  ['Date: 2999-01-01', 'pico', true],
  ['Date: 2999-01-01', 'common', false],
  ['Date: 2999-01-01\nPublishDate: 2020-01-01', 'common', true],
  ['PublishDate: soon', 'pico', false],
  ['ExpiryDate: soon', 'pico', false],
])('%j under %s is published: %s', async (header, conventions, isPublished) => {
  const { site, log } = await open({ 'content/a.md': page(header) }, { conventions });
  expect([Boolean(site.find('a')), log().includes('is no date')]).toEqual([
    isPublished,
    header.includes('soon'),
  ]);
});

test('a Time in milliseconds is read as such', async () => {
  const { site } = await open({
    'content/a.md': page('Time: 1588464000000'),
    'content/b.md': page('Time: 946684800000'),
  });
  expect(site.pages.map(({ date }) => date)).toEqual(['2020-05-03', '2000-01-01']);
});
