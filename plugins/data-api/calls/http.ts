import { PicoglotError, formatProblem, type RequestContext, type RouteResponse } from 'picoglot';
import { ApiError } from '../api-error.js';
import { endpointNamed } from './endpoints.js';
import { Parameters } from '../query/parameters.js';

export const API_ROUTE = 'api/data/v0';

const METHODS = 'GET, HEAD, OPTIONS';
const PREFLIGHT_SECONDS = 86_400;
/** Of `hook_timeout`, at which the core would answer with an HTML page that other origins cannot read. */
const SHARE_OF_TIMEOUT = 0.95;

const json = (value: object, status = 200): RouteResponse => ({
  status,
  type: 'json',
  body: Buffer.isBuffer(value) ? value : JSON.stringify(value),
});

function preflight(ctx: RequestContext): RouteResponse {
  ctx.setHeader('Access-Control-Allow-Methods', METHODS);
  ctx.setHeader('Access-Control-Allow-Headers', '*');
  ctx.setHeader('Access-Control-Max-Age', String(PREFLIGHT_SECONDS));
  return { status: 204, type: 'txt', body: '' };
}

async function get(ctx: RequestContext, name: string): Promise<object> {
  if (name === 'openapi.json')
    return (await import('./openapi.js')).describeApi(ctx.site, ctx.fileUrl(API_ROUTE));
  const { call } = endpointNamed(name, ctx.site);
  const parameters = new Parameters((parameter) => ctx.query(parameter));
  const language = parameters.language(ctx.site) ?? ctx.site.api('MultiLanguage').default;
  const { prepare, answer } = call(parameters, { ctx, language, inTemplate: false });
  await prepare?.();
  return answer();
}

async function inTime(work: () => Promise<object>, { site }: RequestContext): Promise<object> {
  const seconds = site.config.hook_timeout;
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    const giveUp = (): void => {
      const message = `A call did not finish within ${seconds} s.`;
      const hint = 'If it needs longer, raise hook_timeout.';
      reject(new PicoglotError({ code: 'plugin-timeout', plugin: 'DataApi', message, hint }));
    };
    timer = setTimeout(giveUp, seconds * 1000 * SHARE_OF_TIMEOUT);
  });
  try {
    return await Promise.race([work(), late]);
  } finally {
    clearTimeout(timer);
  }
}

/** Logs a failure. As on an error page, callers learn its cause only in dev mode. */
function failure(error: unknown, ctx: RequestContext): ApiError {
  const message = error instanceof Error ? error.message : String(error);
  const problem =
    error instanceof PicoglotError
      ? error
      : new PicoglotError({ code: 'render-failed', plugin: 'DataApi', message }, { cause: error });
  ctx.report(problem);
  ctx.noCache();
  const cause = ctx.site.mode === 'dev' ? formatProblem(problem) : "The site's log has the cause.";
  return new ApiError(500, `The request failed. ${cause}`);
}

export async function respond(ctx: RequestContext): Promise<RouteResponse> {
  ctx.setHeader('Access-Control-Allow-Origin', '*');
  if (ctx.method !== 'GET') ctx.setHeader('Allow', METHODS);
  if (ctx.method === 'OPTIONS') return preflight(ctx);
  try {
    if (ctx.method !== 'GET') throw new ApiError(405, `The API is read with GET, not ${ctx.method}.`);
    return json(await inTime(() => get(ctx, ctx.path.slice(API_ROUTE.length + 1)), ctx));
  } catch (error) {
    const { answer, status } = error instanceof ApiError ? error : failure(error, ctx);
    return json(answer, status);
  }
}
