import { PicoglotError, distinctProblems, type Problem } from '../errors.js';
import type { Rendered } from '../plugin.js';
import { failureOf } from '../render/verdict.js';
import { isPrivate } from '../route.js';
import { SiteLoader } from '../site/loader.js';
import type { SiteOptions } from '../site/options.js';
import type { Snapshot } from '../site/snapshot.js';
import { Addressing } from './addressing.js';
import { LinkChecker } from './links.js';

async function renderAll(
  snapshot: Snapshot,
  problems: Problem[],
  onProgress?: (done: number, total: number) => void,
): Promise<number> {
  const { site, table } = snapshot;
  const addressing = new Addressing(snapshot);
  // The check is for the owner, so it sees what members see.
  const render = async (route: string): Promise<Rendered> => {
    const request = snapshot.requestFor(route, { baseUrl: addressing.baseOf(route) });
    const outcome = await snapshot.render({ ...request, admitted: table.resolve(request.route)?.page });
    return { ...outcome, body: Buffer.from(outcome.body) };
  };
  const links = new LinkChecker(site, addressing, render);
  const restricted = site.restrictedPages.filter(({ id }) => !isPrivate(id)).map(({ route }) => route);
  const routes = new Set([...(await site.urls()), ...restricted]);
  let done = 0;
  for (const route of routes) {
    const rendered = await render(route);
    const failure = failureOf(route, rendered);
    problems.push(...rendered.problems);
    if (failure) problems.push(failure);
    links.add(route, rendered, table.listedAt(route)?.place);
    for (const next of rendered.discovered) routes.add(next);
    onProgress?.(++done, routes.size);
  }
  problems.push(...(await links.problems(problems)));
  return routes.size;
}

export async function checkSite(
  options: SiteOptions,
  onProgress?: (done: number, total: number) => void,
): Promise<{ problems: Problem[]; notes: readonly Problem[]; urls: number }> {
  const loader = new SiteLoader({ ...options, log: () => undefined });
  let problems: Problem[] = [];
  let urls = 0;
  try {
    const snapshot = await loader.load();
    problems = await snapshot.site.check();
    urls = await renderAll(snapshot, problems, onProgress);
    // Last, as some are found only when the addresses are listed.
    problems.push(...snapshot.site.problems);
  } catch (error) {
    // A config that cannot be loaded is a finding like any other, also in JSON.
    if (!(error instanceof PicoglotError)) throw error;
    problems.push(error);
  }
  return { problems: distinctProblems(problems), notes: loader.notes, urls };
}
