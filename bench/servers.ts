import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';

export interface Started {
  url: string;
  /** The most that has been resident, in MB. Only Linux says. */
  peakMb(): number;
  stop(): void;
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
    peakMb() {
      if (process.platform !== 'linux') return Number.NaN;
      const kib = /VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))?.[1];
      return (Number(kib) * 1024) / 1e6;
    },
    stop: () => child.kill(),
  };
}

/** The rate limit is counted, but set beyond what one machine can send. */
export function startService(variables: Record<string, string> = {}): Promise<Started> {
  const settings = { PORT: '0', ORBFIELD_RATE_LIMIT: '10000000', ...variables };
  return startServer(['dist/node/cli.js', 'serve'], settings);
}
