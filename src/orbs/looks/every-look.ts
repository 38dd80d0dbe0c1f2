// Every look at once, for what cannot wait for one to load. Only `orbsSvg` should import this.
import type { Look } from '../scene/look.js';
import type { LookName } from './library.js';

export function lookNamed(name: LookName): Look {
  const looks = import.meta.glob<Look>(['./*/look.ts', '!./levels/*'], {
    eager: true,
    import: 'look',
  });
  return looks[`./${name}/look.ts`] as Look;
}
