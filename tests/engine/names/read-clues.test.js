import { expect, test } from 'vitest';
import { cluesIn } from '../../../src/engine/names/clues.ts';
import { readClues } from '../../../src/engine/names/read-name.ts';
import { isRing, renamed, unreadCaution } from '../../../src/engine/names/reading.ts';

const read = (text) => readClues(text.split(' | ').map(cluesIn));

// A parts list gives a row's number and its description apart.
test.each([
  ['MS16624-3050 | external retaining ring 1/2 in', 'active', ['MS16624-3050']],
  ['MS16624-3031 | retaining ring 8 mm', 'active', ['MS16624-3031']],
  ['MS16624-3031 | retaining ring 8.2 mm', 'question', ['MS16624-3031']],
  ['MS16624-3050 | retaining ring, 0.9 in OD', 'active', ['MS16624-3050']],
  ['MS16624-3050 | retaining ring, 0.2 in ID', 'active', ['MS16624-3050']],
  ['MS16624-3050 | retaining ring, .035 in thick', 'active', ['MS16624-3050']],
  ['MS16624-3050 | retaining ring, .050 in thick', 'not-covered', []],
  ['MS16624-3050 | internal retaining ring', 'question', ['MS16624-3050']],
  ['MS16624-3050 | E-clip 1/2 in', 'question', ['MS16624-3050', '5133-50']],
  ['MS16624-3050 | DIN 471', 'question', ['MS16624-3050']],
  ['MS16624-3050 | MS16624', 'active', ['MS16624-3050']],
  ['MS3216-3025 | bowed E-ring', 'active', ['MS3216-3025']],
  ['MS3216-3025 | heavy duty retaining ring', 'question', ['MS3216-3025']],
  ['MS16633-50 | circlip for 1/4 in shaft', 'question', ['MS16633-1050', '5100-25']],
  ['MS16624-3050 | MS16624-4050', 'question', ['MS16624-3050', 'MS16624-4050']],
  ['MS16624-3050 | MS16624-3050', 'active', ['MS16624-3050']],
  ['12 | DIN 471 - 20', 'active', ['DIN471-20']],
  ['DIN 471 | 20 mm', 'active', ['DIN471-20']],
  ['DIN 471 | 20 mm bolt', 'family', []],
  ['DIN 471 | pump 20 mm', 'family', []],
  ['1401-50 | pump', 'question', ['5101-50']],
  ['A20 | pump', 'unreadable', []],
  ['A20 | bolt', 'other', []],
  ['A20 | external circlip 25 mm', 'described', ['DIN471-25', 'DIN471-25', 'DIN471-25']],
  ['external circlip 20 mm | pump, heavy duty', 'question', ['DIN471-20']],
  ['external circlip 20 mm | pump, spiral', 'question', ['DIN471-20']],
  ['DIN 471 - 20 | pump, heavy duty', 'active', ['DIN471-20']],
])('%s is %s', (text, kind, numbers) => {
  const reading = read(text);
  expect([reading.kind, reading.parts.map(({ number }) => number)]).toEqual([kind, numbers]);
});

