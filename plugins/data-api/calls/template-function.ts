import { Html, isRecord, toText, type RequestContext } from 'picoglot';
import { ApiError, quote } from '../api-error.js';
import { endpointNamed, type Endpoint } from './endpoints.js';
import { PARAMETERS, Parameters } from '../query/parameters.js';

function parametersFrom(named: unknown): Parameters {
  const written = new Map<string, string>();
  for (const [name, value] of Object.entries(isRecord(named) ? named : {})) {
    if (!Object.hasOwn(PARAMETERS, name)) {
      const names = Object.keys(PARAMETERS).join(', ');
      throw new ApiError(422, `Unknown parameter ${quote(name)}. The parameters are ${names}.`);
    }
    if (value === null || value === undefined) continue;
    if (typeof value === 'object' && !(value instanceof Html))
      throw new ApiError(422, `${name} must be a single value, not a list or a map.`);
    written.set(name, toText(value));
  }
  return new Parameters((name) => written.get(name));
}

/** `data()`. Errors are answers here too, as a parameter may come from a visitor, whose mistake must not cost the page. */
export function data(ctx: RequestContext, name: unknown, named: unknown): object {
  const { site } = ctx;
  let endpoint: Endpoint | undefined;
  try {
    endpoint = endpointNamed(toText(name).replace(/^\/|\/$/g, ''), site);
    const parameters = parametersFrom(named);
    const language = parameters.language(site) ?? site.api('MultiLanguage').current(ctx);
    return endpoint.call(parameters, { ctx, language, inTemplate: true }).answer();
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    // To ask for an object that does not exist is no mistake.
    if (!endpoint || error.status !== 404) {
      const message = `data(endpoint=${quote(toText(name))}) in a template: ${error.message}`;
      ctx.report({ code: 'data-call', plugin: 'DataApi', message });
    }
    return error.answer;
  }
}
