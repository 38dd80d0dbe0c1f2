import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';

/** In MB. Only Linux says. */
export interface Memory {
  process: number;
  /** With its helper, counting once the pages that both have, such as Node's own code. */
  withHelper: number;
  /** What `ps` would add up to, which counts those pages twice. */
  plainSum: number;
}

export interface Started {
  url: string;
  memory(): Memory;
  stop(): void;
}

/** Empty for a process that has just ended. */
function about(pid: string, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'utf8');
  } catch {
    return '';
  }
}

function megabytes(pid: string, fields: string): number {
  const sizes = about(pid, 'smaps_rollup').matchAll(new RegExp(`^(?:${fields}):\\s+(\\d+)`, 'gm'));
  return [...sizes].reduce((sum, [, kib]) => sum + (Number(kib) * 1024) / 1e6, 0);
}

function memoryOf(pid: string): Memory {
  const helpers = about(pid, `task/${pid}/children`).match(/\d+/g) ?? [];
  const own = megabytes(pid, 'Rss');
  const withHelpers = (fields: string): number =>
    [...helpers].reduce((sum, helper) => sum + megabytes(helper, fields), own);
  return {
    process: own,
    withHelper: withHelpers('Private_Clean|Private_Dirty'),
    plainSum: withHelpers('Rss'),
  };
}

/** Runs a script that prints a URL once it is listening. */
export async function startServer(
  args: string[],
  variables: Record<string, string> = {},
): Promise<Started> {
  const env = { PATH: process.env.PATH, ...variables };
  const child = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
  process.once('exit', () => child.kill());
  const [line] = await once(createInterface(child.stdout), 'line');
  return {
    url: /http:\S+(?=\/$)/.exec(line)?.[0] ?? '',
    memory: () => memoryOf(`${child.pid}`),
    stop: () => child.kill(),
  };
}

/** The rate limit is counted, but set beyond what one machine can send. */
export function startService(variables: Record<string, string> = {}): Promise<Started> {
  const settings = { PORT: '0', ORBFIELD_RATE_LIMIT: '10000000', ...variables };
  return startServer(['dist/node/cli.js', 'serve'], settings);
}
