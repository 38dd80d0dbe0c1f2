// The entry of a lazy chunk: all that a background needs after its first still, except WebGL.
import debounce from 'debounce';
import { isSimulatedDom } from '../../core/simulated-dom.js';
import { CrossFade } from '../drawing/cross-fade.js';
import { GrainOverlay } from '../drawing/grain-overlay.js';
import { keepCssProperties } from '../host/css-target-upkeep.js';
import { keepLayerInPlace } from '../host/layer-upkeep.js';
import { ScrollTracker } from '../host/scroll.js';
import { watchClones } from '../host/watch-clones.js';
import { watchLayout } from '../host/watch-layout.js';
import { Animator } from './animator.js';
import { CPU_FPS } from './cpu-budget.js';
import { Easing } from './easing.js';
import { type Parts, showFrame } from './parts.js';
import { Playback } from './playback.js';
import { Resolution } from './resolution.js';
import { Responder } from './responder.js';
import { Sharpener } from './sharpener.js';

export interface SchedulerHooks {
  /** The renderer, or whether the background plays, may have changed. */
  onStatus(): void;
  /** The target has been cloned, and `copy` is the clone's lifeless layer. */
  onClone(copy: Element): void;
  /** A frame threw, and the next one would too. */
  onFault(cause: unknown): void;
}

const RESIZE_SETTLE_MS = 150;

/** False in a simulated DOM, as in a host's unit tests. */
export function isSupported(): boolean {
  const needs = ['matchMedia', 'IntersectionObserver', 'ResizeObserver'];
  return needs.every((name) => !!Reflect.get(globalThis, name)) && !isSimulatedDom();
}

/** Decides when to draw. */
export class Scheduler {
  readonly playback: Playback;
  readonly easing: Easing;
  readonly responder: Responder;
  readonly #parts: Parts;
  readonly #animator: Animator;
  readonly #scroll: ScrollTracker;
  readonly #hooks: SchedulerHooks;
  readonly #grain: GrainOverlay;
  readonly #crossFade: CrossFade;
  readonly #sharpener: Sharpener;
  readonly #resolution = new Resolution();
  readonly #life = new AbortController();
  readonly #settleSoon = debounce(() => this.#settle(), RESIZE_SETTLE_MS);
  #layoutWatch: AbortController | undefined;
  #resizing = false;
  #appeared = false;
  #usedWebGl = false;
  #frameRequest = 0;

