import { PicoglotError, distinctProblems, type Problem } from '../errors.js';
import type { Site } from '../plugin.js';
import { failureOf } from '../render/verdict.js';
import { openSite } from '../site/loader.js';
import type { SiteOptions } from '../site/options.js';
import { LinkChecker } from './links.js';

/** Stands in where the config names no host. The name is reserved, so no real link has it. */
const SOME_ORIGIN = 'http://site.invalid';

async function renderAll(
  site: Site,
  problems: Problem[],
  onProgress?: (done: number, total: number) => void,
): Promise<number> {
  const baseUrl = new URL(site.config.base_url ?? '/', SOME_ORIGIN).href.replace(/\/+$/, '');
  const links = new LinkChecker(site, baseUrl);
  const routes = new Set(await site.urls());
  let done = 0;
  for (const route of routes) {
    const rendered = await site.render(route, { baseUrl });
    const failure = failureOf(route, rendered);
    problems.push(...rendered.problems);
    if (failure) problems.push(failure);
    links.add(route, rendered);
    for (const next of rendered.discovered) routes.add(next);
    onProgress?.(++done, routes.size);
  }
  problems.push(...(await links.problems(problems)));
  return routes.size;
}

export async function checkSite(
  options: SiteOptions,
  onProgress?: (done: number, total: number) => void,
): Promise<{ problems: Problem[]; urls: number }> {
  let problems: Problem[] = [];
  let urls = 0;
  try {
    const site = await openSite({ ...options, log: () => undefined });
    problems = [...site.problems, ...(await site.check())];
    urls = await renderAll(site, problems, onProgress);
  } catch (error) {
    // A config that cannot be loaded is a finding like any other, also in JSON.
    if (!(error instanceof PicoglotError)) throw error;
    problems.push(error);
  }
  return { problems: distinctProblems(problems), urls };
}
