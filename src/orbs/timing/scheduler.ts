// The entry of a lazy chunk: all that a background needs after its first still, except WebGL.
import debounce from 'debounce';
import { DARK_SCHEME } from '../../core/palette.js';
import { GrainOverlay } from '../drawing/grain-overlay.js';
import { keepLayerInPlace } from '../host/layer-upkeep.js';
import { FORCED_COLORS } from '../host/media.js';
import { isPage } from '../host/placement.js';
import { watchLayout } from '../host/watch-layout.js';
import { pulled } from '../scene/pull.js';
import { Animator } from './animator.js';
import { Easing } from './easing.js';
import { type Parts, showFrame } from './parts.js';
import { Playback } from './playback.js';

export interface SchedulerHooks {
  /** The renderer, or whether the background plays, may have changed. */
  onStatus(): void;
  onSystemTheme(): void;
}

const RESIZE_SETTLE_MS = 150;

/** False in a simulated DOM, as in a host's unit tests. */
export function isSupported(): boolean {
  return ['matchMedia', 'IntersectionObserver', 'ResizeObserver'].every(
    (name) => !!Reflect.get(globalThis, name),
  );
}

/** Decides when to draw. */
export class Scheduler {
  readonly playback: Playback;
  readonly easing: Easing;
  readonly #parts: Parts;
  readonly #animator: Animator;
  readonly #hooks: SchedulerHooks;
  readonly #grain: GrainOverlay;
  readonly #life = new AbortController();
  readonly #settleSoon = debounce(() => this.#settle(), RESIZE_SETTLE_MS);
  #layoutWatch: AbortController | undefined;
  #resizing = false;
  #appeared = false;
  #hadWebGl = false;
  #frameRequest = 0;

  constructor(parts: Parts, hooks: SchedulerHooks) {
    this.#parts = parts;
    this.#hooks = hooks;
    this.easing = new Easing(parts);
    this.#grain = new GrainOverlay(parts.layer.box);
    this.playback = new Playback(parts, () => this.sync(), this.#life.signal);
    this.#animator = new Animator(parts, {
      drawTick: () => this.draw({ isTick: true }),
      finishFrame: () => this.playback.webGl?.finishFrame(),
    });
  }

  /** Resolves when WebGL has taken over, or the still stays. */
  start(): Promise<void> {
    const { layer } = this.#parts;
    const { signal } = this.#life;
    if (!isPage(layer.target)) keepLayerInPlace(layer, signal);
    layer.canvas.addEventListener('contextrestored', () => this.draw(), { signal });

    const followTheme = (): void => {
      if (this.#parts.state.options.theme === 'auto') this.#hooks.onSystemTheme();
    };
    matchMedia(DARK_SCHEME).addEventListener('change', followTheme, { signal });

    // Someone who has chosen their own colours gets none of ours behind their text.
    const forcedColors = matchMedia(FORCED_COLORS);
    const followForcedColors = (): void => {
      layer.box.hidden = forcedColors.matches;
    };
    forcedColors.addEventListener('change', followForcedColors, { signal });
    followForcedColors();

    // The first still knew nothing of these two.
    const { avoid, grain } = this.#parts.state.options;
    if (avoid || grain > 0) this.draw({ eases: false });
    this.sync();
    return this.playback.ready;
  }

  stop(): void {
    this.#animator.run(false);
    this.#life.abort();
    this.#layoutWatch?.abort();
    this.#settleSoon.clear();
    cancelAnimationFrame(this.#frameRequest);
  }

  optionsChanged(): void {
    this.easing.changed = true;
    // In the middle of a fade the next frame is on its way, however many changes come first.
    if (!this.easing.inProgress) this.draw();
    this.sync();
  }

  /**
   * Every frame of a resize has the box's true shape, so nothing jumps when it ends. The costly
   * part, a new grid and new grain, waits until then.
   */
  resized(appears: boolean): void {
    this.#appeared ||= appears;
    this.#resizing = !appears;
    this.#settleSoon();
    this.draw();
    this.sync();
  }

  draw({ eases = this.playback.eases, isTick = false } = {}): void {
    const frame = this.easing.nextFrame(performance.now(), eases);
    const scene = pulled(frame.scene, this.#animator.pointer.pull);
    const options = { gpu: this.playback.webGl, keepsGrid: this.#resizing, isTick };
    showFrame(this.#parts, { ...frame, scene }, options);
    this.#grain.show(frame.grain, this.#resizing ? undefined : this.#parts.state.size);
    this.#requestFadeFrame();
  }

  /** Brings everything in line with the present state. */
  sync(): void {
    if (this.#life.signal.aborted) return;
    const { playback } = this;
    playback.sync();
    this.#animator.run(playback.running);
    this.#syncLayoutWatch();

    const takesOver = playback.hasWebGl && !this.#hadWebGl;
    this.#hadWebGl = playback.hasWebGl;
    const fadeIsUnseen = this.easing.inProgress && !playback.eases;
    if (takesOver || fadeIsUnseen) this.draw();
    else this.#requestFadeFrame();
    this.#hooks.onStatus();
  }

  /** A running background gets its frames from the loop; any other asks for them while it fades. */
  #requestFadeFrame(): void {
    cancelAnimationFrame(this.#frameRequest);
    if (!this.easing.inProgress || this.playback.running) return;
    this.#frameRequest = requestAnimationFrame(() => this.draw());
  }

  #settle(): void {
    const { layer } = this.#parts;
    // While the target had no box, there was no telling where the layer does least harm.
    if (this.#appeared) layer.insert();
    layer.place();
    this.#appeared = false;
    this.#resizing = false;
    this.draw();
  }

  /** A running background measures its obstacles in every frame; a still has to be told. */
  #syncLayoutWatch(): void {
    const watches = !!this.#parts.state.options.avoid && !this.playback.running;
    if (watches === !!this.#layoutWatch) return;
    this.#layoutWatch?.abort();
    this.#layoutWatch = watches ? new AbortController() : undefined;
    if (!this.#layoutWatch) return;

    const onLayout = (): void => {
      this.easing.lookForObstacles();
      if (this.easing.changed) this.draw();
    };
    watchLayout(this.#parts.layer.target, onLayout, this.#layoutWatch.signal);
  }
}
