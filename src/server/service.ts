import { MEGABYTE } from '../core/units.js';
import { ByteCache } from './cache.js';
import { createHelper } from './helper.js';
import { LIMITS } from './limits.js';
import { type AppOptions, checkSettings } from './options.js';
import { USUAL_FOLDER } from './photos/folder-check.js';
import { folderStore } from './photos/folder-store.js';
import { Photos } from './photos/photos.js';
import { createQueue, type Queue } from './queue.js';
import type { Service } from './route.js';
import { turns } from './turns.js';

/** A picture starts once waiting connections have been accepted. */
function drawingQueue(maxWaiting: number): Queue {
  const queue = createQueue({ atOnce: LIMITS.atOnce, maxWaiting, deadlineMs: LIMITS.renderMs });
  return (work) =>
    queue(async (late) => {
      await new Promise<void>(turns.resume);
      return work(late);
    });
}

export function createService(options: AppOptions): Service {
  const settings = checkSettings(options);
  settings.store ??= settings.token ? folderStore(USUAL_FOLDER) : undefined;
  const cache = new ByteCache(settings.cacheSize * MEGABYTE);
  const drawLarge = createHelper();
  return {
    settings,
    cache,
    // A page of 200 avatars arrives all at once, and has to fit.
    queues: {
      avatar: drawingQueue(400),
      card: drawingQueue(64),
    },
    drawLarge,
    drawPoster: createHelper(),
    photos: settings.store && new Photos(settings.store, cache, drawLarge),
  };
}
