import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';

export interface Started {
  url: string;
  /** Of the process and its children together, in MB. Only Linux says. */
  residentMb(): number;
  stop(): void;
}

function residentMb(pid: string): number {
  try {
    const kib = /VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0;
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? [];
    return [...children].reduce(
      (sum, child) => sum + residentMb(child),
      (Number(kib) * 1024) / 1e6,
    );
  } catch {
    // It has just ended.
    return 0;
  }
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
    residentMb: () => (process.platform === 'linux' ? residentMb(`${child.pid}`) : Number.NaN),
    stop: () => child.kill(),
  };
}

/** The rate limit is counted, but set beyond what one machine can send. */
export function startService(variables: Record<string, string> = {}): Promise<Started> {
  const settings = { PORT: '0', ORBFIELD_RATE_LIMIT: '10000000', ...variables };
  return startServer(['dist/node/cli.js', 'serve'], settings);
}
