import { expect, test } from 'vitest';
import { partNumbered } from '../../../src/engine/names/part-number.ts';

test.each([
  ['DIN471-20', 'DIN471-20'],
  ['din 471 - 20', 'DIN471-20'],
  ['DIN 471 - 20 x 1.2', 'DIN471-20'],
  ['DIN 471 - 20 x 1.5', undefined],
  [' ms16624  3050\u200b ', 'MS16624-3050'],
  ['ms16628-5100-1', 'MS16628-5100-1'],
  ['5133-25', '5133-25'],
  ['n5000 100', 'N5000-100'],
  ['5100-50.0', undefined],
  ['5100-+50', undefined],
  ['5100', undefined],
  ['A-20', undefined],
  ['9999-50', undefined],
])('%j is the number %s', (text, number) => expect(partNumbered(text)?.number).toBe(number));

test.each([
  ['3217-3098', 'MS3217-3098'],
  ['MS32173098', 'MS3217-3098'],
  ['MS16633D-4050', 'MS16633-4050'],
  ['MS16633 revD 4050', 'MS16633-4050'],
  ['MS16633-4050-2', undefined],
])('a link’s %j is %s without the reader of names', (typed, number) => {
  expect(partNumbered(typed)?.number).toBe(number);
});
