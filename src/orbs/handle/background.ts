import { anotherHue, DEFAULT_HUES, type HueRange, seedHue } from '../../core/hue.js';
import { checkOption, checkOptions } from '../../core/options.js';
import type { ColorPalette } from '../../core/palette.js';
import { randomSeed } from '../../core/random.js';
import { hasArea } from '../../core/size.js';
import { warnOnce } from '../../core/warn.js';
import { Surface } from '../drawing/surface.js';
import {
  hasArrived,
  type LookAndFinish,
  loadFinished,
  presentFinished,
} from '../finishes/library.js';
import { CssTarget } from '../host/css-target.js';
import { findOne } from '../host/find.js';
import { Layer } from '../host/layer.js';
import { REDUCED_MOTION } from '../host/media.js';
import { measureObstacles } from '../host/obstacles.js';
import {
  type CheckedOptions,
  energyOption,
  type OrbsOptions,
  type ResolvedOptions,
  timeOption,
} from '../options.js';
import { paceOf } from '../scene/settings.js';
import { BackgroundState } from '../scene/state.js';
import { type Parts, showFrame } from '../timing/parts.js';
import type { Scheduler } from '../timing/scheduler.js';
import type { ExportSource } from './export-image.js';
import { mountedDeclarations } from './mounted-options.js';
import { OptionsInForce } from './options-in-force.js';
import type { BlobOptions, ImageOptions, Orbs } from './orbs.js';
import type { Original } from './twin.js';

/**
 * The handle. On its own it shows a still and repaints it; whatever can wait until that still is
 * on screen is in the scheduler, which it then loads.
 */
export class Background extends EventTarget implements Orbs {
  readonly ready: Promise<void>;
  readonly #parts: Parts;
  readonly #schedulerCode: Promise<typeof import('../timing/scheduler.js')>;
  #lookArrival: Promise<void> | undefined;
  readonly #state: BackgroundState;
  readonly #inForce: OptionsInForce;
  #scheduler: Scheduler | undefined;
  /** The range that `randomise` draws from, kept after it has pinned a hue. */
  #hues: HueRange = DEFAULT_HUES;
  #schedulerFailed = false;
  readonly #life = new AbortController();
  #status = '';

  /** A background's options as they were given, with what has been changed through its handle. */
  static givenTo(orbs: Orbs): CheckedOptions {
    return (orbs as Background).#inForce.given;
  }

  constructor(target: HTMLElement, given: OrbsOptions) {
    super();
    const options = checkOptions(mountedDeclarations, given);
    const cssElement = findCssTarget(options, target);
    const layer = new Layer(target, () => this.destroy());
    this.#state = new BackgroundState(layer.size);
    this.#parts = {
      state: this.#state,
      layer,
      cssTarget: new CssTarget(),
      surface: new Surface(layer.box, layer.canvas),
    };
    this.#parts.cssTarget.moveTo(cssElement, options.cssPrefix);
    this.#inForce = new OptionsInForce(this.#parts, (inForce) => this.#show(inForce));
    this.#schedulerCode = import('../timing/scheduler.js');
    this.#apply(options);
    layer.watchSize(() => this.#resized());
    this.ready = this.#start();
  }

  get renderer(): Orbs['renderer'] {
    return this.#scheduler?.playback.renderer ?? 'still';
  }

