import { ALPHA, TRANSPARENT } from '../../../core/color.js';
import { clamp, RADIANS } from '../../../core/math.js';
import { type ColorPalette, valuesOf } from '../../../core/palette.js';
import { GRAIN_DEPTH } from '../../scene/grain.js';
import { type Field, type Moment, NO_PULL, type Pull } from '../../scene/look.js';
import { paceOf, type Settings, USUAL_OPACITY } from '../../scene/settings.js';
import { flatBackdrop } from '../ground.js';
import { colorTable, overBackdrop } from './color-table.js';
import { unturned } from './compose.js';
import type { Design } from './design.js';
import { driftOf } from './drift.js';
import type { LevelScene } from './scene.js';
import { safeLevelOf, shelterOf } from './shelter.js';

const USUAL_ASPECT = 16 / 9;

/** A soft look gets no crisper than this. */
const LEAST_BLUR = 0.4;

/** From box heights to the look's space. */
function inSpace(pull: Pull, aspect: number, halfHeight: number, angle: number): Pull {
  const [x, y] = unturned(
    [(2 * pull.x - aspect) * halfHeight, (2 * pull.y - 1) * halfHeight],
    angle,
  );
  return { x, y, strength: pull.strength };
}

export function levelField(
  design: Design,
  settings: Settings,
  palette: ColorPalette,
): Field<LevelScene> {
  const { seed, size, blur, count, loop } = settings;
  const isDark = palette.theme === 'dark';
  const pace = paceOf(settings);
  const driftAt = driftOf(seed, loop && loop * pace);

  function angleFor(aspect: number): number {
    if (!design.angles) return 0;
    if (settings.angle !== undefined) return settings.angle * RADIANS;
    const radians = driftAt(0).pick('angle', ...design.angles) * RADIANS;
    // The seed's angle flattens with a wide box, so that the forms still run along it.
    return Math.atan2(Math.sin(radians) * Math.min(USUAL_ASPECT / aspect, 1), Math.cos(radians));
  }

  // Less blur, and larger forms, which would bring a smaller grid, both keep edges well sampled.
  const detail = Math.max(1 / clamp(blur, LEAST_BLUR, 1), Math.sqrt(size));

  const { ground, text } = valuesOf(palette);
  const backdrop = flatBackdrop(settings, palette);
  const clear = colorTable(palette, design.fillsBox);
  const opacity = Math.min(settings.opacity / USUAL_OPACITY, 1);
  // Mixed in here, an opaque backdrop is rounded to bytes once, not twice.
  const table = overBackdrop(clear, opacity, backdrop[0][ALPHA] === 1 ? backdrop[0] : TRANSPARENT);
  const speck = settings.grain * GRAIN_DEPTH;
  // Worked out only once there is text, since a first still waits for it.
  let safeLevel: number | undefined;

  // Text seldom moves, and the same array spares WebGL an upload.
  let latest: { key: string; shelter?: Float32Array } = { key: '' };
  function shelterFor({ obstacles = [], aspect, shelterReach }: Moment): Float32Array | undefined {
    if (obstacles.length === 0) return undefined;
    const key = `${aspect} ${shelterReach} ${obstacles}`;
    if (key !== latest.key) latest = { key, shelter: shelterOf(obstacles, aspect, shelterReach) };
    return latest.shelter;
  }

  function sceneAt(moment: Moment): LevelScene {
    const { aspect, time, pull = NO_PULL, swell = 0 } = moment;
    const angle = angleFor(aspect);
    const halfHeight =
      Math.max(Math.sqrt(USUAL_ASPECT / aspect) / 2, design.leastHalfHeight ?? 0) / size;
    const halfWidth = halfHeight * aspect;
    const pointer = inSpace(pull, aspect, halfHeight, angle);
    const drift = driftAt(time * pace);
    const dark = Number(isDark);
    const shelter = shelterFor(moment);
    if (shelter) safeLevel ??= safeLevelOf(overBackdrop(clear, opacity, ground), text, speck);
    return {
      aspect,
      halfHeight,
      angle,
      lens: design.bends ? pointer : NO_PULL,
      detail,
      numbers: design.compose({
        drift,
        halfWidth,
        halfHeight,
        angle,
        size,
        blur: Math.max(blur, LEAST_BLUR),
        count,
        dark,
        pointer,
        swell,
        origin: { settings, palette, moment },
      }),
      table,
      avoids: !!settings.avoid,
      shelter,
      safeLevel: safeLevel ?? 1,
    };
  }
  return { backdrop, sceneAt };
}
