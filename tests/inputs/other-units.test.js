import { expect, test } from 'vitest';
import { findForm } from '../../src/inputs/forms.ts';
import { inOtherUnits } from '../../src/inputs/other-units.ts';
import { newWork } from '../../src/inputs/work.ts';

const isHalfInch = ({ shaft }) => Math.abs(shaft - 0.5) < 0.01;
const reread = (texts, units) => {
  const work = newWork(texts, units);
  return inOtherUnits({ form: findForm, work, values: findForm.read(work).values }, isHalfInch);
};

test.each([
  [{ shaft: '12.7', width: '.04 in' }, 'in', { units: 'mm', changes: { shaft: '12.7 mm' } }],
  [{ shaft: '.499' }, 'mm', { units: 'in', changes: { shaft: '.499 in' } }],
  [
    { shaft: '.499 mm', groove: '.468 mm' },
    'in',
    { units: 'in', changes: { shaft: '.499 in', groove: '.468 in' } },
  ],
  [{ shaft: '12.7 in' }, 'mm', { units: 'mm', changes: { shaft: '12.7 mm' } }],
  [{ shaft: '.5' }, 'in', undefined],
  [{ shaft: '3' }, 'in', undefined],
])('%j, shown in %s', (texts, units, expected) => {
  expect(reread(texts, units)).toEqual(expected);
});
