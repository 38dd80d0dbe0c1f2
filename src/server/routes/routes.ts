import { jsonResponse } from '../headers.js';
import { openApiDocument } from '../openapi.js';
import type { Route, Service } from '../route.js';
import { avatarPathRoute, avatarRoute } from './avatar.js';
import { backgroundRoute } from './background.js';
import { cardRoute } from './card.js';
import { exavatarRoute } from './exavatar.js';
import { gravatarRoutes } from './gravatar.js';
import { identiconRoute } from './identicon.js';
import { linkRoute } from './link.js';
import { photoRoutes } from './photos.js';

const forPrograms = {
  method: 'GET',
  parameters: {},
  gives: ['application/json'] as string[],
} as const;

export const healthRoute: Route = {
  ...forPrograms,
  path: '/healthz',
  summary: 'Says that the process is answering; it asks no store',
  answers: { 200: 'It is' },
  handle: () => jsonResponse(200, { status: 'ok' }),
};

const documentRoute: Route = {
  ...forPrograms,
  path: '/docs/openapi.json',
  summary: 'This document, of the routes that are on',
  answers: { 200: 'The document' },
  handle: ({ service }) =>
    jsonResponse(200, openApiDocument(routesOf(service)), { 'cache-control': 'no-cache' }),
};

const ALL = [
  backgroundRoute,
  cardRoute,
  avatarRoute,
  linkRoute,
  avatarPathRoute,
  ...gravatarRoutes,
  identiconRoute,
  exavatarRoute,
  ...photoRoutes,
  healthRoute,
  documentRoute,
];

export function routesOf(service: Service): Route[] {
  const isOn = (route: Route): boolean =>
    (route.isOn?.(service) ?? true) && (!route.needsToken || !!service.settings.token);
  return ALL.filter(isOn);
}