test.each([
  [
    'MS16624-3050 | E-clip 1/2 in',
    /^The number is MS16624-3050, a plain ring for a shaft, but the rest of “MS16624-3050, E-clip 1\/2 in” says/,
  ],
  [
    'MS16624-3050 | 5100-62',
    /names more than one ring: MS16624-3050 and MS16624 size \.625 \(5100-62\)\. Leave one/,
  ],
  ['1401-50 | pump', /may be MS16628 size \.500 \(5101-50\)\. If it is a ring, say so/],
  ['DIN 6799 internal 4', /^DIN 6799 is an E-clip for a shaft, but the rest/],
  ['DIN 9999', /^DIN 9999 is not a retaining ring standard.* The standards covered are MS16624, DIN 471, /],
  ['91290A115', /looks like a McMaster-Carr number/],
  ['x'.repeat(81), /^“x{80}…” is not a part number/],
  ['x'.repeat(80), /^“x{80}” is not a part number/],
  ['MS16624', /^MS16624 is the plain family\. Add a dash number/],
  ['DIN 471', /^DIN 471 is the plain metric family\. Add a size/],
  ['snap ring', /gives no size\. Say whether it is for a shaft or a bore/],
  ['internal circlip', /gives no size\. Add the bore’s diameter/],
  [
    '10mm circlip',
    /more than one way: if 10 mm is the shaft, DIN 471 - 10 x 1; if 10 mm is the bore, DIN 472 - 10 x 1\. Say which/,
  ],
  [
    'E-clip 40mm',
    /does not say what its size measures: if 40 mm is the shaft, DIN 6799 - 30\. If so, say that/,
  ],
  ['E-clip 7 mm shaft, 1.2 mm groove', /do not belong to one ring/],
  ['E-clip 50 mm shaft', /a kind or size that is not in these tables \(DIN 6799\)\.$/],
  ['external circlip 23 mm', /nearest are 22 and 24 \(DIN 471\)/],
  ['DIN 471 - 2', /below the sizes in these tables, which begin at 3 /],
  ['external circlip 1/2 in', /is read as MS16624 size \.500 \(5100-50\), a plain ring for a shaft\.$/],
  [
    'E-6',
    /can be read two ways: the inch series’ ring, MS16633 size \.062 \(5133-6\), or a metric clip for a 6 mm groove/,
  ],
  ['E-5', /^E-5 is not in the inch series\. It may be a metric clip for a 5 mm groove/],
  ['5160-98', /is a trade number for the \.984 size of MS3217; it does not fix the finish\.$/],
  ['MS16633-6050', /does not exist: the first digit, the finish, runs from 1 to 5/],
  ['MS16633-3050-1', /does not exist: this ring has no -1 variant/],
  ['MS16633-3004', /the \.040 size is made only in beryllium copper/],
  ['MS16633-3051', /^MS16633 has no size 051\.$/],
  ['MS16625-5100', /is not in these tables, though its size is/],
  ['MS16625-100', /gives the 1\.000 size, but no finish digit/],
  ['MS3217-98', /takes a four-digit number, finish first/],
  ['MS16633-305000', /is a finish digit and a three-digit size/],
])('%s is explained', (text, message) => expect(read(text).message).toMatch(message));

test('a name that contradicts itself says what each ring would mean', () => {
  const { conflicting, candidates } = read('MS16624-3050 | E-clip 1/2 in');
  expect([conflicting, ...candidates.map(({ sense }) => sense)]).toEqual([
    true,
    'the number is right',
    'the words are right',
  ]);
});

test.each([
  ['MS3217-3098 | retaining ring 1 in', 1],
  ['MS3217-3098 | retaining ring .984 in', 0.984],
  ['MS16624-3050 | retaining ring 1/2 in shaft', undefined],
  ['DIN 6799 - 6 | 8 mm shaft', expect.closeTo(8 / 25.4, 8)],
  ['DIN 6799 - 6', undefined],
])('%s keeps a diameter only for a ring that serves several', (text, diameter) => {
  expect(read(text).diameter).toEqual(diameter);
});

test('the words for a finish are gathered once, and follow a renamed ring', () => {
  const reading = read('SH-50 beryllium copper | retaining ring, beryllium copper, plated');
  expect(renamed(reading, reading.parts[0])).toMatch(/^MS16624-\d050, beryllium copper plated$/);
  expect(renamed({}, { name: '5100-50' })).toBe('5100-50');
  expect(renamed(read('bronze circlip 10 mm'), { name: 'DIN 471 - 10' })).toBe('DIN 471 - 10, bronze');
  expect(['circlip', 'bolt', 'pump'].map((text) => isRing(read(text)))).toEqual([true, false, false]);
});

test.each([
  ['shaft, the circlip sits here', true],
  ['spacer 2, between  circlips', true],
  ['the circlip', false],
  ['circlip, the ring for a 20 mm shaft', false],
])('whether %j only mentions a ring', (text, inPassing) => {
  expect(cluesIn(text).inPassing).toBe(inPassing);
});

test('a suffix that is not read is quoted', () => {
  expect([read('5100-50H'), read('5100-50')].map(unreadCaution)).toEqual([
    '“H” is not read, and may stand for another material or finish.',
    undefined,
  ]);
});

test('a number beside another part’s name is no ring', () => {
  expect(read('A20 | hex nut').kind).toBe('other');
});

test('a number for two shafts takes the one that the words give', () => {
  expect(
    ['MS3217-3098 | retaining ring 1 in', 'MS3217-3098 | retaining ring 25 mm'].map(
      (text) => read(text).diameter,
    ),
  ).toEqual([1, 0.984]);
});

test.each([
  ['0.9 mm', 'active'],
  ['1.3 mm', 'not-covered'],
])('an inch ring said to be %s thick is %s', (thickness, kind) => {
  expect(read(`MS16624-3050 | retaining ring, ${thickness} thick`).kind).toBe(kind);
});
