import { expect, test } from 'vitest';
import { check, ringOf } from '../../support/engine.js';
import { circlip, eRing, heavy, mm, newtons, prong } from '../../support/rings.js';

const load = (ring) => check(ring, 'ring-thrust').capacity?.value;

// DIN 471 - 20 is 1.2 thick. It holds 1,925 N against its largest corner of 1.5, and 8,550 N against a sharp one.
test.each([
  [1.5, 0.3, 1925 * (1 + 1.3 / 64)],
  [1.5, 0.6, 1925 * (1 + 1.3 / 8)],
  [1.5, 1.2, 1925 * 2.3],
  [1.5, 1.8, 1925 * (1 + 1.3 * 2.25)],
  [1.5, 2.4, 8550],
  [3, 1.2, (1925 / 2) * 2.3],
  [3, 2.4, (1925 / 2) * 6.2],
])('a chamfer of %d mm with a %d mm washer holds %d N', (chamfer, washer, expected) => {
  expect(load(circlip({ chamfer: mm(chamfer), washer: mm(washer) }))).toBeCloseTo(newtons(expected), 2);
});

test('only a washer as thick as the ring lifts the limit on the corner', () => {
  const verdict = (washer) => circlip({ chamfer: mm(3), washer: mm(washer), thrust: 1 }).verdict;
  expect([verdict(1.19), verdict(1.2)]).toEqual(['unrated', 'pass']);
});

test('radial play still counts with a washer', () => {
  expect(load(circlip({ chamfer: mm(2), play: mm(1), washer: mm(1.2) }))).toBeCloseTo(
    newtons((1925 / 2) * 2.3),
    2,
  );
});

test('a washer that restores the sharp corner’s load also restores its impact rating', () => {
  // 5,000 × (1 + 1.3 (w / .078)²) reaches 11,946 at w = .0806.
  const status = (washer) => check(heavy({ radius: 0.05, impact: 1, washer }), 'ring-impact').status;
  expect([status(0.08), status(0.081)]).toEqual(['unrated', 'pass']);
});

test('a washer under half of the ring’s thickness squares no corner', () => {
  // An E-ring's listed corner costs it no load, so any washer would reach the sharp corner's.
  expect([0.0209, 0.021].map((washer) => eRing({ radius: 0.05, washer }).corner.band)).toEqual([
    'listed',
    'sharp',
  ]);
});

test('a washer of half of the ring’s thickness borrows a blank limit from the nearest smaller size', () => {
  const at = (washer) => load(ringOf('MS16625-3200', 2, { chamfer: 0.028, washer }));
  expect([at(0.0309), at(0.031)]).toEqual([undefined, expect.closeTo(3900 * (1 + 1.3 / 8), 2)]);
});

test.each([
  [0.02, 0.0224, 'unrated'],
  [0.02, 0.0225, 'pass'],
  [0.03, 0.0299, 'unrated'],
  [0.03, 0.03, 'pass'],
])('with no corner load to multiply, a radius of %d and a washer of %d: %s', (radius, washer, verdict) => {
  expect(prong({ radius, washer, thrust: 250 }).verdict).toBe(verdict);
});
