import { version } from '../../package.json' with { type: 'json' };
import { capitalised } from '../core/labels.js';
import { kebabCase, writeOptionText } from '../core/option-text.js';
import type { Declaration } from '../core/options.js';
import type { Route } from './route.js';

const ERROR = { 'application/json': { schema: { $ref: '#/components/schemas/Error' } } };

const ERRORS = {
  400: 'A parameter is wrong; the error names it',
  429: 'Too many requests; see Retry-After',
  503: 'Too busy, or the photo store cannot be reached; see Retry-After',
};

function schemaOf({ type, allowed, choices, min, max, default: initial }: Declaration): object {
  const has = initial !== undefined && initial !== '';
  if (type === 'flag') return { type: 'boolean', default: initial };
  if (type === 'number') {
    return {
      type: /whole/.test(allowed) ? 'integer' : 'number',
      minimum: min,
      maximum: max,
      default: initial,
    };
  }
  return {
    type: 'string',
    enum: type === 'choice' ? choices : undefined,
    default: has ? writeOptionText(initial, ',') : undefined,
  };
}

function parametersOf({ path, parameters, required = [] }: Route): object[] {
  return Object.entries(parameters).map(([name, declaration]) => {
    const isInPath = plainPath(path).includes(`{${name}}`);
    return {
      name: kebabCase(name),
      in: isInPath ? 'path' : 'query',
      required: isInPath || required.includes(name),
      description: `${capitalised(declaration.help)}. It must be ${declaration.allowed}.`,
      schema: schemaOf(isInPath ? { ...declaration, default: undefined } : declaration),
    };
  });
}

const plainPath = (path: string): string => path.replace('+}', '}');
const contentOf = (types: string[]): object => Object.fromEntries(types.map((type) => [type, {}]));

function operationOf(route: Route): object {
  const { summary, needsToken, takes, gives = [] } = route;
  const answers = {
    ...(gives[0]?.startsWith('image/') && { 304: 'If-None-Match has the current ETag' }),
    ...(needsToken && { 401: 'The bearer token is missing or wrong' }),
    ...(Object.keys(route.parameters).length > 0 && ERRORS),
    ...route.answers,
  };
  const responses = Object.entries(answers).map(([status, description]) => {
    const content = status === '200' ? contentOf(gives) : undefined;
    return [status, { description, content: Number(status) >= 400 ? ERROR : content }];
  });
  return {
    summary,
    parameters: parametersOf(route),
    security: needsToken ? [{ token: [] }] : [],
    requestBody: takes && { required: true, content: contentOf(takes) },
    responses: Object.fromEntries(responses),
  };
}

export function openApiDocument(routes: Route[]): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const route of routes) {
    const path = plainPath(route.path);
    paths[path] = { ...paths[path], [route.method.toLowerCase()]: operationOf(route) };
  }
  return {
    openapi: '3.1.0',
    info: {
      title: 'Orbfield',
      version,
      description: 'Generative backgrounds, social cards and avatars.',
    },
    // Relative to this document, so that it holds wherever the app is mounted.
    servers: [{ url: '..' }],
    paths,
    components: {
      securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
      schemas: {
        Error: { type: 'object', required: ['error'], properties: { error: { type: 'string' } } },
      },
    },
  };
}
