import { BRITTLE, isBrittle, materials } from '../design/materials.ts';
import type { EdgeMargin } from '../ratings/ratings.ts';
import { withInference } from '../ratings/sheet-rules.ts';
import type { Seat } from '../design/seat.ts';
import { remainderOf, stoutWall, THINNEST_RATED_WALL, wallCheck } from '../checks/wall.ts';
import type { Demands } from '../checks/demands.ts';
import type { Effect } from '../checks/effects.ts';
import type { Method } from '../checks/method.ts';
import { estimatedBy, figure, phrase, withRole } from '../figures/figures.ts';
import { step, term, type Term } from '../figures/terms.ts';

/** A housing that is brittle, or thin behind its groove. */

const CAST = estimatedBy(
  'Brittle housing',
  'the groove in a brittle housing is rated with twice the safety factor, on its yield strength or, for grey iron, its tensile strength in the casting',
);
const THIN = estimatedBy(
  'Thin housing wall',
  'a wall under three groove depths bends, so the groove’s load falls with the square of its thickness',
);

const NO_IMPACT = [
  'No estimate covers impact on a groove in a brittle housing. A ductile one would make it rated.',
];

/** It stands in for a housing that is only said to be brittle. */
const WEAKEST_IRON = Math.min(
  ...materials.flatMap((material) => (material.yield ? [] : (material.ultimate ?? []))),
);

export const isBrittleHousing = ({ design, side }: Seat) => side.id === 'bore' && isBrittle(design);

/** Grey iron has no yield point. Its compressive proof stress is twice its tensile strength, so that is a safe stand-in. */
export function strengthOfCasting({ design: { material, yield: typed }, Y }: Seat): Term {
  if (typed ?? material?.yield) return Y;
  const meaning = material
    ? 'tensile strength in the casting'
    : 'tensile strength of the weakest listed grey iron';
  return term('Y', meaning, figure(material?.ultimate ?? WEAKEST_IRON, 'stress', 'value', [CAST]));
}

export function brittleEffects(seat: Seat): Partial<Record<'ring' | 'groove' | 'grooveImpact', Effect>> {
  if (!isBrittle(seat.design)) return {};
  if (!isBrittleHousing(seat)) return { ring: { unrated: BRITTLE }, groove: { unrated: BRITTLE } };
  return {
    ring: CAST,
    groove: { share: term('kc', 'share for a brittle housing', figure(0.5, 'number', 'value', [CAST])) },
    grooveImpact: { unrated: NO_IMPACT },
  };
}

/** A casting chips, so it needs the standard's full margin, and at least three groove depths. */
export function edgeMarginOfCasting(seat: Seat): EdgeMargin {
  const { clause, full: listed } = seat.standard.ratings.edgeMargin(seat);
  const depths = step('Z', 'least edge margin', 'length', 'min')('3 × {d}', [seat.d], 3 * seat.d.value);
  const full = withInference(CAST, depths.value > listed.value ? depths : listed);
  const note = phrase`A brittle housing needs the full edge margin. Lengthening it to ${full} would make it rated.`;
  return { clause, full, unrated: { always: false, note } };
}

/** For a wall from one groove depth to three, with no impact. */
export function thinWall(
  seat: Seat,
  { impact }: Demands,
): (Pick<Method, 'wall' | 'leastWall'> & { effect: Effect }) | undefined {
  const { wall } = seat.side.needsStoutWall ? remainderOf(seat) : {};
  const stout = stoutWall(seat);
  const leastWall = withInference(
    THIN,
    seat.d.value > THINNEST_RATED_WALL.value ? withRole(seat.d, 'min') : THINNEST_RATED_WALL,
  );
  if (!wall || wall.value >= stout.value || wall.value < leastWall.value || impact?.value) return undefined;
  const share = step('kb', 'share for the thin wall', 'number')(
    '({w} / (3 × {dn}))²',
    [wall, term('dn', 'groove depth', seat.d)],
    (wall.value / stout.value) ** 2,
  );
  const note = phrase`The thinnest wall behind the groove is ${wall}. Under ${stout}, the groove is rated lower.`;
  return {
    effect: { share: withInference(THIN, share) },
    wall: [wallCheck(seat, wall, 'pass', phrase`wall ≥ ${leastWall}`, note, leastWall)],
    leastWall,
  };
}
