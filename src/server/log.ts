import type { Call, Route } from './route.js';

/** A shorter value, such as a size, is no one's identity, and would blot out half of a message. */
const MIN_PRIVATE_LENGTH = 3;
const MAX_CAUSES = 3;

const QUOTED_OR_HASH = /"[^"\n]*"|[\da-f]{32,}/gi;

function describe(error: unknown, hidden: string[], depth = 1): string {
  const {
    name = 'Error',
    message = `${error}`,
    stack = '',
    cause,
  } = Object(error) as Partial<Error>;
  const scrubbed = hidden.reduce((text, value) => text.replaceAll(value, '…'), message);
  const frames = stack.replace(message, '').match(/^ +at .*$/gm) ?? [];
  const lines = [
    `${name}: ${scrubbed.replace(QUOTED_OR_HASH, '…').replace(/\p{Cc}/gu, ' ')}`,
    ...frames,
  ];
  if (cause && depth < MAX_CAUSES) lines.push(`because of ${describe(cause, hidden, depth + 1)}`);
  return lines.join('\n');
}

/** An error for the log: under the route's pattern, and without anything that the request said. */
export function logEntry(
  error: unknown,
  route: Pick<Route, 'method' | 'path'>,
  call?: Call,
): string {
  const values = call ? [...call.query.values(), ...Object.values(call.path)] : [];
  const hidden = values
    .filter((value): value is string => (value?.length ?? 0) >= MIN_PRIVATE_LENGTH)
    .flatMap((value) => [value, encodeURIComponent(value)]);
  return `orbfield: ${new Date().toISOString()} ${route.method} ${route.path} ${describe(error, hidden)}`;
}
