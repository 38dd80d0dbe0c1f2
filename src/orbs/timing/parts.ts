import type { PaintOptions, Surface } from '../drawing/surface.js';
import type { CssTarget } from '../host/css-target.js';
import type { Layer } from '../host/layer.js';
import type { BackgroundState, Frame } from '../scene/state.js';

/** The parts of one background that exist from its first still on. */
export interface Parts {
  state: BackgroundState;
  layer: Layer;
  cssTarget: CssTarget;
  surface: Surface;
}

export function showFrame(
  { state, cssTarget, surface }: Parts,
  frame: Frame,
  options: PaintOptions = {},
): void {
  cssTarget.write(frame.properties);
  surface.paint(frame, state.size, options);
}
