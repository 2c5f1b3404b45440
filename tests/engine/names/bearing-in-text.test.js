import { expect, test } from 'vitest';
import { bearingIn, mayNameBearing } from '../../../src/engine/names/bearing-in-text.ts';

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

test('among other words, three bare digits are not yet a bearing', () => {
  const bearings = ['clip for 6205', 'for 608ZZ', 'for 608-2RS', 'for R8', 'bearing clip'];
  const others = ['clip 625', 'clip 60 mm', 'ring 608-2A', 'RING'];
  expect([...bearings, ...others].filter(mayNameBearing)).toEqual(bearings);
});

test('a known bearing goes before an unknown one, and a standard’s number is none', () => {
  expect(bearingIn('bearing 6999 or 6205').value.name).toBe('6205');
  expect(bearingIn('bearing DIN625-1 608').value.name).toBe('608');
});

test('a page of text is not searched for a bearing', () => {
  expect(bearingIn(`bearing 6205 ${'x'.repeat(200)}`)).toBeUndefined();
});
