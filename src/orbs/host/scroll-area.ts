import { type Layer, setStyle } from './layer.js';

/**
 * An absolute layer scrolls away with its target's content. So it is stretched over all of that
 * content, and its box sticks to the visible part, with no script in the way of scrolling.
 */
export function spanScrollArea(layer: Layer): void {
  const { target, element } = layer;
  const style = getComputedStyle(target);
  const scrollsAway = style.overflow !== 'visible' && !layer.isAnchored && !layer.isTall;
  // Out of the way first, or the layer would hold open an area whose content has shrunk.
  if (layer.span) setStyle(element, 'display:none');
  const { scrollWidth, scrollHeight, clientWidth, clientHeight } = target;
  const spans = scrollsAway && (scrollWidth > clientWidth || scrollHeight > clientHeight);
  if (!spans && !layer.span) return;

  // A reversed column scrolls up from its end, and sticky insets are measured from the padding.
  const origin = style.flexDirection === 'column-reverse' ? 'top:auto;' : '';
  const overPadding = style.padding.replace(/[\d.]+/g, '-$&');
  const span = {
    layer: `${origin}width:${scrollWidth}px;height:${scrollHeight}px`,
    box: `position:sticky;inset:${overPadding};width:${clientWidth}px;height:${clientHeight}px`,
  };
  layer.span = spans ? span : undefined;
  layer.place();
}
