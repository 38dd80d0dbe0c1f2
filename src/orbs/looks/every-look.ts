// Every look at once, for what cannot wait for one to load. Only `orbsSvg` should import this.

import type { Look } from '../scene/look.js';
import type { Design } from './levels/design.js';
import type { LevelLook } from './levels/look.js';
import type { LookName } from './library.js';
import { look as orbsAsLevels } from './orbs/as-levels.js';

export function lookNamed(name: LookName): Look {
  const looks = import.meta.glob<Look>(['./*/look.ts', '!./levels/*'], {
    eager: true,
    import: 'look',
  });
  return looks[`./${name}/look.ts`] as Look;
}

export function designNamed(name: LookName): Design {
  return (name === 'orbs' ? orbsAsLevels : (lookNamed(name) as LevelLook)).design;
}
