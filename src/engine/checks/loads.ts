import type { Rating } from '../ratings/ratings.ts';
import type { Seat } from '../design/seat.ts';
import { isLocked } from '../standards/standard.ts';
import { figure, phrase, type Figure } from '../figures/figures.ts';
import type { Step } from '../figures/terms.ts';
import type { Check, CheckId } from './check.ts';
import type { Demands } from './demands.ts';
import { checkLoad, type Load } from './load-check.ts';
import type { LoadRatings } from './load-ratings.ts';
import { overloadOf } from './overload.ts';

const NO_FORCE = figure(0, 'force', 'demand');

/** The checks whose capacity follows the yield strength. */
export const ON_YIELD: readonly CheckId[] = [
  'groove-thrust',
  'groove-impact',
  'groove-vibration',
  'net-section',
];

/** Puts the inertia force beside the static capacity, which is all that can be said without a rating. */
function withStatic(rating: Rating, inertia: Step | undefined, rateStatic: () => Rating): Rating {
  const capacity = !rating.capacity && inertia && rateStatic().capacity;
  if (!capacity) return rating;
  const note = phrase`${rating.note ?? []} For information only: the inertia force is ${inertia} and the static capacity ${capacity}.`;
  return { clause: rating.clause, note };
}

function loadsOn(rated: Seat, demands: Demands, ratings: LoadRatings): Load[] {
  const { design, side } = rated;
  const { thrust, inertia, force, impact, speed } = demands;
  const steady = (member: 'ring' | 'groove'): Load => ({
    id: `${member}-thrust`,
    demand: thrust,
    rate: ratings[`${member}-thrust`],
    overload: () => overloadOf(member, rated, demands),
  });
  const shaken = (member: 'ring' | 'groove'): Load => ({
    ...steady(member),
    id: `${member}-vibration`,
    demand: inertia,
    rate: (seat) =>
      withStatic(ratings[`${member}-vibration`](seat), inertia, () => ratings[`${member}-thrust`](seat)),
  });
  const loads: Load[] = [
    steady('ring'),
    steady('groove'),
    {
      id: 'rotation',
      demand: design.friction === undefined ? undefined : (force ?? NO_FORCE),
      rate: ratings.rotation,
    },
    { id: 'ring-impact', demand: impact, rate: ratings['ring-impact'] },
    { id: 'groove-impact', demand: impact, rate: ratings['groove-impact'] },
    shaken('ring'),
    shaken('groove'),
    { id: 'speed', demand: speed, rate: ratings.speed },
  ];
  if (design[side.keys.back]) loads.push({ id: 'net-section', demand: force, rate: ratings['net-section'] });
  return loads;
}

/** Every load check on `seat`. The figures for `worstSeat` stand beside them and set no status. */
export const checkLoads = (seat: Seat, demands: Demands, ratings: LoadRatings, worstSeat?: Seat): Check[] =>
  loadsOn(seat, demands, ratings).map((load) => checkLoad(load, seat, worstSeat));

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
