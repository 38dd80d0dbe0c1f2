import { kebabCase, readOptionText } from '../core/option-text.js';
import type { Declaration } from '../core/options.js';
import { randomSeed } from '../core/random.js';
import { createOrbs } from '../orbs/handle/create-orbs.js';
import type { Orbs } from '../orbs/handle/orbs.js';
import { findAll } from '../orbs/host/find.js';
import { type OrbsOptions, orbsDeclarations } from '../orbs/options.js';
import type { PresetName } from '../orbs/presets.js';
import { changesBetween, presetOption, withPreset } from './wrapper.js';

const TAG = 'orb-field';
/** The layer is in the shadow root, where only an anchor named in that root counts. */
const HOST_STYLE = ':host(:not([hidden])){display:block;anchor-name:--orb-field}';
const MAX_QUOTED_LENGTH = 80;

const ATTRIBUTES = new Map(
  Object.entries<Declaration>({ ...orbsDeclarations, preset: presetOption }).map(
    ([option, declaration]) => [kebabCase(option), { option, declaration }],
  ),
);

// Lets the module load on a server, where there are no elements to define.
const Base = globalThis.HTMLElement ?? (class {} as typeof HTMLElement);

/** `<orb-field>`: a block with orbs behind its content. Its attributes are the options, and live. */
export class OrbFieldElement extends Base {
  static readonly observedAttributes: readonly string[] = [...ATTRIBUTES.keys()];

  readonly #fallbackSeed = randomSeed();
  /** The wrong value that each attribute was last warned about. */
  readonly #warned = new Map<string, string>();
  #orbs: Orbs | undefined;
  #options: OrbsOptions = {};
  #time = 0;
  #paused = false;

  /** The background's handle, while the element is in a document. */
  get orbs(): Orbs | undefined {
    return this.#orbs;
  }

  connectedCallback(): void {
    const view = this.ownerDocument.defaultView;
    if (!view || !this.isConnected || this.#orbs) return;
    const root = this.shadowRoot ?? this.attachShadow({ mode: 'open' });
    root.replaceChildren(this.ownerDocument.createElement('slot'));
    // A constructed sheet passes a content security policy, where a `<style>` would not.
    const sheet = new view.CSSStyleSheet();
    sheet.replaceSync(HOST_STYLE);
    root.adoptedStyleSheets = [sheet];

    this.#options = this.#readAttributes();
    this.#orbs = createOrbs(this, this.#options);
    // An element that has been moved carries on from where it was.
    if (this.#paused) this.#orbs.pause();
    if (this.#time) this.#orbs.seek(this.#time);
  }

  disconnectedCallback(): void {
    this.#time = this.#orbs?.time ?? 0;
    this.#paused = !!this.#orbs?.paused;
    this.#orbs?.destroy();
    this.#orbs = undefined;
  }

  attributeChangedCallback(): void {
    if (!this.#orbs) return;
    const options = this.#readAttributes();
    const changes = changesBetween(this.#options, options);
    this.#options = options;
    if (changes) this.#orbs.update(changes);
  }

  #readAttributes(): OrbsOptions {
    const values: Record<string, unknown> = { seed: this.#fallbackSeed };
    for (const [attribute, { option, declaration }] of ATTRIBUTES) {
      const text = this.getAttribute(attribute);
      if (text === null) continue;
      const value = readOptionText(declaration, text);
      if (value === undefined) this.#warn(attribute, text, declaration.allowed);
      else if (option === 'cssTarget' && findAll(text, this).length === 0) {
        this.#warn(attribute, text, 'a selector that matches an element');
      } else values[option] = value;
    }
    const { preset, ...given } = values;
    return withPreset(preset as PresetName | undefined, given);
  }

  #warn(attribute: string, text: string, allowed: string): void {
    if (this.#warned.get(attribute) === text) return;
    this.#warned.set(attribute, text);
    const quoted = JSON.stringify(text.slice(0, MAX_QUOTED_LENGTH));
    console.warn(`orbfield: ${attribute} must be ${allowed}, not ${quoted}; using the default`);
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
