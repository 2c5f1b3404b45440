import { expect, test } from 'vitest';
import { bearingIn } from '../../../src/engine/names/bearing-in-text.ts';

test.each([
  ['608', '608'],
  ['circlip for a 6204-2RS', '6204-2RS'],
  ['Rillenkugellager DIN 625 6205', '6205'],
  ['retaining ring, 608 bearing', '608'],
  ['snap ring for R8', 'R8'],
])('%s names %s', (text, name) => expect(bearingIn(text).value.name).toBe(name));

test.each(['6404', 'bearing NU204', 'a 6404 bearing'])('%s is not listed', (text) =>
  expect(bearingIn(text).error).toMatch(/They cover/),
);

test.each(['snap ring 625', 'DIN 6799', '5100-625', 'widget', '12345'])('%s is no bearing', (text) =>
  expect(bearingIn(text)).toBeUndefined(),
);
