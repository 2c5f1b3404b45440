import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { loadData } from '../build/load-data.ts';
import { gradeTable } from '../scripts/grade-table.js';
import { thickest } from './support/oracle.js';
import { dashNumbers, IDS, ROWS } from './support/tables.js';

const NOISE = 1e-9;

test('there are 96 sizes', () => {
  expect(IDS.map((id) => ROWS.filter((row) => row.id === id).length)).toEqual([27, 8, 22, 39]);
});

test.each(ROWS)('$id $shaft obeys physics', (row) => {
  for (const dash of dashNumbers(row))
    expect(thickest(row, dash)).toBeLessThanOrEqual(row.groove_width + NOISE);
  expect(row.groove_dia + row.groove_dia_plus).toBeLessThan(row.shaft);
  expect(row.clearance_dia).toBeGreaterThan(row.shaft);
  expect(row.groove_radius_max).toBeLessThanOrEqual((row.shaft - row.groove_dia) / 2);
  if (row.free_dia) {
    expect(row.free_dia + row.free_dia_plus).toBeLessThanOrEqual(
      row.groove_dia - row.groove_dia_minus + NOISE,
    );
    expect(row.chamfer_max).toBeLessThanOrEqual(row.corner_radius_max);
    expect(row.chamfer_max).toBeGreaterThan(row.groove_radius_max);
  } else {
    // A prong-lock ring locks by its prongs; its gap need only be too small to pass the shaft.
    expect(row.free_gap + row.free_gap_tol).toBeLessThan(row.shaft);
    expect(row.x_max).toBeLessThanOrEqual(row.bow_height - row.bow_height_tol + NOISE);
  }
});

describe('the build refuses', () => {
  test.each([
    [
      'a figure that is no number',
      'ms3217/dimensions.csv',
      '0.368',
      '0.36B',
      /dimensions\.csv line 2.*not a plain number/s,
    ],
    ['a missing groove', 'ms3217/dimensions.csv', '0.368', '', /line 2.*groove_dia/s],
    ['a short row', 'ms3217/dimensions.csv', ',450,300', '', /line 2: Too few fields/],
    ['sizes out of order', 'ms3217/dimensions.csv', '0.473,047', '0.373,047', /out of order/],
    ['an unknown column', 'ms3216/dimensions.csv', 'e_ref', 'e_rfe', /unknown column e_rfe/],
    ['a cell with no grade', 'ms3216/provenance.csv', '0.438', '0.375', /at 0.438 has no grade/],
    ['an inferred cell with no rule', 'ms3216/provenance.csv', 'sheet,MS3216', 'inferred,', /needs its rule/],
    ['an unknown source', 'ms3216/provenance.csv', 'MS3216', 'hearsay', /unknown source/],
  ])('%s', (_, file, from, to, message) => {
    const copy = mkdtempSync(join(tmpdir(), 'ringseat-data-'));
    onTestFinished(() => rmSync(copy, { recursive: true }));
    cpSync('data', copy, { recursive: true });
    writeFileSync(join(copy, file), readFileSync(join(copy, file), 'utf8').replace(from, to));
    expect(() => loadData(copy)).toThrow(message);
  });
});

test('the method page counts the grades that the data has; `npm run docs:grades` renews it', async () => {
  expect(readFileSync('docs/method.md', 'utf8')).toContain(await gradeTable(loadData('data')));
});
