import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { remediesFor } from '../../../src/engine/advice/remedies.ts';
import { choosing } from '../../../src/engine/advice/trial.ts';
import { evaluate } from '../../../src/engine/select/evaluate.ts';
import { designFields } from '../../../src/inputs/design-fields.ts';
import { readDesign } from '../../../src/inputs/design-form.ts';
import { printFigure } from '../../../src/quantities/print.ts';
import { length } from '../../../src/engine/figures/figures.ts';
import { designs, workFor } from '../../support/designs.js';
import { assessPart, check, madeOf, plain, words } from '../../support/engine.js';
import { BOWED, HEAVY, PRONG } from '../../support/rings.js';

const washer = (inches) => `Fit a ${inches} in support washer between the part and the ring.`;
const ESTIMATES = expect.stringMatching(/^Allow estimates: /);
const KEYED = expect.stringMatching(/^Put a keyed washer or a thrust bearing/);

const all = (ring, inputs) => remediesFor(assessPart(...ring, inputs)).map(({ text }) => words(text));
const own = (ring, inputs) => all(ring, inputs).filter((text) => !text.includes(' passes, with '));

test.each([
  [HEAVY, {}, []],
  [HEAVY, { thrust: 2000, radius: 0.05 }, []],
  // 45,000 × 5,000 / 4,382.52
  [
    HEAVY,
    { thrust: 5000 },
    [
      'The groove needs a yield strength of at least 51,341 psi, such as 1018 steel cold drawn.',
      'Keep the thrust at or below 4,380 lbf.',
    ],
  ],
  // 4,382.52 × 0.6
  [
    HEAVY,
    { thrust: 4000, ...madeOf('1045-hr'), temp: 400 },
    [
      'The groove needs a yield strength of at least 41,073 psi when hot, such as 4140 steel annealed.',
      'Keep the thrust at or below 2,620 lbf.',
    ],
  ],
  // It would need 264,983 psi, which no listed material has.
  [HEAVY, { impact: 400 }, ['Keep the impact at or below 67.9 in·lbf.']],
  // 1,280.8 / 2,000
  [
    BOWED,
    { weight: 2000, accel: 1 },
    [
      'The groove needs a yield strength of at least 70,268 psi, such as 1045 steel cold drawn.',
      'Keep the acceleration at or below 0.640 g.',
    ],
  ],
  // 2,500 × .100 / 4,000
  [
    HEAVY,
    { thrust: 4000, radius: 0.08 },
    [
      washer('5/64'),
      'Keep the part’s corner radius within .0625 in.',
      'Keep the thrust at or below 3,120 lbf.',
    ],
  ],
  // 2,500 × .083 / 4,000 − .010. The ring holds 988 lbf at .210, times 3.56 with 7/64 and 4.34 with 1/8.
  [
    HEAVY,
    { thrust: 4000, radius: 0.2, play: 0.01 },
    [washer('1/8'), 'Keep the part’s corner radius within .0418 in.'],
  ],
  [HEAVY, { thrust: 100, chamfer: 0.2 }, [washer('5/64'), 'Keep the part’s corner chamfer within .083 in.']],
  // To reach 11,946 lbf, 5,000 needs a gain of 2.39 and 3,773 of 3.17. The washers give 2.30, 2.88 and 3.56.
  [
    HEAVY,
    { impact: 1, radius: 0.05 },
    [washer('3/32'), 'Keep the part’s corner radius within .005 in.', ESTIMATES],
  ],
  [HEAVY, { impact: 1, radius: 0.05, play: 0.005 }, [washer('7/64'), ESTIMATES]],
  // 1.5 × .015
  [PRONG, { radius: 0.02 }, [washer('1/32'), 'Keep the part’s corner radius within .005 in.']],
  [
    HEAVY,
    { thrust: 100, edge: 0, room: 1 },
    ['Lengthen the edge margin to .093 in.', 'Change the diameter around the shaft to 1.370 in.'],
  ],
  [
    BOWED,
    { widthMin: 0.5, widthMax: 0.52 },
    [
      'Shrink the stack’s tolerance by .012 in†, to .008 in† in all.',
      'Shim each stack to .520 in at assembly.',
    ],
  ],
  [BOWED, { widthMin: 0.5, widthMax: 0.5, machiningTol: 0.02 }, ['Machine L to within .011 in† in all.']],
  // The ring's own thickness varies by .006, so no machining meets this limit.
  [
    HEAVY,
    { widthMin: 0.5, widthMax: 0.5, endPlay: 0.001 },
    [
      'Shim at assembly, in steps of .001 in or less.',
      expect.stringMatching(/wave spring/),
      'MS16628-3100, a bowed ring, takes up the end play.',
      'Allow .009 in† of end play.',
    ],
  ],
  [HEAVY, { widthMin: 0.005, widthMax: 0.005 }, [expect.stringMatching(/^Add a spacer \.091 in† thick/)]],
  [HEAVY, { service: 'food' }, ['MS3217-4098, in stainless steel (CRES), is rated for this service.']],
  [
    ['MS3217-1098', 1],
    madeOf('ti-6al-4v'),
    ['MS3217-3098, in phosphated carbon steel, is rated for this service.'],
  ],
  [['MS16633-5004', 0.04], { service: 'food' }, []],
  // .2 × 121.17 / 200; at 2,000 lbf it would take .012.
  [HEAVY, { thrust: 200, friction: 0.2 }, ['Keep friction at or below 0.121.', KEYED]],
  [HEAVY, { thrust: 2000, friction: 0.2 }, [KEYED]],
  [HEAVY, { rpm: 31_000 }, ['Keep the speed at or below 30,000 rpm.']],
  [HEAVY, { impact: 500, yield: 4e5 }, ['Keep the impact at or below 465 in·lbf.']],
  // .935 − .002 − 2 × .031, and √(.935² − 4 × 2 × 3,000 / (π × 45,000))
  [HEAVY, { bore: 0.95 }, ['Keep the bore within .871 in.']],
  [HEAVY, { bore: 0.95, thrust: 3000 }, ['Keep the bore within .8393 in.']],
  // π × S × (S − .938) / 2 × 45,000 = 4,000 at S = .99488
  [HEAVY, { shaftTol: 0.07, thrust: 4000 }, [expect.stringMatching(/^Hold the shaft to within \.0051 in/)]],
  // 4,382.5 × (1 − √(62 / 67.929)) and 67.929 × (1 − 4,100 / 4,382.5)²: the second is under a hundredth of the load.
  [HEAVY, { thrust: 4100, impact: 62 }, ['The loads are rated together with the thrust at 195 lbf or less.']],
])('%j with case %#', (ring, inputs, expected) => {
  expect(own(ring, inputs)).toEqual(expected);
});

