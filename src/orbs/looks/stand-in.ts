// What a look shows until its code arrives, and in a server's HTML: one soft glow in its own colours.
import { CHANNELS, fromHex, type Rgba } from '../../core/color.js';
import { lerp, smoothstep } from '../../core/math.js';
import { type ColorPalette, valuesOf } from '../../core/palette.js';
import type { Look, Scene } from '../scene/look.js';
import { flatBackdrop, OPAQUE_LEVEL } from './ground.js';

/** An elliptical gradient. Its centre and reach are shares of the box's sides. */
export interface StandIn {
  centre: [x: number, y: number];
  reach: [x: number, y: number];
  /** From the centre outwards: 0 is the ground, and 1 the far end of the ramp. */
  levels: number[];
}

export interface StandInScene extends Scene, Omit<StandIn, 'levels'> {
  colors: Rgba[];
}

const GRID = { width: 48, height: 32 };

/** It cannot tell where the avoided text is, so all of it keeps this near to the ground. */
const READABLE_SHARE = 0.22;

function along(colors: Rgba[], share: number): Rgba {
  const position = Math.min(share, 1) * (colors.length - 1);
  const [from, to = from] = colors.slice(Math.floor(position)) as [Rgba, Rgba?];
  const channel = (index: 0 | 1 | 2 | 3): number => lerp(from[index], to[index], position % 1);
  return [channel(0), channel(1), channel(2), channel(3)];
}

function colorAt(level: number, palette: ColorPalette): Rgba {
  const ramp = palette.ramp.map(fromHex);
  const outward = palette.theme === 'dark' ? ramp : ramp.slice(1).reverse();
  const [red, green, blue] = along([valuesOf(palette).ground, ...outward], level);
  return [red, green, blue, smoothstep(0, OPAQUE_LEVEL, level)];
}

export function standInLook({ levels, ...shape }: StandIn): Look<StandInScene> {
  return {
    isSharp: false,
    isStandIn: true,
    fieldOf(settings, palette) {
      const share = settings.avoid ? READABLE_SHARE : 1;
      const colors = levels.map((level) => colorAt(level * share, palette));
      return {
        backdrop: flatBackdrop(settings, palette),
        sceneAt: ({ aspect }) => ({ aspect, ...shape, colors }),
      };
    },
    ease: (shown, _, target, left) => ({
      ...target,
      colors: target.colors.map((color, index) =>
        along([color, shown.colors[index] as Rgba], left),
      ),
    }),
    gridFor: () => GRID,
    rows:
      ({ centre, reach, colors }, { width, height }) =>
      (row, out) => {
        const y = ((row + 0.5) / height - centre[1]) / reach[1];
        for (let column = 0; column < width; column++) {
          const x = ((column + 0.5) / width - centre[0]) / reach[0];
          const [red, green, blue, alpha] = along(colors, Math.hypot(x, y));
          out.set([red * alpha, green * alpha, blue * alpha, alpha], column * CHANNELS);
        }
      },
  };
}
