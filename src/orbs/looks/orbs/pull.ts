import { lerp } from '../../../core/math.js';
import type { Pull } from '../../scene/look.js';
import type { Disc, DiscScene } from './scene.js';

/** How far the pointer is felt, in box heights. */
const FOLLOW_RANGE = 1.1;
const FLEE_RANGE = 0.35;

/** At full strength, the share of its distance from the pointer by which the nearest orb moves. */
const FOLLOW_PULL = 0.7;
const FLEE_PUSH = 1.6;

/** The scene with its orbs drawn towards the pointer, or pushed away. */
export function pulled(scene: DiscScene, { x, y, strength }: Pull): DiscScene {
  if (strength === 0) return scene;
  const follows = strength > 0;
  const range = (follows ? FOLLOW_RANGE : FLEE_RANGE) * Math.sqrt(scene.aspect);
  const pull = strength * (follows ? FOLLOW_PULL : FLEE_PUSH);
  const discs = scene.discs.map((disc): Disc => {
    const distance = Math.hypot(x - disc.x, y - disc.y);
    const share = pull * Math.exp(-((distance / range) ** 2));
    return { ...disc, x: lerp(disc.x, x, share), y: lerp(disc.y, y, share) };
  });
  return { ...scene, discs };
}
