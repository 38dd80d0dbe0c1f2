import { messageOf } from './message.js';

const warned = new Set<string>();

/** Reports a fault that the page survives. Forty backgrounds that meet it say so once. */
export function warnOnce(what: string, cause: unknown): void {
  const message = `orbfield: ${what}: ${messageOf(cause)}`;
  if (warned.has(message)) return;
  warned.add(message);
  // An error has a stack to show.
  console.warn(message, ...(typeof cause === 'string' ? [] : [cause]));
}
