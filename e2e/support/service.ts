import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { COMMAND } from './command.js';

export const TOKEN = 'a-token-for-the-tests';
export const AS_OWNER = { authorization: `Bearer ${TOKEN}` };

/** Starts `orbfield serve` on a free port of the loopback. */
export async function startService(variables = {}, options = {}, command = COMMAND) {
  const env = { PATH: process.env.PATH, PORT: '0', ...variables };
  const child = spawn(process.execPath, [command, 'serve'], { env, ...options });
  const exited = once(child, 'exit');
  const service = { child, exited, log: '', url: '' };
  child.stderr.on('data', (text) => {
    service.log += text;
  });
  const started = once(createInterface(child.stdout), 'line');
  const [line] = await Promise.race([started, exited]);
  if (typeof line !== 'string') throw new Error(`The service did not start: ${service.log}`);
  service.url = /http:\S+(?=\/$)/.exec(line)[0];
  return Object.assign(service, {
    fetch: (path, init) => fetch(service.url + path, { redirect: 'manual', ...init }),
    stop: (signal = 'SIGKILL') => (child.kill(signal) ? exited : undefined),
  });
}

export const bytesOf = async (response) => Buffer.from(await (await response).arrayBuffer());
