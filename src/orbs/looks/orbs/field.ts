import { fromHex, type Rgba, TRANSPARENT } from '../../../core/color.js';
import type { ColorPalette } from '../../../core/palette.js';
import { randomStream } from '../../../core/random.js';
import { type Backdrop, type Field, type Moment, NO_PULL } from '../../scene/look.js';
import { paceOf, type Settings } from '../../scene/settings.js';
import { keepClear } from './avoid.js';
import { orbBounds, SOFTNESS, sizeUnit } from './layout.js';
import { Orb } from './orb.js';
import { pulled } from './pull.js';
import type { Disc, DiscScene } from './scene.js';

const USUAL_BLUR = 1 / 18;
const MAX_SHIFT = 1000;

/** At full energy the orbs grow by this share, and part, so that the front one does not hide the rest. */
const SWELL = { radius: 0.42, reach: 0.36 };

function backdropOf({ background }: Settings, palette: ColorPalette): Backdrop {
  const [top, bottom] = palette.background;
  if (background === 'gradient') return [fromHex(top), fromHex(bottom)];
  const flat = background === 'none' ? TRANSPARENT : fromHex(background);
  return [flat, flat];
}

export function discField(settings: Settings, palette: ColorPalette): Field<DiscScene> {
  const { seed, layout, loop } = settings;
  const colorShift = Math.floor(randomStream(seed, 'color order')() * MAX_SHIFT);
  const placeShift = Math.floor(randomStream(seed, 'scatter')() * MAX_SHIFT);
  const pace = paceOf(settings);

  const orbs = Array.from({ length: settings.count }, (_, index) => {
    // Colours take turns, so that each one shows.
    const hex = palette.colors[(index + colorShift) % palette.colors.length] as string;
    const [red, green, blue, alpha] = fromHex(hex);
    const color: Rgba = [red, green, blue, alpha * settings.opacity];
    return { orb: new Orb(seed, index), color };
  });

  function freeScene(aspect: number, time: number, swell = 0): DiscScene {
    const unit = sizeUnit(layout, aspect);
    const spread = 1 + SWELL.reach * swell;
    const discs = orbs.map(({ orb, color }, index): Disc => {
      const bounds = orbBounds(layout, aspect, index + placeShift);
      const pose = orb.poseAt(time * pace, loop && loop * pace);
      return {
        x: bounds.x + pose.x * bounds.reachX * spread,
        y: bounds.y + pose.y * bounds.reachY * spread,
        radius: orb.radius * pose.scale * settings.size * unit * (1 + SWELL.radius * swell),
        color,
      };
    });
    return { aspect, blur: USUAL_BLUR * SOFTNESS[layout] * settings.blur * unit, discs };
  }

  function sceneAt({ aspect, time, swell, obstacles = [], pull = NO_PULL }: Moment): DiscScene {
    const free = freeScene(aspect, time, swell);
    const inBox = obstacles.filter(([, top, , bottom]) => bottom > 0 && top < 1);
    const clear = inBox.length > 0 ? keepClear(free, freeScene(aspect, 0), inBox) : free;
    return pulled(clear, pull);
  }
  return { backdrop: backdropOf(settings, palette), sceneAt };
}
