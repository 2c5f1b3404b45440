// The standards' dimensions and ratings written out a second time, flat, sharing no code with the engine.
// Arguments and results are inch-pound. A rating that does not exist is undefined.
import { atCorner } from './oracle-corner.js';
import { diameterOf, isBowed, isInternal, isMetric, KN, MM, MPA, NOISE, readCsv } from './tables.js';

export { KN, NOISE };

const { PI, abs, min, max, sqrt } = Math;

const SPEEDS = Object.fromEntries(
  ['MS3217', 'MS16633', 'MS16628', 'MS16624'].map((id) => [
    id,
    readCsv(`data/${id.toLowerCase()}/speeds.csv`),
  ]),
);

const isCopper = (finish) => finish.startsWith('becu');
const unless = (without, value) => (without ? undefined : value);

function inchDimensions(row, finish) {
  const thickest = row.thickness + row.thickness_tol + (['phosphate', 'becu'].includes(finish) ? 0 : 0.002);
  const widened = ['MS16624', 'MS16625'].includes(row.id) ? thickest + 0.001 : 0;
  const width = max(row.groove_width, widened);
  const depth = abs(diameterOf(row) - row.groove_dia) / 2;
  return {
    G: row.groove_dia,
    diameter: [row.groove_dia - row.groove_dia_minus, row.groove_dia + row.groove_dia_plus],
    width: [width, width + row.groove_width_plus],
    thickness: [row.thickness - row.thickness_tol, thickest],
    edge: (['MS3216', 'MS16633'].includes(row.id) ? 2 : 3) * depth,
    runout: row.fim,
    radius: row.groove_radius_max,
    clearance: row.clearance_dia,
  };
}

function metricDimensions(row, finish) {
  const thickest = row.s + (row.s_plus ?? row.s_tol) + (finish === 'zinc' ? 0.05 : 0);
  const width = max(row.m, thickest + 0.02);
  const inches = (...millimetres) => millimetres.map((value) => value / MM);
  return {
    G: row.d2 / MM,
    diameter: inches(row.d2 - row.d2_minus, row.d2 + row.d2_plus),
    width: inches(width, width + row.m_plus),
    thickness: inches(row.s - (row.s_minus ?? row.s_tol), thickest),
    edge: row.n / MM,
    radius: (0.1 * row.s) / MM,
    clearance: (row.d4 ?? row.d3) / MM,
  };
}

/** Limits are `[least, greatest]`. */
export const dimensions = (row, finish) => (isMetric(row) ? metricDimensions : inchDimensions)(row, finish);

function shear({ id, shaft, bore, thickness }, copper) {
  if (copper) return id === 'MS16633' ? 95_000 : 110_000;
  if (id === 'MS16633') return { 0.01: 100_000, 0.015: 100_000, 0.025: 120_000 }[thickness] ?? 150_000;
  if (id === 'MS16625') return bore <= 0.312 ? 100_000 : bore <= 0.75 ? 120_000 : 150_000;
  return { MS3217: 150_000, MS3216: 130_000 }[id] ?? (shaft <= 0.672 ? 120_000 : 150_000);
}

function inchSpeed({ id, shaft }, copper) {
  const points = SPEEDS[id]?.map((row) => [row.shaft, copper ? row.becu : row.steel]);
  if (!points) return undefined;
  if (shaft <= points[0][0]) return points[0][1];
  for (let index = 1; index < points.length; index++) {
    const [[s1, n1], [s2, n2]] = [points[index - 1], points[index]];
    if (shaft <= s2) return unless(!n2, n1 * (n2 / n1) ** (Math.log(shaft / s1) / Math.log(s2 / s1)));
  }
  return undefined;
}

/** Below the smallest tabulated size, that size's speed is held. */
export const holdsSpeed = ({ id, shaft }) => shaft < SPEEDS[id]?.[0].shaft;

export const ringFactorOf = (row) => (isMetric(row) ? 2 : ({ MS3216: 3, MS16633: 3 }[row.id] ?? 4));
export const grooveFactorOf = ({ id }) => (id === 'MS3216' ? 3 : 2);

function inchRatings(row, finish, given) {
  const { id, free_dia: D, large_section: E, small_section: E1 } = row;
  const { Y, friction: f, S, seat = S, G = row.groove_dia, T = row.thickness } = given;
  const [sheetFr, sheetFg] = [ringFactorOf(row), grooveFactorOf(row)];
  const { ringFactor: Fr = sheetFr, grooveFactor: Fg = sheetFg } = given;
  const copper = isCopper(finish);
  const X = shear(row, copper);
  const s = copper ? 180_000 : 250_000;
  const d = max(0, (isInternal(row) ? G - seat : seat - G) / 2);
  const Pr = (({ MS3217: 1.3, MS3216: 1 / 1.75, MS16633: 1 / 3 }[id] ?? 1) * PI * S * T * X) / Fr;
  const Pg = (({ MS3217: 2 * seat, MS3216: seat / 2, MS16633: G / 3 }[id] ?? seat) * PI * d * Y) / Fg;

  const corner = atCorner(row, finish, given, Pr, min(1, sheetFr / Fr));
  const grip = (section, neutral) => unless(!f, (s * T * section ** 2) / (18 * f * neutral));
  return {
    corner,
    'ring-thrust': corner.load,
    'groove-thrust': Pg,
    rotation: {
      MS3217: grip(E, D + 0.75 * E),
      MS16624: grip(E, D + 0.75 * E),
      MS16625: grip(E, D - 0.75 * E),
      MS16633: grip(E1, D + 1.5 * E),
    }[id],
    'ring-impact': unless(id === 'MS3216' || !corner.sharp, (Pr * T) / 2),
    'groove-impact': unless(id === 'MS3216', (Pg * d) / 2),
    'ring-vibration': unless(id !== 'MS16628' || !corner.sharp, 1.1 * X * T * S * min(1, sheetFr / Fr)),
    'groove-vibration': unless(id !== 'MS16628', 1.65 * Y * d * seat * min(1, sheetFg / Fg)),
    speed: inchSpeed(row, copper),
  };
}

