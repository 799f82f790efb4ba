// Sends one file from memory for every request: node fixed.js koa|http FILE [HEADERS as JSON]
import fs from 'node:fs';
import http from 'node:http';

const body = fs.readFileSync(process.argv[3]);
const type = 'text/html; charset=utf-8';
const headers = {
  'content-type': type,
  'content-length': body.length,
  ...JSON.parse(process.argv[4] ?? '{}'),
};
const handlers = {
  koa: async () =>
    new (await import('koa')).default().use((ctx) => Object.assign(ctx, { type, body })).callback(),
  http: () => (_, response) => response.writeHead(200, headers).end(body),
};
const server = http.createServer(await handlers[process.argv[2]]()).listen(0, '127.0.0.1', () => {
  console.error(`at http://127.0.0.1:${server.address().port}/`);
});
