const POLL_MS = 8;

/** A driver that is still busy after this many polls is waited for by the first frame instead. */
const MAX_POLLS = 250;

/** Lets the host's tasks run. Rejects, leaving no timer, if the signal aborts. */
export function pause(signal: AbortSignal, ms = 0): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const timer = setTimeout(resolve, ms);
    signal.addEventListener('abort', () => {
      clearTimeout(timer);
      reject(signal.reason);
    });
  });
}

/** Resolves when the GPU has done all that was asked of it, without blocking the page meanwhile. */
export async function gpuIdle(gl: WebGLRenderingContext, signal: AbortSignal): Promise<void> {
  // WebGL 1 has no way to ask.
  if (!('fenceSync' in gl)) return pause(signal);
  const gl2 = gl as WebGL2RenderingContext;
  const fence = gl2.fenceSync(gl2.SYNC_GPU_COMMANDS_COMPLETE, 0) as WebGLSync;
  gl2.flush();
  for (let poll = 0; poll < MAX_POLLS; poll++) {
    await pause(signal, POLL_MS);
    if (gl2.getSyncParameter(fence, gl2.SYNC_STATUS) !== gl2.UNSIGNALED) break;
  }
  gl2.deleteSync(fence);
}
