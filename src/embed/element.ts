import { randomSeed } from '../core/random.js';
import { setShadowStyles } from '../core/shadow-styles.js';
import { Background } from '../orbs/handle/background.js';
import { createOrbs } from '../orbs/handle/create-orbs.js';
import { mountedDeclarations } from '../orbs/handle/mounted-options.js';
import type { Orbs } from '../orbs/handle/orbs.js';
import { findAll } from '../orbs/host/find.js';
import type { OrbsOptions } from '../orbs/options.js';
import type { PresetName } from '../orbs/presets.js';
import { GivenOptions, type OptionTable } from './given-options.js';
import './jsx.js';
import {
  adoptEarlyProperties,
  BaseElement,
  defineOptionProperties,
  observedAttributesOf,
} from './option-properties.js';
import type { OptionAttributes, OptionProperties } from './option-types.js';
import { changesBetween, presetOption, withPreset } from './wrapper.js';

const TAG = 'orb-field';
const HOST_STYLE = ':host(:not([hidden])){display:block}';

const OPTIONS: OptionTable = { ...mountedDeclarations, preset: presetOption };

interface FieldOptions extends OrbsOptions {
  /** A ready-made look. Options given beside it win. */
  preset?: PresetName;
}

/** What `<orb-field>` takes in a template, for a framework's JSX types. */
export type OrbFieldAttributes = OptionAttributes<FieldOptions>;

interface WithOptions extends HTMLElement, OptionProperties<FieldOptions> {
  /** Read, it is every element's `blur()` method. Assigned a number, it sets the option. */
  get blur(): () => void;
  set blur(value: OrbFieldAttributes['blur'] | (() => void));
}

/** `<orb-field>`: a block with orbs behind its content. Each option is an attribute and a property. */
export class OrbFieldElement extends (BaseElement as new () => WithOptions) {
  static readonly observedAttributes: readonly string[] = observedAttributesOf(OPTIONS);

  static {
    defineOptionProperties(OrbFieldElement.prototype, OPTIONS, (element) => element.#given);
  }

  readonly #fallbackSeed = randomSeed();
  readonly #given = new GivenOptions(this, OPTIONS, () => this.#update());
  #orbs: Orbs | undefined;
  #options: OrbsOptions = {};
  /** The handle that it had before it was moved. */
  #former: Orbs | undefined;

  constructor() {
    super();
    adoptEarlyProperties(this, OPTIONS);
  }

  /** The background's handle, while the element is in a document. */
  get orbs(): Orbs | undefined {
    return this.#orbs;
  }

  connectedCallback(): void {
    const document = this.ownerDocument;
    if (!document.defaultView || !this.isConnected || this.#orbs) return;
    const root = this.shadowRoot ?? this.attachShadow({ mode: 'open' });
    root.replaceChildren(document.createElement('slot'));
    setShadowStyles(root, HOST_STYLE);

    const options = this.#readOptions();
    const former = this.#former;
    // An element that has been moved carries on as it was, with what was done through its handle.
    const kept = former ? { ...Background.givenTo(former), cssTarget: options.cssTarget } : {};
    this.#orbs = createOrbs(this, { ...kept, ...changesBetween(this.#options, options) });
    this.#options = options;
    if (former?.paused) this.#orbs.pause();
    if (former?.time) this.#orbs.seek(former.time);
    if (this.#isBeingParsed) {
      document.addEventListener('readystatechange', () => this.#update(), { once: true });
    }
  }

  disconnectedCallback(): void {
    this.#former = this.#orbs ?? this.#former;
    this.#orbs?.destroy();
    this.#orbs = undefined;
  }

  attributeChangedCallback(): void {
    this.#given.followAttributes();
    this.#update();
  }

  /** After a classic script in the head, the element starts before the rest of the page exists. */
  get #isBeingParsed(): boolean {
    return this.ownerDocument.readyState === 'loading';
  }

  #update(): void {
    if (!this.#orbs) return;
    const options = this.#readOptions();
    const changes = changesBetween(this.#options, options);
    this.#options = options;
    if (changes) this.#orbs.update(changes);
  }

  #readOptions(): OrbsOptions {
    const values: Record<string, unknown> = { seed: this.#fallbackSeed };
    for (const [name, declaration] of Object.entries(OPTIONS)) {
      const value = this.#given.read(name, declaration);
      if (value === undefined) continue;
      const isLost = name === 'cssTarget' && typeof value === 'string' && !findAll(value, this)[0];
      if (!isLost) values[name] = value;
      else if (!this.#isBeingParsed) this.#given.warn(name, 'a selector that matches an element');
    }
    const { preset, ...given } = values;
    return withPreset(preset as PresetName | undefined, given);
  }
}

if (globalThis.customElements && !customElements.get(TAG)) {
  customElements.define(TAG, OrbFieldElement);
}

declare global {
  interface HTMLElementTagNameMap {
    'orb-field': OrbFieldElement;
  }
}

declare module './jsx.js' {
  interface OrbfieldTags {
    'orb-field': OrbFieldAttributes;
  }
}
