import { allOptions } from '../../avatar/all-options.js';
import { createAvatar } from '../../avatar/avatar.js';
import { avatarTextOption } from '../../avatar/common-options.js';
import { type AvatarOptions, optionsOf } from '../../avatar/options.js';
import { type AvatarStyleName, styleOf, styleOption } from '../../avatar/styles/registry.js';
import { randomSeed, type Seed } from '../../core/random.js';
import { setShadowStyles } from '../../core/shadow-styles.js';
import { GivenOptions, type OptionTable } from '../given-options.js';
import '../jsx.js';
import {
  adoptEarlyProperties,
  BaseElement,
  defineOptionProperties,
  observedAttributesOf,
} from '../option-properties.js';
import type { OptionAttributes, OptionProperties } from '../option-types.js';
import { componentStyle } from './implied-style.js';
import { photoStyle } from './photo.js';
import { toDom } from './to-dom.js';

const TAG = 'orb-avatar';

const OPTIONS: OptionTable = {
  seed: avatarTextOption,
  src: avatarTextOption,
  avatarStyle: styleOption,
  ...allOptions,
};

interface ElementOptions extends Omit<AvatarOptions, 'style'> {
  /** Default: `name`, or else a random one. */
  seed?: Seed;
  /** A photo to lay over the avatar, which still shows if the photo is missing or blank. */
  src?: string;
  /** The `style` option. `style` itself is CSS, as on any element. */
  avatarStyle?: AvatarStyleName;
}

/** What `<orb-avatar>` takes in a template, for a framework's JSX types. */
export type OrbAvatarAttributes = OptionAttributes<ElementOptions>;

/** The page's CSS may set either side, and the other follows. */
function hostStyle(width: string | null, height: string | null): string {
  return `:host(:not([hidden])){display:inline-block;position:relative;vertical-align:middle;flex:none;width:${width}px;aspect-ratio:${width}/${height}}
svg{position:absolute;inset:0;width:100%;height:100%;font-style:normal;letter-spacing:0;text-transform:none}`;
}

interface WithOptions extends HTMLElement, OptionProperties<ElementOptions> {
  get title(): string;
  set title(value: OrbAvatarAttributes['title']);
  get lang(): string;
  set lang(value: OrbAvatarAttributes['lang']);
}

/**
 * `<orb-avatar>`: an avatar, under a photo if `src` has one. Each option is an attribute and a
 * property; the style is `avatar-style`.
 */
export class OrbAvatarElement extends (BaseElement as new () => WithOptions) {
  static readonly observedAttributes: readonly string[] = observedAttributesOf(OPTIONS);

  static {
    defineOptionProperties(OrbAvatarElement.prototype, OPTIONS, (element) => element.#given);
  }

  readonly #fallbackSeed = randomSeed();
  readonly #given = new GivenOptions(this, OPTIONS, () => this.#drawSoon());
  #isDue = false;

  constructor() {
    super();
    adoptEarlyProperties(this, OPTIONS);
  }

  connectedCallback(): void {
    this.#draw();
  }

  attributeChangedCallback(_: string, before: string | null, after: string | null): void {
    this.#given.followAttributes();
    if (before !== after) this.#drawSoon();
  }

  /** Options that change together, such as a style and its own, are read together. */
  #drawSoon(): void {
    if (!this.shadowRoot || this.#isDue) return;
    this.#isDue = true;
    queueMicrotask(() => this.#draw());
  }

  #draw(): void {
    this.#isDue = false;
    const document = this.ownerDocument;
    if (!document.defaultView) return;
    const given = this.#given;
    const style = styleOf(
      given.get('avatarStyle') === null
        ? componentStyle((name) => given.get(name))
        : given.read('avatarStyle', styleOption),
    );
    const entries = Object.entries(optionsOf(style)).map(([name, declaration]) => [
      name,
      given.read(name, declaration),
    ]);
    const options: AvatarOptions = { ...Object.fromEntries(entries), style };
    const seed = given.read('seed', avatarTextOption) ?? options.name ?? this.#fallbackSeed;
    const { svg, css } = toDom(createAvatar(seed, options), document);

    const root = this.shadowRoot ?? this.attachShadow({ mode: 'open' });
    setShadowStyles(root, hostStyle(svg.getAttribute('width'), svg.getAttribute('height')) + css);
    root.replaceChildren(svg);

    // Not through `given`, since a data URI may be longer than any option.
    const src = this.getAttribute('src');
    if (!src) return;
    const photo = root.appendChild(document.createElement('span'));
    Object.assign(photo.style, photoStyle(src, options.shape));
  }
}

if (globalThis.customElements && !customElements.get(TAG)) {
  customElements.define(TAG, OrbAvatarElement);
}

declare global {
  interface HTMLElementTagNameMap {
    'orb-avatar': OrbAvatarElement;
  }
}

declare module '../jsx.js' {
  interface OrbfieldTags {
    'orb-avatar': OrbAvatarAttributes;
  }
}
