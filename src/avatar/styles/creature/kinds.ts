import type { Kind } from './kind.js';
import { alien } from './kinds/alien.js';
import { astronaut } from './kinds/astronaut.js';
import { bear } from './kinds/bear.js';
import { bird } from './kinds/bird.js';
import { blob } from './kinds/blob.js';
import { cactus } from './kinds/cactus.js';
import { cat } from './kinds/cat.js';
import { coffeeCup } from './kinds/coffee-cup.js';
import { cupcake } from './kinds/cupcake.js';
import { diamond } from './kinds/diamond.js';
import { dog } from './kinds/dog.js';
import { dragon } from './kinds/dragon.js';
import { fox } from './kinds/fox.js';
import { frog } from './kinds/frog.js';
import { ghost } from './kinds/ghost.js';
import { icecream } from './kinds/icecream.js';
import { knight } from './kinds/knight.js';
import { monster } from './kinds/monster.js';
import { mushroom } from './kinds/mushroom.js';
import { ninja } from './kinds/ninja.js';
import { octopus } from './kinds/octopus.js';
import { panda } from './kinds/panda.js';
import { paws } from './kinds/paws.js';
import { penguin } from './kinds/penguin.js';
import { pizza } from './kinds/pizza.js';
import { planet } from './kinds/planet.js';
import { robot } from './kinds/robot.js';
import { rocket } from './kinds/rocket.js';
import { shield } from './kinds/shield.js';
import { skull } from './kinds/skull.js';
import { slime } from './kinds/slime.js';
import { wizard } from './kinds/wizard.js';

/** What a seed picks from when no kind is given. Any change here would change people's avatars. */
export const DEFAULT_KINDS = {
  blob,
  cat,
  dog,
  fox,
  bird,
  robot,
  alien,
  monster,
  ghost,
  slime,
  wizard,
  skull,
};

export const KINDS = {
  ...DEFAULT_KINDS,
  frog,
  panda,
  octopus,
  knight,
  bear,
  penguin,
  dragon,
  ninja,
  astronaut,
  paws,
  planet,
  rocket,
  mushroom,
  cactus,
  cupcake,
  pizza,
  icecream,
  diamond,
  'coffee-cup': coffeeCup,
  shield,
} satisfies Record<string, Kind>;

export type CreatureKind = keyof typeof KINDS;
