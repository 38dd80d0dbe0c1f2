import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

export const COMMAND = resolve('dist/node/cli.js');

/** Runs the built command as its users do. */
export function orbfield(args, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], {
    maxBuffer: 50_000_000,
    ...options,
  });
  return { status, stdout, stderr: stderr.toString() };
}
