import { expect, test } from 'vitest';
import { fitRemedies } from '../../../src/engine/advice/fit-remedies.ts';
import { heavy } from '../../support/rings.js';

const changes = (ring) => fitRemedies(ring).flatMap((remedy) => remedy?.change ?? []);

test('no remedy asks for a length to be held closer than .001', () => {
  // The ring's thickness varies by .006, the stack by .004, and machining by .003.
  const within = (endPlay) =>
    changes(heavy({ widthMin: 0.5, widthMax: 0.504, endPlay })).filter(
      ({ takeUpBy, part }) => !takeUpBy && !part,
    );
  // L max is rounded down to .001, so either may be just under .001 looser than the plain sum allows.
  const [{ widthMax }, { machiningTol }] = within(0.011);
  expect([widthMax, machiningTol]).toEqual([expect.closeTo(0.503, 6), expect.closeTo(0.002, 6)]);
  expect([widthMax < 0.503, machiningTol < 0.002]).toEqual([true, true]);
  expect(within(0.0095)).toEqual([{ endPlay: 0.013 }]);
});

test('a spacer adds the groove’s width to both ends of the stack', () => {
  expect(changes(heavy({ widthMin: 0.004, widthMax: 0.005 }))).toEqual([
    { widthMin: expect.closeTo(0.095, 8), widthMax: expect.closeTo(0.096, 8) },
  ]);
});

test('a short edge margin is lengthened to three groove depths', () => {
  expect(changes(heavy({ edge: 0.01 }))).toEqual([{ edge: 0.093 }]);
});
