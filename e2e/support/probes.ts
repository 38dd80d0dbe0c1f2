// These run in the page, before any of its own scripts.

/** Counts what the page holds and does, on `window.probe`. */
export function installProbe() {
  const probe = { frameRequests: 0, glDraws: 0, paints: 0, contexts: [], timers: new Set() };
  const observers = new Set();
  const listeners = new Set();
  window.probe = probe;
  probe.liveContexts = () =>
    probe.contexts.filter((gl) => gl.deref()?.isContextLost() === false).length;
  probe.activity = () => probe.frameRequests + probe.glDraws + probe.paints;
  probe.held = () => ({
    contexts: probe.liveContexts(),
    observers: observers.size,
    listeners: listeners.size,
    timers: probe.timers.size,
    animations: document.getAnimations().length,
  });

  function after(owner, name, note) {
    const original = owner[name];
    owner[name] = function (...args) {
      const result = original.apply(this, args);
      note.call(this, result, ...args);
      return result;
    };
  }

  const realTimeout = setTimeout.bind(window);
  probe.wait = (ms) => new Promise((resolve) => realTimeout(resolve, ms));
  const realFrame = requestAnimationFrame.bind(window);
  probe.waitFrames = async (count) => {
    for (let frame = 0; frame < count; frame++) await new Promise(realFrame);
  };
  window.setTimeout = (callback, ms) => {
    const id = realTimeout(() => {
      probe.timers.delete(id);
      callback();
    }, ms);
    probe.timers.add(id);
    return id;
  };
  after(window, 'setInterval', (id) => probe.timers.add(id));
  after(window, 'clearTimeout', (_, id) => probe.timers.delete(id));
  after(window, 'requestAnimationFrame', () => probe.frameRequests++);
  for (const name of ['drawArrays', 'drawElements']) {
    after(WebGL2RenderingContext.prototype, name, () => probe.glDraws++);
  }
  for (const name of ['drawImage', 'putImageData']) {
    after(CanvasRenderingContext2D.prototype, name, () => probe.paints++);
  }
  after(HTMLCanvasElement.prototype, 'getContext', (context, kind) => {
    const known = probe.contexts.some((gl) => gl.deref() === context);
    if (context && kind.includes('webgl') && !known) probe.contexts.push(new WeakRef(context));
  });
  for (const { prototype } of [ResizeObserver, IntersectionObserver, MutationObserver]) {
    after(prototype, 'observe', function () {
      observers.add(this);
    });
    after(prototype, 'disconnect', function () {
      observers.delete(this);
    });
  }
  // Listeners on what outlives a background.
  after(EventTarget.prototype, 'addEventListener', function (_, type, listener, options) {
    const target = this ?? window;
    const lasting = target === window || target instanceof MediaQueryList || target.isConnected;
    if (!lasting || target.localName === 'orbfield-layer') return;
    const entry = { target, type, listener };
    listeners.add(entry);
    options?.signal?.addEventListener('abort', () => listeners.delete(entry));
  });
  after(EventTarget.prototype, 'removeEventListener', (_, type, listener) => {
    for (const entry of listeners) {
      if (entry.type === type && entry.listener === listener) listeners.delete(entry);
    }
  });
}

/** Stops the frame clock, so that a test can turn it by hand with `window.clock`. */
export function installClock() {
  const callbacks = new Map();
  let nowMs = 1000;
  let lastId = 0;
  performance.now = () => nowMs;
  window.requestAnimationFrame = (callback) => {
    callbacks.set(++lastId, callback);
    return lastId;
  };
  window.cancelAnimationFrame = (id) => callbacks.delete(id);
  window.clock = {
    spend(ms) {
      nowMs += ms;
    },
    run(frames, hertz = 60) {
      for (let frame = 0; frame < frames; frame++) {
        nowMs += 1000 / hertz;
        for (const [id, callback] of [...callbacks]) if (callbacks.delete(id)) callback(nowMs);
      }
    },
  };
}

export function refuseWebGl() {
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
    return kind.includes('webgl') ? null : getContext.call(this, kind, ...rest);
  };
}

/** Makes each painting by the CPU seem to take 10 ms longer, which is too slow for motion. */
export function slowPainting() {
  const now = performance.now.bind(performance);
  const { putImageData } = CanvasRenderingContext2D.prototype;
  let addedMs = 0;
  performance.now = () => now() + addedMs;
  CanvasRenderingContext2D.prototype.putImageData = function (...given) {
    addedMs += 10;
    putImageData.apply(this, given);
  };
}

/** `window.canvasOf(target)` and `window.pixelsOf(target)`: a background's canvas, and its bytes. */
export function installCanvasReaders() {
  window.canvasOf = (target = document.body) =>
    (target.shadowRoot ?? target)
      .querySelector('orbfield-layer')
      .shadowRoot.querySelector('canvas');
  window.pixelsOf = (target) => {
    const canvas = canvasOf(target);
    return canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;
  };
  window.largestChange = (one, other) =>
    one.reduce((largest, value, index) => {
      // Weighed by opacity: a nearly clear pixel's colour means nothing.
      const alpha = index | 3;
      const change =
        index === alpha
          ? value - other[index]
          : (value * one[alpha] - other[index] * other[alpha]) / 255;
      return Math.max(largest, Math.abs(change));
    }, 0);
}
