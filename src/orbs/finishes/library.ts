import { type LookName, loadDesign, loadLook, presentLook } from '../looks/library.js';
import type { Look } from '../scene/look.js';
import { FINISHES } from './registry.js';

export type FinishName = 'none' | keyof typeof FINISHES;

/** The default comes first. */
export const FINISH_NAMES = ['none', ...Object.keys(FINISHES)] as FinishName[];

export interface LookAndFinish {
  look: LookName;
  finish: FinishName;
}

const arrived = new Map<string, Look>();

const keyOf = ({ look, finish }: LookAndFinish): string => `${look} ${finish}`;

/** The best that there is just now: the look with its finish, or without, or its stand-in. */
export function presentFinished(names: LookAndFinish): Look {
  return arrived.get(keyOf(names)) ?? presentLook(names.look);
}

export function hasArrived(names: LookAndFinish): boolean {
  return names.finish === 'none' ? !presentLook(names.look).isStandIn : arrived.has(keyOf(names));
}

export async function loadFinished(names: LookAndFinish): Promise<Look> {
  if (names.finish === 'none') return loadLook(names.look);
  const designArrival = loadDesign(names.look);
  const finishArrival = FINISHES[names.finish]();
  // If only the finish fails, the look should be there to show without it.
  await Promise.allSettled([designArrival, finishArrival]);
  const [design, { finish }] = await Promise.all([designArrival, finishArrival]);
  const look = arrived.get(keyOf(names)) ?? finish(design);
  arrived.set(keyOf(names), look);
  return look;
}
