import { expect, test } from 'vitest';
import { describeOne, describeSeveral, isConvincing } from '../../../src/engine/measure/identify-summary.ts';
import { part, words } from '../../support/engine.js';

const candidate = (number, taken) => ({
  standard: part(number).standard,
  size: part(number).sizes[0],
  deviations: taken.map((id) => ({ id, limits: {} })),
});
const several = (numbers, taken, uncertainty = 0) =>
  words(
    describeSeveral(
      numbers.map((number) => candidate(number, taken)),
      uncertainty,
    ),
  );

const PLAIN_AND_BOWED = ['MS16624-3050', 'MS16628-3050'];

test('a reading decides only if the limits lie more than twice the uncertainty apart', () => {
  // The plain ring's groove is at most .043 wide, and the bowed one's at least .055.
  expect(several(PLAIN_AND_BOWED, ['diameter'], 0.0059)).toMatch(/The groove’s width decides: \.039/);
  expect(several(PLAIN_AND_BOWED, ['diameter'], 0.006)).toMatch(/No other reading tells them apart/);
  expect(several(PLAIN_AND_BOWED, ['width'])).toMatch(/No other reading tells them apart/);
});

test('names the reading that tells most rings apart', () => {
  const three = [...PLAIN_AND_BOWED, 'MS16633-3050'];
  expect(several(three, ['diameter'])).toMatch(/^3 rings fit.* The groove’s width decides: /);
  expect(several(three, ['diameter', 'width'])).toMatch(/The groove’s diameter would narrow them most\.$/);
  const four = ['MS16624-3025', 'MS16624-3050', 'MS16624-3075', 'MS16624-3100'];
  expect(several(four, ['thickness'])).toMatch(/The diameter beside the groove decides\.$/);
});

test('one ring is named for sure on three compared readings', () => {
  const one = (...taken) => candidate('MS16624-3050', taken);
  expect(words(describeOne(one('diameter', 'groove', 'width')))).toBe('One ring in these tables fits.');
  const two = one('diameter', 'groove');
  expect(words(describeOne(two))).toMatch(/so may rings outside them\. Measure the groove’s width too\.$/);
  expect(isConvincing({ deviations: [...two.deviations, { id: 'outside' }] })).toBe(false);
});