/** A groove that is deeper than the table's needs a longer edge margin; a shallower one earns no shorter. */
export const circlipDepth = (row, S) => max(row.t / MM, abs(S - row.d2 / MM) / 2);

/** The share of the groove load left by an edge margin of `depths` groove depths. */
function shortEdge(depths) {
  const SHARES = [0.26, 0.41, 0.6, 0.79, 1, 1];
  // Under one depth the edge margin fails, and the share runs down to nothing.
  if (depths < 1) return SHARES[0] * depths;
  const steps = (min(3, depths) - 1) * 2;
  const below = Math.floor(steps);
  return SHARES[below] + (SHARES[below + 1] - SHARES[below]) * (steps - below);
}

function metricRatings(row, finish, given) {
  const { Y, S, seat = S, G = row.d2 / MM, edge, ringFactor = 2, grooveFactor = 2 } = given;
  const clip = row.id === 'DIN6799';
  const [d1, d2] = [seat * MM, G * MM];
  const [listed, listedGroove] = [row.d1 ?? row.FN_d1, row.FN_d2 ?? row.d2];
  const area = (d1 ** 2 - d2 ** 2) / (listed ** 2 - listedGroove ** 2);
  const p = edge === undefined || clip ? 1 : shortEdge(edge / circlipDepth(row, S));
  const share = max(0, clip ? min(area, (d1 - d2) / (listed - listedGroove)) : area * p);

  const corner = atCorner(row, finish, given, unless(!row.FR, (row.FR * KN) / ringFactor), KN / ringFactor);
  const grip = clip ? 1 : sqrt(max(0, row.d2 - row.d2_minus - row.d3 - row.d3_plus) / (row.d2 - row.d3));
  return {
    corner,
    'ring-thrust': corner.load,
    'groove-thrust': unless(!row.FN, (row.FN * KN * (Y / MPA / 200) * share) / grooveFactor),
    speed: unless(!row.nabl, row.nabl * grip),
  };
}

/**
 * The ratings of a ring in spring steel or beryllium copper, by check id, and its `corner`.
 * `given` has the design's inputs and Y, the yield; S, the shaft or bore; and, where they are not the basic ones,
 * `seat`, that diameter at its shallowest, G, the groove's, and T, the thickness.
 */
export const springRatings = (row, finish, given) =>
  (isMetric(row) ? metricRatings : inchRatings)(row, finish, given);

/** A stainless ring that its standard does not rate. */
export const isUnratedStainless = (row, finish) =>
  finish === 'austenitic' || (finish === 'cres' && isMetric(row));

/** The standard's own ratings, by check id. */
export function capacities(row, finish, given) {
  const rated = springRatings(row, finish, given);
  delete rated.corner;
  if (isUnratedStainless(row, finish))
    for (const id of ['ring-thrust', 'ring-impact', 'rotation', 'speed'])
      if (id in rated) rated[id] = undefined;
  return rated;
}

export const machiningTolerance = (row, { v, machiningTol }) =>
  machiningTol ?? (v === 3 && isMetric(row) ? 0.1 / MM : 0.003);

/** L, from the shoulder to the outer groove wall, rounded inward in the ring's own unit. */
export function location(row, finish, given) {
  const { widthMin, widthMax } = given;
  const tolerance = machiningTolerance(row, given);
  const [thinnest, thickest] = dimensions(row, finish).thickness;
  const flat = widthMax + thickest;
  const [least, greatest] = {
    MS3216: [widthMax + row.x_min, widthMin + row.x_max],
    MS16628: [flat + 0.005, widthMin + thinnest + row.take_up],
  }[row.id] ?? [flat, flat + tolerance];
  const step = isMetric(row) ? 0.01 / MM : 0.001;
  const [from, to] = [Math.ceil(least / step - 1e-6), Math.floor(greatest / step + 1e-6)];
  return [from * step, isBowed(row) || to > from ? to * step : from * step + tolerance];
}

/** The greatest end play, or a bowed ring's travel once it is flat. */
export const travel = (row, finish, given) =>
  location(row, finish, given)[1] - given.widthMin - dimensions(row, finish).thickness[0];
