import { anotherHue, DEFAULT_HUES, type HueRange, seedHue } from '../../core/hue.js';
import { checkOption, checkOptions } from '../../core/options.js';
import type { ColorPalette } from '../../core/palette.js';
import { randomSeed } from '../../core/random.js';
import {
  type CheckedOptions,
  type OrbsOptions,
  orbsDeclarations,
  type ResolvedOptions,
  timeOption,
} from '../options.js';
import type { Runtime } from '../runtime/runtime.js';
import { paceOf } from '../scene.js';
import type { Moment } from './export-image.js';
import { findOne } from './find.js';
import type { BlobOptions, ImageOptions, Orbs } from './handle.js';
import { Layer } from './layer.js';
import { isPage } from './placement.js';
import { REDUCED_MOTION, Stage } from './stage.js';

/**
 * The handle. On its own it shows a still and repaints it; whatever can wait until that still is
 * on screen is in the runtime, which it then loads.
 */
export class Background extends EventTarget implements Orbs {
  readonly ready: Promise<void>;
  readonly #stage: Stage;
  // A simulated DOM, as in a host's unit tests, has neither this nor `matchMedia`.
  readonly #resizes = globalThis.ResizeObserver && new ResizeObserver(() => this.#resized());
  #runtime: Runtime | undefined;
  /** The range that `randomise` draws from, kept after it has pinned a hue. */
  #hues: HueRange = DEFAULT_HUES;
  #runtimeFailed = false;
  #destroyed = false;
  #status = '';

  constructor(target: HTMLElement, given: OrbsOptions) {
    super();
    const options = checkOptions(orbsDeclarations, given);
    const cssTarget = findCssTarget(options, target);
    const layer = new Layer(target, () => this.destroy());
    this.#stage = new Stage(layer);
    this.#stage.setCssTarget(cssTarget);
    this.#apply(options);
    this.#resizes?.observe(isPage(target) ? layer.element : target, { box: 'border-box' });
    this.ready = this.#loadRuntime();
  }

  get renderer(): 'webgl' | 'still' {
    return this.#runtime?.player.live ? 'webgl' : 'still';
  }

  get playing(): boolean {
    if (this.#runtime) return this.#runtime.player.playing;
    const { paused, options } = this.#stage;
    const stopped = paused || this.#runtimeFailed || this.#destroyed;
    return !stopped && options.speed > 0 && !globalThis.matchMedia?.(REDUCED_MOTION).matches;
  }

  get paused(): boolean {
    return this.#stage.paused;
  }

  get time(): number {
    return this.#stage.time;
  }

  get palette(): ColorPalette {
    return this.#stage.field.palette;
  }

  get options(): ResolvedOptions {
    const { avoid, cssTarget, seed, hue, ...rest } = this.#stage.options;
    return {
      seed,
      hue: seedHue(seed, hue),
      ...rest,
      ...(typeof avoid === 'string' && { avoid }),
      ...(typeof cssTarget === 'string' && { cssTarget }),
    };
  }

  randomise(): void {
    this.update({ hue: anotherHue(this.palette.hue, this.#hues), colors: undefined });
  }

  randomize(): void {
    this.randomise();
  }

  update(changes: OrbsOptions): void {
    checkOptions(orbsDeclarations, changes);
    if (this.#destroyed) return;
    const stage = this.#stage;
    const before = stage.options;
    const options = checkOptions(orbsDeclarations, { ...before, ...changes });
    if (options.cssTarget !== before.cssTarget || options.cssPrefix !== before.cssPrefix) {
      stage.setCssTarget(findCssTarget(options, stage.layer.target));
    }
    // At a new speed, the same point of the motion lies at another time.
    if (!options.loop) stage.time *= paceOf(before) / paceOf(options);
    this.#apply(options);
  }

  play(): void {
    this.#setPaused(false);
  }

  pause(): void {
    this.#setPaused(true);
  }

  seek(time: number): void {
    this.#stage.time = checkOption('time', timeOption, time);
    this.#drawAtOnce();
  }

  async toImageData(options: ImageOptions = {}): Promise<ImageData> {
    const moment = this.#moment();
    return (await import('./export-image.js')).toImageData(moment, options);
  }

  async toBlob(options: BlobOptions = {}): Promise<Blob> {
    const moment = this.#moment();
    return (await import('./export-image.js')).toBlob(moment, options);
  }

  destroy(): void {
    this.#destroyed = true;
    this.#resizes?.disconnect();
    this.#runtime?.stop();
    this.#stage.setCssTarget();
    this.#stage.layer.remove();
  }

  /** A copy, so that an export is of the moment of the call however long its chunk takes. */
  #moment(): Moment {
    return { ...this.#stage, obstacles: this.#runtime?.director.obstacles ?? [] };
  }

  async #loadRuntime(): Promise<void> {
    try {
      const { Runtime } = await import('../runtime/runtime.js');
      if (this.#destroyed) return;
      this.#runtime = new Runtime(this.#stage, {
        onStatus: () => this.#announce(),
        onSystemTheme: () => this.update({}),
      });
      await this.#runtime.start();
    } catch {
      this.#runtimeFailed = true;
      this.#announce();
    }
  }

  #apply(options: CheckedOptions): void {
    options.seed ??= randomSeed();
    if (typeof options.hue !== 'number') this.#hues = options.hue;
    this.#stage.setOptions(options);
    if (this.#runtime) this.#runtime.optionsChanged();
    else this.#drawAtOnce();
    this.#announce();
  }

  #setPaused(paused: boolean): void {
    this.#stage.paused = paused;
    this.#runtime?.sync();
    this.#announce();
  }

  #resized(): void {
    const stage = this.#stage;
    const appears = !stage.hasArea;
    if (appears) stage.layer.place();
    const { size } = stage.layer;
    if (size.width === stage.size.width && size.height === stage.size.height) return;
    stage.size = size;
    if (this.#runtime) this.#runtime.resized(appears);
    else this.#drawAtOnce();
  }

  #drawAtOnce(): void {
    if (this.#destroyed) return;
    if (this.#runtime) this.#runtime.draw(false);
    else this.#stage.show(this.#stage.frame());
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
