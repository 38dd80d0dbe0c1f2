import { paletteDeclarations } from '../core/palette.js';

/** What a link to the page carries: `?seed=…&hue=…`. People keep these links, so the form stays. */
export interface PageLink {
  seed?: string;
  hue?: number;
}

/** A damaged parameter is dropped on its own; the other still counts. */
export function readLink(search: string): PageLink {
  const parameters = new URLSearchParams(search);
  const hue = Number(parameters.get('hue')?.trim() || Number.NaN);
  return {
    seed: paletteDeclarations.seed.read(parameters.get('seed') || undefined) as string | undefined,
    hue: paletteDeclarations.hue.read(hue) as number | undefined,
  };
}