test('a ring that passes gets no advice', () => {
  expect([all(HEAVY, {}), all(HEAVY, { thrust: 1 })]).toEqual([[], []]);
});

test('another family leaves end play only if the first took it up', () => {
  const stack = { widthMin: 0.5, widthMax: 0.501, thrust: 2000 };
  expect(all(['MS16624-3075', 0.75], stack).at(-1)).toBe('The heavy duty family passes, with MS3217-3075.');
});

test('a circlip’s groove that fails on a short edge margin is offered the full one', () => {
  // 5.06 kN × 310 / 200 / 2 is 882 lbf, and 229 at one depth.
  expect(own(['DIN471-20', 20 / 25.4], { thrust: 500, edge: 0.02 })).toContain(
    'Lengthen the edge margin to .0591 in.',
  );
});

test('another size or family is offered only where it exists and passes', () => {
  // π × 1.062 × .032 × 45,000 = 4,804 lbf, and π × 1.125 × .033 × 45,000 = 5,248.
  expect(all(HEAVY, { thrust: 5000 }).at(-1)).toBe('A 1.125 in shaft passes, with MS3217-3112.');
  expect(all(['MS3217-3098', 1.01], { thrust: 1 })).toEqual(['A 1.000 in shaft passes, with MS3217-3098.']);
  expect(all(BOWED, { thrust: 2000 }).at(-1)).toBe('The heavy duty family passes, with MS3217-3075.');
  expect(all(BOWED, { widthMin: 0.5, widthMax: 0.6, thrust: 1 }).at(-1)).toMatch(/but leaves end play\.$/);
  expect(all(['MS3217-3200', 2], { widthMin: 1, widthMax: 1, endPlay: 0.001 }).join()).not.toMatch(/bowed/);
  expect(remediesFor(evaluate({ shaft: 1, thrust: 100, family: 'MS3216' })).at(-1).part.number).toBe(
    'MS16624-3100',
  );
});

