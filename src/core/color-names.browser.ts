import { hexByBrowser } from './browser-color.js';
import { dependsOnPage } from './color-syntax.js';
import { canPaint } from './simulated-dom.js';

const STAND_IN = '#808080';
const COLOR_SPACE = /^(hwb|lab|lch|oklab|color)\(/;

/** A simulated DOM can tell a keyword from a mistake, but not its colour. It shows none anyway. */
function standInFor(text: string): string | undefined {
  if (text.endsWith(')')) return COLOR_SPACE.test(text) ? STAND_IN : undefined;
  const { style } = document.createElement('span');
  style.color = text;
  return style.color ? STAND_IN : undefined;
}

function writtenByCanvas(color: string): string | undefined {
  const canvas = globalThis.document?.createElement('canvas') ?? new OffscreenCanvas(1, 1);
  const context = canvas.getContext('2d') as CanvasRenderingContext2D | null;
  if (!context) return;
  // A canvas ignores what it cannot read, and so keeps the gradient.
  context.fillStyle = context.createLinearGradient(0, 0, 0, 0);
  context.fillStyle = color;
  return typeof context.fillStyle === 'string' ? context.fillStyle : undefined;
}

/** Asks the browser, which knows the names and the spaces already, and so spares us their code. */
export function standardColor(text: string): string | undefined {
  const isKeyword = /^[a-z]+$/.test(text) && text !== 'currentcolor';
  const isAbsoluteFunction = text.endsWith(')') && !dependsOnPage(text);
  if (!isKeyword && !isAbsoluteFunction) return;
  if (globalThis.document && !canPaint()) return standInFor(text);
  return hexByBrowser(text, writtenByCanvas);
}
