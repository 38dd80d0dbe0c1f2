/** A small file can ask for endless work, with variables or `<use>` that multiply each other. */
export class TooComplex extends Error {}

/** Takes an amount of work from what is left, or throws `TooComplex`. */
export type Spend = (steps: number) => void;

/** A step is about one selector tried on one element, or one character written. */
const MAX_STEPS = 10_000_000;

export function newBudget(): Spend {
  let left = MAX_STEPS;
  return (steps) => {
    left -= steps;
    if (left < 0) throw new TooComplex();
  };
}
