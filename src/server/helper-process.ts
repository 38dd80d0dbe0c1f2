// The helper that draws large pictures. See helper.ts.
import { encodeAvatar } from '../node/encode-avatar.js';
import { renderCard } from '../node/render-card.js';
import { renderOrbs } from '../node/render-orbs.js';
import type { HelperAnswer, HelperJob } from './helper.js';
import { editPhoto } from './photos/edit.js';
import { loadSharp } from './photos/sharp.js';

const onWarning = (): void => {};

async function draw(job: HelperJob): Promise<Uint8Array> {
  if (job.kind === 'background') return renderOrbs(job.options);
  if (job.kind === 'card') return renderCard({ ...job.options, onWarning });
  if (job.kind === 'photo') return editPhoto(loadSharp(), job.webp, job.edits, job.format);
  return encodeAvatar(job.spec, { ...job.options, onWarning });
}

process.on('message', async (job: HelperJob) => {
  const answer: HelperAnswer = await draw(job).then(
    (bytes) => ({ bytes }),
    (error: Error) => ({ error }),
  );
  // Now, and not when the heap happens to fill: its large buffers lie outside it.
  globalThis.gc?.();
  process.send?.(
    { ...answer, residentBytes: process.memoryUsage.rss() },
    undefined,
    undefined,
    () => {},
  );
});

// A signal to the whole group must let the service drain. This process ends when the service does.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {});
process.on('disconnect', () => process.exit());
