import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nodeHost } from '../../node/host.js';
import { checkCard } from '../options.js';
import { planCard } from '../plan.js';
import { scatter } from './scatter.js';

// The geometry here is read back from the drawn SVG elements, and shares no code with the product.

/** Points along the middle of an element's edge, on the card. */
function rimOf({ tag, attributes }) {
  const [x, y, degrees] = attributes.transform.match(/-?[\d.]+/g).map(Number);
  const points = [];
  if (tag === 'ellipse') {
    for (let step = 0; step < 48; step++) {
      const angle = (step / 48) * 2 * Math.PI;
      points.push([Math.cos(angle) * attributes.rx, Math.sin(angle) * attributes.ry]);
    }
  } else if (tag === 'rect') {
    const { x: left, y: top, width, height, rx } = attributes;
    const [near, far] = [
      [left + rx, top + rx],
      [left + width - rx, top + height - rx],
    ];
    const centres = [far, [near[0], far[1]], near, [far[0], near[1]]];
    centres.forEach(([u, v], corner) => {
      for (const share of [0, 0.25, 0.5, 0.75, 1]) {
        const angle = ((corner + share) * Math.PI) / 2;
        points.push([u + Math.cos(angle) * rx, v + Math.sin(angle) * rx]);
      }
    });
  } else {
    const numbers = attributes.d.match(/-?[\d.]+/g).map(Number);
    for (let start = 0; start < numbers.length; start += 6) {
      const along = (axis, t) =>
        (1 - t) ** 2 * numbers[start + axis] +
        2 * t * (1 - t) * numbers[start + 2 + axis] +
        t ** 2 * numbers[start + 4 + axis];
      for (const t of [0, 0.25, 0.5, 0.75, 1]) points.push([along(0, t), along(1, t)]);
    }
  }
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return points.map(([u, v]) => [x + u * cos - v * sin, y + u * sin + v * cos]);
}

const sidesOf = (rim) => rim.map((point, index) => [point, rim[(index + 1) % rim.length]]);
// These run millions of times, and destructuring arrays would take most of that time.
const turn = (a, b, p) => (b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]);
const contains = (sides, point) => sides.every((side) => turn(side[0], side[1], point) >= 0);

function distanceToSide(point, side) {
  const x = point[0] - side[0][0];
  const y = point[1] - side[0][1];
  const run = side[1][0] - side[0][0];
  const rise = side[1][1] - side[0][1];
  const share = Math.min(Math.max((x * run + y * rise) / (run ** 2 + rise ** 2), 0), 1);
  return Math.sqrt((x - share * run) ** 2 + (y - share * rise) ** 2);
}

const straddles = (side, line) =>
  turn(line[0], line[1], side[0]) * turn(line[0], line[1], side[1]) < 0;

function distance(one, other) {
  const [sides, otherSides] = [sidesOf(one), sidesOf(other)];
  const crosses = sides.some((a) => otherSides.some((b) => straddles(a, b) && straddles(b, a)));
  if (crosses || contains(sides, other[0]) || contains(otherSides, one[0])) return 0;
  let least = Infinity;
  for (const point of one)
    for (const side of otherSides) least = Math.min(least, distanceToSide(point, side));
  for (const point of other)
    for (const side of sides) least = Math.min(least, distanceToSide(point, side));
  return least;
}

function shareInView(rim, { width, height }) {
  const [xs, ys] = [rim.map(([x]) => x), rim.map(([, y]) => y)];
  const [left, top, right, bottom] = [
    Math.min(...xs),
    Math.min(...ys),
    Math.max(...xs),
    Math.max(...ys),
  ];
  const sides = sidesOf(rim);
  let [inside, seen] = [0, 0];
  for (let step = 0; step < 400; step++) {
    const x = left + ((right - left) * (step + 0.5)) / 400;
    const y = top + (bottom - top) * ((step * 0.618034) % 1);
    if (!contains(sides, [x, y])) continue;
    inside++;
    if (x >= 0 && y >= 0 && x <= width && y <= height) seen++;
  }
  return seen / inside;
}

test('over 1,000 seeds and texts, shapes keep clear and three are well in view', async () => {
  const words = (maxCount) => fc.lorem({ maxCount, size: 'max' });
  const cards = fc.sample(
    fc.record({
      seed: fc.string({ minLength: 6 }),
      title: fc.oneof(words(3), words(12), words(45)),
      subtitle: fc.option(words(35), { nil: undefined, freq: 3 }),
      site: fc.constantFrom(undefined, 'example.com'),
      preset: fc.constantFrom('landscape', 'landscape', 'landscape', 'square', 'story'),
    }),
    { seed: 5, numRuns: 1000, unbiased: true },
  );
  const all = [];
  for (const card of cards) {
    const { plan } = await planCard(nodeHost, checkCard({ ...card, style: 'shapes' }));
    const { x, y, width, height } = plan.content;
    const text = {
      rim: [
        [x, y],
        [x + width, y],
        [x + width, y + height],
        [x, y + height],
      ],
      half: 0,
    };
    const shapes = plan.art.figures.map(({ node }) => ({
      rim: rimOf(node),
      half: (node.attributes['stroke-width'] ?? 0) / 2,
    }));
    const gaps = shapes.flatMap((shape, index) =>
      [text, ...shapes.slice(0, index)].map(
        (other) => distance(shape.rim, other.rim) - shape.half - other.half,
      ),
    );
    const about = JSON.stringify(card);
    expect(Math.min(...gaps), about).toBeGreaterThanOrEqual(32);
    expect(shapes.length, about).toBeLessThanOrEqual(6);
    const inView = shapes.filter(({ rim }) => shareInView(rim, plan.frame) > 2 / 3);
    expect(inView.length, about).toBeGreaterThanOrEqual(3);
    all.push(...plan.art.figures.map(({ node }) => node.attributes));
  }

  const outlines = all.filter((shape) => shape['stroke-width'] === 16);
  expect(outlines.length / all.length).toBeCloseTo(0.25, 1);
  const opacities = all.map((shape) => shape['fill-opacity'] ?? shape['stroke-opacity']);
  expect(Math.min(...opacities)).toBeGreaterThanOrEqual(0.5);
  expect(Math.max(...opacities)).toBe(1);
});

const FRAME = { width: 1200, height: 630 };
const seeds = Array.from({ length: 200 }, (_, index) => `seed ${index}`);

test('beside the largest text, shapes are still 100 to 600 and at least three', () => {
  for (const seed of seeds) {
    const shapes = scatter(seed, FRAME, { x: 250, y: 72, width: 700, height: 486 });
    expect(shapes.length).toBeGreaterThanOrEqual(3);
    const sides = shapes.flatMap(({ width, height }) => [width, height]);
    expect(Math.min(...sides)).toBeGreaterThanOrEqual(100);
    expect(Math.max(...sides)).toBeLessThanOrEqual(600);
  }
});

test('one more letter nudges the shapes, and seldom reshuffles them', () => {
  const jumps = seeds.flatMap((seed) => {
    const [before, after] = [400, 430].map((width) =>
      scatter(seed, FRAME, { x: 72, y: 247, width, height: 136 }),
    );
    return before.map(
      ({ x, y }) => !after.some((shape) => Math.hypot(shape.x - x, shape.y - y) < 60),
    );
  });
  expect(jumps.filter(Boolean).length / jumps.length).toBeLessThan(0.15);
});
