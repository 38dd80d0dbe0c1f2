import { lerp, TAU } from '../../../core/math.js';
import type { Uniforms } from './design.js';
import type { LevelScene } from './scene.js';

const shortWay = (radians: number): number => radians - TAU * Math.round(radians / TAU);

function mixArrays(
  from: Float32Array | undefined,
  to: Float32Array | undefined,
  share: number,
): Float32Array | undefined {
  return (to ?? from)?.map((_, index) => lerp(from?.[index] ?? 0, to?.[index] ?? 0, share));
}

export function easeLevels<Own extends LevelScene>(
  shown: Own,
  start: Own,
  target: Own,
  left: number,
): Own {
  const numbers: Uniforms = {};
  for (const [name, now] of Object.entries(target.numbers)) {
    const was = [shown.numbers[name]].flat();
    const began = [start.numbers[name]].flat();
    const close = (value: number, index: number): number => {
      const gap = (was[index] as number) - (began[index] as number);
      return value + (name === 'phases' ? shortWay(gap) : gap) * left;
    };
    numbers[name] = Array.isArray(now) ? now.map(close) : close(now, 0);
  }

  const share = 1 - left;
  let shelter = mixArrays(shown.shelter, target.shelter, share);
  // Text that moves or appears is sheltered at once; only the place that it left fades.
  if (shown.avoids && target.shelter) {
    const present = target.shelter;
    shelter = shelter?.map((value, index) => Math.max(value, present[index] as number));
  }
  return {
    ...target,
    avoids: shown.avoids,
    halfHeight: target.halfHeight * (shown.halfHeight / start.halfHeight) ** left,
    angle: target.angle + shortWay(shown.angle - start.angle) * left,
    numbers,
    table:
      shown.table === target.table
        ? target.table
        : (mixArrays(shown.table, target.table, share) as Float32Array),
    shelter,
    // A scene without text has no safe level of its own.
    safeLevel: lerp(
      (shown.shelter ? shown : target).safeLevel,
      (target.shelter ? target : shown).safeLevel,
      share,
    ),
  };
}
