/** Text or a number. `42` and `'42'` are one seed, and text is compared after NFC. */
export type Seed = string | number;

/** Gives the next number of a stream, from 0 up to but not including 1. */
export type Random = () => number;

const UINT32_RANGE = 2 ** 32;
const ROUNDS_PER_CHARACTER = 4;
const WARM_UP_ROUNDS = 16;

export function normaliseSeed(seed: Seed): string {
  return String(seed).normalize('NFC');
}

/** A short seed that is easy to read out and safe in a URL. */
export function randomSeed(): string {
  const base = 36;
  const length = 6;
  return Math.floor(Math.random() * base ** length)
    .toString(base)
    .padStart(length, '0');
}

/**
 * The stream of `seed` for one purpose. Streams with different names are independent, so a new
 * random choice never disturbs an old one.
 *
 * The generator is SFC32, with the text stirred into its 128 bits of state. Every stored seed
 * depends on these exact steps.
 */
export function randomStream(seed: Seed, name: string): Random {
  let a = 0;
  let b = 0;
  let c = 0;
  let counter = 1;

  function next(): number {
    const sum = (a + b + counter++) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + sum) | 0;
    return (sum >>> 0) / UINT32_RANGE;
  }

  function skip(rounds: number): void {
    for (let round = 0; round < rounds; round++) next();
  }

  for (const character of `${name}\0${normaliseSeed(seed)}`) {
    a ^= character.codePointAt(0) as number;
    skip(ROUNDS_PER_CHARACTER);
  }
  skip(WARM_UP_ROUNDS);
  return next;
}
