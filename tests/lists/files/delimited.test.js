import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { readList } from '../../../src/lists/files/read-list.ts';
import { statusesOf } from '../../support/batch.js';

const RING = 'DIN 471-20';
const cellsOf = (text) => readList(text).rows.map(({ cells }) => cells);
const doubted = (text) => readList(text).rows.flatMap(({ line, doubt }) => (doubt ? line : []));

test.each([
  [
    'ditto marks that end their rows',
    [
      [RING, '1', 'x', '"'],
      [RING, '2', 'y', '"'],
    ],
  ],
  [
    'ditto marks within their rows',
    [
      [RING, '1', '"', 'x'],
      [RING, '2', '"', 'y'],
    ],
  ],
  [
    'ditto marks side by side',
    [
      [RING, '1', '"', '"'],
      [RING, '2', '"', '"'],
    ],
  ],
  [
    'ditto marks in different columns',
    [
      [RING, '1', 'x', '"'],
      ['"', '2', 'y', 'z'],
    ],
  ],
  [
    'one ditto mark',
    [
      [RING, '1', 'x', '"'],
      [RING, '2', 'y', 'z'],
    ],
  ],
  [
    'a ditto mark above an inch mark',
    [
      [RING, '1', 'x', '"'],
      [RING, '2', 'y', '1/2"'],
    ],
  ],
  [
    'a ditto mark in a short row',
    [
      [RING, '1', '"'],
      [RING, '2', '"'],
    ],
  ],
  [
    'a quoted word before an inch mark',
    [
      ['"A" FRAME', '1', '2"', 'x'],
      [RING, '2', '1" BORE', 'y'],
    ],
  ],
])('%s are text', (_, rows) => {
  for (const delimiter of ',\t;|') {
    const text = [['part', 'thrust', 'notes', 'supplier'], ...rows]
      .map((cells) => cells.join(delimiter))
      .join('\n');
    expect(cellsOf(text)).toEqual(rows);
  }
});

test.each([
  ['"a, b"', 'a, b'],
  [' "a, b" ', 'a, b'],
  ['", and so on"', ', and so on'],
  ['","', ','],
  ['""""', '"'],
  ['"\nsee drawing\n"', '\nsee drawing\n'],
  ['"Ring, 1/2" shaft"', 'Ring, 1/2" shaft'],
])('the quoted cell %j is %j', (written, cell) => {
  const text = `part,notes,thrust\n${RING},${written},9 kN`;
  expect([cellsOf(text), doubted(text)]).toEqual([[[RING, cell, '9 kN']], []]);
});

test('whatever a CSV library writes on one line is read back', () => {
  const note = fc.string({ unit: fc.constantFrom(...'a1 ",;\t'), maxLength: 6 });
  fc.assert(
    fc.property(
      fc.array(fc.tuple(note, note), { minLength: 1 }),
      fc.constantFrom(...',;\t'),
      (notes, delimiter) => {
        const rows = notes.map(([before, after]) => [before, RING, '5', after]);
        expect(
          cellsOf(Papa.unparse([['notes', 'part', 'thrust', 'supplier'], ...rows], { delimiter })),
        ).toEqual(rows);
      },
    ),
    { seed: 1, numRuns: 1000 },
  );
});

test('a quoted cell that spans lines and holds a row’s worth of delimiters is doubted', () => {
  expect(doubted(`part,thrust,notes\n${RING},1,"as above\n${RING},90000,1/2"\n${RING},1,x`)).toEqual([2]);
  expect(doubted(`part,thrust,"notes\n${RING},90000,1/2"\n${RING},1,x`)).toEqual([1]);
  expect(doubted(`part,thrust,notes\n${RING},1,"oiled, then\nwrapped"`)).toEqual([]);
});

test.each([
  'sep=^\npart^thrust\nR^90 kN',
  'SEP=:\r\npart:thrust\r\nR:90 kN',
  '"sep=;",\npart,thrust\nR,90 kN',
])('the declaration in %j is obeyed while it is true, and is no title', (text) => {
  const list = text.replace('\nR', `\n${RING}`);
  expect(statusesOf(list)).toEqual(['fail']);
  expect(readList(list)).toMatchObject({
    around: [],
    unlisted: { headings: 2, blank: 0 },
    rows: [{ line: 3 }],
  });
});
