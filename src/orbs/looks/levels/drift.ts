import { lerp, TAU } from '../../../core/math.js';
import { randomStream } from '../../../core/random.js';

/** A motion's own pace differs from the one asked for by up to this share, so no two keep step. */
const PACE_SPREAD = 0.22;

/** In a loop, a motion with time for this much of a turn makes whole ones; a slower one swings. */
const LEAST_TURNS = 0.7;

/** A swing of this reach has the mean pace of the steady turn that it stands in for. */
const SWING_REACH = 1 / 4;

/** A sway is two waves, the second this much quicker and with this share, so it never repeats. */
const OVERTONE = { pace: 1.618, share: 0.3 };

const NUMBERS_PER_NAME = 4;

type Numbers = [number, number, number, number];

/** A seed's choices and motions at one moment, each from its own named stream. */
export interface Drift {
  /** A number in that range, the same at every moment. */
  pick(name: string, from: number, to: number): number;
  /** -1 or 1, the same at every moment. */
  side(name: string): number;
  /** An angle in radians that goes round about that often, one way or the other. */
  turn(name: string, seconds: number): number;
  /** A number that wanders between -1 and 1, there and back about that often. */
  sway(name: string, seconds: number): number;
}

/**
 * Every motion is an angle that is wrapped before a shader sees it, so a picture is as fine after
 * a year as in its first second.
 */
export function driftOf(seed: string, loop?: number): (time: number) => Drift {
  const streams = new Map<string, Numbers>();
  function numbersOf(name: string): Numbers {
    let numbers = streams.get(name);
    if (!numbers) {
      numbers = Array.from(
        { length: NUMBERS_PER_NAME },
        randomStream(seed, `drift ${name}`),
      ) as Numbers;
      streams.set(name, numbers);
    }
    return numbers;
  }

  function turnsAfter(time: number, seconds: number, swingStart: number): number {
    if (!loop) return time / seconds;
    const turns = loop / seconds;
    if (turns >= LEAST_TURNS) return (Math.round(turns) * time) / loop;
    return turns * SWING_REACH * Math.sin(TAU * (time / loop + swingStart));
  }

  return (time) => {
    function angleOf([start, pace, way, swingStart]: Numbers, seconds: number): number {
      const turns = turnsAfter(
        time,
        seconds * lerp(1 - PACE_SPREAD, 1 + PACE_SPREAD, pace),
        swingStart,
      );
      return TAU * ((start + (way < 0.5 ? turns : -turns)) % 1);
    }
    return {
      pick: (name, from, to) => lerp(from, to, numbersOf(name)[0]),
      side: (name) => (numbersOf(name)[0] < 0.5 ? -1 : 1),
      turn: (name, seconds) => angleOf(numbersOf(name), seconds),
      sway(name, seconds) {
        const numbers = numbersOf(name);
        const overtone = angleOf(numbers.toReversed() as Numbers, seconds / OVERTONE.pace);
        return lerp(Math.sin(angleOf(numbers, seconds)), Math.sin(overtone), OVERTONE.share);
      },
    };
  };
}
