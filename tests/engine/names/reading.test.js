import { expect, test } from 'vitest';
import { either } from '../../../src/engine/names/reading.ts';

test('lists choices in words', () => {
  expect([[], ['a'], ['a', 'b', 'c', 'd']].map((items) => either(items))).toEqual(['', 'a', 'a, b, c or d']);
});
