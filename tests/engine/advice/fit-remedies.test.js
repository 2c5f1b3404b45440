import { expect, test } from 'vitest';
import { fitRemedies } from '../../../src/engine/advice/fit-remedies.ts';
import { heavy } from '../../support/rings.js';

const changes = (ring) => fitRemedies(ring).flatMap((remedy) => remedy?.change ?? []);

test('no remedy asks for a length to be held closer than .001', () => {
  // The ring's thickness varies by .006, the stack by .004, and machining by .003.
  const within = (endPlay) => changes(heavy({ widthMin: 0.5, widthMax: 0.504, endPlay }));
  expect(within(0.011).slice(0, 2)).toEqual([{ widthMax: 0.502 }, { machiningTol: 0.001 }]);
  expect(within(0.0095)).toEqual([{ widthMin: 0.504 }, { endPlay: 0.013 }]);
});

test('a spacer adds the groove’s width to both ends of the stack', () => {
  expect(changes(heavy({ widthMin: 0.004, widthMax: 0.005 }))).toEqual([
    { widthMin: expect.closeTo(0.095, 8), widthMax: expect.closeTo(0.096, 8) },
  ]);
});

test('a short edge margin is lengthened to three groove depths', () => {
  expect(changes(heavy({ edge: 0.01 }))).toEqual([{ edge: 0.093 }]);
});
