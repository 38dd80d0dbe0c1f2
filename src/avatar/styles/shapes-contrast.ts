// With white or very dark `colors`, two tones of `shapes` can be alike. This parts those that touch.
import { colorGap, isNearWhite, isVeryDark, mix, NIGHT, WHITE } from '../colors.js';
import { covers, type ShapesArt } from './shapes-art.js';

/** Tones nearer than this merge. Screens show the darkest ones less well apart. */
const LEAST_LIGHT_GAP = 12;
const LEAST_DARK_GAP = 24;

/** How far a tone that has to move keeps from its neighbours, if there is room. */
const CLEAR_GAP = 44;

/** The smallest first. */
const SHIFTS = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9].flatMap((share) => [share, -share]);

/** Points along a side: closer together than the thinnest line is wide. */
const SAMPLES = 32;

/** Of neighbouring points. A shorter edge between two tones is not noticed. */
const LEAST_EDGE = 3;

/** Towards white for a shift above 0, and towards black below. */
export function shifted(color: string, shift: number): string {
  return mix(color, shift > 0 ? WHITE : NIGHT, Math.abs(shift));
}

function merge(one: string, other: string): boolean {
  if (isVeryDark(one) && isVeryDark(other)) return colorGap(one, other) < LEAST_DARK_GAP;
  return isNearWhite(one) && isNearWhite(other) && colorGap(one, other) < LEAST_LIGHT_GAP;
}

/** The tone on top at each point, row by row; `undefined` where a rounded outline hides it. */
function sampleTones(art: ShapesArt, isRound: boolean): (number | undefined)[] {
  const placed = art.shapes.map((shape) => {
    const angle = (shape.turn * Math.PI) / 180;
    return { shape, cos: Math.cos(angle), sin: Math.sin(angle) };
  });
  placed.reverse();
  return Array.from({ length: SAMPLES * SAMPLES }, (_, point) => {
    const x = (((point % SAMPLES) + 0.5) * 100) / SAMPLES;
    const y = ((Math.floor(point / SAMPLES) + 0.5) * 100) / SAMPLES;
    if (isRound && Math.hypot(x - 50, y - 50) > 50) return undefined;
    const top = placed.find(({ shape, cos, sin }) => {
      const [across, down] = [x - shape.x, y - shape.y];
      return covers(shape, across * cos + down * sin, down * cos - across * sin);
    });
    return top?.shape.tone ?? art.ground;
  });
}

/** Gives the tones that share an edge with one. */
export function neighboursIn(art: ShapesArt, isRound: boolean): (tone: number) => number[] {
  const samples = sampleTones(art, isRound);
  const edges: number[][] = [];
  function count(from: number, to: number): void {
    const lengths = edges[from] ?? [];
    lengths[to] = (lengths[to] ?? 0) + 1;
    edges[from] = lengths;
  }
  samples.forEach((tone, point) => {
    const right = (point + 1) % SAMPLES === 0 ? undefined : samples[point + 1];
    for (const other of [right, samples[point + SAMPLES]]) {
      if (tone === undefined || other === undefined || other === tone) continue;
      count(tone, other);
      count(other, tone);
    }
  });
  return (tone) =>
    (edges[tone] ?? []).flatMap((length, other) => (length >= LEAST_EDGE ? [other] : []));
}

/** A quick test, which spares most pictures the search for edges. */
export function anyMerge(colors: readonly string[]): boolean {
  return colors.some((one, index) => colors.slice(0, index).some((other) => merge(one, other)));
}

function clearShift(color: string, neighbours: string[]): number {
  const room = (shift: number): number =>
    Math.min(CLEAR_GAP, ...neighbours.map((other) => colorGap(shifted(color, shift), other)));
  return SHIFTS.reduce((best, shift) => (room(shift) > room(best) ? shift : best));
}

/**
 * A shift for each tone, after which none merges with a neighbour.
 * @param movable The tones that may shift, those to try first leading.
 */
export function partingShifts(
  tones: readonly string[],
  movable: readonly number[],
  neighboursOf: (tone: number) => number[],
): number[] {
  const shifts = tones.map(() => 0);
  const colorOf = (tone: number): string => shifted(tones[tone] as string, shifts[tone] as number);
  for (const tone of movable) {
    const color = colorOf(tone);
    const neighbours = neighboursOf(tone).map(colorOf);
    if (neighbours.some((other) => merge(color, other))) {
      shifts[tone] = clearShift(color, neighbours);
    }
  }
  return shifts;
}
