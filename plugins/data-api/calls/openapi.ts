import type { Site } from 'picoglot';
import { endpointsOf, type Endpoint } from './endpoints.js';
import { PARAMETERS, type ParameterName } from '../query/parameters.js';
import type { Field, Schema, Shape } from '../objects/shape.js';
import { PAGINATION } from '../objects/shared-objects.js';

const reference = (name: string): Schema => ({ $ref: `#/components/schemas/${name}` });

/** With all of its keys, and no others. */
const exactly = (properties: Record<string, Schema>): Schema => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
});

const ERROR = exactly({
  error: { type: 'string', description: 'The cause, and for filter, sort and keys its position.' },
  error_code: { type: 'string', pattern: '^[45]\\d\\d$', description: 'The HTTP status.' },
});

function fieldSchema(field: Field<never>): Schema {
  const { description } = field;
  if ('schema' in field) return { ...field.schema, description };
  const nested = reference(field.shape.name);
  return field.isList ? { type: 'array', items: nested, description } : { ...nested, description };
}

function objectSchema(shape: Shape<never>): Schema {
  const schema = exactly(
    Object.fromEntries([...shape.fields].map(([name, field]) => [name, fieldSchema(field)])),
  );
  const note = 'Every key is present, unless the keys parameter leaves it out. Times are Unix timestamps.';
  return shape === PAGINATION ? schema : { description: note, ...schema, required: undefined };
}

const withNested = (shape: Shape<never>): Shape<never>[] => [
  shape,
  ...[...shape.fields.values()].flatMap((field) => ('shape' in field ? withNested(field.shape) : [])),
];

const response = (description: string, schema: Schema): object => ({
  description,
  content: { 'application/json': { schema } },
});

function parameter(name: ParameterName, { listKeys }: Endpoint): object {
  const keys = name === 'filter' ? listKeys?.filters : name === 'sort' ? listKeys?.sorts : undefined;
  const { description, ...rest } = PARAMETERS[name];
  const list = keys ? ` Keys: ${[...keys.keys()].join(', ')}.` : '';
  return { name, in: 'query', description: description + list, ...rest };
}

function operation(name: string, endpoint: Endpoint): object {
  const { summary, shape, parameters, listKeys } = endpoint;
  const item = reference(shape.name);
  const page = exactly({ data: { type: 'array', items: item }, pagination: reference(PAGINATION.name) });
  return {
    operationId: name.replace('/', '_'),
    summary,
    parameters: parameters.map((each) => parameter(each, endpoint)),
    responses: {
      200: response(summary, listKeys ? page : item),
      ...(parameters.includes('id') && { 404: response('There is no such object', reference('Error')) }),
      422: response('A parameter is missing or invalid', reference('Error')),
    },
  };
}

export function describeApi(site: Site, url: string): object {
  const endpoints = endpointsOf(site);
  const shapes = [...endpoints.flatMap(([, { shape }]) => withNested(shape)), PAGINATION];
  return {
    openapi: '3.1.0',
    info: { title: `${site.api('MultiLanguage').default.siteTitle}: data API`, version: '0' },
    servers: [{ url }],
    security: [],
    paths: Object.fromEntries(
      endpoints.map(([name, endpoint]) => [`/${name}`, { get: operation(name, endpoint) }]),
    ),
    components: {
      schemas: {
        ...Object.fromEntries(shapes.map((shape) => [shape.name, objectSchema(shape)])),
        Error: ERROR,
      },
    },
  };
}
