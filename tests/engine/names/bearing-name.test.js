import { expect, test } from 'vitest';
import { looksLikeBearing, readBearing } from '../../../src/engine/names/bearing-name.ts';

const sizes = (text) => {
  const { diameter, widthMin, widthMax } = readBearing(text).value;
  return [diameter.shaft, diameter.bore, widthMin, widthMax].map((inches) =>
    Number((inches * 25.4).toFixed(4)),
  );
};

test.each([
  [
    ['6204', 'SKF 6204-2RSH/C3', '6204zz', '6204 2Z', '62042RS', '6204DDU', 'Ball bearing 6204 LLU'],
    [20, 47, 13.88, 14],
  ],
  [
    ['608', '608-2RS', '6082RS', '608 ZZ ABEC-7'],
    [8, 22, 6.88, 7],
  ],
  [
    ['688', '618/8'],
    [8, 16, 3.88, 4],
  ],
  [
    ['688ZZ', '688-2Z'],
    [8, 16, 4.88, 5],
  ],
  [
    ['6804', '61804'],
    [20, 32, 6.88, 7],
  ],
  [
    ['R8', 'r-8', 'R8 C3'],
    [12.7, 28.575, 6.223, 6.35],
  ],
  [
    ['R8-2RS', 'R8ZZ'],
    [12.7, 28.575, 7.811, 7.938],
  ],
  [['R4A'], [6.35, 19.05, 5.431, 5.558]],
])('%j', (spellings, expected) => {
  for (const text of spellings)
    expect([text, looksLikeBearing(text), sizes(text)]).toEqual([text, true, expected]);
});

test.each(['6404', '62204', '6204-12', '6203-3/4', '6204K', 'NU204', 'F608', 'R26', '30204'])(
  '%s is not guessed at, and the series are named',
  (text) => {
    expect([looksLikeBearing(text), readBearing(text).error]).toEqual([
      true,
      expect.stringMatching(/6000, 6200, 6300, 6800 and 6900.*R2 to R24/),
    ]);
  },
);

test.each([
  '60',
  '300',
  '.625',
  '625 thou',
  '608 mm',
  '1000mm',
  '620.5',
  '20 h9',
  '1/2',
  '63/64',
  'Ø100',
  '1000 h9',
])('%s is a diameter', (text) => {
  expect(looksLikeBearing(text)).toBe(false);
});
