import { readFileSync } from 'node:fs';
import Papa from 'papaparse';

export const readCsv = (path) =>
  Papa.parse(readFileSync(path, 'utf8'), {
    header: true,
    skipEmptyLines: true,
    dynamicTyping: (name) => !['size_code', 'id', 'designation'].includes(name),
  }).data;

export const MM = 25.4;
export const KN = 1000 / 4.4482216152605;
export const MPA = 145.03773773;
export const NOISE = 1e-9;

/** At most `limit`, allowing for floating-point noise. */
export const within = (value, limit) => value <= limit + NOISE * Math.max(1, Math.abs(limit));

export const BEARINGS = readCsv('data/bearings.csv');
export const MATERIALS = readCsv('data/shaft-materials.csv');

const rowsOf = (...ids) =>
  ids.flatMap((id) => readCsv(`data/${id.toLowerCase()}/dimensions.csv`).map((row) => ({ id, ...row })));

export const VERSION_1_IDS = ['MS3217', 'MS3216', 'MS16633', 'MS16628'];

/** Table rows, read straight from `data/` without the product's loader. `ROWS` has the families of version 1. */
export const ROWS = rowsOf(...VERSION_1_IDS);
export const INCH_ROWS = [...ROWS, ...rowsOf('MS16624', 'MS16625')];
export const METRIC_ROWS = rowsOf('DIN471', 'DIN472', 'DIN6799');
export const ALL_ROWS = [...INCH_ROWS, ...METRIC_ROWS];
export const IDS = [...new Set(ALL_ROWS.map(({ id }) => id))];

export const isMetric = ({ id }) => id.startsWith('DIN');
export const isInternal = ({ id }) => id === 'MS16625' || id === 'DIN472';
export const isPlain = ({ id }) => ['MS16624', 'MS16625', 'DIN471', 'DIN472'].includes(id);
export const isERing = ({ id }) => id === 'MS16633' || id === 'DIN6799';
export const isBowed = ({ id }) => id === 'MS16628' || id === 'MS3216';
export const isSideMounted = (row) => isERing(row) || row.id === 'MS3216';

/** The basic thickness, in inches. */
export const thicknessOf = (row) => row.thickness ?? row.s / MM;

/** The shaft or bore that a row is listed for, in inches: the least, where it serves a range. */
export const diameterOf = (row) => row.shaft ?? row.bore ?? (row.d1 ?? row.d1_min) / MM;

/** The listed diameter nearest to `S`: `S` itself, where it lies in the row's range. */
export const nearestListed = (row, S) =>
  row.d1_min ? Math.min(Math.max(S, row.d1_min / MM), row.d1_max / MM) : diameterOf(row);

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

const TRADE_SERIES = { MS16624: '5100', MS16625: 'N5000', MS16633: '5133' };

/** A row's part in soft stainless, where there is one. An inch ring goes by its trade number. */
export function softPartsOf(row) {
  const hardened = partsOf(row).find(({ finish }) => finish === 'cres');
  if (!hardened || !(isPlain(row) || isERing(row))) return [];
  const part = isMetric(row) ? hardened.part : `${TRADE_SERIES[row.id]}-${Number(row.size_code)}`;
  return [{ part, finish: 'austenitic' }];
}

/** The row behind a ring of a result. */
export const rowOf = (standard, { listedShaft }) =>
  ALL_ROWS.find((row) => row.id === standard && Math.abs(diameterOf(row) - listedShaft) < 1e-6);
