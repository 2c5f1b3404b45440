// The estimates of a load or a speed, written out a second time. Those of a corner, a near size and hot aluminium
// stand beside the rules that they extend.
import { isListedFor, isRatedNear, outwardOf, preload } from './oracle-fit.js';
import { heated } from './oracle-material.js';
import { dimensions, grooveFactorOf, isUnratedStainless, springRatings, travel } from './oracle.js';
import { ALL_ROWS, isInternal, isMetric, KN, MM, nearestListed, thicknessOf, within } from './tables.js';

const { abs, max, min } = Math;
const CLIP_10 = ALL_ROWS.find(({ id, d2 }) => id === 'DIN6799' && d2 === 10);

/** An E-clip above size 10 takes that size's loads. */
function withLoads(row) {
  const { FN, FN_d1, FR, FRg, d2 } = CLIP_10;
  return row.id === 'DIN6799' && row.d2 > d2 ? { ...row, FN, FN_d1, FR, FRg, FN_d2: d2 } : row;
}

/**
 * A ring that a near size strains is rated as on its listed diameter, whatever the tolerance.
 * A DIN ring keeps the real S, which sets only its edge margin and overlap.
 */
function diametersRated(row, design) {
  const { S, seat } = design;
  const listed = nearestListed(row, S);
  const strained =
    outwardOf(row) * (listed - S) > 0 && !isListedFor(row, S) && isRatedNear(row, { S, seat: S });
  return strained
    ? { S: isMetric(row) ? S : listed, seat: isInternal(row) ? max(listed, seat) : min(listed, seat) }
    : { S, seat };
}

/** The shares of a carbon steel ring's load and speed that this ring has; NaN where it is too hot to estimate. */
export function stainlessShares(row, finish, { temp = 70 }) {
  if (!isUnratedStainless(row, finish)) return { load: 1, speed: 1 };
  if (finish === 'cres') return temp <= 450 ? { load: 0.9, speed: 0.9 } : { load: NaN, speed: NaN };
  const { share, tooHot } = heated('stainless', temp);
  return tooHot ? { load: NaN, speed: NaN } : { load: 0.15 * share, speed: 0.4 * share };
}

/** The thrust at which a turning part drags a DIN ring round. */
function metricRotation(row, f) {
  const { s, b, d1, d2, d3 } = row;
  const lbf = KN / 1000;
  if (row.id === 'DIN6799') {
    const E = (d3 - d2) / 2;
    return (lbf * 1723.7 * s * (E / 3) ** 2) / (18 * f * (d2 + 1.5 * E));
  }
  const N = d3 - outwardOf(row) * 0.75 * b;
  return (lbf * min(1723.7, (210_000 * b * abs(d1 - d3)) / N ** 2) * s * b ** 2) / (18 * f * N);
}

/** Whether the estimate for a housing wall under three depths applies. */
export const coversThinHousing = (row, { wall, depth, impact }) =>
  isInternal(row) && !impact && within(max(depth, 0.25 / MM), wall) && !within(3 * depth, wall);

/** A brittle housing's yield and doubled factor; a yield of NaN where nothing is estimated. */
export function grooveStrength(row, design, { Y, brittle, brittleY }) {
  const { grooveFactor = grooveFactorOf(row) } = design;
  if (!brittle) return { Y, grooveFactor };
  const covered = design.estimates && isInternal(row);
  return { Y: covered ? brittleY : NaN, grooveFactor: 2 * grooveFactor };
}

/** The ratings by check id, with estimates in place of those that the standard lacks, and the `corner`. */
export function estimatedRatings(row, finish, design, material) {
  const { wall, depth } = design;
  const diameters = diametersRated(row, design);
  const own = springRatings(withLoads(row), finish, {
    ...design,
    ...diameters,
    ...grooveStrength(row, design, material),
  });
  const shares = stainlessShares(row, finish, design);
  const wallShare = coversThinHousing(row, design) ? (wall / (3 * depth)) ** 2 : 1;
  const Pr = own['ring-thrust'] * shares.load;
  const Pg = own['groove-thrust'] * wallShare;
  const d = max(0, (outwardOf(row) * (dimensions(row, finish).G - diameters.seat)) / 2);
  const ownImpact = isUnratedStainless(row, finish) ? undefined : own['ring-impact'];
  return {
    corner: own.corner,
    'ring-thrust': Pr,
    'groove-thrust': Pg,
    'ring-impact': ownImpact ?? (Pr * thicknessOf(row)) / 20,
    'groove-impact': material.brittle ? NaN : (Pg * d) / 2,
    'ring-vibration': own['ring-vibration'] ?? Pr / 2,
    'groove-vibration': own['groove-vibration'] ?? Pg / 2,
    rotation: (isMetric(row) ? metricRotation(row, design.friction) : own.rotation) * shares.load,
    speed: own.speed * shares.speed,
  };
}

/** The energy with which a vibrating part that nothing holds against the ring hammers it. */
export function hammering(row, finish, design) {
  const { thrust, inertia, widthMin, endPlay = 0 } = design;
  if (max(thrust, preload(row, finish)) > inertia) return 0;
  return inertia * (widthMin ? max(0, travel(row, finish, design)) : max(0.3 / MM, endPlay));
}
