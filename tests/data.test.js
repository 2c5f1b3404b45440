import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { loadData } from '../tooling/load-data.ts';
import { gradeTable } from '../scripts/grade-table.js';
import { dimensions, NOISE } from './support/oracle.js';
import {
  ALL_ROWS,
  diameterOf,
  IDS,
  INCH_ROWS,
  isInternal,
  METRIC_ROWS,
  MM,
  partsOf,
  readCsv,
} from './support/tables.js';

const atMost = (value, limit) => expect(value).toBeLessThanOrEqual(limit + NOISE);
const named = (rows) => rows.map((row) => [`${row.id} ${Object.values(row)[1]}`, row]);
/** The sign of a change in diameter that goes into the metal. */
const inward = (row) => (isInternal(row) ? 1 : -1);

test('there are 381 sizes', () => {
  expect(IDS.map((id) => ALL_ROWS.filter((row) => row.id === id).length)).toEqual([
    27, 8, 22, 39, 51, 42, 86, 88, 18,
  ]);
});

test.each(named(ALL_ROWS))('%s goes into its groove and stands out of it', (_, row) => {
  const S = diameterOf(row);
  for (const { finish } of partsOf(row)) {
    const { G, diameter, width, thickness, radius, clearance, edge } = dimensions(row, finish);
    const depth = Math.abs(S - G) / 2;
    atMost(thickness[1], width[0]);
    for (const limit of diameter) expect(inward(row) * (limit - S)).toBeGreaterThan(0);
    expect(inward(row) * ((row.d1_max ? row.d1_max / MM : S) - clearance)).toBeGreaterThan(0);
    atMost(radius, depth);
    atMost(2 * depth, edge);
  }
});

test.each(named(INCH_ROWS))('%s grips, and its corners are in order', (_, row) => {
  if (!row.free_dia) {
    // A prong-lock ring locks by its prongs; its gap need only be too small to pass the shaft.
    expect(row.free_gap + row.free_gap_tol).toBeLessThan(row.shaft);
    atMost(row.x_max, row.bow_height - row.bow_height_tol);
    return;
  }
  if (isInternal(row)) atMost(row.groove_dia + row.groove_dia_plus, row.free_dia - row.free_dia_minus);
  else atMost(row.free_dia + row.free_dia_plus, row.groove_dia - row.groove_dia_minus);
  if (!row.chamfer_max) return;
  atMost(row.chamfer_max, row.corner_radius_max);
  expect(row.chamfer_max).toBeGreaterThan(row.groove_radius_max);
});

describe('the metric tables', () => {
  const FITS = readCsv('data/fits.csv');
  const circlips = METRIC_ROWS.filter((row) => row.d1);
  /** The share of the groove wall's yield force at 200 MPa that the table gives as its load. */
  const wallShare = ({ FN, d1, FN_d1: rated = d1, d2 }) =>
    FN / ((Math.PI / 4) * Math.abs(rated ** 2 - d2 ** 2) * 0.2);

  test.each(named(circlips))('%s agrees with itself', (_, row) => {
    const { d1, d2, d3, a, b, t } = row;
    if (isInternal(row)) expect(d3 - row.d3_minus).toBeGreaterThan(d2 + row.d2_plus);
    else expect(d3 + row.d3_plus).toBeLessThan(d2 - row.d2_minus);
    expect(t).toBeCloseTo(Math.abs(d1 - d2) / 2, 9);
    expect(row.n).toBeCloseTo(3 * t + 0.025, 1);
    atMost(2 * a, Math.abs(row.d4 - d1));
    expect(t + row.g).toBeLessThan(b);
    expect(row.FRg).toBeLessThan(row.FR);
    // Seeger divides the wall's yield force by 1.2.
    expect(1.2 * wallShare(row)).toBeCloseTo(1, 1);
  });

  test.each(named(METRIC_ROWS.filter((row) => row.d1_min)))('%s clips on and holds its part', (_, row) => {
    expect(row.a + row.a_tol).toBeLessThan(row.d2 - row.d2_minus);
    expect(row.g).toBeLessThan((row.d3 - row.d1_max) / 2);
    if (!row.FN) return;
    atMost(row.d1_min, row.FN_d1);
    atMost(row.FN_d1, row.d1_max);
    expect(row.FRg).toBeLessThan(row.FR);
    expect(wallShare(row)).toBeLessThan(1 / 3);
  });

  test('an external circlip lets go at the speed that spreads a ring of its section by its grip', () => {
    // The spread goes as n² r⁴ / b², so this is the same at every size.
    const constants = circlips
      .filter((row) => row.nabl)
      .map(({ nabl, b, d2, d3 }) => (nabl * (d2 + b) ** 2) / (b * Math.sqrt((d2 - d3) / (d3 + b))));
    expect(Math.max(...constants) / Math.min(...constants)).toBeLessThan(1.15);
  });

  test('each groove diameter has the limits of its ISO class, to the table’s rounding', () => {
    const listed = METRIC_ROWS.flatMap((row) => {
      const fit = FITS.find(
        (entry) => entry.class === row.d2_class && entry.over < row.d2 && row.d2 <= entry.upto,
      );
      return fit ? [[row, fit]] : [];
    });
    expect(listed.length).toBeGreaterThan(40);
    for (const [{ d2_plus: plus, d2_minus: minus }, fit] of listed) {
      expect([plus, -minus]).toEqual(
        [fit.upper_um, fit.lower_um].map((limit) => expect.closeTo(limit / 1000, 2)),
      );
    }
  });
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
