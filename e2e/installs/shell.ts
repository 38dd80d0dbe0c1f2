import { execFileSync } from 'node:child_process';

/** What a shell command prints. If it fails, the error has all of its output. */
export function run(command, cwd) {
  // Without npm's own variables, which would point the inner npm at this checkout.
  const outer = Object.entries(process.env).filter(([name]) => !/^npm_/i.test(name));
  const env = { ...Object.fromEntries(outer), NEXT_TELEMETRY_DISABLED: '1', FORCE_COLOR: '0' };
  try {
    return execFileSync('sh', ['-c', command], { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${command}\n${error.stdout}\n${error.stderr}`);
  }
}

/** Installs what the folder's lock file lists, and then one more package. */
export function installWith(spec, folder) {
  const flags = '--prefer-offline --ignore-scripts --no-audit';
  run(`npm ci ${flags} && npm install ${flags} "${spec}"`, folder);
}
