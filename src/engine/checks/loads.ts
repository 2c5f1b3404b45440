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

const unrated = ({ id, demand, rate }: Load, note: Phrase): Load => ({
  id,
  demand,
  rate: (seat) => ({ clause: rate(seat).clause, note }),
});

const noRule = ({ title }: Standard, load: string): Rating => ({
  clause: title,
  note: [`${title} gives no rating for ${load}. Choose a family that has one, or prove it by test.`],
});

/** Puts the inertia force beside the static capacity, which is all that can be said without a rating. */
function withStatic(rating: Rating, inertia: Step | undefined, rateStatic: () => Rating): Rating {
  const capacity = !rating.capacity && inertia && rateStatic().capacity;
  if (!capacity) return rating;
  const note = phrase`${rating.note ?? []} For information only: the inertia force is ${inertia} and the static capacity ${capacity}.`;
  return { clause: rating.clause, note };
}

function loadsOn(rated: Seat, demands: Demands): Load[] {
  const { design, standard, side } = rated;
  const { ratings } = standard;
  const { thrust, inertia, force, impact, speed } = demands;
  const corner = cornerOf(rated);
  const rate = (seat: Seat, rule: Ratings['ringImpact'], load: string) =>
    rule?.(seat, corner) ?? noRule(standard, load);
  const ring = (seat: Seat) => rate(seat, ratings.ringThrust, 'thrust');

  const loads: Load[] = [
    { id: 'ring-thrust', demand: thrust, rate: ring },
    { id: 'groove-thrust', demand: thrust, rate: ratings.grooveThrust },
    {
      id: 'rotation',
      demand: design.friction === undefined ? undefined : (force ?? NO_FORCE),
      rate: (seat) =>
        underLoads(rate(seat, ratings.rotation, 'a part that turns against the ring'), seat, demands),
    },
    { id: 'ring-impact', demand: impact, rate: (seat) => rate(seat, ratings.ringImpact, 'impact') },
    { id: 'groove-impact', demand: impact, rate: (seat) => rate(seat, ratings.grooveImpact, 'impact') },
    {
      id: 'ring-vibration',
      demand: inertia,
      rate: (seat) => withStatic(rate(seat, ratings.ringVibration, 'vibration'), inertia, () => ring(seat)),
    },
    {
      id: 'groove-vibration',
      demand: inertia,
      rate: (seat) =>
        withStatic(rate(seat, ratings.grooveVibration, 'vibration'), inertia, () =>
          ratings.grooveThrust(seat),
        ),
    },
    { id: 'speed', demand: speed, rate: (seat) => rate(seat, ratings.speed, 'speed') },
  ];
  const back = design[side.keys.back];
  if (back) loads.push({ id: 'net-section', demand: force, rate: (seat) => rateNetSection(seat, back) });
  if (isBrittle(design)) return loads.map((load) => unrated(load, BRITTLE));
  const unknown = sizeBeyondTable(design);
  return unknown ? loads.map((load) => (ON_YIELD.includes(load.id) ? unrated(load, unknown) : load)) : loads;
}

/** Every load check on `seat`. The figures for `worstSeat` stand beside them and set no status. */
export const checkLoads = (seat: Seat, demands: Demands, worstSeat?: () => Seat): Check[] =>
  loadsOn(seat, demands).map((load) => new LoadCheck(load, seat, worstSeat));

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
