import { expect, test } from 'vitest';
import { normalise, OTHER_PART_STANDARD } from '../../../src/engine/names/vocabulary.ts';

test.each([
  ['Truarc® 5100\u200b–50', 'TRUARC 5100-50'],
  ['„circlip“ ⌀20', 'CIRCLIP Ø20'],
  ['1/2″ and 1/4’’, not 3’', '1/2" AND 1/4", NOT 3’'],
  ["1/2'' clip", '1/2" CLIP'],
  ['20*1.2, 20 * 1', '20X1.2, 20 X 1'],
  ['**clip** 20* a', 'CLIP 20 A'],
  ['-DIN__471-- 20-', 'DIN 471-20'],
])('%j is spelt %j', (text, spelt) => {
  expect(normalise(text)).toBe(spelt);
});

test('the standards of screws, nuts, washers and pins are known by their whole number', () => {
  const fasteners = [
    'ISO 4014',
    'ISO4017',
    'ISO 4032',
    'ISO 4026',
    'ISO 7045',
    'ISO 7093',
    'DIN 125',
    'DIN912',
    'DIN 934',
    'DIN 985',
  ];
  const others = ['ISO 4015', 'ISO 47620', 'DIN 471', 'DIN 983', 'DIN 984', 'JISO 4762'];
  expect([...fasteners, ...others].filter((name) => OTHER_PART_STANDARD.test(name))).toEqual(fasteners);
});
