import { expect, test } from 'vitest';
import { SIDES } from '../../../src/engine/catalogue/side.ts';
import { boreClip, heavy, inMm, mm } from '../../support/rings.js';

test('a bore’s tolerance leaves its groove shallower', () => {
  // (49.5 − 47.5) / 2
  expect(inMm(boreClip({ housingTol: mm(0.5) }).groove.depth.min)).toBe(1);
});

test('a thin wall bars a steady thrust in a housing, but not on a shaft', () => {
  const rings = [boreClip({ housingOd: mm(55), thrust: 1 }), heavy({ bore: 0.9, thrust: 1 })];
  expect(rings.map(({ verdict }) => verdict)).toEqual(['unrated', 'pass']);
});

test('each side has a word of its own for everything', () => {
  for (const [key, word] of Object.entries(SIDES.shaft.words))
    expect(new Set(['', word, SIDES.bore.words[key]]).size, key).toBe(3);
  expect(Object.keys(SIDES.shaft.words)).toEqual(Object.keys(SIDES.bore.words));
});
