// The standards' formulas written out a second time, flat, sharing no code with the engine.
import { readCsv } from './tables.js';

const { PI } = Math;
const SPEEDS = Object.fromEntries(
  ['MS3217', 'MS16633', 'MS16628'].map((id) => [id, readCsv(`data/${id.toLowerCase()}/speeds.csv`)]),
);

function shear({ id, shaft, thickness }, copper) {
  if (copper) return id === 'MS16633' ? 95_000 : 110_000;
  if (id === 'MS16633') return { 0.01: 100_000, 0.015: 100_000, 0.025: 120_000 }[thickness] ?? 150_000;
  return { MS3217: 150_000, MS3216: 130_000, MS16628: shaft < 0.68 ? 120_000 : 150_000 }[id];
}

function speed({ id, shaft }, copper) {
  const points = SPEEDS[id]?.map((row) => [row.shaft, copper ? row.becu : row.steel]);
  if (!points) return undefined;
  if (shaft <= points[0][0]) return points[0][1];
  for (let index = 1; index < points.length; index++) {
    const [[s1, n1], [s2, n2]] = [points[index - 1], points[index]];
    if (shaft <= s2)
      return Math.exp(Math.log(n1) + (Math.log(n2 / n1) * Math.log(shaft / s1)) / Math.log(s2 / s1));
  }
  return undefined;
}

export function capacities(row, dash, { Y, f, S = row.shaft, G = row.groove_dia, T = row.thickness }) {
  const { id, free_dia: D, large_section: E, small_section: E1 } = row;
  const copper = dash.startsWith('5');
  const X = shear(row, copper);
  const s = copper ? 180_000 : 250_000;
  const d = (S - G) / 2;
  const Pr = { MS3217: 1.3 / 4, MS3216: 1 / 5.25, MS16633: 1 / 9, MS16628: 1 / 4 }[id] * PI * S * T * X;
  const Pg = { MS3217: S, MS3216: S / 6, MS16633: G / 6, MS16628: S / 2 }[id] * PI * d * Y;
  const unless = (without, value) => (without ? undefined : value);
  return {
    'ring-thrust': Pr,
    'groove-thrust': Pg,
    rotation: {
      MS3217: (s * T * E * E) / (18 * f * (D + 0.75 * E)),
      MS16633: (s * T * E1 * E1) / (18 * f * (D + 1.5 * E)),
    }[id],
    'ring-impact': unless(id === 'MS3216', (Pr * T) / 2),
    'groove-impact': unless(id === 'MS3216', (Pg * d) / 2),
    'ring-vibration': unless(id !== 'MS16628', 1.1 * X * T * S),
    'groove-vibration': unless(id !== 'MS16628', 1.65 * Y * d * S),
    speed: speed(row, copper),
  };
}

export const thickest = (row, dash) =>
  row.thickness + row.thickness_tol + (/^[124]|-1$/.test(dash) ? 0.002 : 0);

export function location(row, dash, least, greatest) {
  if (row.id === 'MS3216') return [greatest + row.x_min, least + row.x_max];
  const flat = greatest + thickest(row, dash);
  if (row.id !== 'MS16628') return [flat, flat + 0.003];
  return [flat + 0.005, least + row.thickness - row.thickness_tol + row.take_up];
}
