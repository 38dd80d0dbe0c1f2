import { describe, expect, it } from 'vitest';
import { readLink } from './link.js';

describe('readLink', () => {
  it.each([
    ['?seed=acme&hue=250', { seed: 'acme', hue: 250 }],
    ['?hue=0&utm_source=x', { hue: 0 }],
    ['?seed=a+b%26c&hue=%20250%20', { seed: 'a b&c', hue: 250 }],
    ['?seed=acme&hue=', { seed: 'acme' }],
    ['?seed=acme&hue=999', { seed: 'acme' }],
    ['?seed=&hue=blue', {}],
    ['?hue=12&look=silk', { hue: 12, look: 'silk' }],
    ['?hue=12&look=constructor', { hue: 12 }],
    [`?seed=${'x'.repeat(2000)}&hue=12`, { hue: 12 }],
  ])('reads link %#', (search, link) => {
    expect(readLink(search)).toEqual(link);
  });
});
