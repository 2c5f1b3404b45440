import { expect, test } from 'vitest';
import { assess, assessLink } from '../../src/api.ts';
import { inspect } from '../../src/engine/measure/inspect.ts';
import { inspectedDesign, inspectForm } from '../../src/inputs/inspect-form.ts';
import { newWork } from '../../src/inputs/work.ts';

const groove = ({ ring }) => ring.checks.find(({ id }) => id === 'groove-thrust').capacity;

test.each([
  [{ shaft: '20 h9' }, 'shaft=20mm&fit=h9', 'DIN471-20'],
  [{ shaft: '25k6' }, 'shaft=25mm&fit=k6', 'DIN471-25'],
  [{ shaft: 'Ø20 mm js6' }, 'shaft=20mm&fit=js6', 'DIN471-20'],
  [{ shaft: '.75 h9' }, 'shaft=0.75in&fit=h9', 'MS16624-3075'],
  [{ housing: '47 H7' }, 'housing=47mm&fit=H7', 'DIN472-47'],
  [{ bearing: '6204', fit: 'k5', washer: '2 mm' }, 'fit=k5&bearing=6204', 'DIN471-20'],
])('%j is version 2, and its link gives the same ring', (inputs, query, part) => {
  const { link, ring } = assess(inputs);
  expect([ring.part, assessLink(link).ring.part]).toEqual([part, part]);
  expect(link).toContain(query);
  expect(link).toMatch(/v=2$/);
});

test('the groove is rated at its shallowest, and never above the nominal', () => {
  const nominal = groove(assess({ v: 2, shaft: '20 mm' }));
  // h9 is 0 to −52 µm at 20 mm, on a 19 mm groove.
  expect(groove(assess({ shaft: '20 h9' })) / nominal).toBeCloseTo(
    (19.948 ** 2 - 19 ** 2) / (20 ** 2 - 19 ** 2),
    6,
  );
  expect(groove(assess({ shaft: '20 n6' }))).toBe(nominal);
  expect(groove(assess({ housing: '47 N7' }))).toBe(groove(assess({ housing: '47 mm' })));
  expect(groove(assess({ housing: '47 H11' }))).toBeLessThan(groove(assess({ housing: '47 mm' })));
});

test('the callout has the class and its limits', () => {
  expect(assessLink('#/design?shaft=25mm&fit=k6&units=mm&v=2').ring.callout).toContain(
    'Ø25 k6 (25.002-25.015) SHAFT',
  );
});

test.each([
  [{ shaft: '20 H7' }, /^Shaft diameter: H7 is a bore’s class, and this is a shaft/],
  [{ housing: '47 k6' }, /^Bore diameter: k6 is a shaft’s class/],
  [{ shaft: '20 p6' }, /p6 is not in these tables, which have .*h9/],
  [{ shaft: '400 h9' }, /end at 315 mm/],
  [{ shaft: '20 h9', shaftTol: 0.001 }, /a fit or a tolerance, not both/],
  [{ shaft: '20 h9', fit: 'k6' }, /another class/],
  [{ shaft: 1, fit: 'loose' }, /not an ISO class/],
])('%j is refused', (inputs, message) => expect(() => assess(inputs)).toThrow(message));

test('Inspect holds the shaft to its class', () => {
  const status = (texts) => {
    const { values } = inspectForm.read(newWork({ part: 'DIN471-20', ...texts }, 'mm'));
    return inspect(values.part, values.part.sizes[0], values, inspectedDesign(values), values.size)
      .findings[0].status;
  };
  expect([
    status({ size: '20 h9', shaft: '19.95' }),
    status({ size: '20 h9', shaft: '19.94' }),
    status({ shaft: '20 h9' }),
  ]).toEqual(['in', 'out', 'idle']);
});
