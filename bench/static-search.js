// A reader's first search on a static host, in Chromium with an empty cache, beside Pagefind.
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { lookup } from 'mime-types';
import { chromium } from 'playwright-core';
import { hugo, pagefind, picoglot } from './exporting.js';
import { label, median, report, run, scratch } from './processes.js';

const ROUNDS = 5;

/** The least that shows Pagefind's results: no stylesheet, and none of its own interfaces. */
const pagefindPage = (language) => `<!DOCTYPE html>
<html lang="${language}"><meta charset="utf-8"><ul class="search-list"></ul>
<script type="module">
import { search } from '/pagefind/pagefind.js';
const { results } = await search(new URLSearchParams(location.search).get('q'));
const pages = await Promise.all(results.slice(0, 10).map((result) => result.data()));
document.querySelector('ul').innerHTML = pages
  .map(({ url, meta, excerpt }) => '<li><a href="' + url + '">' + meta.title + '</a><p>' + excerpt + '</p></li>')
  .join('');
</script>`;

/** Runs in the page before its own scripts. */
const STOPWATCH = `window.tenResults = new Promise((resolve) => new MutationObserver(() => {
  if (document.querySelectorAll('.search-list > li').length >= 10) resolve(performance.now());
}).observe(document, { childList: true, subtree: true }));`;

/** Serves a folder with gzip, except files that it would not shrink, and counts the bytes of the bodies. */
async function staticHost(dir) {
  const host = { bytes: 0 };
  const prepared = new Map();
  const prepare = (file) => {
    const plain = fs.readFileSync(file);
    const packed = gzipSync(plain);
    const headers = {
      'content-type': lookup(file) || 'application/octet-stream',
      'cache-control': 'max-age=600',
    };
    if (packed.length >= plain.length) return { headers, body: plain };
    return { headers: { ...headers, 'content-encoding': 'gzip' }, body: packed };
  };
  const server = http.createServer((request, response) => {
    const file = path.join(dir, new URL(request.url, 'http://host').pathname.replace(/\/$/, '/index.html'));
    if (!fs.existsSync(file)) return response.writeHead(404).end();
    if (!prepared.has(file)) prepared.set(file, prepare(file));
    const { headers, body } = prepared.get(file);
    host.bytes += body.length;
    return response.writeHead(200, headers).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const stop = () => server.close().closeAllConnections();
  return Object.assign(host, { origin: `http://127.0.0.1:${server.address().port}`, stop });
}

async function firstSearch(browser, host, url) {
  const context = await browser.newContext();
  const tab = await context.newPage();
  await tab.addInitScript(STOPWATCH);
  host.bytes = 0;
  await tab.goto(host.origin + url, { waitUntil: 'commit' });
  const time = await (await tab.waitForFunction('window.tenResults')).jsonValue();
  await context.close();
  return { time, kilobytes: host.bytes / 1000 };
}

/** Words by their rank, from the most frequent on. Each query has ten results or more. */
const QUERIES = [
  ['a frequent word', 'en', [3]],
  ['a rarer word', 'en', [300]],
  ['two words', 'en', [20, 60]],
  ['Russian', 'ru', [100]],
  ['Japanese', 'ja', [100]],
];

export async function staticSearch(site) {
  const [ours, theirs] = [scratch(), scratch()];
  const hosts = [await staticHost(ours), await staticHost(theirs)];
  picoglot(site, ours, { theme: 'default', baseUrl: hosts[0].origin });
  hugo(site, theirs);
  pagefind(theirs);
  const executablePath = process.env.CHROMIUM ?? run('which', 'chromium').stdout.trim();
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu'] });

  for (const [name, language, ranks] of QUERIES) {
    fs.mkdirSync(path.join(theirs, language, 'search'), { recursive: true });
    fs.writeFileSync(path.join(theirs, language, 'search/index.html'), pagefindPage(language));
    const q = ranks.map((rank) => site.vocabularies[language][rank]).join(' ');
    const url = `/${language}/search/?${new URLSearchParams({ q })}`;
    const runs = hosts.map(() => []);
    for (let round = 0; round <= ROUNDS; round++) {
      for (const [index, host] of hosts.entries()) runs[index].push(await firstSearch(browser, host, url));
    }
    // In the first round the hosts compress their files.
    const both = (figure) => runs.map((list) => median(list.slice(1).map((each) => each[figure])));
    report(`First static search, ${label(site)}, ${name}, against Pagefind`, ...both('kilobytes'), 'kB', {
      most: 1,
    });
    report('Its time to ten results', ...both('time'), 'ms', { most: 1 });
  }
  await browser.close();
  for (const host of hosts) host.stop();
}
