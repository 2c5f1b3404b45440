import { expect, test } from 'vitest';
import {
  doubtfulWordsIn,
  finishesMeant,
  finishWordsIn,
  softStainlessIn,
} from '../../../src/engine/names/finish-words.ts';

const CARBON = 'phosphate zinc cadmium';

test.each([
  [
    'cres',
    'stainless',
    'Stainless spring steel',
    'corrosion resistant',
    'rostfrei',
    'A2-70',
    'PH 15-7 Mo',
    'SS316L',
  ],
  ['cres', '1.4122', 'X39CrMo17-1', 'INOX', '18-8', 'stainless, passivated', 'black oxide stainless', 'ＳＳ'],
  ['becu becu-cadmium', 'beryllium copper', 'BeCu', 'CuBe2', 'C17200'],
  ['becu-cadmium', 'cadmium plated beryllium copper'],
  ['becu', 'BeCu, plain'],
  [CARBON, 'spring steel', 'SAE 1075', 'CK75', 'Federstahl', 'carbon steel, hardened and tempered'],
  ['phosphate cres zinc cadmium', 'steel', 'Stahl'],
  ['zinc cadmium', 'zinc-nickel', 'ZnNi', 'plated steel'],
  ['zinc', 'zinc', 'BZP', 'galvanised', 'yellow zinc chromate'],
  ['cadmium becu-cadmium', 'cadmium', 'cad plate'],
  ['phosphate', 'phosphated', 'zinc phosphate', 'parkerized', 'black phosphate and oil'],
  ['phosphate cres', 'black oxide', 'brüniert'],
  ['phosphate cres becu', 'plain', 'uncoated'],
  ['cres zinc cadmium', 'passivated'],
  ['zinc cadmium becu-cadmium', 'electroplated'],
  ['phosphate cres zinc cadmium becu becu-cadmium', 'black', 'n/a', ''],
  ['', 'stainless, zinc plated'],
])('the finishes %j are what %j and its like leave possible', (finishes, ...spellings) => {
  for (const text of spellings) expect(finishesMeant(text)?.join(' '), text).toBe(finishes);
});

test.each(['not stainless', 'stainless?', 'titanium', 'steel '.repeat(20)])(
  '%j is not understood',
  (text) => {
    expect(finishesMeant(text)).toBeUndefined();
  },
);

test.each([
  ['RING STAINLESS STEEL 10', 'stainless steel'],
  ['RING 1.4122', '1.4122'],
  ['RING, SPRING STEEL, ZINC PHOSPHATED', 'spring steel|zinc phosphated'],
  ['RING BECU CAD PLATED', 'becu|cad|plated'],
  ['RING 1.4375 304', ''],
  ['RING FOR STAINLESS STEEL SHAFT', ''],
  ['PRESS', ''],
])('the words for a finish in %s', (text, expected) => {
  const { words, rest } = finishWordsIn(text);
  expect(words.join('|')).toBe(expected);
  for (const word of words) expect(rest).not.toContain(word.toUpperCase());
});

test.each([
  ['304', '304'],
  ['AISI 302 stainless', '302'],
  ['ss316l', '316'],
  ['18-8', '18-8'],
  ['1.4310', '1.4310'],
  ['A2', 'A2'],
  ['V4A', 'V4A'],
  ['2A', '2A'],
  ['stainless', undefined],
  ['PH 15-7', undefined],
  ['1.4122', undefined],
  ['13040', undefined],
  ['.304', undefined],
  ['3045', undefined],
])('the 300-series grade in %j is %j', (text, grade) => {
  expect(softStainlessIn(text)).toBe(grade);
});

test('a material that no table rates is in doubt, unless it is another part’s', () => {
  expect(['BRONZE CLIP', 'CLIP, INCONEL', 'CLIP FOR BRONZE BUSH'].map(doubtfulWordsIn)).toEqual([
    ['bronze'],
    ['inconel'],
    [],
  ]);
});
