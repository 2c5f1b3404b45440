import { describe, expect, test } from 'vitest';
import { evaluate } from '../../src/engine/select/evaluate.ts';
import { batchForm } from '../../src/inputs/batch-form.ts';
import { designFields } from '../../src/inputs/design-fields.ts';
import { designForm, EXAMPLES, readDesign } from '../../src/inputs/design-form.ts';
import { inUnits } from '../../src/inputs/edit.ts';
import { assumedUnit, converted } from '../../src/inputs/fields.ts';
import { describeErrors } from '../../src/inputs/form.ts';
import { findForm, forms, tablesForm } from '../../src/inputs/forms.ts';
import { inspectForm } from '../../src/inputs/inspect-form.ts';
import { diameterInOtherUnits } from '../../src/inputs/unit-slip.ts';
import { newWork } from '../../src/inputs/work.ts';
import { plain } from '../support/engine.js';

const errors = (texts, form = designForm) =>
  JSON.parse(plain(JSON.stringify(form.read(newWork(texts, 'in')).errors)));

test('blank inputs are not entered, and a design needs a shaft', () => {
  expect(readDesign(newWork({ shaft: ' 1/2 ', thrust: '  ', project: ' Pump ' }, 'in')).design).toEqual({
    shaft: 0.5,
    project: 'Pump',
    diameterUnit: 'in',
    version: 3,
  });
  expect(readDesign(newWork({ thrust: '5' }, 'in'))).toEqual({ design: undefined, errors: {} });
  expect(readDesign(newWork({ shaft: 'x' }, 'in')).design).toBeUndefined();
  expect(readDesign(newWork(EXAMPLES.in, 'mm')).design).toMatchObject({
    shaft: 1,
    thrust: 1000,
    material: { yield: 45_000 },
  });
  expect(readDesign(newWork({ shaft: '25.4' }, 'mm')).design.shaft).toBe(1);
});

test.each([
  [{ shaft: '-1' }, 'This cannot be negative.'],
  [{ thrust: '-1' }, 'This cannot be negative.'],
  [{ shaft: '0' }, 'This must be more than zero.'],
  [{ friction: '0' }, 'This must be more than zero.'],
  [{ shaft: '41' }, 'Too large: enter at most 40.000 in.'],
  [{ shaft: '.00009' }, 'Too small: enter at least .0001 in.'],
  [{ yield: '45' }, 'Too small: enter at least 500 psi.'],
  [{ yield: '45000 ksi' }, 'Too large: enter at most 500,000 psi.'],
  [{ ringFactor: '0.9' }, 'Too small: enter at least 1.'],
  [{ temp: '-500' }, 'Too small: enter at least −459.6 °F.'],
  [{ service: 'sea' }, '“sea” is not one of: food, fuel.'],
  [{ service: 'x'.repeat(99) }, `“${'x'.repeat(40)}” is not one of: food, fuel.`],
  [{ brittle: 'maybe' }, '“maybe” is not one of: 0, 1.'],
  [{ project: 'x'.repeat(81) }, 'Too long: use at most 80 characters.'],
  [{ part: 'MS16633-4' }, '“MS16633-4” is not a current part number.'],
])('%j is refused', (texts, message) => {
  expect(errors(texts)).toEqual({ [Object.keys(texts)[0]]: message });
});

test.each([
  { shaft: '40', bore: '0', shaftTol: '0', thrust: '0', rpm: '0', impact: '0', edge: '0', temp: '0' },
  { shaft: '.0001', temp: '-40', project: 'x'.repeat(80) },
  { weight: '1', accel: '0' },
  { weight: '1', amplitude: '.01', frequency: '50' },
  { widthMin: '1', widthMax: '1', endPlay: '0' },
  { part: 'MS3217-4098', finish: 'cres', family: 'ms3217', bore: '5' },
  { part: 'MS3217-4098' },
  { finish: 'zinc', family: 'MS3216', chamfer: '.1' },
])('%j is accepted', (texts) => {
  expect(errors(texts)).toEqual({});
});

test.each([
  [{ shaft: '1', bore: '1' }, { bore: /smaller than the shaft/ }],
  [{ shaft: '.5', shaftTol: '.5' }, { shaftTol: /smaller than the shaft/ }],
  [{ radius: '.1', chamfer: '.1' }, { chamfer: /not both/ }],
  [{ weight: '1' }, { accel: /also needs/ }],
  [{ accel: '1' }, { weight: /also needs the weight/ }],
  [{ amplitude: '1' }, { frequency: /also needs the frequency/, weight: /weight/ }],
  [{ weight: '1', frequency: '1' }, { amplitude: /also needs the amplitude/ }],
  [{ weight: '1', accel: '1', frequency: '1' }, { accel: /not both/ }],
  [{ weight: '1', accel: '1', amplitude: '1' }, { accel: /not both/ }],
  [{ widthMin: '1' }, { widthMax: /greatest width/ }],
  [{ widthMax: '1' }, { widthMin: /least width/ }],
  [{ endPlay: '.01' }, { widthMin: /least/, widthMax: /greatest/ }],
  [{ widthMin: '1', widthMax: '.9' }, { widthMax: /less than the least/ }],
  [{ part: 'MS3217-4098', finish: 'zinc' }, { finish: /MS3217-4098 has another finish/ }],
  [{ part: 'MS3217-4098', family: 'MS3216' }, { family: /MS3217-4098 is of another family/ }],
])('%j does not add up', (texts, expected) => {
  expect(errors(texts)).toEqual(
    Object.fromEntries(
      Object.entries(expected).map(([key, pattern]) => [key, expect.stringMatching(pattern)]),
    ),
  );
  expect(designForm.read(newWork(texts, 'in')).values).toBeUndefined();
});

