import { expect, test } from 'vitest';
import { readMilitary } from '../../../src/engine/names/military-number.ts';

test.each([
  [['MS', '3217'], false],
  [[undefined, '16633', '3050'], false],
  [[undefined, '16633'], true],
  [[undefined, '3217', '3098'], true],
])('whether %j could as well be another thing’s number', (groups, weak) => {
  expect(readMilitary(groups).weak).toBe(weak);
});
