import type { LookName } from 'orbfield';
import { lookDeclarations } from '../orbs/options.js';

/** What a link to the page carries: `?seed=…&hue=…&look=…`. People keep these, so the form stays. */
export interface PageLink {
  seed?: string;
  hue?: number;
  look?: LookName;
}

/** A damaged parameter is dropped on its own; the others still count. */
export function readLink(search: string): PageLink {
  const parameters = new URLSearchParams(search);
  const hue = Number(parameters.get('hue')?.trim() || Number.NaN);
  return {
    seed: lookDeclarations.seed.read(parameters.get('seed') || undefined),
    hue: lookDeclarations.hue.read(hue) as number | undefined,
    look: lookDeclarations.look.read(parameters.get('look')),
  };
}
