import { createOrbs, type Orbs, type OrbsOptions } from 'orbfield';
import { anotherHue, DEFAULT_HUES, type HueRange, seedHue } from '../core/hue.js';
import { hueTurn } from '../core/math.js';
import { DARK_SCHEME } from '../core/palette.js';
import { randomSeed } from '../core/random.js';
import type { PageLink } from './link.js';
import { type Choice, pageLook } from './page-look.js';

/** From green through blue to red. A ramp is good in more hues than the orbs are. */
const RAMP_HUES: HueRange = [140, 350];

/** Neighbouring hues share much of their ramps, so a smaller turn than this is easy to miss. */
const RAMP_TURN = 60;

function anotherRampHue(current: number): number {
  let hue = current;
  while (Math.abs(hueTurn(current, hue)) < RAMP_TURN) hue = anotherHue(current, RAMP_HUES);
  return hue;
}

/** The background of the whole landing page, and the visitor's choices for it. */
export class PageBackground {
  readonly orbs: Orbs;
  /** What the visit opened on. */
  readonly opening: Choice;
  choice: Choice;
  readonly #darkScheme = matchMedia(DARK_SCHEME);

  constructor({ seed = randomSeed(), hue, look = 'orbs' }: PageLink) {
    this.opening = { seed, hue: seedHue(seed, hue ?? DEFAULT_HUES), look };
    this.choice = this.opening;
    document.documentElement.dataset.look = look;
    this.orbs = createOrbs('#backdrop', this.#options());
    this.#darkScheme.addEventListener('change', () => this.choose({}));
  }

  choose(changes: Partial<Choice>): void {
    this.choice = { ...this.choice, ...changes };
    document.documentElement.dataset.look = this.choice.look;
    this.orbs.update(this.#options());
  }

  randomise(): void {
    const { hue, look } = this.choice;
    this.choose({ hue: look === 'orbs' ? anotherHue(hue, DEFAULT_HUES) : anotherRampHue(hue) });
  }

  /** Calls `show` now, and after every change. */
  follow(show: () => void): void {
    show();
    this.orbs.addEventListener('change', show);
  }

  #options(): OrbsOptions {
    // The orbs are behind glass, on the stylesheet's gradient. Other looks make way for the text.
    const hasGlass = this.choice.look === 'orbs';
    return {
      ...pageLook(this.choice, this.#darkScheme.matches ? 'dark' : 'light'),
      background: hasGlass ? 'none' : 'gradient',
      avoid: hasGlass ? undefined : '.column',
      cssTarget: document.documentElement,
    };
  }
}
