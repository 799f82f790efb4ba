// Pages hold getters and plugins hold code, so a thread cannot be handed the site. It loads its own.
import { once } from 'node:events';
import { parentPort, workerData } from 'node:worker_threads';
import { SiteLoader } from '../site/loader.js';
import type { SiteOptions } from '../site/options.js';
import { exportShare, type Work } from './share.js';

if (parentPort) {
  const snapshot = await new SiteLoader({ ...(workerData as SiteOptions), log: () => undefined }).load();
  const [work] = (await once(parentPort, 'message')) as [Work];
  parentPort.postMessage(await exportShare(snapshot, work));
}
