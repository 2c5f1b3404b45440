import { figure, type Figure, type Kind } from '../figures.ts';
import type { Check, CheckId, Rating, Status, Step } from './check.ts';
import { cornerOf } from './corner.ts';
import { rateGrooveImpact, rateRingImpact } from './impact.ts';
import { rateRotation } from './rotation.ts';
import type { Seat } from './seat.ts';
import { rateSpeed } from './speed.ts';
import { grooveThrust, rateRingThrust, sharpRingThrust } from './thrust.ts';
import { inertiaForce, rateGrooveVibration, rateRingVibration } from './vibration.ts';

interface Load {
  id: CheckId;
  demand: Figure | Step | undefined;
  rating: Rating;
}

const BRITTLE = [
  'The formulas do not hold for a brittle shaft such as cast iron. Use a ductile shaft, or prove it by test.',
];

const entered = (value: number | undefined, kind: Kind) =>
  value === undefined ? undefined : figure(value, kind, 'demand');

function rateLoads(seat: Seat): Load[] {
  const { design } = seat;
  const corner = cornerOf(seat);
  const Pr = sharpRingThrust(seat);
  const Pg = grooveThrust(seat);
  const ringThrust = rateRingThrust(seat, Pr, corner);
  const thrust = entered(design.thrust, 'force');
  const turning = design.friction === undefined ? undefined : entered(design.thrust ?? 0, 'force');
  const impact = entered(design.impact, 'energy');
  const inertia = inertiaForce(design);

  const loads: Load[] = [
    { id: 'ring-thrust', demand: thrust, rating: ringThrust },
    {
      id: 'groove-thrust',
      demand: thrust,
      rating: { clause: seat.standard.grooveThrust.clause, capacity: Pg },
    },
    { id: 'rotation', demand: turning, rating: rateRotation(seat) },
    { id: 'ring-impact', demand: impact, rating: rateRingImpact(seat, Pr, corner) },
    { id: 'groove-impact', demand: impact, rating: rateGrooveImpact(seat, Pg) },
    {
      id: 'ring-vibration',
      demand: inertia,
      rating: rateRingVibration(seat, corner, inertia, ringThrust.capacity),
    },
    { id: 'groove-vibration', demand: inertia, rating: rateGrooveVibration(seat, inertia, Pg) },
    { id: 'speed', demand: entered(design.rpm, 'speed'), rating: rateSpeed(seat) },
  ];
  if (!design.brittle) return loads;
  const clause = `${seat.standard.id}, limitation on use`;
  return loads.map((load) => ({ ...load, rating: { clause, note: BRITTLE } }));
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

function loadStatus({ demand, rating: { capacity, exempt } }: Load): Status {
  if (!demand) return 'idle';
  if (exempt) return 'pass';
  if (!capacity) return 'unrated';
  return capacity.value >= demand.value ? 'pass' : 'fail';
}

/** Every load check on `seat`. The figures for `worstSeat` stand beside them and set no status. */
export function checkLoads(seat: Seat, worstSeat?: Seat): Check[] {
  const worstLoads = worstSeat && rateLoads(worstSeat);
  return rateLoads(seat).map((load, index) => {
    const { id, demand, rating } = load;
    const { capacity } = rating;
    const worst = worstLoads?.[index]?.rating.capacity;
    const results = capacity ? [capacity] : [];
    if (demand && 'formula' in demand) results.push(demand);
    return {
      id,
      group: 'load',
      status: loadStatus(load),
      clause: rating.clause,
      demand,
      capacity,
      margin: marginOf(capacity, demand),
      worst: worst && { capacity: worst, margin: marginOf(worst, demand) },
      results,
      note: rating.note,
      inferred: capacity?.inferred ?? [],
    };
  });
}

export type RatedCheck = Check & { capacity: Figure };

/** The weakest of ring thrust, groove thrust and, when the part turns, rotation; none if one is unrated. */
export function weakestInThrust(
  { design, standard }: Seat,
  checks: readonly Check[],
): RatedCheck | undefined {
  const turns = design.friction !== undefined && standard.rotation?.kind !== 'locked';
  const limiting = checks.filter(
    ({ id }) => id === 'ring-thrust' || id === 'groove-thrust' || (id === 'rotation' && turns),
  );
  if (!limiting.every((check): check is RatedCheck => check.capacity !== undefined)) return undefined;
  return limiting.reduce((least, check) => (check.capacity.value < least.capacity.value ? check : least));
}
