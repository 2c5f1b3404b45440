import { readFileSync } from 'node:fs';
import Papa from 'papaparse';

export const readCsv = (path) =>
  Papa.parse(readFileSync(path, 'utf8'), {
    header: true,
    skipEmptyLines: true,
    dynamicTyping: (name) => name !== 'size_code' && name !== 'id',
  }).data;

export const MM = 25.4;

const rowsOf = (...ids) =>
  ids.flatMap((id) => readCsv(`data/${id.toLowerCase()}/dimensions.csv`).map((row) => ({ id, ...row })));

/** Table rows, read straight from `data/` without the product's loader. `ROWS` has the families of version 1. */
export const ROWS = rowsOf('MS3217', 'MS3216', 'MS16633', 'MS16628');
export const INCH_ROWS = [...ROWS, ...rowsOf('MS16624', 'MS16625')];
export const METRIC_ROWS = rowsOf('DIN471', 'DIN472', 'DIN6799');
export const ALL_ROWS = [...INCH_ROWS, ...METRIC_ROWS];
export const IDS = [...new Set(ALL_ROWS.map(({ id }) => id))];

export const isMetric = ({ id }) => id.startsWith('DIN');
export const isInternal = ({ id }) => id === 'MS16625' || id === 'DIN472';

/** The shaft or bore that a row is listed for, in inches: the least, where it serves a range. */
export const diameterOf = (row) => row.shaft ?? row.bore ?? (row.d1 ?? row.d1_min) / MM;

export function dashNumbers({ id, shaft, size_code: code }) {
  const copperOnly = shaft <= ({ MS16633: 0.04, MS16628: 0.236, MS16624: 0.236 }[id] ?? 0);
  const steelOnly = id === 'MS16625' || (id === 'MS16624' && shaft > 1.062);
  const digits = [...(copperOnly ? [] : [1, 2, 3, 4]), ...(steelOnly ? [] : [5])];
  const plain = digits.map((digit) => `${digit}${code}`);
  return id === 'MS16628' ? [...plain, `5${code}-1`] : plain;
}

const FINISH_OF_DIGIT = { 1: 'cadmium', 2: 'zinc', 3: 'phosphate', 4: 'cres', 5: 'becu' };

/** Each part of a row, as the `part` and `finish` inputs name it. */
export const partsOf = (row) =>
  isMetric(row)
    ? ['phosphate', 'zinc', 'cres'].map((finish) => ({ part: `${row.id}-${row.d1 ?? row.d2}`, finish }))
    : dashNumbers(row).map((dash) => ({
        part: `${row.id}-${dash}`,
        finish: dash.endsWith('-1') ? 'becu-cadmium' : FINISH_OF_DIGIT[dash[0]],
      }));
