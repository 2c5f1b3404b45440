import { readFileSync } from 'node:fs';
import Papa from 'papaparse';

export const readCsv = (path) =>
  Papa.parse(readFileSync(path, 'utf8'), {
    header: true,
    skipEmptyLines: true,
    dynamicTyping: (name) => name !== 'size_code',
  }).data;

export const IDS = ['MS3217', 'MS3216', 'MS16633', 'MS16628'];

/** Every table row, read straight from `data/` without the product's loader. */
export const ROWS = IDS.flatMap((id) =>
  readCsv(`data/${id.toLowerCase()}/dimensions.csv`).map((row) => ({ id, ...row })),
);

export function dashNumbers({ id, shaft, size_code: code }) {
  const copperOnly = (id === 'MS16633' && shaft === 0.04) || (id === 'MS16628' && shaft <= 0.236);
  const plain = (copperOnly ? [5] : [1, 2, 3, 4, 5]).map((digit) => `${digit}${code}`);
  return id === 'MS16628' ? [...plain, `5${code}-1`] : plain;
}
