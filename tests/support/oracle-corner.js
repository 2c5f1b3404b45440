// The retained part's corner, the support washer and dishing, written out a second time.
import {
  ALL_ROWS,
  diameterOf,
  isBowed,
  isERing,
  isInternal,
  isMetric,
  MM,
  thicknessOf,
  within,
} from './tables.js';

const { PI, abs, log, max, min } = Math;

/** The corner with radial play; undefined for a bearing whose corner is neither listed nor measured. */
export function cornerSize({ radius, chamfer, play = 0, bearing }) {
  const entered = radius ?? chamfer;
  return bearing && entered === undefined ? undefined : (entered ?? 0) + play;
}

/** A row's own figure, or else that of the nearest smaller size that has one. */
const borrow = (row, column) =>
  ALL_ROWS.findLast(
    (other) => other.id === row.id && diameterOf(other) <= diameterOf(row) && other[column],
  )?.[column];

/** `limit` is the largest corner, `loadAt` the ring's load up to it, and `estimate` the load past it, to `bound`. */
function inchCorner(row, finish, given, scale, supported) {
  const { radius, play, bearing, estimates, S } = given;
  const column = radius !== undefined && !play ? 'corner_radius_max' : 'chamfer_max';
  if (row.id === 'MS16633') return { limit: row[column], ownLimit: true, loadAt: () => Infinity };
  const figure = (name) => (supported || estimates ? borrow(row, name) : row[name]) ?? undefined;
  const limit = figure(column);
  const load = figure(finish.startsWith('becu') ? 'corner_load_becu' : 'corner_load_steel') * scale;
  const ownLimit = Boolean(row[column]);
  const overlap = row.large_section - abs(S - row.groove_dia) / 2;
  const loadAt = (c) => (load * limit) / c;
  if (bearing)
    return {
      limit,
      ownLimit,
      loadAt,
      bound: 0.8 * overlap + 0.001,
      estimate: (c) => (load * figure('chamfer_max')) / c,
    };
  return { limit, ownLimit, loadAt, ...(!ownLimit && { bound: 0.45 * overlap, estimate: loadAt }) };
}

function metricCorner(row, { S }, scale) {
  const FRg = (row.FRg ?? NaN) * scale;
  if (isERing(row)) return { limit: min(row.g / MM, 0.4 * (row.d3 / MM - S)), loadAt: () => FRg };
  return {
    limit: row.g / MM,
    loadAt: (c) => (FRg * (row.g + 0.05)) / (c * MM + 0.05),
    bound: max(row.g, 0.8 * (row.b - row.t)) / MM,
    estimate: (c) => (FRg * row.g) / (c * MM),
  };
}

/**
 * The `status` of the corner check, the ring's `load` there, and whether the corner counts as `sharp`.
 * `Pr` is the load at a sharp corner, and `scale` turns a tabulated corner load into an allowable one.
 * A thrust over `failsAbove` fails by DIN 471's own equation.
 */
export function atCorner(row, finish, given, Pr, scale) {
  const { washer = 0, bearing, estimates, cornerTyped } = given;
  const c = cornerSize(given);
  const T = thicknessOf(row);
  const sharp = { status: 'pass', sharp: true, load: Pr };
  if (c === undefined) return { status: 'unrated' };
  if (within(c, row.groove_radius_max ?? 0.1 * T)) return sharp;

  const supported = within(T / 2, washer);
  const gain = 1 + 1.3 * (washer / T) ** (washer > T ? 2 : 3);
  const rated = (bare) => {
    const load = min(Pr, bare * gain) || undefined;
    return { status: 'pass', sharp: supported && within(Pr, load), load };
  };
  const { limit, ownLimit, loadAt, bound, estimate } = isMetric(row)
    ? metricCorner(row, given, scale)
    : inchCorner(row, finish, given, scale, supported);
  if (!limit) return within(max(1.5 * T, c), washer) ? sharp : { status: 'unrated' };
  if (within(c, limit)) return rated(loadAt(c));
  if (within(T, washer)) return rated((min(Pr, loadAt(limit)) * limit) / c);

  const certain = !bearing || !within(bearing.r_min / MM, row.corner_radius_max);
  const status = ownLimit && certain ? 'fail' : 'unrated';
  if (!estimates || !estimate) return { status };
  const failsAbove = isMetric(row) && cornerTyped ? rated(estimate(min(c, bound))).load : undefined;
  return { ...(within(c, bound) ? rated(estimate(c)) : { status }), failsAbove };
}

/** How far a flat lugged ring dishes under a force P, by Seeger's formula in N and mm. */
export function dishing(row, given, P) {
  const c = cornerSize(given);
  if (isBowed(row) || isERing(row) || !P || c === undefined) return undefined;
  const [T, w] = [thicknessOf(row) * MM, (given.washer ?? 0) * MM];
  const [E, G] = [row.b ?? row.large_section * MM, row.d2 ?? row.groove_dia * MM];
  const m = (isInternal(row) ? 0.7 : 0.75) * E;
  const y = isInternal(row) ? G - 2 * m : G;
  const K = ((PI * 210_000 * T ** 3) / 6) * log(1 + (2 * m) / y) * (1 + 1.3 * (w / T) ** 3);
  const h = max(c * MM + 0.05, min(0.6, 0.3 + 0.002 * given.S * MM));
  return (P * 4.4482216152605 * h ** 2) / K / MM;
}
