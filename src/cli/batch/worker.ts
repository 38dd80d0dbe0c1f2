// A process of the pool. Its first message says what to draw; each one after it is a row.
import { drawer, type JobKind, type JobOptions } from './job.js';

let draw: ReturnType<typeof drawer> | undefined;

process.on('message', async (message: JobOptions) => {
  if (!draw) {
    draw = drawer(message.kind as JobKind, message.shared as JobOptions);
    return;
  }
  const outcome = await draw(message);
  // If the command has gone, there is nobody to tell.
  process.send?.(outcome, undefined, undefined, () => {});
});
