// The entry of a lazy chunk: all that a background needs after its first still, except WebGL.
import debounce from 'debounce';
import { DARK_SCHEME } from '../../core/palette.js';
import { isPage } from '../mount/placement.js';
import type { Stage } from '../mount/stage.js';
import { lookAfter } from './caretaker.js';
import { Director } from './director.js';
import { GrainOverlay } from './grain-overlay.js';
import { Player } from './player.js';
import { watchLayout } from './watch-layout.js';

export interface RuntimeHooks {
  /** The renderer, or whether the background plays, may have changed. */
  onStatus(): void;
  onSystemTheme(): void;
}

const RESIZE_SETTLE_MS = 150;

/** Decides when to draw. */
export class Runtime {
  readonly player: Player;
  readonly director: Director;
  readonly #stage: Stage;
  readonly #hooks: RuntimeHooks;
  readonly #grain: GrainOverlay;
  readonly #life = new AbortController();
  readonly #settleSoon = debounce(() => this.#settle(), RESIZE_SETTLE_MS);
  #layoutWatch: AbortController | undefined;
  #resizing = false;
  #appeared = false;
  #wasLive = false;
  #frameRequest = 0;

  constructor(stage: Stage, hooks: RuntimeHooks) {
    this.#stage = stage;
    this.#hooks = hooks;
    this.director = new Director(stage);
    this.#grain = new GrainOverlay(stage.layer.frame);
    const motionHooks = { draw: () => this.draw(), onStatus: () => this.sync() };
    this.player = new Player(stage, motionHooks, this.#life.signal);
  }

  /** Resolves when WebGL has taken over, or the still stays. */
  start(): Promise<void> {
    const { layer } = this.#stage;
    const { signal } = this.#life;
    if (!isPage(layer.target)) lookAfter(layer, signal);
    layer.canvas.addEventListener('contextrestored', () => this.draw(), { signal });

    const followTheme = (): void => {
      if (this.#stage.options.theme === 'auto') this.#hooks.onSystemTheme();
    };
    matchMedia(DARK_SCHEME).addEventListener('change', followTheme, { signal });

    // Someone who has chosen their own colours gets none of ours behind their text.
    const forcedColors = matchMedia('(forced-colors: active)');
    const followForcedColors = (): void => {
      layer.frame.hidden = forcedColors.matches;
    };
    forcedColors.addEventListener('change', followForcedColors, { signal });
    followForcedColors();

    // The first still knew nothing of these two.
    const { avoid, grain } = this.#stage.options;
    if (avoid || grain > 0) this.draw(false);
    this.sync();
    return this.player.ready;
  }

  stop(): void {
    this.#life.abort();
    this.#layoutWatch?.abort();
    this.#settleSoon.clear();
    cancelAnimationFrame(this.#frameRequest);
  }

  optionsChanged(): void {
    this.director.changed = true;
    // In the middle of a fade the next frame is on its way, however many changes come first.
    if (!this.director.easing) this.draw();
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

  draw(eases = this.player.eases): void {
    const { motion } = this.player;
    const frame = this.director.nextFrame(performance.now(), eases);
    const scene = motion?.pointer.apply(frame.scene) ?? frame.scene;
    this.#stage.show({ ...frame, scene }, motion, this.#resizing);
    this.#grain.show(frame.grain, this.#resizing ? undefined : this.#stage.size);
    this.#requestFadeFrame();
  }

  /** Brings everything in line with the present state. */
  sync(): void {
    if (this.#life.signal.aborted) return;
    const { player } = this;
    player.sync();
    this.#syncLayoutWatch();

    const takesOver = player.live && !this.#wasLive;
    this.#wasLive = player.live;
    const fadeIsUnseen = this.director.easing && !player.eases;
    if (takesOver || fadeIsUnseen) this.draw();
    else this.#requestFadeFrame();
    this.#hooks.onStatus();
  }

  /** A running background gets its frames from the ticker; any other asks for them while it fades. */
  #requestFadeFrame(): void {
    cancelAnimationFrame(this.#frameRequest);
    if (!this.director.easing || this.player.running) return;
    this.#frameRequest = requestAnimationFrame(() => this.draw());
  }

  #settle(): void {
    const { layer } = this.#stage;
    // While the target had no box, there was no telling where the layer does least harm.
    if (this.#appeared) layer.insert();
    layer.place();
    this.#appeared = false;
    this.#resizing = false;
    this.draw();
  }

  /** A running background measures its obstacles in every frame; a still has to be told. */
  #syncLayoutWatch(): void {
    const watches = !!this.#stage.options.avoid && !this.player.running;
    if (watches === !!this.#layoutWatch) return;
    this.#layoutWatch?.abort();
    this.#layoutWatch = watches ? new AbortController() : undefined;
    if (!this.#layoutWatch) return;

    const onLayout = (): void => {
      this.director.lookForObstacles();
      if (this.director.changed) this.draw();
    };
    watchLayout(this.#stage.layer.target, onLayout, this.#layoutWatch.signal);
  }
}
