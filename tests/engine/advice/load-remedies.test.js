import { expect, test } from 'vitest';
import { loadRemedies, weakestSteelFor } from '../../../src/engine/advice/load-remedies.ts';
import { length } from '../../../src/engine/figures/figures.ts';
import { madeOf, words } from '../../support/engine.js';
import { boreClip, circlip, heavy, mm } from '../../support/rings.js';

const remedies = (ring) => loadRemedies(ring).filter(Boolean);
const changing = (key, ring) => remedies(ring).find(({ change }) => key in change);

test('the example of a stronger material is a listed steel of the diameter’s own system', () => {
  // The grooves need 34,912 psi, which aluminium has, and 300 MPa.
  const inch = heavy({ yield: 20_000, thrust: 3400 });
  expect(weakestSteelFor(inch, ['groove-thrust']).id).toBe('1045-hr');
  const metric = circlip({ yield: 20_000, thrust: (5060 * 1.5) / 2 / 4.44822 });
  expect(weakestSteelFor(metric, ['groove-thrust']).id).toBe('c45-n');
});

test('a typed yield strength takes the place of the listed material', () => {
  const { change } = changing('yield', heavy({ ...madeOf('1045-hr'), thrust: 5000 }));
  expect(change).toStrictEqual({ material: undefined, yield: expect.closeTo(51_340.3, 0) });
});

test('a closer tolerance keeps half of the groove’s depth, and takes the place of a fit', () => {
  expect(changing('shaftTol', heavy({ shaftTol: 0.07 })).change.shaftTol).toBe(0.031);
  // The groove holds 882 lbf on the nominal shaft, and 765 at h11.
  const { change, text } = changing('shaftTol', circlip({ fit: 'h11', thrust: 850 }));
  expect(change).toStrictEqual({ fit: undefined, deviations: undefined, shaftTol: expect.any(Number) });
  expect(text.find((part) => part.role).role).toBe('max');
});

test('a housing is told its least outside diameter', () => {
  // 49.75 and twice three depths of 1.25.
  const { text } = changing('housingOd', boreClip({ housingOd: mm(55), thrust: 1 }));
  expect(words(text, 'mm')).toMatch(/^Keep the outside diameter at least 57\.250* mm\.$/);
});

test('a bearing’s corner is to be measured, unless even its least is too large', () => {
  const measure = (min) =>
    changing(
      'chamfer',
      heavy({ bearing: { name: '6000', diameter: { shaft: 1 }, corner: { min, max: length(0.1) } } }),
    );
  expect(words(measure(0.05).text)).toMatch(/^Measure the bearing’s corner.* within \.083 in\.$/);
  expect(measure(0.09)).toBeUndefined();
});

test('friction is never asked to fall below 0.05', () => {
  // The ring holds 121.17 lbf at 0.2, so 484.7 at 0.05.
  const asked = (friction, thrust) => changing('friction', heavy({ friction, thrust })).change.friction;
  expect([asked(0.2, 484), asked(0.2, 485), asked(0.04, 700)]).toEqual([
    expect.closeTo(0.05007, 5),
    undefined,
    undefined,
  ]);
});

test('loads that are unrated only together can be parted, or lowered', () => {
  const ring = heavy({ thrust: 100, friction: 0.2, rpm: 15_000 });
  expect(changing('friction', ring).cures).toEqual(['combined']);
  // 121.17 × (1 − .5²)
  expect(changing('thrust', ring).change.thrust).toBeCloseTo(90.88, 1);
});
