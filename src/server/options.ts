import {
  allowIf,
  checkOptions,
  type Declaration,
  type Declarations,
  type Description,
  flagOption,
  wholeOption,
} from '../core/options.js';
import { readRange } from './client.js';
import type { PhotoStore } from './photos/store.js';

export interface AppOptions {
  /** Also serves the landing page, the studio and the embed scripts. Default `false`. */
  site?: boolean;
  /** The bearer token for uploads and links, of 16 to 1,024 characters. Without one they are off. */
  token?: string;
  /** Where photos are kept. Default: with a token, the folder `orbfield-photos`; else none. */
  store?: PhotoStore;
  /** With this secret of 16 to 1,024 characters, a card's URL must come from `signUrl`. */
  signingKey?: string;
  /** The hosts to which Gravatar's `d` may redirect, each with its port if that is not the usual. */
  redirectHosts?: readonly string[];
  /** The addresses or CIDR ranges whose `X-Forwarded-For` is believed. */
  trustedProxies?: readonly string[];
  /** Requests a minute for each client, half of which may come at once; 0 for no limit. Default 1200. */
  rateLimit?: number;
  /** The most that the cache of pictures holds, in MB. Default 16. */
  cacheSize?: number;
  /** Hears of internal errors, with the request's values taken out. Default: standard error. */
  log?: (message: string) => void;
}

export type Settings = AppOptions & Required<Omit<AppOptions, 'token' | 'store' | 'signingKey'>>;

const MAX_LIST_LENGTH = 256;

function listOf(what: string, isItem: (item: string) => boolean): Declaration<readonly string[]> {
  const isList = (value: unknown): boolean =>
    Array.isArray(value) &&
    value.length <= MAX_LIST_LENGTH &&
    value.every((item) => typeof item === 'string' && isItem(item));
  return {
    type: 'list',
    allowed: `a list of up to ${MAX_LIST_LENGTH} ${what}`,
    default: [],
    read: allowIf(isList),
  };
}

const isSecret = (value: unknown): boolean =>
  typeof value === 'string' && /^[!-~]{16,1024}$/.test(value);

/** Not through `checkOption`, whose message would quote it. */
export function checkSecret(name: string, value: unknown): void {
  if (isSecret(value)) return;
  throw new TypeError(`orbfield: ${name} must be 16 to 1,024 ASCII characters, with no spaces`);
}

function isStore(value: unknown): boolean {
  const methods = ['version', 'get', 'put', 'delete'] as const;
  return methods.every((method) => typeof (value as PhotoStore)[method] === 'function');
}

const isHost = (host: string): boolean => /^([a-z\d.-]+|\[[\da-f:]+\])(:\d+)?$/i.test(host);

const secretOption: Declaration<string> = {
  type: 'text',
  allowed: 'a secret',
  read: allowIf(isSecret),
};

export const appDeclarations: Declarations<Settings, Description> = {
  site: { ...flagOption, label: 'Site', help: 'serve the site beside the API' },
  token: { ...secretOption, label: 'Token', help: 'turns on photo uploads, for this bearer token' },
  store: {
    type: 'text',
    label: 'Store',
    help: 'where photos are kept',
    allowed: 'a store, with version, get, put and delete',
    read: allowIf(isStore),
  },
  signingKey: { ...secretOption, label: 'Signing key', help: 'makes cards need a signed URL' },
  redirectHosts: {
    ...listOf('host names', isHost),
    label: 'Redirect hosts',
    help: "the hosts to which Gravatar's d may redirect",
  },
  trustedProxies: {
    ...listOf('addresses or CIDR ranges', (range) => !!readRange(range)),
    label: 'Trusted proxies',
    help: 'addresses or CIDR ranges whose X-Forwarded-For counts',
  },
  rateLimit: {
    ...wholeOption(0, 10_000_000, 1200),
    label: 'Rate limit',
    help: 'requests a minute for each client; 0 for no limit',
  },
  cacheSize: {
    ...wholeOption(0, 16_000, 16),
    label: 'Cache size',
    help: 'the most MB of pictures to keep in memory',
  },
  log: {
    type: 'text',
    label: 'Log',
    help: 'hears of internal errors',
    allowed: 'a function',
    default: (message) => console.error(message),
    read: allowIf((value) => typeof value === 'function'),
  },
};

export function checkSettings(options: AppOptions): Settings {
  for (const name of ['token', 'signingKey'] as const) {
    if (options?.[name] !== undefined) checkSecret(name, options[name]);
  }
  return checkOptions(appDeclarations, options);
}