/** A remedy's change as a user would type it: the figure that the advice prints, where it prints that one. */
function typedIn({ change, text }, units) {
  return Object.fromEntries(
    Object.entries(change).map(([key, value]) => {
      if (typeof value !== 'number') return [key, value?.number ?? value?.id ?? value];
      const shown = text.find((part) => part.value === value && part.role !== 'value');
      const printed = shown && plain(printFigure({ ...shown, inferred: [] }, units));
      return [key, designFields[key].kind && printed ? printed : value];
    }),
  );
}

test('every remedy can be entered, and cures its checks', () => {
  const tried = new Set();
  const property = fc.property(designs, fc.constantFrom('in', 'mm'), (inputs, units) => {
    const assessment = evaluate(readDesign(workFor(inputs)).design);
    const part = assessment.chosen.ring?.seat.part;
    const held = { ...inputs, v: assessment.design.version, ...(part && choosing(part)), part: part?.number };
    for (const remedy of remediesFor(assessment).filter(
      ({ change, isManual }) => !isManual || !change.takeUpBy,
    )) {
      const { design, errors } = readDesign(workFor({ ...held, ...typedIn(remedy, units) }));
      expect(errors, words(remedy.text)).toEqual({});
      const { ring } = evaluate(design).chosen;
      for (const id of remedy.cures)
        expect(check(ring, id)?.status ?? 'idle', words(remedy.text)).toMatch(/pass|idle/);
      expect(design.friction ?? 1).toBeGreaterThanOrEqual(Math.min(0.05, inputs.friction ?? 1));
      tried.add(Object.keys(remedy.change).join());
    }
  });
  fc.assert(property, { numRuns: 1500 });
  expect(tried.size).toBeGreaterThanOrEqual(17);
  expect([...tried]).toEqual(
    expect.arrayContaining([
      'fit,deviations,housingTol',
      'housingOd',
      'housing,part,family,finish',
      'moment',
      'torque',
      'washer',
    ]),
  );
});

describe('another size', () => {
  const sizeFor = (ring, inputs) =>
    remediesFor(assessPart(...ring, inputs)).find(({ change }) => change.shaft);

  test('is at most twice the size, and never smaller', () => {
    // The groove for 1.000 holds 4,383 lbf; a smaller ring would turn faster.
    const half = ['MS3217-3050', 0.5];
    expect(sizeFor(half, { thrust: 4300 })).toMatchObject({
      change: { shaft: 1 },
      cures: ['ring-thrust', 'groove-thrust'],
    });
    expect([sizeFor(half, { thrust: 4400 }), sizeFor(HEAVY, { rpm: 31_000 })]).toEqual([
      undefined,
      undefined,
    ]);
  });

  test('is of stock bar, where one will do', () => {
    // π S d × 45,000 / 2 is 565 lbf at .500, 623 at .551 and 636 at .562, which is 9/16.
    expect(sizeFor(['MS16624-3050', 0.5], { thrust: 600 }).change.shaft).toBe(0.562);
    // Every metric size is stock. FN × 310 / 200 / 2 is 882 lbf at 20 mm and 935 at 21.
    expect(sizeFor(['DIN471-20', 20 / 25.4], { thrust: 900 }).change.shaft).toBeCloseTo(21 / 25.4, 8);
  });

  test('is the ring’s own, stock or not, for a near size', () => {
    expect(sizeFor(['MS16624-3055', 0.554], { thrust: 1 }).change.shaft).toBe(0.551);
  });

  test('is made in the same finish', () => {
    expect(sizeFor(['MS16633-3012', 0.125], { thrust: 40 }).change.part.finish).toBe('phosphate');
  });

  test('is not offered where a bearing fixes the diameter', () => {
    const bearing = { name: '6000', diameter: { shaft: 1 }, corner: { min: 0, max: length(0.001) } };
    expect(sizeFor(HEAVY, { thrust: 5000, bearing })).toBeUndefined();
  });
});
