import { setImmediate } from 'node:timers/promises';

const SLICE_MS = 5;

/** Calls `step` until it returns false, and lets other requests in between. */
export async function inSlices(step: () => boolean): Promise<void> {
  let end = performance.now() + SLICE_MS;
  while (step()) {
    if (performance.now() < end) continue;
    await setImmediate();
    end = performance.now() + SLICE_MS;
  }
}
