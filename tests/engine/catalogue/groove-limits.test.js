import { expect, test } from 'vitest';
import { commercialWidth } from '../../../src/engine/catalogue/groove-limits.ts';
import { part } from '../../support/engine.js';

test('a commercial width is named only where it is narrower than the standard’s', () => {
  const width = (number) => commercialWidth(part(number), part(number).sizes[0])?.value;
  expect(['MS16633-3050', 'MS16624-4050', 'MS16624-3050'].map(width)).toEqual([0.046, 0.039, undefined]);
});
