/** Asks the browser, which knows the keywords already: the table would be a tenth of our script. */
export function namedColor(name: string): string | undefined {
  const canvas = globalThis.document?.createElement('canvas') ?? new OffscreenCanvas(1, 1);
  const context = canvas.getContext('2d') as CanvasRenderingContext2D | null;
  if (!context || !/^[a-z]+$/.test(name) || name === 'currentcolor') return;
  // A canvas ignores a word that it does not know, and no keyword is translucent.
  context.fillStyle = '#0001';
  context.fillStyle = name;
  return context.fillStyle.startsWith('#') ? context.fillStyle : undefined;
}
