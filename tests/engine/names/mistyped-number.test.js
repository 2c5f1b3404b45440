import { expect, test } from 'vitest';
import { readName } from '../../../src/engine/names/read-name.ts';

const asked = (text) => {
  const { kind, parts, message } = readName(text);
  return kind === 'question' && /correct the number/.test(message) ? parts.map(({ number }) => number) : [];
};

test.each([
  ['two digits swapped', 'DIN 417 - 20', ['DIN471-20']],
  ['the first two swapped', 'DIN 741-20', ['DIN471-20']],
  ['a digit doubled', 'DIN-4772-47', ['DIN472-47']],
  ['a digit left out', 'DIN 47 - 20', ['DIN471-20', 'DIN472-20']],
  ['a decimal size', 'DIN 6979 - 3,2', ['DIN6799-3.2']],
  ['the ring’s thickness', 'DIN 417 - 20 x 1,2', ['DIN471-20']],
  ['another digit in a military sheet', 'MS16924-3050', ['MS16624-3050']],
  ['a space in one', 'MS 3127-3098', ['MS3217-3098']],
])('a standard with %s is asked about', (_, text, meant) => {
  expect(asked(text)).toEqual(meant);
});

test.each([
  ['a neighbouring DIN standard', 'DIN 470 - 20'],
  ['no such size', 'DIN 417 - 999'],
  ['another thickness', 'DIN 417 - 20 x 3'],
  ['another part', 'screw DIN 417 - 20'],
  ['two slips', 'MS16999-3050'],
  ['a longer word', 'XDIN417-20'],
])('%s is no slip', (_, text) => {
  expect(asked(text)).toEqual([]);
});

test('the question names what may be meant', () => {
  expect(readName('DIN 47 - 20').message).toMatch(/If DIN 471 - 20 x 1\.2 or DIN 472 - 20 x 1 is meant/);
});
