import type { Layer } from './layer.js';
import { SHEET_MARK } from './own-sheet.js';
import { isPage } from './tree.js';

/** Sizes are whole pixels, so two of them can part by this much through rounding alone. */
const ROUNDING = 2;

/**
 * The host can undo a placement in ways that send no event: a `:hover` rule that names the target
 * as its own anchor, a new list of adopted sheets. Each changes a size, which is reported before
 * the page is painted.
 */
export function watchFit(layer: Layer, repair: () => void, signal: AbortSignal): void {
  const { element } = layer;
  const mark = element.ownerDocument.createElement('span');
  mark.style.cssText = `position:absolute;height:1px;width:var(${SHEET_MARK},0)`;
  element.shadowRoot?.append(mark);

  const overhang = (): number[] => [
    element.offsetWidth - layer.target.offsetWidth,
    element.offsetHeight - layer.target.offsetHeight,
  ];
  let placed = overhang();
  let hadSheet = true;
  let frameRequest = 0;

  function observe(): void {
    for (const watched of [element, mark]) resizes.observe(watched);
  }

  const resizes = new ResizeObserver(() => {
    const hasSlipped = overhang().some(
      (side, index) => Math.abs(side - (placed[index] ?? side)) > ROUNDING,
    );
    const hasLostSheet = hadSheet && mark.offsetWidth === 0;
    if (hasLostSheet || (hasSlipped && !isPage(layer.target))) {
      // A size that changes again within its own report is an error in the host's console.
      resizes.disconnect();
      frameRequest = requestAnimationFrame(observe);
      repair();
    }
    placed = overhang();
    hadSheet = mark.offsetWidth > 0;
  });
  observe();

  signal.addEventListener('abort', () => {
    resizes.disconnect();
    cancelAnimationFrame(frameRequest);
  });
}
