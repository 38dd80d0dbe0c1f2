// Every look and finish at once, for what cannot wait for one to load. Only `orbsSvg` should import this.
import { designNamed, lookNamed } from '../looks/every-look.js';
import type { Look } from '../scene/look.js';
import type { LookAndFinish } from './library.js';
import type { Finish } from './pattern/look.js';

export function finishedNamed({ look, finish }: LookAndFinish): Look {
  if (finish === 'none') return lookNamed(look);
  const finishes = import.meta.glob<Finish>('./*/finish.ts', { eager: true, import: 'finish' });
  return (finishes[`./${finish}/finish.ts`] as Finish)(designNamed(look));
}
