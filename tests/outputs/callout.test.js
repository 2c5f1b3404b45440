import { expect, test } from 'vitest';
import { catalogueOf } from '../../src/engine/advice/size-table.ts';
import { evaluate } from '../../src/engine/select/evaluate.ts';
import { newWork } from '../../src/inputs/work.ts';
import { calloutOf } from '../../src/outputs/callout.ts';
import { catalogueCsv } from '../../src/outputs/catalogue-view.ts';
import { readDesign } from '../../src/inputs/design-form.ts';
import { ringOf } from '../support/engine.js';

test('the callout', () => {
  expect(calloutOf(ringOf('MS3216-3025', 0.25, { widthMin: 0.498, widthMax: 0.502 }), 'in')).toBe(
    'GROOVE FOR MS3216-3025 ON Ø.250 SHAFT (IN): Ø.163-.167 X .055-.060 WIDE, BOTTOM R.005 MAX, RUNOUT .004 FIM TO SHAFT, EDGE MARGIN .085 MIN, OUTER WALL .547-.558 FROM SHOULDER',
  );
  expect(calloutOf(ringOf('MS3217-3098', 1, { thrust: 9000 }), 'mm')).toBe(
    'GROOVE FOR MS3217-3098 ON Ø25.4 SHAFT (MM): Ø23.749-23.850† X 2.185-2.311† WIDE, BOTTOM R0.127 MAX, RUNOUT 0.05† FIM TO SHAFT, EDGE MARGIN 2.363 MIN, FAILS ITS CHECKS († INFERRED)',
  );
  expect(calloutOf(ringOf('MS3216-3025', 0.25, { widthMin: 0.4, widthMax: 0.5 }), 'in')).not.toContain(
    'OUTER WALL',
  );
});

test('an unsourced width is flagged wherever it goes', () => {
  const ring = ringOf('MS16628-3125', 1.25, { shaftTol: 0.002 });
  expect(calloutOf(ring, 'in')).toMatch(
    /ON Ø1\.248-1\.250 SHAFT.*\.070-\.073† WIDE \(CONFIRM BEFORE CUTTING\)/,
  );
  const { columns, rows } = catalogueOf(ring.seat.standard);
  const flagged = catalogueCsv(columns, rows, 'in', '')
    .split('\r\n')
    .filter((line) => line.includes('confirm before cutting'));
  expect(flagged.map((line) => line.split(',')[1])).toEqual([
    '1.062',
    '1.125',
    '1.188',
    '1.250',
    '1.312',
    '1.375',
    '1.438',
    '1.500',
  ]);
  expect(calloutOf(ringOf('MS16628-3100', 1), 'in')).not.toMatch(/CONFIRM/);
});

test('a metric groove is called out with its classes, exactly', () => {
  const callout = (inputs, units) =>
    calloutOf(evaluate(readDesign(newWork(inputs, 'mm')).design).chosen.ring, units);
  expect(callout({ shaft: '25' }, 'mm')).toBe(
    'GROOVE FOR DIN 471 - 25 x 1.2 ON Ø25 SHAFT (MM): Ø23.9 h12 (23.69-23.90) X 1.3 H13 (1.30-1.44) WIDE, BOTTOM R0.12 MAX, EDGE MARGIN 1.7 MIN',
  );
  expect(callout({ housing: '250', housingTol: '0.046' }, 'mm')).toMatch(
    /IN Ø250\.000-250\.046 BORE \(MM\): Ø256\.00-256\.72 X/,
  );
  expect(callout({ shaft: '25' }, 'in')).toMatch(/Ø\.9327-\.9409 X \.0512-\.0566 WIDE/);
  expect(callout({ part: 'MS16624-5012' }, 'in')).toMatch(/BOTTOM SHARP†/);
});
