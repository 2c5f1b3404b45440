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

/** `rate` gives nothing where the seat's standard has no rule for the load. */
const byRule =
  (load: string, rate: (ratings: Ratings, seat: Seat) => Rating | undefined): Load['rate'] =>
  (seat) =>
    rate(seat.standard.ratings, seat) ?? noRule(seat.standard, load);

const ringThrust = (seat: Seat) => seat.standard.ratings.ringThrust(seat, cornerOf(seat));
const grooveThrust = (seat: Seat) => seat.standard.ratings.grooveThrust(seat);
const rotation = byRule('a part that turns against the ring', (ratings, seat) => ratings.rotation?.(seat));
const ringImpact = byRule('impact', (ratings, seat) => ratings.ringImpact?.(seat, cornerOf(seat)));
const grooveImpact = byRule('impact', (ratings, seat) => ratings.grooveImpact?.(seat));
const ringVibration = byRule('vibration', (ratings, seat) => ratings.ringVibration?.(seat, cornerOf(seat)));
const grooveVibration = byRule('vibration', (ratings, seat) => ratings.grooveVibration?.(seat));
const releaseSpeed = byRule('speed', (ratings, seat) => ratings.speed?.(seat));

/** Puts the inertia force beside the static capacity, which is all that can be said without a rating. */
const withStatic =
  (rate: Load['rate'], inertia: Step | undefined, rateStatic: Load['rate']): Load['rate'] =>
  (seat) => {
    const rating = rate(seat);
    const capacity = !rating.capacity && inertia && rateStatic(seat).capacity;
    if (!capacity) return rating;
    const note = phrase`${rating.note ?? []} For information only: the inertia force is ${inertia} and the static capacity ${capacity}.`;
    return { clause: rating.clause, note };
  };

function loadsOn({ design, side }: Seat, demands: Demands): Load[] {
  const { thrust, inertia, force, impact, speed } = demands;
  const loads: Load[] = [
    { id: 'ring-thrust', demand: thrust, rate: ringThrust },
    { id: 'groove-thrust', demand: thrust, rate: grooveThrust },
    {
      id: 'rotation',
      demand: design.friction === undefined ? undefined : (force ?? NO_FORCE),
      rate: (seat) => underLoads(rotation(seat), seat, demands),
    },
    { id: 'ring-impact', demand: impact, rate: ringImpact },
    { id: 'groove-impact', demand: impact, rate: grooveImpact },
    { id: 'ring-vibration', demand: inertia, rate: withStatic(ringVibration, inertia, ringThrust) },
    { id: 'groove-vibration', demand: inertia, rate: withStatic(grooveVibration, inertia, grooveThrust) },
    { id: 'speed', demand: speed, rate: releaseSpeed },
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
