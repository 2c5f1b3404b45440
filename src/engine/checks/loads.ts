import { BRITTLE, isBrittle, sizeBeyondTable } from '../catalogue/materials.ts';
import { cornerOf } from '../catalogue/ratings/part-corner.ts';
import type { Rating, Ratings } from '../catalogue/ratings/ratings.ts';
import type { Seat } from '../catalogue/seat.ts';
import { isLocked, type Standard } from '../catalogue/standards/standard.ts';
import { figure, phrase, type Figure, type Phrase } from '../figures/figures.ts';
import type { Step } from '../figures/terms.ts';
import type { Check, CheckId } from './check.ts';
import type { Demands } from './demands.ts';
import { type Load, LoadCheck } from './load-check.ts';
import { rateNetSection } from './net-section.ts';
import { underLoads } from './rotation.ts';

const NO_FORCE = figure(0, 'force', 'demand');

/** The checks whose capacity follows the yield strength. */
export const ON_YIELD: readonly CheckId[] = [
  'groove-thrust',
  'groove-impact',
  'groove-vibration',
  'net-section',
];

const unrated = (load: Load, note: Phrase): Load => ({
  id: load.id,
  demand: load.demand,
  rating: { clause: load.rating.clause, note },
});

const noRule = ({ title }: Standard, load: string): Rating => ({
  clause: title,
  note: [`${title} gives no rating for ${load}. Choose a family that has one, or prove it by test.`],
});

/** Puts the inertia force beside the static capacity, which is all that can be said without a rating. */
function withStatic(rating: Rating, inertia: Step | undefined, { capacity }: Rating): Rating {
  if (rating.capacity || !inertia || !capacity) return rating;
  const note = phrase`${rating.note ?? []} For information only: the inertia force is ${inertia} and the static capacity ${capacity}.`;
  return { clause: rating.clause, note };
}

function rateLoads(seat: Seat, demands: Demands): Load[] {
  const { design, standard, side } = seat;
  const { ratings } = standard;
  const { thrust, inertia, force, impact, speed } = demands;
  const corner = cornerOf(seat);
  const rate = (rule: Ratings['ringImpact'], load: string) => rule?.(seat, corner) ?? noRule(standard, load);
  const ring = ratings.ringThrust(seat, corner);
  const groove = ratings.grooveThrust(seat);

  const loads: Load[] = [
    { id: 'ring-thrust', demand: thrust, rating: ring },
    { id: 'groove-thrust', demand: thrust, rating: groove },
    {
      id: 'rotation',
      demand: design.friction === undefined ? undefined : (force ?? NO_FORCE),
      rating: underLoads(rate(ratings.rotation, 'a part that turns against the ring'), seat, demands),
    },
    { id: 'ring-impact', demand: impact, rating: rate(ratings.ringImpact, 'impact') },
    { id: 'groove-impact', demand: impact, rating: rate(ratings.grooveImpact, 'impact') },
    {
      id: 'ring-vibration',
      demand: inertia,
      rating: withStatic(rate(ratings.ringVibration, 'vibration'), inertia, ring),
    },
    {
      id: 'groove-vibration',
      demand: inertia,
      rating: withStatic(rate(ratings.grooveVibration, 'vibration'), inertia, groove),
    },
    { id: 'speed', demand: speed, rating: rate(ratings.speed, 'speed') },
  ];
  const back = design[side.keys.back];
  if (back) loads.push({ id: 'net-section', demand: force, rating: rateNetSection(seat, back) });
  if (isBrittle(design)) return loads.map((load) => unrated(load, BRITTLE));
  const unknown = sizeBeyondTable(design);
  return unknown ? loads.map((load) => (ON_YIELD.includes(load.id) ? unrated(load, unknown) : load)) : loads;
}

/** Every load check on `seat`. The figures for `worstSeat` stand beside them and set no status. */
export function checkLoads(seat: Seat, demands: Demands, worstSeat?: () => Seat): Check[] {
  let worstLoads: Load[] | undefined;
  return rateLoads(seat, demands).map(
    (load, index) =>
      new LoadCheck(
        load,
        worstSeat && (() => (worstLoads ??= rateLoads(worstSeat(), demands))[index]?.rating.capacity),
      ),
  );
}

export type RatedCheck = Check & { capacity: Figure };

/** The weakest of ring thrust, groove thrust and, where they apply, rotation and the net section; none if one is unrated. */
export function weakestInThrust(
  { design, standard }: Seat,
  checks: readonly Check[],
): RatedCheck | undefined {
  const turns = design.friction !== undefined && !isLocked(standard);
  const limiting = checks.filter(
    ({ id }) =>
      id === 'ring-thrust' || id === 'groove-thrust' || id === 'net-section' || (id === 'rotation' && turns),
  );
  if (!limiting.every((check): check is RatedCheck => check.capacity !== undefined)) return undefined;
  return limiting.reduce((least, check) => (check.capacity.value < least.capacity.value ? check : least));
}
