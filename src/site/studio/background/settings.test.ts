import { describe, expect, it } from 'vitest';
import { FINISH_NAMES } from '../../../orbs/finishes/library.js';
import { LOOK_NAMES } from '../../../orbs/looks/library.js';
import { changedOptions } from './settings.js';

describe("a snippet's options", () => {
  it.each(LOOK_NAMES)(
    'name the look %s with each finish, and leave out what it ignores',
    (look) => {
      for (const finish of FINISH_NAMES) {
        const state = { seed: 'a', look, finish, finishScale: 2, layout: 'fill', headline: 'Hi' };
        expect(Object.fromEntries(changedOptions(state))).toEqual({
          seed: 'a',
          ...(look === 'orbs' ? { layout: 'fill' } : { look }),
          ...(finish !== 'none' && { finish, finishScale: 2 }),
        });
      }
    },
  );
});
