import { setFlagsFromString } from 'node:v8';
import type { Command } from 'commander';
import { kebabCase } from '../core/option-text.js';
import { type Described, textOption, wholeOption } from '../core/options.js';
import type { App } from '../server/app.js';
import type { Listener } from '../server/listen.js';
import { type AppOptions, appDeclarations, checkSecret } from '../server/options.js';
import { checkFolder, USUAL_FOLDER } from '../server/photos/folder-check.js';
import { bucketAt } from './bucket.js';
import { addFlags, readFlag } from './flags.js';
import { tell } from './problem.js';
import { onStop } from './signals.js';

interface ServeFlags extends AppOptions {
  host?: string;
  port?: number;
  photos?: string;
}

const LOOPBACK = '127.0.0.1';
const USUAL_PORT = 4173;

const MAX_PORT = 65_535;

/** A host's name, a path or a URL. */
const placeOption = textOption(4096);

// A flag cannot hold an object or a function, and would show a secret in the list of processes.
const { site, token, signingKey, store, log, ...writtenSettings } = appDeclarations;
const secrets = { token, signingKey };

/** Each is a flag, and a variable. */
export const serveSettings: Record<string, Described> = {
  host: {
    ...placeOption,
    label: 'Host',
    help: 'the address to listen on; 0.0.0.0 for all',
    default: LOOPBACK,
  },
  port: {
    ...wholeOption(0, MAX_PORT),
    label: 'Port',
    help: `default ${USUAL_PORT}, or any free one if that is taken`,
  },
  photos: {
    ...placeOption,
    label: 'Photos',
    help: "a folder, or a bucket's URL (default, with a token: orbfield-photos)",
  },
  ...writtenSettings,
};

const SECRETS = `
Each flag can be a variable: HOST, PORT, ORBFIELD_PHOTOS, ORBFIELD_RATE_LIMIT and so on. Secrets are
variables alone:
  ORBFIELD_TOKEN        ${token.help}
  ORBFIELD_SIGNING_KEY  ${signingKey.help}
  AWS_ACCESS_KEY_ID, AWS_SECRET_ACCESS_KEY, AWS_SESSION_TOKEN, AWS_REGION  for a bucket
  AWS_SHARED_CREDENTIALS_FILE, AWS_PROFILE  or a file of credentials, which may be renewed`;

/** Left alone, V8 lets garbage grow to four times what is live, which under load is 150 MB more. */
const THRIFTY_HEAP = ['--heap-growing-percent=25', '--semi-space-growth-factor=1'];

const REASONS: Record<string, string> = {
  EADDRINUSE: 'that port is taken',
  EACCES: 'permission is denied',
  EADDRNOTAVAIL: "that address is not this machine's",
  ENOTFOUND: 'there is no such host',
};

function variableOf(name: string): string {
  const upper = kebabCase(name).replaceAll('-', '_').toUpperCase();
  return name === 'host' || name === 'port' ? upper : `ORBFIELD_${upper}`;
}

/** An empty variable is one that is not set, as deployment tools leave them. */
const variable = (name: string): string | undefined => process.env[name]?.trim() || undefined;

function withVariables(flags: ServeFlags): ServeFlags {
  const settings: Record<string, unknown> = { ...flags };
  for (const [name, declaration] of Object.entries(serveSettings)) {
    const given = variable(variableOf(name));
    if (given !== undefined) settings[name] ??= readFlag(variableOf(name), declaration, given);
  }
  for (const name of Object.keys(secrets)) {
    settings[name] = variable(variableOf(name));
    if (settings[name] !== undefined) checkSecret(variableOf(name), settings[name]);
  }
  return settings;
}

async function storeAt(place: string, isWritten: boolean): Promise<AppOptions['store']> {
  if (place.includes('://')) return bucketAt(place, variable);
  await checkFolder(place, isWritten);
  const { folderStore } = await import('../server/index.js');
  return folderStore(place);
}

async function start(app: App, host: string, port?: number): Promise<Listener> {
  const { listen } = await import('../server/listen.js');
  try {
    return await listen(app, host, port ?? USUAL_PORT);
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE' && port === undefined) return listen(app, host, 0);
    throw new Error(
      `cannot serve on ${host}, port ${port ?? USUAL_PORT}: ${REASONS[code] ?? message}`,
      { cause },
    );
  }
}

async function run(flags: ServeFlags): Promise<void> {
  const { host, port, photos, ...options } = withVariables(flags);
  for (const flag of THRIFTY_HEAP) setFlagsFromString(flag);
  // Loaded here, so that the other commands start without it.
  const { createApp } = await import('../server/index.js');
  const place = photos || (options.token && USUAL_FOLDER);
  const app = createApp({
    ...options,
    store: place ? await storeAt(place, !!options.token) : undefined,
  });
  const listener = await start(app, host || LOOPBACK, port);
  onStop(async () => {
    // The port closes first, so that whoever reads this line can rely on it.
    const drained = listener.drain();
    tell('finishing the requests under way');
    await drained;
    process.exit(0);
  });
  process.stdout.write(`Orbfield is at ${listener.url}\n`);
}

export function addServeCommand(program: Command): void {
  const command = program.command('serve').description('Serve the site and the image API.');
  addFlags(command, serveSettings);
  command.option('--no-site', `do not ${site.help}`).addHelpText('after', SECRETS).action(run);
}
