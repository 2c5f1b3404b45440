import { describe, expect, test } from 'vitest';
import { openList, readList } from '../../../src/lists/files/read-list.ts';
import { statusesOf } from '../../support/batch.js';
import { workbook } from '../../support/workbook.js';

const RING = 'DIN 471-20';
const linesOf = (rows) => rows.map(({ line }) => line);

describe('every row of a file is accounted for', () => {
  const HEADER = ['Item', 'Part', 'Thrust'];
  const SHEET = [
    ['Winch'],
    [],
    ['', '', 'kN'],
    HEADER,
    ['1', RING, '3'],
    ['', ' '],
    HEADER,
    ['2', RING, '4'],
  ];

  test.each([
    ['text', `${SHEET.join('\n')}\n`],
    ['a workbook', workbook([{ rows: SHEET }])],
  ])('in %s', async (_, source) => {
    const { rows, around, unlisted } = await openList(source);
    expect([linesOf(rows), linesOf(around), unlisted]).toEqual([[5, 8], [1, 3], { headings: 4, blank: 2 }]);
    expect(around[1].cells).toEqual(['', '', 'kN']);
  });

  test('in Markdown', () => {
    const { rows, around, unlisted } = readList(
      `# Winch\n\n|part|thrust|\n|-|-|\n|${RING}|3|\n\nLoads in **kN**.\n`,
    );
    expect([linesOf(rows), unlisted]).toEqual([[5], { headings: 4, blank: 2 }]);
    expect(around).toEqual([
      { line: 1, cells: ['Winch'] },
      { line: 7, cells: ['Loads in kN.'] },
    ]);
  });
});

test.each([
  ['Part,Shaft,Thrust,Qty', '-,[mm],kN,pcs', 'Part,Shaft (mm),Thrust (kN),Qty'],
  ['Part,Shaft,Thrust (kN),Qty', 'Part,,(kN),', 'Part,Shaft,Thrust (kN),Qty'],
])('under %s, the row %s gives units', (header, units, expected) => {
  const { headings, unlisted } = readList([header, units, `${RING},20,3,1`].join('\n'));
  expect([headings.join(), unlisted.headings]).toEqual([expected, 2]);
});

test('a row of units that contradicts its heading is a question', () => {
  expect(statusesOf(`Part,Thrust (N)\n,kN\n${RING},30`)).toEqual(['question']);
});

describe('a header under its rows', () => {
  const HEADER = 'ITEM,PART NUMBER,QTY';
  const parts = (count) => Array.from({ length: count }, (_, index) => `${index + 1},P-${index},1`);

  test.each([
    ['a ring first', [`1,${RING},2`, ...parts(1), HEADER], 2, []],
    ['another part first', [...parts(1), `2,${RING},2`, HEADER], 2, []],
    ['many rows', [...parts(80), `81,${RING},2`, HEADER], 81, []],
    ['titles', ['Winch', `1,${RING},2`, HEADER, 'PARTS LIST'], 1, [1, 4]],
    ['rows under it too', [`1,${RING},2`, HEADER, `2,${RING},2`], 2, []],
  ])('with %s', (_, lines, count, titles) => {
    const { headings, rows, around } = readList(lines.join('\n'));
    expect([headings.join(), rows.length, linesOf(around)]).toEqual([HEADER, count, titles]);
  });

  test('a title that names a ring is still a title', () => {
    expect(linesOf(readList(`Check of ${RING},rev A\nshaft,thrust\n20,1`).rows)).toEqual([3]);
  });
});

describe('the limit is 500 filled columns', () => {
  const withColumns = (count) => `part,thrust${',notes'.repeat(count - 2)}\n${RING},1`;

  test('more are refused', () => {
    expect(readList(withColumns(500)).headings).toHaveLength(500);
    expect(() => readList(withColumns(501))).toThrow(/500 filled columns/);
  });

  test('empty ones do not count', () => {
    const gap = ','.repeat(16_000);
    expect(readList(`part${gap}thrust${gap}\n${RING}${gap}1${gap}`)).toMatchObject({
      headings: ['part', 'thrust'],
      rows: [{ cells: [RING, '1'] }],
    });
  });
});
