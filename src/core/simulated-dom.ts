// What jsdom and happy-dom lack, in which hosts run their unit tests.

/** jsdom logs an error when it is asked for a context that it cannot give. */
export function canPaint(): boolean {
  return 'CanvasRenderingContext2D' in globalThis;
}

/** Goes by fonts, since tests often mock canvases and observers, and happy-dom has idle ones. */
export function isSimulatedDom(): boolean {
  return !document.fonts;
}
