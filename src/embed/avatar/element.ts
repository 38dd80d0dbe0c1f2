import { allOptions } from '../../avatar/all-options.js';
import { createAvatar } from '../../avatar/avatar.js';
import { avatarTextOption } from '../../avatar/common-options.js';
import { type AvatarOptions, optionsOf } from '../../avatar/options.js';
import { styleOf, styleOption } from '../../avatar/styles/registry.js';
import { kebabCase, readOptionText } from '../../core/option-text.js';
import type { Declaration } from '../../core/options.js';
import { randomSeed } from '../../core/random.js';
import { photoStyle } from './photo.js';
import { toDom } from './to-dom.js';

const TAG = 'orb-avatar';
const MAX_QUOTED_LENGTH = 80;

// Lets the module load on a server, where there are no elements to define.
const Base = globalThis.HTMLElement ?? (class {} as typeof HTMLElement);

/** The page's CSS may set either side, and the other follows. */
function hostStyle(width: string | null, height: string | null): string {
  return `:host(:not([hidden])){display:inline-block;position:relative;vertical-align:middle;flex:none;width:${width}px;aspect-ratio:${width}/${height}}
svg{position:absolute;inset:0;width:100%;height:100%;font-style:normal;letter-spacing:0;text-transform:none}`;
}

/**
 * `<orb-avatar>`: an avatar, under a photo if `src` has one. Its attributes are the options, and
 * live; the style is `avatar-style`.
 */
export class OrbAvatarElement extends Base {
  static readonly observedAttributes: readonly string[] = [
    'seed',
    'src',
    'avatar-style',
    ...Object.keys(allOptions).map(kebabCase),
  ];

  readonly #fallbackSeed = randomSeed();
  /** The wrong value that each attribute was last warned about. */
  readonly #warned = new Map<string, string>();
  #isDue = false;

  connectedCallback(): void {
    this.#draw();
  }

  attributeChangedCallback(_: string, before: string | null, after: string | null): void {
    if (!this.shadowRoot || this.#isDue || before === after) return;
    // Attributes that change together, such as a style and its options, are read together.
    this.#isDue = true;
    queueMicrotask(() => this.#draw());
  }

  #read<Value>(attribute: string, declaration: Declaration<Value>): Value | undefined {
    const given = this.getAttribute(attribute);
    if (given === null) return undefined;
    const value = readOptionText(declaration, given);
    if (value === undefined && this.#warned.get(attribute) !== given) {
      this.#warned.set(attribute, given);
      const quoted = JSON.stringify(given.slice(0, MAX_QUOTED_LENGTH));
      console.warn(
        `orbfield: ${attribute} must be ${declaration.allowed}, not ${quoted}; using the default`,
      );
    }
    return value;
  }

  #draw(): void {
    this.#isDue = false;
    const document = this.ownerDocument;
    const view = document.defaultView;
    if (!view) return;
    const style = styleOf(this.#read('avatar-style', styleOption));
    const entries = Object.entries(optionsOf(style)).map(([name, declaration]) => [
      name,
      this.#read(kebabCase(name), declaration),
    ]);
    const options: AvatarOptions = { ...Object.fromEntries(entries), style };
    const seed = this.#read('seed', avatarTextOption) ?? options.name ?? this.#fallbackSeed;
    const { svg, css } = toDom(createAvatar(seed, options), document);

    const root = this.shadowRoot ?? this.attachShadow({ mode: 'open' });
    // A constructed sheet passes a content security policy, where a `<style>` would not.
    const sheet = new view.CSSStyleSheet();
    sheet.replaceSync(hostStyle(svg.getAttribute('width'), svg.getAttribute('height')) + css);
    root.adoptedStyleSheets = [sheet];
    root.replaceChildren(svg);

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
