// Pages hold getters and plugins hold code, so a thread cannot be handed the site. It loads its own.
import { once } from 'node:events';
import { parentPort, workerData, type MessagePort } from 'node:worker_threads';
import { SiteLoader } from '../site/loader.js';
import type { SiteOptions } from '../site/options.js';
import { exportShare, type Work } from './share.js';

async function work(port: MessagePort): Promise<void> {
  const snapshot = await new SiteLoader({ ...(workerData as SiteOptions), log: () => undefined }).load();
  const [assigned] = (await once(port, 'message')) as [Work];
  port.postMessage(await exportShare(snapshot, assigned));
}

// A rejection ends the thread, and reaches the main one as its error.
if (parentPort) void work(parentPort);
