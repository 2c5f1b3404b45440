import { expect, test } from 'vitest';
import { cluesIn, mayNameRing } from '../../../src/engine/names/clues.ts';

test.each([
  ['Pin with circlip groove', true],
  ['Circlip groove, 10 mm', true],
  ['Axle with circlip', true],
  ['Axle, w/ circlip', true],
  ['Axle incl. two circlips', true],
  ['Axle incl circlip', true],
  ['Axle takes a 10 mm circlip', true],
  ['Washer for circlip', true],
  ['Washer for 10 mm circlip', true],
  ['e-clip.stl', true],
  ['Nut, replaces circlip', true],
  ['Circlip for bearing', false],
  ['Circlip with washer', false],
  ['For bearing, for circlip', false],
  ['With circlip', false],
  ['Spare for circlip', false],
  ['Axle with washer', false],
])('whether %s names a ring only in passing', (text, expected) => {
  expect(cluesIn(text).inPassing).toBe(expected);
});

test.each([
  ['Circlip pliers', false, true],
  ['Pliers for MS16624-3050', false, true],
  ['Circlip, use pliers', true, false],
  ['Circlip, needs a small tool', true, false],
  ['Circlip, need pliers', true, false],
  ['Circlip, require pliers', true, false],
  ['Truarc', true, false],
  ['Bolt', false, true],
  ['DIN 912', false, true],
  ['DIN 9999', false, false],
  ['https://example.com/circlip', false, false],
])('whether %s is of a ring, or of another thing', (text, ...expected) => {
  const { ofRing, ofOther, numbers } = cluesIn(text);
  expect([ofRing, ofOther]).toEqual(expected);
  expect(numbers).toEqual([]);
});

test.each([
  ['Circlip for shafts', { sides: ['shaft'], nouns: ['round'], whole: true }],
  ['Housing circlip', { sides: ['bore'] }],
  ['Circlip, bore', { sides: ['bore'] }],
  ['External circlip in a housing', { sides: ['shaft'] }],
  ['DIN 471 in housing', { sides: [], named: [{ id: 'DIN471' }] }],
  ['DIN 471/472', { named: [{ id: 'DIN471' }, { id: 'DIN472' }] }],
  ['98541A118', { named: [{ id: 'DIN471' }], undecoded: [expect.stringMatching(/a DIN 471 ring/)] }],
  ['98543A112', { kinds: ['e'], ofRing: true, undecoded: [expect.stringMatching(/an E-clip/)] }],
  ['metric side-mount retaining ring', { systems: ['mm'], kinds: ['e'], nouns: ['any'] }],
  ['imperial circlip near the pump', { systems: ['in'], whole: false }],
])('the clues in %s', (text, expected) => expect(cluesIn(text)).toMatchObject(expected));

test('a quick look spares what cannot be a ring', () => {
  const texts = ['snap ring', 'DIN 471', '5100-50', 'MS16624', 'Bearing', 'Spring', 'Bolt', 'X5100-50'];
  expect(texts.map(mayNameRing)).toEqual([true, true, true, true, false, false, false, false]);
});

test.each([
  ['beveled circlip', 'a beveled ring'],
  ['inverted circlip', 'an inverted ring'],
  ['reinforced e-clip', 'a reinforced ring'],
  ['wire snap ring', 'a ring of constant section'],
  ['Sprengring', 'a ring of constant section'],
  ['push-on retaining ring', 'a ring that needs no groove'],
  ['crescent retaining ring', 'a special kind of ring'],
  ['nylon e-clip', 'a plastic ring'],
  ['5131-25', 'probably a retaining ring of another series'],
  ['VSH-100', 'a beveled ring'],
  ['HOI-100', 'an inverted internal ring'],
  ['Sicherungsring aus Kunststoff', 'a plastic ring'],
  ['BHO-100', 'an internal bowed ring'],
  ['MS16629', 'an internal bowed ring'],
  ['MS16630', 'a beveled ring'],
  ['MS3215', 'a reinforced E-ring'],
  ['DIN 983', 'a retaining ring of another standard'],
])('%s is not covered', (text, kind) => expect(cluesIn(text).uncovered).toEqual([kind]));
