import type { Look } from '../scene/look.js';
import type { Settings } from '../scene/settings.js';
import type { LevelLook } from './levels/look.js';
import type { StandIn } from './stand-in.js';

/** What is known of a look before its code has arrived. */
export type About = {
  /** Options that it accepts and does nothing with. The studio hides them. */
  ignores: readonly (keyof Settings)[];
  /** Fetches the look as levels, which is also what a finish works on. */
  load(): Promise<{ look: LevelLook }>;
} & ({ look: Look } | { standIn: StandIn });
