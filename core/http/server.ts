import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { performance } from 'node:perf_hooks';
import { PicoglotError, messageOf } from '../errors.js';
import type { AccessLog } from './access-log.js';
import type { App } from './app.js';
import { healthReply, send } from './reply.js';

/** Longer than a proxy keeps its connections, so that it never reuses one that we are closing. */
const KEEP_ALIVE_MS = 75_000;
/** How long open requests get to finish. Container hosts wait 30 s before they kill. */
const DRAIN_MS = 25_000;

export interface Server {
  readonly url: string;
  /** Resolves when the open requests are answered. */
  stop(): Promise<void>;
}

function listenError(error: unknown, host: string, port: number): PicoglotError {
  const { code = '' } = error as NodeJS.ErrnoException;
  const noAddress = `${host} is not an address of this machine. Choose another with --host.`;
  const messages: Record<string, string> = {
    EADDRINUSE: `Port ${port} on ${host} is already in use. Choose another with --port.`,
    EACCES: `Port ${port} needs rights that this user lacks. Choose one above 1023 with --port.`,
    EADDRNOTAVAIL: noAddress,
    ENOTFOUND: noAddress,
    EAI_AGAIN: noAddress,
  };
  return new PicoglotError(
    { code: 'listen-failed', message: messages[code] ?? messageOf(error) },
    { cause: error },
  );
}

export async function listen(app: App, host: string, port: number, accessLog?: AccessLog): Promise<Server> {
  let stopping = false;
  const server = http.createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
    const started = performance.now();
    if (stopping) response.setHeader('connection', 'close');
    // A load balancer knows nothing of the base path.
    if (request.url === '/_health') send(response, healthReply());
    else app.handler(request, response);
    if (app.site.config.access_log) accessLog?.add(request, response, started);
  });
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => sockets.add(socket.on('close', () => sockets.delete(socket))));
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    app.close();
    throw listenError(error, host, port);
  }

  const bound = server.address() as AddressInfo;
  const basePath = new URL(app.site.config.base_url ?? '/', 'http://localhost').pathname;
  return {
    url: `http://${bound.family === 'IPv6' ? `[${bound.address}]` : bound.address}:${bound.port}${basePath}`,
    async stop() {
      stopping = true;
      app.close();
      const closed = once(server.close(), 'close');
      // A connection that was busy stays open after its answer, until someone closes it.
      const sweep = setInterval(() => {
        server.closeIdleConnections();
        // Browsers open connections in advance, and Node does not count those as idle.
        for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
      }, 20);
      const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
      await closed;
      clearInterval(sweep);
      clearTimeout(deadline);
      accessLog?.flush();
    },
  };
}
