import type { Look } from '../scene/look.js';
import type { Design } from './levels/design.js';
import * as registry from './registry.js';
import { standInLook } from './stand-in.js';

export type LookName = keyof typeof registry;

/** The default comes first. */
export const LOOK_NAMES = [...new Set(['orbs', ...Object.keys(registry)])] as LookName[];

const ABOUT = { ...registry };

/** Each look's own code, or its stand-in until that has arrived. */
const present = new Map<LookName, Look>();

export function ignoredBy(name: LookName): readonly string[] {
  return ABOUT[name].ignores;
}

/** What can stand for the look with no more code: the look itself, if it is in the first script. */
export function firstLook(name: LookName): Look {
  const about = ABOUT[name];
  return 'look' in about ? about.look : standInLook(about.standIn);
}

/** The best that there is of the look just now. */
export function presentLook(name: LookName): Look {
  const look = present.get(name) ?? firstLook(name);
  present.set(name, look);
  return look;
}

export async function loadLook(name: LookName): Promise<Look> {
  const about = ABOUT[name];
  const { look } = 'look' in about ? about : await about.load();
  present.set(name, look);
  return look;
}

export async function loadDesign(name: LookName): Promise<Design> {
  const [{ look }] = await Promise.all([ABOUT[name].load(), loadLook(name)]);
  return look.design;
}
