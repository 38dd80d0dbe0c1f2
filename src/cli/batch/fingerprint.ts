import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { version } from '../../../package.json' with { type: 'json' };

export function hashOf(data: string | Uint8Array): string {
  return createHash('sha256').update(data).digest('hex');
}

/** With a file's bytes as their hash. */
function canonical(value: unknown): unknown {
  if (value instanceof Uint8Array) return { bytes: hashOf(value) };
  if (Array.isArray(value)) return value.map(canonical);
  return value;
}

/** The same for the same options, in whatever order the flags were given. */
export function fingerprintOf(options: Record<string, unknown>): string {
  const names = Object.keys(options).sort();
  return hashOf(JSON.stringify(names.map((name) => [name, canonical(options[name])])));
}

/**
 * Changes with whatever does the drawing. The built code counts as well as the version, since
 * installs from git share one; and ICU, since it finds the words of some languages.
 */
export function programFingerprint(): string {
  const folder = new URL('.', import.meta.url);
  const scripts = readdirSync(folder).filter((name) => name.endsWith('.js'));
  const code = scripts.sort().map((name) => readFileSync(new URL(name, folder)));
  return fingerprintOf({ version, code, icu: process.versions.icu });
}
