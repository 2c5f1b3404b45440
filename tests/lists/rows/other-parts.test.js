import { expect, test } from 'vitest';
import { readList } from '../../../src/lists/files/read-list.ts';
import { run, runTable, statusesOf } from '../../support/batch.js';

test.each(['Item', 'Part No.', 'SKU', 'Artikel-Nr.'])(
  'a number under %j is no bearing, alloy or size',
  (heading) => {
    const rows = ['1', '20', '304', '316', '608', '6004', '7075', 'A4'].map(
      (item) => `\n${item},Circlip DIN 471-20,3000`,
    );
    const results = run(`${heading},Description,Thrust (N)${rows.join('')}`).rows;
    expect(new Set(results.map(({ status, margin }) => `${status} ${margin}`)).size).toBe(1);
    expect(results[0].status).toBe('pass');
    expect(statusesOf(`${heading},Description\n20,External circlip`)).toEqual(['question']);
  },
);

test.each(['Part,Qty', 'Description,Qty', 'Part,Notes', 'Item,Notes'])(
  'under %j, another part is skipped though it has a shaft and a load',
  (headings) => {
    const names = ['Drive pinion', 'Spacer', 'Steering arm', 'Distanzhülse', 'DIN 471-20'];
    const list = `${headings},Shaft (mm),Thrust (N)${names.map((name) => `\n${name},1,20,900`).join('')}`;
    expect(statusesOf(list)).toEqual(['skipped', 'skipped', 'skipped', 'skipped', 'pass']);
    expect(run(list).notes.join()).toContain('rows 2, 3, 4, 5');
  },
);

test('a description that says where a ring is wanted is still a design', () => {
  expect(statusesOf('Description,Shaft (mm),Thrust (N)\nIdler gear,20,90000')).toEqual(['fail']);
  expect(statusesOf('Description,Qty,Shaft (mm),Thrust (N)\nGear shaft,1,20,90000')).toEqual(['fail']);
  expect(statusesOf('Description,Qty,Shaft (mm),Thrust (N)\nHolds the gear,1,20,90000')).toEqual(['fail']);
});

test.each(['Steering', 'STEERING 12', 'SteeringKnuckle 8mm', 'Wiring 10 mm'])('%j names no ring', (name) => {
  expect(statusesOf(`Part,Qty\n${name},1\nDIN 471-20,1`)).toEqual(['skipped', 'no load']);
  expect(statusesOf(`Assembly,Part,Qty\n${name},DIN 471-20,1`)).toEqual(['no load']);
});

test('a dash is no load', () => {
  const list = 'Part,Qty,Shaft,Thrust (N)\nDIN 471-20,1,–,-\nCover,1,-,-\nDIN 471-20,1,-,n/a';
  expect(statusesOf(list)).toEqual(['no load', 'skipped', 'no load']);
});

test.each(['Total', 'Grand total:', 'Summe', 'Total (2 items)'])('a row called %j is skipped', (label) => {
  expect(statusesOf(`Part,Thrust (N),Qty\nDIN 471-20,700,3\n${label},700,3`)).toEqual(['pass', 'skipped']);
});

test.each([
  ['Part,Qty,Volume,Surface area,Density\nDIN 471-20,1,170,410,7.85', []],
  ['Teil,Menge,Ursprungszeile\nDIN 471-20,1,31', []],
  ['Part,Qty,Ixx\nBracket,1,12\nDIN 471-20,1,3', []],
  ['Part,Volume\nDIN 471-20,170', []],
  ['Part,Qty,Fa\nBearing 6004,1,900\nDIN 471-20,1,900', ['Fa']],
])('with no loads, only what may be one is asked about: %j', (list, asked) => {
  expect(run(list).columns.flatMap(({ question, heading }) => (question ? heading : []))).toEqual(asked);
});

test('a row that the file leaves in doubt is a question, even if it names no ring', () => {
  const table = readList('Part,Qty,Thrust (N)\nDIN 471-20,1,700\nCover,1,');
  const rows = table.rows.map((row) => ({ ...row, doubt: 'A cell holds other rows.' }));
  expect(runTable({ ...table, rows }).rows.map(({ status }) => status)).toEqual(['question', 'question']);
});

test('the counts add up to the file’s rows', () => {
  const { counts } = run('Hoist\n\nPart,Qty\nDIN 471-20,1\n\nCover,1\nDIN 471-25,1\n');
  expect(counts).toEqual({ checked: 2, skipped: 1, headings: 2, blank: 2 });
});
