import { expect, it } from 'vitest';
import { lowestOf } from './lowest-layer.js';

it.each([
  [[], undefined],
  [['theme', 'base', 'utilities'], 'theme'],
  [['kit', 'kitchen.sink', 'site', 'kit.reset', 'kit.parts', 'kit.reset.forms'], 'kit.reset.forms'],
  [['kit.reset', 'kit.parts'], 'kit.reset'],
])('the lowest of the cascade layers %j is %s', (names, lowest) => {
  expect(lowestOf(names)).toBe(lowest);
});