  get playing(): boolean {
    if (this.#scheduler) return this.#scheduler.playback.playing;
    const { paused, options } = this.#state;
    const stopped = paused || this.#schedulerFailed || this.#destroyed;
    return !stopped && options.speed > 0 && !globalThis.matchMedia?.(REDUCED_MOTION).matches;
  }

  get paused(): boolean {
    return this.#state.paused;
  }

  get time(): number {
    return this.#state.time;
  }

  get energy(): number {
    return this.#state.energy;
  }

  set energy(energy: number) {
    this.#state.energy = checkOption('energy', energyOption, energy);
    this.#scheduler?.wake();
  }

  get palette(): ColorPalette {
    return this.#state.palette;
  }

  get options(): ResolvedOptions {
    const { avoid, colorsFrom, cssTarget, seed, hue, ...rest } = this.#state.options;
    return {
      seed,
      hue: seedHue(seed, hue),
      ...rest,
      ...(typeof avoid === 'string' && { avoid }),
      ...(typeof colorsFrom === 'string' && { colorsFrom }),
      ...(typeof cssTarget === 'string' && { cssTarget }),
    };
  }

  randomise(): void {
    const hue = anotherHue(this.palette.hue, this.#hues);
    this.update({ hue, colors: undefined, colorsFrom: undefined });
  }

  randomize(): void {
    this.randomise();
  }

  update(changes: OrbsOptions): void {
    checkOptions(mountedDeclarations, changes);
    if (this.#destroyed) return;
    const { state, layer, cssTarget } = this.#parts;
    const before = this.#inForce.given;
    const options = checkOptions(mountedDeclarations, { ...before, ...changes });
    if (options.cssTarget !== before.cssTarget || options.cssPrefix !== before.cssPrefix) {
      cssTarget.moveTo(findCssTarget(options, layer.target), options.cssPrefix);
    }
    // At a new speed, the same point of the motion lies at another time.
    if (!options.loop) state.time *= paceOf(before) / paceOf(options);
    this.#apply(options);
  }

  play(): void {
    this.#setPaused(false);
  }

  pause(): void {
    this.#setPaused(true);
  }

  seek(time: number): void {
    this.#state.time = checkOption('time', timeOption, time);
    this.#scheduler?.responder.endGlide();
    this.#drawAtOnce();
  }

  async toImageData(options: ImageOptions = {}): Promise<ImageData> {
    const source = this.#exportSource();
    return (await import('./export-image.js')).toImageData(source, options);
  }

  async toBlob(options: BlobOptions = {}): Promise<Blob> {
    const source = this.#exportSource();
    return (await import('./export-image.js')).toBlob(source, options);
  }

  destroy(): void {
    this.#life.abort();
    this.#inForce.stop();
    this.#scheduler?.stop();
    this.#parts.cssTarget.moveTo();
    this.#parts.layer.remove();
  }

  get #destroyed(): boolean {
    return this.#life.signal.aborted;
  }

  #startTwin(copy: Element): void {
    const original: Original = {
      orbs: this,
      given: () => this.#inForce.given,
      signal: this.#life.signal,
      create: (target, options) => new Background(target, options),
    };
    import('./twin.js')
      .then(({ startTwin }) => startTwin(copy, original))
      .catch((cause) => warnOnce('a clone of the target has no background', cause));
  }

  /** A copy, so that an export is of the moment of the call however long its chunk takes. */
  #exportSource(): ExportSource {
    const { options, size, time, swell } = this.#state;
    return { options, size, time, swell, obstacles: this.#scheduler?.easing.obstacles ?? [] };
  }

  async #start(): Promise<void> {
    try {
      const { Scheduler, isSupported } = await this.#schedulerCode;
      if (this.#destroyed) return;
      if (!isSupported()) this.#stayStill();
      else
        this.#scheduler = new Scheduler(this.#parts, {
          onStatus: () => this.#announce(),
          onClone: (copy) => this.#startTwin(copy),
          onFault: (cause) => this.#giveUp(cause),
        });
      await this.#scheduler?.start();
    } catch (cause) {
      this.#giveUp(cause);
    }
    // Without a scheduler, nothing else waits for it.
    if (this.#schedulerFailed) await this.#lookArrival;
    await this.#inForce.picture.arrival;
  }

  /** Shows as much of a look and its finish as arrives, unless others have been asked for meanwhile. */
  async #awaitLook({ look, finish }: LookAndFinish): Promise<void> {
    const state = this.#state;
    // With the scheduler there too, the change is a fade.
    const [arrival] = await Promise.allSettled([
      loadFinished({ look, finish }),
      this.#schedulerCode,
    ]);
    if (arrival.status === 'rejected') {
      const withFinish = finish === 'none' ? '' : ` with the finish "${finish}"`;
      warnOnce(`the code for the look "${look}"${withFinish} did not load`, arrival.reason);
    }
    const isStillWanted = state.options.look === look && state.options.finish === finish;
    if (this.#destroyed || !isStillWanted || !state.awaitsLook) return;
    state.awaitsLook = false;
    this.#show(state.options);
  }

  #giveUp(cause: unknown): void {
    warnOnce('the background stays still, because its code did not load or run', cause);
    this.#stayStill();
  }

  #stayStill(): void {
    const scheduler = this.#scheduler;
    this.#scheduler = undefined;
    this.#schedulerFailed = true;
    scheduler?.stop();
    this.#announce();
  }

  #apply(options: CheckedOptions): void {
    options.seed ??= randomSeed();
    if (typeof options.hue !== 'number') this.#hues = options.hue;
    this.#state.awaitsLook = !hasArrived(options);
    if (this.#state.awaitsLook) this.#lookArrival = this.#awaitLook(options);
    this.#show(this.#inForce.set(options));
  }

  #show(options: CheckedOptions): void {
    this.#state.setOptions(options, presentFinished(options));
    if (this.#scheduler) this.#scheduler.optionsChanged();
    else this.#drawAtOnce();
    this.#announce();
  }

  #setPaused(paused: boolean): void {
    this.#state.paused = paused;
    this.#scheduler?.sync();
    this.#announce();
  }

  #resized(): void {
    const { state, layer } = this.#parts;
    const appears = !hasArea(state.size);
    if (appears) layer.place();
    // A target that was detached or hidden has the page's colours before it is painted.
    if (appears) this.#inForce.refresh();
    const { size } = layer;
    if (size.width === state.size.width && size.height === state.size.height) return;
    state.size = size;
    if (this.#scheduler) this.#scheduler.resized(appears);
    else this.#drawAtOnce();
  }

  #drawAtOnce(): void {
    if (this.#destroyed) return;
    if (this.#scheduler) this.#scheduler.draw({ eases: false });
    else {
      const obstacles = measureObstacles(this.#state.options.avoid, this.#parts.layer);
      showFrame(this.#parts, this.#state.frame({ obstacles }));
    }
  }

  #announce(): void {
    const status = JSON.stringify([
      this.renderer,
      this.playing,
      this.paused,
      this.options,
      this.palette.theme,
    ]);
    if (this.#destroyed || status === this.#status) return;
    this.#status = status;
    this.dispatchEvent(new Event('change'));
  }
}

function findCssTarget({ cssTarget }: CheckedOptions, near: Element): HTMLElement | undefined {
  return cssTarget ? findOne('cssTarget', cssTarget, near) : undefined;
}
