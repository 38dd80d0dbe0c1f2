import { REDUCED_MOTION, type Stage } from '../mount/stage.js';
import type { Motion, MotionHooks } from '../webgl/motion.js';

/** Decides whether a background moves, and fetches WebGL the first time that it should. */
export class Player {
  /** Resolves when there is nothing more to wait for. */
  readonly ready: Promise<void>;
  motion: Motion | undefined;
  readonly #stage: Stage;
  readonly #hooks: MotionHooks;
  readonly #signal: AbortSignal;
  readonly #motionQuery = matchMedia(REDUCED_MOTION);
  /** A copy: Chromium skips the `change` event of a query that is read in every frame. */
  #reducedMotion = this.#motionQuery.matches;
  /** Unknown until the browser has laid the page out. */
  #onScreen: boolean | undefined;
  #loading = false;
  #chunkFailed = false;
  #settle!: () => void;

  constructor(stage: Stage, hooks: MotionHooks, signal: AbortSignal) {
    this.#stage = stage;
    this.#hooks = hooks;
    this.#signal = signal;
    this.ready = new Promise((resolve) => {
      this.#settle = resolve;
    });

    const onSighting = (entries: IntersectionObserverEntry[]): void => {
      this.#onScreen = entries.at(-1)?.isIntersecting;
      hooks.onStatus();
    };
    // Without the margin, a box that only touches the edge of the screen counts as on it.
    const sightings = new IntersectionObserver(onSighting, { rootMargin: '-1px' });
    sightings.observe(stage.layer.frame);
    const onPreference = (event: MediaQueryListEvent): void => {
      this.#reducedMotion = event.matches;
      hooks.onStatus();
    };
    this.#motionQuery.addEventListener('change', onPreference, { signal });
    document.addEventListener('visibilitychange', hooks.onStatus, { signal });
    signal.addEventListener('abort', () => {
      sightings.disconnect();
      this.sync();
    });
  }

  get live(): boolean {
    return !!this.motion?.engine.live;
  }

  get playing(): boolean {
    const failed = this.#chunkFailed || (this.motion && !this.#loading && !this.live);
    return this.#mayMove && !this.#stage.paused && !failed;
  }

  get running(): boolean {
    return this.live && this.playing && this.#inView;
  }

  /** Whether a change should fade, rather than show at once. */
  get eases(): boolean {
    return this.#inView && !this.#reducedMotion;
  }

  get #inView(): boolean {
    return !!this.#onScreen && this.#stage.hasArea && !document.hidden;
  }

  get #mayMove(): boolean {
    return this.#stage.options.speed > 0 && !this.#reducedMotion && !this.#signal.aborted;
  }

  /** Brings the engine in line with the present state. */
  sync(): void {
    if (!this.#mayMove) {
      this.motion?.release();
      this.motion = undefined;
    }
    if (this.playing && this.#inView && !this.motion && !this.#loading) void this.#load();
    this.motion?.run(this.running);

    const undecided = this.playing && this.#onScreen === undefined && !document.hidden;
    if (this.#signal.aborted || !(this.#loading || undecided)) this.#settle();
  }

  async #load(): Promise<void> {
    this.#loading = true;
    try {
      const { Motion } = await import('../webgl/motion.js');
      if (this.#mayMove) this.motion = new Motion(this.#stage, this.#hooks);
      await this.motion?.engine.started;
    } catch {
      this.#chunkFailed = true;
    }
    this.#loading = false;
    this.#hooks.onStatus();
  }
}