  constructor(parts: Parts, hooks: SchedulerHooks) {
    this.#parts = parts;
    this.#hooks = hooks;
    this.easing = new Easing(parts);
    this.#crossFade = new CrossFade(parts.layer.canvas, this.easing.shown);
    this.#sharpener = new Sharpener(parts.surface);
    this.#grain = new GrainOverlay(parts.layer.box);
    this.responder = new Responder(parts.state);
    this.#scroll = new ScrollTracker(parts.layer, (screens) => {
      this.responder.addScroll(screens);
      this.wake();
    });
    this.playback = new Playback(parts, this.responder, () => this.sync(), this.#life.signal);
    this.#animator = new Animator(parts, this.responder, {
      maxFps: () =>
        Math.min(
          parts.state.options.maxFps,
          this.playback.usesWebGl ? Number.POSITIVE_INFINITY : CPU_FPS,
        ),
      drawTick: () => this.#drawTick(),
      onFault: hooks.onFault,
      finishFrame: () => this.playback.webGl?.finishFrame(),
    });
  }

  /** Resolves when WebGL has taken over, or the still stays. */
  start(): Promise<void> {
    const { layer } = this.#parts;
    const { signal } = this.#life;
    keepCssProperties(this.#parts, () => this.#parts.state.options.cssTarget, signal);
    keepLayerInPlace(layer, signal);
    if (signal.aborted) return this.playback.ready;
    watchClones(layer, this.#hooks.onClone, signal);
    layer.canvas.addEventListener('contextrestored', () => this.draw(), { signal });

    this.#watchPixelRatio();

    // The first still had no grain, and the avoided elements may have moved since.
    const { avoid, grain } = this.#parts.state.options;
    if (avoid || grain > 0) this.draw({ eases: false });
    this.sync();
    return this.playback.ready;
  }

  stop(): void {
    this.#animator.run(false);
    this.#scroll.listening = false;
    this.#sharpener.stop();
    this.#life.abort();
    this.#layoutWatch?.abort();
    this.#settleSoon.clear();
    cancelAnimationFrame(this.#frameRequest);
  }

  optionsChanged(): void {
    this.easing.changed = true;
    this.playback.cpuBudget.renew();
    // In the middle of a fade the next frame is on its way, however many changes come first.
    if (!this.easing.inProgress) this.draw();
    this.sync();
  }

  /** There may be something new to respond to. It is cheap enough to call in every frame. */
  wake(): void {
    const isAsleep = !this.#animator.isRunning && this.#parts.state.options.speed === 0;
    if (!isAsleep || !this.responder.isBusy) return;
    if (this.playback.canRun) this.sync();
    // The first energy is what makes a still fetch WebGL.
    else this.playback.sync();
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
    const { playback } = this;
    const frame = this.easing.nextFrame(performance.now(), eases, this.#animator.pointer.pull);
    this.responder.noteFrame();
    const isMoving = playback.running || this.easing.inProgress;
    this.#sharpener.stop();
    // A cross-fade starts from what is on the background's own canvas.
    if (frame.leaving > 0) playback.webGl?.release(playback.canvas);
    this.#crossFade.prepareFor(frame);
    showFrame(this.#parts, frame, {
      gpu: playback.webGl,
      keepsGrid: this.#resizing,
      isTick,
      resolution: isMoving ? this.#resolution.share : 1,
    });
    this.#grain.show(frame.grain, this.#resizing ? undefined : this.#parts.state.size);
    this.#requestFadeFrame();
    if (!playback.usesWebGl) this.#sharpenAtRest();
  }

  /** Brings everything in line with the present state. */
  sync(): void {
    if (this.#life.signal.aborted) return;
    const { playback } = this;
    playback.sync();
    this.#syncScroll();
    this.#animator.run(playback.running);
    if (!playback.running) this.#resolution.rest();
    this.#syncLayoutWatch();

    // A context that is lost takes its frame with it; one that is let go of leaves a copy.
    const changesHands = !!playback.webGl && playback.usesWebGl !== this.#usedWebGl;
    this.#usedWebGl = playback.usesWebGl;
    const fadeIsUnseen = this.easing.inProgress && !playback.eases;
    if (changesHands || fadeIsUnseen) this.draw();
    else this.#requestFadeFrame();
    this.#sharpenAtRest();
    this.#hooks.onStatus();
  }

  /** Zooming, or a move to another screen, may leave the box as it was and change its pixels. */
  #watchPixelRatio(): void {
    const onChange = (): void => {
      this.#watchPixelRatio();
      this.draw();
    };
    const present = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    present.addEventListener('change', onChange, { once: true, signal: this.#life.signal });
  }

  #drawTick(): void {
    const { playback } = this;
    const { look, options } = this.#parts.state;
    const startMs = performance.now();
    if (look.isSharp && playback.usesWebGl) this.#resolution.noteFrame(startMs, options.maxFps);
    this.draw({ isTick: true });
    if (playback.renderer === 'cpu') playback.cpuBudget.record(performance.now() - startMs);
    if (!playback.running) this.sync();
  }

  /** A picture that is coarse, for the sake of its pace or of a quick first still, is redone once it rests. */
  #sharpenAtRest(): void {
    const { playback } = this;
    const isBusy = playback.running || this.easing.inProgress || this.#resizing;
    if (isBusy || !playback.inView || !this.#parts.surface.owedGrid) this.#sharpener.stop();
    else if (playback.usesWebGl) this.draw();
    else this.#sharpener.start(this.easing.shown);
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

  /** Scrolling counts only while the picture can be seen to move, so it never has a leap to make. */
  #syncScroll(): void {
    const follows = this.playback.canRun && this.#parts.state.options.scrollSpeed !== 0;
    this.#scroll.listening = follows;
    if (!follows) this.responder.endGlide();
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
