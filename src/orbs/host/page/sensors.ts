// No event says that a computed style has changed, but one says that a transition has begun. So
// unseen elements in the layer wear the page's colours, and any change at all starts one.
import { CHANNEL_FUNCTIONS, variablesIn } from '../../../core/color-syntax.js';
import type { Layer } from '../layer.js';

/**
 * The host's rules cannot reach in here, while these important ones beat the layer's reset. No
 * transition runs on an element that is detached or hidden, but the animation starts on its return.
 */
const RULES = `
  :host { color: inherit !important; color-scheme: inherit !important }
  .sensor {
    position: absolute;
    visibility: hidden;
    forced-color-adjust: none;
    transition: color 1ms, color-scheme 1ms;
    transition-behavior: allow-discrete;
    animation: arrival 1ms;
  }
  @keyframes arrival { to { opacity: 0 } }`;

/** Changes with the scheme in use, also where `color-scheme` itself cannot be transitioned. */
const SCHEME_COLOR = 'CanvasText';

const SIGNALS = ['transitionrun', 'animationstart'];

/** A variable may hold a colour, or only the channels of one. */
function readingsOf(color: string): string[] {
  const wrappers = /^var\(/i.test(color) ? CHANNEL_FUNCTIONS : [];
  return [color, ...wrappers.map((name) => `${name}(${color})`)];
}

/** Calls `onChange` when the colour scheme or one of the colours may have changed at the target. */
export function addSensors(
  { box }: Layer,
  colors: readonly string[],
  onChange: () => void,
  signal: AbortSignal,
): void {
  const root = box.getRootNode() as ShadowRoot;
  const { ownerDocument } = root;
  const sheet = new (ownerDocument.defaultView ?? window).CSSStyleSheet();
  sheet.replaceSync(`:host, .sensor {} ${RULES}`);
  // A registered property may be one that is not inherited unless that is asked for.
  const { style: inherited } = sheet.cssRules[0] as CSSStyleRule;
  for (const name of variablesIn(colors.join())) inherited.setProperty(name, 'inherit');

  const sensors = [SCHEME_COLOR, ...colors.flatMap(readingsOf)].map((color) => {
    const sensor = ownerDocument.createElement('div');
    sensor.className = 'sensor';
    sensor.style.color = color;
    for (const type of SIGNALS) sensor.addEventListener(type, onChange, { signal });
    return sensor;
  });
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  root.append(...sensors);

  signal.addEventListener('abort', () => {
    for (const sensor of sensors) sensor.remove();
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
  });
}
