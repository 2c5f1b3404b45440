import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { openList } from '../../../../src/lists/files/read-list.ts';
import { runTable } from '../../../support/batch.js';
import { workbook } from '../../../support/workbook.js';

const RING = 'MS3217-3050';
const LIST = [
  ['part', 'thrust'],
  [RING, 100],
];
/** 2 January 2026, in days from 30 December 1899. */
const DATE = { v: 46024, format: 'd\\-mmm' };

const check = async (bytes, settings) => runTable(await openList(bytes, settings?.sheet), settings);
const withThrust = async (cell, options) =>
  (await check(workbook([{ rows: [LIST[0], [RING, cell]] }], options))).rows[0];

test.each([
  [{ v: 8.9, format: '0" kN"' }, 'thrust=8.9kN'],
  [{ v: 8.9, format: '0.0\\ \\k\\N' }, 'thrust=8.9kN'],
  [{ v: 8900, format: '0.0," kN"' }, 'thrust=8.9kN'],
  [{ v: 1250.5, format: '_(* #,##0_);_(* \\(#,##0\\)' }, 'thrust=1250.5lbf'],
  [{ v: 500, format: '[>999]0," kN";0" N"' }, 'thrust=500N'],
  [{ v: 1500, format: '[>999]0," kN";0" N"' }, 'thrust=1.5kN'],
  [{ v: 8.9, format: '#,##0.00[$ kN]' }, 'thrust=8.9kN'],
  [{ v: 8.9, format: '0.0\\ [$kN-407];[Red]-0.0' }, 'thrust=8.9kN'],
  [{ v: 8.9, t: 'str', format: '@" kN"' }, 'thrust=8.9kN'],
  [{ v: '<![CDATA[8.9 kN]]>', t: 'str' }, 'thrust=8.9kN'],
  [{ v: 0.30000000000000004 }, 'thrust=0.3lbf'],
  [{ v: 200, f: 'A9*2' }, 'thrust=200lbf'],
])('the number %j is read whole, with the unit that its format shows', async (cell, input) => {
  expect((await withThrust(cell)).link).toContain(input);
});

test.each([
  [DATE, /Thrust load: The spreadsheet turned this into a date, “2026-01-02”/],
  [{ v: 0.5, format: '0%' }, /50%/],
  [{ t: 'e', v: '#DIV/0!', f: '1/0' }, /spreadsheet error #DIV\/0!/],
  [{ f: 'A9*2' }, /formula with no saved result/],
  [{ t: 'str', f: 'A9*2', v: 0 }, /formula with no saved result/],
  [{ t: 'b', v: 1 }, /“TRUE” is not a number/],
])('the load %j is an error, never no load', async (cell, message) => {
  expect(await withThrust(cell)).toMatchObject({ status: 'error', message: expect.stringMatching(message) });
});

test('a zero is no result where the writer did not calculate', async () => {
  const cell = { v: 0, f: 'A9*2' };
  expect((await withThrust(cell)).status).toBe('no load');
  expect((await withThrust(cell, { calc: '<calcPr fullCalcOnLoad="1"/>' })).status).toBe('error');
});

test('a number is never regrouped by the mark of the text cells', async () => {
  const rows = [
    ['shaft', 'thrust'],
    [1.125, 2.125],
    ['0,5', '2.000'],
  ];
  const checked = await check(workbook([{ rows }]));
  expect(checked.rows[0].link).toContain('shaft=1.125in&thrust=2.125lbf');
  expect(checked.rows[1].link).toContain('shaft=0.5in&thrust=2000lbf');
  expect(checked.csv).toContain('\n1,125;2,125;');
});

test('a load merged down holds for each row, and lines are the sheet’s', async () => {
  const after = '<mergeCells><mergeCell ref="B4:B5"/></mergeCells>';
  const { rows } = await check(workbook([{ rows: [['Gearbox'], [], LIST[0], [RING, 9000], [RING]], after }]));
  expect(rows.map(({ line, status }) => `${line} ${status}`)).toEqual(['4 fail', '5 fail']);
});

test('the first visible sheet with a list is read, unless another is named', async () => {
  const bytes = workbook([
    { name: 'Old', hidden: true, rows: [LIST[0], [RING, 9000]] },
    { name: 'Empty' },
    { name: 'Cover', rows: [['Gearbox']] },
    { name: 'Rings', rows: LIST },
  ]);
  const first = await check(bytes);
  expect(first.rows[0].status).toBe('pass');
  expect(first.notes[0]).toBe('Only the sheet “Rings” was checked, not “Old” (hidden), “Empty”, “Cover”.');
  expect((await check(bytes, { sheet: 'old' })).rows[0].status).toBe('fail');
  await expect(openList(bytes, 'Cover')).rejects.toThrow(/No header.*“Cover”/);
  await expect(openList(bytes, 'New')).rejects.toThrow(/no sheet “New”.*“Rings”/);
});

describe('refuses', () => {
  const bomb = workbook([{ rows: LIST, xml: ' '.repeat(21_000_000) }]);
  const lying = Buffer.from(bomb);
  // The sheet is the first entry. Its size is in its own header and in the directory.
  lying.writeUInt32LE(100, 22);
  lying.writeUInt32LE(100, lying.indexOf('PK\x01\x02') + 24);
  const stray = (row, cell) =>
    workbook([{ rows: LIST, xml: `<row r="${row}"><c r="${cell}"><v>1</v></c></row>` }]);

  test.each([
    ['a workbook that is too large unpacked', bomb, /Unpacked.*20 MB/],
    ['one that lies about its size', lying, /Unpacked.*20 MB/],
    ['a far cell', stray(1_048_576, 'XFD1048576'), /XFD1048576/],
    ['a row past the last', stray(2e9, 'A3'), /100,000 rows/],
    ['too many rows', workbook([{ rows: [['shaft'], ...Array(100_001).fill([1])] }]), /100,000 rows/],
    ['an old or encrypted one', Buffer.from([0xd0, 0xcf, 0x11, 0xe0]), /\.xls.*password/],
    ['OpenDocument', zipSync({ 'content.xml': new Uint8Array(1) }), /\.ods/],
    ['another archive', zipSync({ 'word/document.xml': new Uint8Array(1) }), /not an \.xlsx/],
    ['half a file', bomb.subarray(0, 5000), /damaged|whole/],
  ])('%s', (_, bytes, message) => expect(openList(bytes)).rejects.toThrow(message), 30_000);
});

test('a date in another column is no fault, and is exported as a date', async () => {
  const { rows, csv, exported } = await check(
    workbook([
      {
        rows: [
          [...LIST[0], 'Date'],
          [RING, 100, DATE],
        ],
      },
    ]),
  );
  expect(rows[0].status).toBe('pass');
  expect(csv).toContain(',100,2026-01-02,pass');
  expect(exported().rows[0][2].value).toEqual(new Date('2026-01-02'));
});
