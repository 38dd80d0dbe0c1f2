import { hasArea } from '../../core/size.js';
import { warnOnce } from '../../core/warn.js';
import type { Surface } from '../drawing/surface.js';
import type { SharedWebGl, WebGlUser } from '../drawing/webgl/shared-webgl.js';
import { REDUCED_MOTION } from '../host/media.js';
import type { BackgroundState } from '../scene/state.js';
import { CpuBudget } from './cpu-budget.js';
import type { Parts } from './parts.js';
import type { Responder } from './responder.js';

export type Renderer = 'webgl' | 'cpu' | 'still';

/** Decides whether a background moves, and fetches WebGL the first time that it should. */
export class Playback implements WebGlUser {
  /** Resolves when there is nothing more to wait for. */
  readonly ready: Promise<void>;
  readonly canvas: HTMLCanvasElement;
  readonly onStatus: () => void;
  webGl: SharedWebGl | undefined;
  readonly cpuBudget = new CpuBudget();
  readonly #surface: Surface;
  readonly #state: BackgroundState;
  readonly #responder: Responder;
  readonly #signal: AbortSignal;
  readonly #motionQuery = matchMedia(REDUCED_MOTION);
  /** A copy: Chromium skips the `change` event of a query that is read in every frame. */
  #reducedMotion = this.#motionQuery.matches;
  /** Unknown until the browser has laid the page out. */
  #onScreen: boolean | undefined;
  #loading = false;
  #chunkFailed = false;
  #settle!: () => void;

  /** @param onStatus Called when any of the answers may have changed. */
  constructor(
    { state, layer, surface }: Parts,
    responder: Responder,
    onStatus: () => void,
    signal: AbortSignal,
  ) {
    this.canvas = layer.canvas;
    this.onStatus = onStatus;
    this.#state = state;
    this.#surface = surface;
    this.#responder = responder;
    this.#signal = signal;
    this.ready = new Promise((resolve) => {
      this.#settle = resolve;
    });

    const isSeen = new Map<Element, boolean>();
    const onSighting = (entries: IntersectionObserverEntry[]): void => {
      for (const { target, isIntersecting } of entries) isSeen.set(target, isIntersecting);
      this.#onScreen = [...isSeen.values()].every(Boolean);
      onStatus();
    };
    // Without the margin, a box that only touches the edge of the screen counts as on it.
    const sightings = new IntersectionObserver(onSighting, { rootMargin: '-1px' });
    // A tall target's box may be fixed on the screen while its layer has scrolled away.
    for (const element of [layer.element, layer.box]) sightings.observe(element);
    const onPreference = (event: MediaQueryListEvent): void => {
      this.#reducedMotion = event.matches;
      onStatus();
    };
    this.#motionQuery.addEventListener('change', onPreference, { signal });
    document.addEventListener('visibilitychange', onStatus, { signal });
    signal.addEventListener('abort', () => {
      sightings.disconnect();
      this.sync();
    });
  }

  get renderer(): Renderer {
    if (this.webGl?.live) return 'webgl';
    // A draft that moved would be a blur, where its still can be sharp.
    const isCheap = !this.cpuBudget.isSpent && !this.#surface.isDraftBlurred;
    return this.#lacksWebGl && this.#mayMove && isCheap ? 'cpu' : 'still';
  }

  /** Whether the present look is drawn by WebGL. */
  get usesWebGl(): boolean {
    return !!this.webGl?.canPaint(this.#state.look);
  }

  get playing(): boolean {
    return this.#isFree && this.#state.options.speed > 0;
  }

  get wantsWebGl(): boolean {
    return this.#mayMove && !this.#state.paused && this.inView;
  }

  /** Whether frames are being drawn. At speed 0, that is only while there is something to respond to. */
  get running(): boolean {
    return this.canRun && (this.playing || this.#responder.isBusy);
  }

  get canRun(): boolean {
    const canDraw = this.usesWebGl || (this.renderer === 'cpu' && !this.#state.awaitsLook);
    return canDraw && this.#isFree && this.inView;
  }

  /** Whether a change should fade, rather than show at once. */
  get eases(): boolean {
    return this.inView && !this.#reducedMotion;
  }

  get inView(): boolean {
    return !!this.#onScreen && hasArea(this.#state.size) && !document.hidden;
  }

  get #lacksWebGl(): boolean {
    return this.#chunkFailed || (!!this.webGl && !this.#loading && !this.webGl.live);
  }

  /** Whether nothing holds the picture still, unless it is a speed of 0. */
  get #isFree(): boolean {
    const failed = this.#lacksWebGl && this.renderer === 'still';
    return this.#mayMove && !this.#state.paused && !failed;
  }

  get #mayMove(): boolean {
    const { options, look, awaitsLook } = this.#state;
    const hasLook = !look.isStandIn || awaitsLook;
    const hasCause = this.#responder.isInUse || options.speed > 0;
    return hasCause && hasLook && !this.#reducedMotion && !this.#signal.aborted;
  }

  /** Takes up WebGL, or lets go of it, as the present state asks. */
  sync(): void {
    if (!this.#mayMove) {
      this.webGl?.leave(this);
      this.webGl = undefined;
    }
    if (this.wantsWebGl) this.webGl?.replaceIfLost();
    const { look, awaitsLook } = this.#state;
    const lacksShader = !!this.webGl?.live && !look.isStandIn && !this.usesWebGl;
    const lacksChunk = !this.webGl && !this.#chunkFailed;
    if ((lacksChunk || lacksShader) && this.#isFree && this.inView && !this.#loading)
      void this.#load();

    const undecided = this.#isFree && this.#onScreen === undefined && !document.hidden;
    if (this.#signal.aborted || !(this.#loading || undecided || awaitsLook)) this.#settle();
  }

  async #load(): Promise<void> {
    this.#loading = true;
    try {
      const { SharedWebGl } = await import('../drawing/webgl/shared-webgl.js');
      if (this.#mayMove) this.webGl ??= SharedWebGl.join(this);
      await this.webGl?.started;
      if (!this.#state.look.isStandIn && !this.usesWebGl)
        await this.webGl?.prepare(this.#state.frame());
    } catch (cause) {
      this.#chunkFailed = true;
      warnOnce('the code for WebGL did not load', cause);
    }
    this.#loading = false;
    this.onStatus();
  }
}
