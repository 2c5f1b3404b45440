import { BRITTLE, isBrittle, sizeBeyondTable } from '../catalogue/materials.ts';
import { rateGrooveImpact, rateRingImpact } from '../catalogue/ratings/impact.ts';
import { rateSpeed } from '../catalogue/ratings/speed.ts';
import { grooveThrust, rateRingThrust, sharpRingThrust } from '../catalogue/ratings/thrust.ts';
import { rateGrooveVibration, rateRingVibration } from '../catalogue/ratings/vibration.ts';
import type { Seat } from '../catalogue/seat.ts';
import { figure, type Figure, type Phrase } from '../figures/figures.ts';
import type { Step } from '../figures/terms.ts';
import type { Check, CheckId, Rating, Status } from './check.ts';
import { cornerOf } from './corner.ts';
import type { Demands } from './demands.ts';
import { rateNetSection } from './net-section.ts';
import { rateRotation } from './rotation.ts';

interface Load {
  id: CheckId;
  demand: Figure | Step | undefined;
  rating: Rating;
}

const RING_IN_COMPRESSION = [
  'The rating assumes that the ring is harder than the wall, and does not crush first.',
];
const NO_FORCE = figure(0, 'force', 'demand');

/** The checks whose capacity follows the yield strength. */
export const ON_YIELD: readonly CheckId[] = [
  'groove-thrust',
  'groove-impact',
  'groove-vibration',
  'net-section',
];

const unrated = (load: Load, note: Phrase): Load => ({
  ...load,
  rating: { clause: load.rating.clause, note },
});

function rateLoads(seat: Seat, demands: Demands): Load[] {
  const { design } = seat;
  const { thrust, inertia, force, impact, speed } = demands;
  const corner = cornerOf(seat);
  const Pr = sharpRingThrust(seat);
  const Pg = grooveThrust(seat);
  const ringThrust = rateRingThrust(seat, Pr, corner);
  const turning = design.friction === undefined ? undefined : (force ?? NO_FORCE);

  const loads: Load[] = [
    { id: 'ring-thrust', demand: thrust, rating: ringThrust },
    {
      id: 'groove-thrust',
      demand: thrust,
      rating: { clause: seat.standard.grooveThrust.clause, capacity: Pg, note: RING_IN_COMPRESSION },
    },
    { id: 'rotation', demand: turning, rating: rateRotation(seat, demands) },
    { id: 'ring-impact', demand: impact, rating: rateRingImpact(seat, Pr, corner) },
    { id: 'groove-impact', demand: impact, rating: rateGrooveImpact(seat, Pg) },
    {
      id: 'ring-vibration',
      demand: inertia,
      rating: rateRingVibration(seat, corner, inertia, ringThrust.capacity),
    },
    { id: 'groove-vibration', demand: inertia, rating: rateGrooveVibration(seat, inertia, Pg) },
    { id: 'speed', demand: speed, rating: rateSpeed(seat) },
  ];
  if (design.bore)
    loads.push({ id: 'net-section', demand: force, rating: rateNetSection(seat, design.bore) });
  if (isBrittle(design)) return loads.map((load) => unrated(load, BRITTLE));
  const unknown = sizeBeyondTable(design);
  return unknown ? loads.map((load) => (ON_YIELD.includes(load.id) ? unrated(load, unknown) : load)) : loads;
}

/** Not tidied: a capacity a hair below the demand must keep a margin below 1. */
function marginOf(capacity: Figure | undefined, demand: Figure | undefined): Figure | undefined {
  if (!capacity || !demand?.value) return undefined;
  return {
    value: capacity.value / demand.value,
    kind: 'number',
    role: 'margin',
    inferred: capacity.inferred,
  };
}

function loadStatus({ demand, rating: { capacity, exempt, doubt } }: Load): Status {
  if (!demand) return 'idle';
  if (exempt) return 'pass';
  if (!capacity) return 'unrated';
  if (capacity.value < demand.value) return 'fail';
  return doubt ? 'unrated' : 'pass';
}

/** Every load check on `seat`. The figures for `worstSeat` stand beside them and set no status. */
export function checkLoads(seat: Seat, demands: Demands, worstSeat?: Seat): Check[] {
  const worstLoads = worstSeat && rateLoads(worstSeat, demands);
  return rateLoads(seat, demands).map((load, index) => {
    const { id, demand, rating } = load;
    const { capacity } = rating;
    const worst = worstLoads?.[index]?.rating.capacity;
    const results = capacity ? [capacity] : [];
    if (demand && 'formula' in demand) results.push(demand);
    const status = loadStatus(load);
    return {
      id,
      group: 'load',
      status,
      clause: rating.clause,
      demand,
      capacity,
      margin: marginOf(capacity, demand),
      worst: worst && { capacity: worst, margin: marginOf(worst, demand) },
      results,
      note: status === 'fail' ? undefined : (rating.doubt ?? rating.note),
      inferred: capacity?.inferred ?? [],
    };
  });
}

export type RatedCheck = Check & { capacity: Figure };

/** The weakest of ring thrust, groove thrust and, where they apply, rotation and the net section; none if one is unrated. */
export function weakestInThrust(
  { design, standard }: Seat,
  checks: readonly Check[],
): RatedCheck | undefined {
  const turns = design.friction !== undefined && standard.rotation?.kind !== 'locked';
  const limiting = checks.filter(
    ({ id }) =>
      id === 'ring-thrust' || id === 'groove-thrust' || id === 'net-section' || (id === 'rotation' && turns),
  );
  if (!limiting.every((check): check is RatedCheck => check.capacity !== undefined)) return undefined;
  return limiting.reduce((least, check) => (check.capacity.value < least.capacity.value ? check : least));
}
