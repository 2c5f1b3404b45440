import { expect, test } from 'vitest';
import { measuresIn } from '../../../src/engine/names/measures.ts';

const brief = (text) =>
  measuresIn(text)
    .measures.map(({ value, system, of, marked }) =>
      [value, system, of, marked && 'marked'].filter(Boolean).join(' '),
    )
    .join('; ');

// ¶ stands for a ring's noun, and § for its standard.
test.each([
  ['¶ 1-1/4', '1.25 in'],
  ['¶ 13/16', '0.8125 in'],
  ['¶ .5', '0.5 in'],
  ['¶ 1.5', '1.5'],
  ['¶ 2,5 MM', '2.5 mm'],
  ['¶ 12 IN', '12 in'],
  ['¶ 12 IN.', '12 in'],
  ['¶ 13 IN', '13'],
  ['¶ 13 INCH', '13 in'],
  ['¶ 1 IN STOCK', '1'],
  ['¶ 300', '300'],
  ['¶ 301', ''],
  ['¶ 301MM', '301 mm'],
  ['¶ 0 MM', ''],
  ['¶ M8', '8 mm marked'],
  ['¶ Ø8', '8 marked'],
  ['¶ SIZE 8', '8 marked'],
  ['¶ 8 X 0,8MM', '8 mm marked; 0.8 mm thickness'],
  ['¶ 8MM X 0.8', '8 mm marked; 0.8 mm thickness'],
  ['¶ 8 X 0.8 THICK', '8 marked; 0.8 thickness'],
  ['¶ 8 X 0.8 SHAFT', '8 shaft marked; 0.8 thickness'],
  ['¶ 8MM OD', '8 mm outside'],
  ['¶ 8MM ID', '8 mm inside'],
  ['¶ FOR 8MM OD', '8 mm shaft'],
  ['¶ FOR AN 8MM OD', '8 mm shaft'],
  ['¶ FOR A 22MM ID', '22 mm bore'],
  ['¶ FOR 4MM GROOVE', '4 mm groove'],
  ['FOR ¶ 8MM OD', '8 mm outside'],
  ['¶ 8MM DIA SHAFT', '8 mm shaft'],
  ['¶ SHAFT 8MM GROOVE 7.6MM THK 0.8MM', '8 mm shaft; 7.6 mm groove; 0.8 mm thickness'],
  ['¶ 22MM HOUSING', '22 mm bore'],
  ['¶ GROOVE WIDTH 1.1MM', ''],
  ['§ 8', '8 listed'],
  ['§-8', '8 listed'],
  ['§ Ø8', '8 marked'],
  ['§ M8', '8 mm marked'],
  ['§ 8 SHAFT', '8 shaft'],
  ['§ FOR 8', '8'],
  ['4 ¶', ''],
  ['12 ¶', ''],
  ['4MM ¶', '4 mm'],
  ['2.3 ¶', '2.3'],
  ['Ø4 ¶', '4 marked'],
  ['¶ QTY 12', ''],
  ['¶ 12 PCS', ''],
  ['¶ 50 N', ''],
  ['¶ (12)', ''],
  ['¶ X12', ''],
  ['¶ 12X', ''],
  ['¶ 3-19MM', ''],
  ['¶ 1.4122', ''],
  ['¶ 1.4375', '1.4375'],
  ['¶ #12', ''],
])('%s', (text, expected) => expect(brief(text)).toBe(expected));

test('a size is printed with a point, and taken out of the text', () => {
  const { measures, rest } = measuresIn('EXT ¶ 2,5MM BLACK');
  expect([measures[0].text, rest.split(/ +/)]).toEqual(['2.5', ['EXT', '¶', 'BLACK']]);
});
