import { formatProblem, type Problem, type RequestContext, type RouteResponse } from 'picoglot';
import { ApiError } from '../api-error.js';
import { endpointNamed } from './endpoints.js';
import { Parameters } from '../query/parameters.js';

export const API_ROUTE = 'api/data/v0';

const METHODS = 'GET, HEAD, OPTIONS';
const PREFLIGHT_SECONDS = 86_400;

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

export async function respond(ctx: RequestContext): Promise<RouteResponse> {
  ctx.setHeader('Access-Control-Allow-Origin', '*');
  if (ctx.method !== 'GET') ctx.setHeader('Allow', METHODS);
  if (ctx.method === 'OPTIONS') return preflight(ctx);
  try {
    if (ctx.method !== 'GET') throw new ApiError(405, `The API is read with GET, not ${ctx.method}.`);
    return json(await get(ctx, ctx.path.slice(API_ROUTE.length + 1)));
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    return json(error.answer, error.status);
  }
}

/** Other origins could not read an error page. As there, callers learn the cause only in dev mode. */
respond.onFailure = (problem: Problem, ctx: RequestContext): RouteResponse => {
  ctx.setHeader('Access-Control-Allow-Origin', '*');
  const cause = ctx.site.mode === 'dev' ? formatProblem(problem) : "The site's log has the cause.";
  return json(new ApiError(500, `The request failed. ${cause}`).answer, 500);
};
