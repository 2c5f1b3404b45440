import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import { readSheet } from 'read-excel-file/universal';
import { expect, test } from 'vitest';
import { openList } from '../../src/lists/files/read-list.ts';
import { writeWorkbook } from '../../src/outputs/write-workbook.ts';
import { run, runTable } from '../support/batch.js';

const bytesOf = async (blob) => new Uint8Array(await blob.arrayBuffer());

test('numbers are numbers, and the user’s text is text', async () => {
  const notes = [
    '=1+1',
    '007',
    '1/2',
    '1E5',
    '<b>&',
    'constructor',
    '__proto__',
    '_x0041_',
    'a\x1bb',
    '12345678901234567',
  ];
  const list = Papa.unparse([
    ['Notes', 'part', 'thrust', 'material'],
    ...notes.map((note) => [note, 'MS3217-3050', '100.5', '304']),
  ]);
  const file = await writeWorkbook(run(list).exported());
  const [headings, ...rows] = await readSheet(file);
  expect(rows.map(([note]) => note)).toEqual(notes);
  expect(rows[0].slice(2, 5)).toEqual([100.5, '304', 'pass']);
  expect(rows[0][headings.indexOf('Checked shaft (in)')]).toBe(0.5);
  expect(strFromU8(unzipSync(await bytesOf(file))['xl/worksheets/sheet1.xml'])).not.toContain('<f>');
});

test('an export is checked again with the same results', async () => {
  const first = run('shaft;thrust\n25,4;2.000\n12,7;90000', { units: 'mm' });
  const table = await openList(await bytesOf(await writeWorkbook(first.exported())));
  const again = runTable(table, { units: 'mm', decimal: 'comma' });
  expect(again.rows).toEqual(first.rows);
  expect(again.columns.map(({ heading }) => heading)).toEqual(['shaft', 'thrust']);
});
