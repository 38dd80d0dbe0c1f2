import { canPaint } from './simulated-dom.js';

const STAND_IN = '#808080';

/** A simulated DOM can tell a keyword from a mistake, but not its colour. It shows none anyway. */
function standInFor(name: string): string | undefined {
  const { style } = document.createElement('span');
  style.color = name;
  return style.color ? STAND_IN : undefined;
}

/** Asks the browser, which knows the keywords already: the table would be a tenth of our script. */
export function namedColor(name: string): string | undefined {
  if (!/^[a-z]+$/.test(name) || name === 'currentcolor') return;
  if (globalThis.document && !canPaint()) return standInFor(name);
  const canvas = globalThis.document?.createElement('canvas') ?? new OffscreenCanvas(1, 1);
  const context = canvas.getContext('2d') as CanvasRenderingContext2D | null;
  if (!context) return;
  // A canvas ignores a word that it does not know, and no keyword is translucent.
  context.fillStyle = '#0001';
  context.fillStyle = name;
  return context.fillStyle.startsWith('#') ? context.fillStyle : undefined;
}
