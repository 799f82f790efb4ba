import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { PicoglotError, formatProblem } from 'picoglot';
import type { Failure } from '../browser/protocol.js';
import { Refusal, notFound } from '../refusal.js';
import { wordsFor } from '../site/words.js';
import type { Workspace } from '../site/workspace.js';
import { answerCall } from './api.js';
import { readAssets } from './assets.js';
import { checkCaller, checkHost, isSecret, newSecret } from './guards.js';
import { previewReply } from './preview.js';
import { json, send, type Reply } from './reply.js';

const HOST = '127.0.0.1';

function failureReply(error: unknown): Reply {
  const reply = (status: number, failure: Failure): Reply => json(failure, status);
  if (error instanceof Refusal) return reply(error.status, { code: error.code, message: error.message });
  if (error instanceof PicoglotError) return reply(422, { code: error.code, message: formatProblem(error) });
  console.error(error);
  return reply(500, { code: 'failed', message: 'The editor failed. Its terminal shows why.' });
}

export async function listen(workspace: Workspace, port: number): Promise<{ link: string; close(): void }> {
  const key = newSecret();
  // A previewed page can read its own address, so previews get a secret that opens nothing else.
  const previewKey = newSecret();
  const previewPath = `/preview/${previewKey}`;
  const assets = readAssets();

  async function answer(request: http.IncomingMessage): Promise<Reply> {
    const origin = checkHost(request);
    if (!request.url?.startsWith('/')) throw notFound();
    const url = new URL(origin + request.url);
    const [, area, name = ''] = url.pathname.split('/');
    if (area === 'api') {
      checkCaller(request, origin, key);
      return json(await answerCall(name, request, url.searchParams, { workspace, previewPath }));
    }
    if (request.method !== 'GET' && request.method !== 'HEAD') throw new Refusal(405, 'method', 'Use GET.');
    if (area === 'preview' && isSecret(name, previewKey))
      return previewReply(workspace.site, url, previewPath);
    if (area === 'words') return json(wordsFor(workspace.site, url.searchParams.getAll('lang')));
    const asset = assets.get(url.pathname);
    if (!asset) throw notFound();
    return asset;
  }

  const server = http.createServer((request, response) => {
    answer(request)
      .catch(failureReply)
      .then((reply) => send(response, reply))
      .catch(() => response.destroy());
  });
  try {
    await once(server.listen(port, HOST), 'listening');
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const reason = code === 'EADDRINUSE' ? 'is already in use' : `cannot be opened (${message})`;
    const problem = { code: 'listen-failed', message: `Port ${port} ${reason}. Choose another with --port.` };
    throw new PicoglotError(problem, { cause });
  }
  return {
    // Browsers send no fragment, so the key is in no log and no Referer.
    link: `http://${HOST}:${(server.address() as AddressInfo).port}/#key=${key}`,
    close: () => server.close().closeAllConnections(),
  };
}
