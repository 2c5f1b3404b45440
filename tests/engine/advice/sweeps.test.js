import { expect, test } from 'vitest';
import { stretches, sweepCorner, sweepSizes, sweepYield } from '../../../src/engine/advice/sweeps.ts';
import { expectAbout, part, ringOf } from '../../support/engine.js';

const ends = (points) =>
  stretches(points).map(({ governing, points }) => [
    governing,
    ...[points[0], points.at(-1)].map(({ x }) => Number(x.toPrecision(5))),
  ]);

test('by size: the listed sizes within 2.5 times, with the other inputs held', () => {
  const { standard } = part('MS3217-3098');
  const points = sweepSizes(standard, { shaft: 0.9, yield: 90_000 });
  expect(points).toHaveLength(27);
  expectAbout(points.find(({ x }) => x === 1).thrust, 8765);
  expect(sweepSizes(standard, { shaft: 0.2 }).map(({ x }) => x)).toEqual([0.394, 0.473, 0.5]);
  // The six smallest rings allow less than a .089 radius.
  expect(sweepSizes(standard, { shaft: 0.9, radius: 0.089 })).toHaveLength(21);
});

test('by yield: the ring takes over at 45,000 × 11,945.9 / 4,382.52', () => {
  const sweep = (inputs) => sweepYield(ringOf('MS3217-3098', 1, inputs));
  expect(ends(sweep({ longTerm: true }))).toEqual([
    ['groove-thrust', 10_000, 122_660],
    ['ring-thrust', 122_660, 200_000],
  ]);
  expect(sweep({ yield: 5000, longTerm: true })[0].x).toBe(5000);
  // Under 100 MPa a yield strength is unrated unless it is long-term.
  expect(sweep()[0].x).toBeGreaterThanOrEqual(14_504);
  expect(sweepYield(ringOf('MS3217-3098', 1, { yield: 300_000 })).at(-1).x).toBe(300_000);
  expect(sweepYield(ringOf('MS3217-3098', 1, { brittle: true }))).toEqual([]);
});

test('by corner: the ring takes over at 2,500 × listed / 4,382.52', () => {
  const sweep = (inputs) => sweepCorner(ringOf('MS3217-3098', 1, inputs));
  expect(ends(sweep({ radius: 0.02 }))).toEqual([
    ['groove-thrust', 0, 0.057045],
    ['ring-thrust', 0.057045, 0.1],
  ]);
  expect(ends(sweep({ chamfer: 0.02 }))[1]).toEqual(['ring-thrust', 0.047347, 0.083]);
  const xs = sweep().map(({ x }) => x);
  expect(xs).toEqual([...xs].sort((a, b) => a - b));
  expect(xs).toEqual(expect.arrayContaining([0.005, 0.005001]));
  expect(ends(sweepCorner(ringOf('MS3216-3025', 0.25)))).toEqual([['groove-thrust', 0, 0.005]]);
});
