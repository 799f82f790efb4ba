import { setImmediate } from 'node:timers/promises';
import type { Steps } from '../browser/engine/steps.js';

const SLICE_MS = 5;

/** Takes the steps, and lets other requests in between. */
export async function inSlices<Result>(steps: Steps<Result>): Promise<Result> {
  for (let end = performance.now() + SLICE_MS; ;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() < end) continue;
    await setImmediate();
    end = performance.now() + SLICE_MS;
  }
}
