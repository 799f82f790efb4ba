// Cached pages, first views, the start and a saved edit.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { label, launch, median, milliseconds, report, run, scratch, serve } from './processes.js';
import { configure } from './site.js';

const peer = (name) => path.join(import.meta.dirname, 'peers', name);

async function nginx(dir) {
  const probe = net.createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  const server = `server { listen 127.0.0.1:${port}; root ${dir}; location / { try_files /page.html =404; } }`;
  fs.chmodSync(dir, 0o755);
  fs.writeFileSync(
    `${dir}/nginx.conf`,
    `daemon off; pid ${dir}/pid; events {} http { access_log off; ${server} }`,
  );
  const child = spawn('nginx', ['-c', `${dir}/nginx.conf`, '-e', `${dir}/error.log`]);
  await sleep(300);
  return { port, stop: () => child.kill() && once(child, 'exit') };
}

function requestsPerSecond(port, route, seconds) {
  const { stdout } = run('wrk', '-t1', '-c32', `-d${seconds}s`, `http://127.0.0.1:${port}/${route}`);
  if (/Non-2xx|Socket errors/.test(stdout)) throw new Error(stdout);
  return Number(/Requests\/sec:\s+([\d.]+)/.exec(stdout)[1]);
}

export async function cachedPage(site) {
  const [route] = site.routes;
  const dir = scratch();
  const ours = await serve(site.dir);
  const page = path.join(dir, 'page.html');
  fs.writeFileSync(page, (await ours.get(`/${route}`)).body);
  const answer = await fetch(`http://127.0.0.1:${ours.port}/${route}`, {
    method: 'HEAD',
    headers: { 'accept-encoding': 'identity' },
  });
  const headers = [...answer.headers].filter(([name]) => !/^(?:date|connection|keep-alive)$/.test(name));
  const servers = [
    ours,
    await launch(peer('fixed.js'), 'koa', page),
    await launch(peer('fixed.js'), 'http', page),
    await launch(peer('fixed.js'), 'http', page, JSON.stringify(Object.fromEntries(headers))),
    await nginx(dir),
  ];
  for (const { port } of servers) requestsPerSecond(port, route, 1);
  // In turns, so that a slow moment of the machine falls on all alike.
  const rounds = Array.from({ length: 11 }, () =>
    servers.map(({ port }) => requestsPerSecond(port, route, 1)),
  );
  const [picoglot, koa, http, twin, proxy] = servers.map((_, index) =>
    median(rounds.map((round) => round[index])),
  );
  await Promise.all(servers.map((server) => server.stop()));
  report('Cached page, against bare Koa', picoglot, koa, 'req/s', { least: 0.9 });
  report('Cached page, against node:http with the same body', picoglot, http, 'req/s', { least: 0.8 });
  report('Cached page, against node:http with the same headers too', picoglot, twin, 'req/s', { least: 0.8 });
  report('Cached page, against nginx', picoglot, proxy, 'req/s');
}

/** From the spawn to the end of the first page, beside a server that only sends the same bytes. */
export async function smallStart(site) {
  const url = `/${site.routes[0]}`;
  const page = path.join(scratch(), 'page.html');
  const firstAnswer = async (start) => {
    let server;
    const time = await milliseconds(async () => (server = await start()).get(url));
    fs.writeFileSync(page, (await server.get(url)).body);
    await server.stop();
    return time;
  };
  for (const [theme, name] of [
    ['njk', 'a Nunjucks layout'],
    ['default', 'default theme'],
  ]) {
    configure(site.dir, theme);
    const [ours, bare] = [[], []];
    for (let round = 0; round < 11; round++) {
      ours.push(await firstAnswer(() => serve(site.dir)));
      bare.push(await firstAnswer(() => launch(peer('fixed.js'), 'http', page)));
    }
    report(
      `Start to first answer, ${label(site)}, ${name}, against node:http`,
      median(ours),
      median(bare),
      'ms',
      { most: 6 },
    );
  }
  configure(site.dir);
}

const WARM_UP = 450;
const MEASURED = 500;

/** Pages from all over the site, each once. */
export const spread = ({ routes }, count) =>
  Array.from({ length: count }, (_, n) => routes[(n * 7919) % routes.length]);

export async function firstViews(sites) {
  for (const [theme, engine] of [
    ['njk', 'Nunjucks'],
    ['twig', 'Twig'],
    ['default', 'default theme'],
  ]) {
    const servers = [];
    for (const { dir } of sites) {
      configure(dir, theme);
      servers.push(await serve(dir));
    }
    const routes = sites.map((site) => spread(site, WARM_UP + MEASURED));
    const times = sites.map(() => []);
    for (let n = 0; n < WARM_UP + MEASURED; n++) {
      for (const [index, server] of servers.entries())
        times[index].push(await milliseconds(() => server.get(`/${routes[index][n]}`)));
    }
    await Promise.all(servers.map((server) => server.stop()));
    const costs = times.map((list) => median(list.slice(WARM_UP)));
    for (let index = 1; index < sites.length; index++) {
      report(
        `First view, ${engine}, ${label(sites[index])}, against a tenth of them`,
        costs[index],
        costs[index - 1],
        'ms',
        { most: 1.3 },
      );
    }
  }
  for (const { dir } of sites) configure(dir);
}

async function edit(server, { dir, routes }, round) {
  const file = path.join(dir, 'content', `${routes[round]}.md`);
  const text = fs.readFileSync(file, 'utf8');
  const mark = `edited${round}`;
  await sleep(300);
  const time = await milliseconds(async () => {
    fs.writeFileSync(file, `${text}\n${mark}\n`);
    while (!(await server.get(`/${routes[round]}`)).body.includes(mark)) await sleep(2);
  });
  fs.writeFileSync(file, text);
  while ((await server.get(`/${routes[round]}`)).body.includes(mark)) await sleep(5);
  return time;
}

/** Returns the figures that other rows compare with. */
export async function startAndEdit(site) {
  const [starts, reads, edits, memory] = [[], [], [], []];
  for (let round = 0; round < 3; round++) {
    reads.push(
      await milliseconds(() => run(process.execPath, peer('read.js'), path.join(site.dir, 'content'))),
    );
    let server;
    starts.push(await milliseconds(async () => (server = await serve(site.dir)).get(`/${site.routes[0]}`)));
    memory.push(server.megabytes());
    edits.push(await edit(server, site, round));
    await server.stop();
  }
  const limit = site.pages === 10_000 ? { most: 2.5 } : {};
  report(
    `Start to first answer, ${label(site)}, against reading and parsing`,
    median(starts),
    median(reads),
    'ms',
    limit,
  );
  return { start: median(starts), edit: median(edits), megabytes: median(memory) };
}