test('a yield strength overrules the material in version 3, and conflicts with it before', () => {
  const errorsIn = (version) =>
    designForm.read(newWork({ yield: '45 ksi', material: '304' }, 'in', version)).errors;
  const conflict = { yield: expect.stringMatching(/not both/) };
  expect([1, 2, 3].map(errorsIn)).toEqual([conflict, conflict, {}]);
});

test('choices take an id or a name, in any case', () => {
  const read = (texts) => designForm.read(newWork(texts, 'in')).values;
  expect(read({ material: '7075-T6 Aluminum', finish: 'beryllium copper' })).toMatchObject({
    material: { id: '7075-t6' },
    finish: 'becu',
  });
  expect(['1', 'Yes', 'y', 'TRUE', 'x'].map((brittle) => read({ brittle }).brittle)).toEqual(
    Array(5).fill(true),
  );
  expect(['0', 'No', 'n', 'FALSE'].map((brittle) => read({ brittle }).brittle)).toEqual(Array(4).fill(false));
});

test('every input has a label of its own', () => {
  for (const { fields } of forms) {
    const labels = Object.values(fields).map(({ label }) => label);
    expect(new Set(labels.filter(Boolean)).size).toBe(labels.length);
  }
  expect(describeErrors(designForm, { thrust: 'No.', other: 'Odd.' }, newWork({}, 'in'))).toEqual([
    'Thrust load: No.',
    'other: Odd.',
  ]);
});

test('the other screens check their inputs', () => {
  expect(errors({ shaft: '.5', groove: '.5' }, inspectForm)).toEqual({
    groove: 'The groove must be smaller than the shaft.',
  });
  expect(errors({ part: 'MS3217-3098', size: '.5' }, inspectForm)).toEqual({
    size: 'MS3217-3098 is not made for this size.',
  });
  for (const texts of [
    { part: 'MS3217-3098', size: '.984', groove: '.9' },
    { part: 'MS3217-3098', shaft: '1' },
    { size: '1' },
  ])
    expect(errors(texts, inspectForm)).toEqual({});
  expect([errors({ order: 'up' }, tablesForm), errors({ decimal: 'comma' }, batchForm)]).toEqual([{}, {}]);
  expect(errors({ uncertainty: '1' }, findForm).uncertainty).toMatch(/Too large/);
});

describe('a change of display units', () => {
  test('gives bare numbers their unit, and leaves the rest', () => {
    const texts = {
      shaft: '1/2 ',
      thrust: '5 kN',
      rpm: '100',
      temp: '70',
      edge: 'junk',
      project: '12',
      stray: '1',
    };
    expect(inUnits(designForm, newWork(texts, 'in'), 'mm')).toMatchObject({
      units: 'mm',
      inputs: { ...texts, shaft: '1/2 in', temp: '70 °F' },
    });
    expect(assumedUnit(designFields.impact, '1', 'mm')).toBe('J');
  });

  test('shows what another unit comes to', () => {
    expect(plain(converted(designFields.shaft, '1/2 in', 'mm'))).toBe('12.7 mm');
    const silent = [
      [designFields.shaft, '1 in'],
      [designFields.shaft, '1'],
      [designFields.shaft, ''],
      [designFields.shaft, 'x'],
      [designFields.project, '1 mm'],
    ];
    expect(silent.map(([field, text]) => converted(field, text, 'in'))).toEqual(Array(5).fill(undefined));
  });
});

test.each([
  [19, ' 19 ', 'in', '19 mm'],
  [0.75 / 25.4, '3/4', 'mm', '3/4 in'],
  [19, '19 in', 'in', undefined],
  [1, '1', 'in', undefined],
  [53.5, '53.5', 'in', undefined],
  [10, '10', 'in', '10 mm'],
  [1.01, '1.01', 'in', undefined],
  [19, 'x', 'in', undefined],
])('a shaft of %d typed as %j in %s may be a slip for %s', (shaft, text, units, expected) => {
  expect(diameterInOtherUnits(evaluate({ shaft }), text, units)).toBe(expected);
});
