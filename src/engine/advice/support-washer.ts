import type { System } from '../catalogue/table-types.ts';
import type { CheckId } from '../checks/check.ts';
import { MM, phrase, roundNoise } from '../figures/figures.ts';
import type { RingResult } from '../select/assess-ring.ts';
import type { Assessment } from '../select/evaluate.ts';
import { needingAttention, curedBy, tryChange, type Remedy } from './trial.ts';

const STEPS = { mm: 0.5 * MM, in: 1 / 64 };
/** In ring thicknesses. A washer this thick gives 33 times the load, so a thicker one cures nothing more. */
const THICKEST = 5;

const HELPED: readonly CheckId[] = [
  'corner',
  'ring-thrust',
  'ring-impact',
  'ring-vibration',
  'combined',
  'bearing-clearance',
];

/** A stock size is named in its own unit, whatever the display: 1.5 mm, or 3/64 in. */
export function stockThickness(thickness: number, system: System): string {
  if (system === 'mm') return `${Math.round((2 * thickness) / MM) / 2} mm`;
  let [above, below] = [Math.round(thickness * 64), 64];
  while (below > 1 && above % 2 === 0) [above, below] = [above / 2, below / 2];
  return `${above}/${below} in`;
}

/** Stock thicknesses from the ring's own upward, and above any washer that is already there. */
function thicknessesFor({ seat: { T, standard, design } }: RingResult): number[] {
  const step = STEPS[standard.system];
  const first = Math.ceil(roundNoise(T.value / step) - 1e-6);
  const count = Math.ceil((THICKEST * T.value) / step) - first + 1;
  return Array.from({ length: count }, (_, index) => roundNoise((first + index) * step)).filter(
    (thickness) => thickness > (design.washer ?? 0),
  );
}

/** The thinnest washer with which the ring passes, or else the thinnest that cures as much as any would. */
export function supportWasher(ring: RingResult): Remedy | undefined {
  if (!ring.corner.c || !needingAttention(ring, HELPED).length) return undefined;
  const tried = thicknessesFor(ring).map((washer) => ({ washer, cures: curedBy(ring, HELPED, { washer }) }));
  const most = Math.max(0, ...tried.map(({ cures }) => cures.length));
  const curing = tried.filter(({ cures }) => most > 0 && cures.length === most);
  const best = curing.find(({ washer }) => tryChange(ring, { washer }).verdict === 'pass') ?? curing[0];
  return (
    best && {
      text: phrase`Fit a ${stockThickness(best.washer, ring.seat.standard.system)} support washer between the ${ring.seat.design.bearing ? 'bearing' : 'part'} and the ring.`,
      change: { washer: best.washer },
      cures: best.cures,
    }
  );
}

/** A bearing's corner often pushes the plain ring aside for a dearer one, where a washer would have done. */
export function washerForOrdinaryRing({ design, offers, chosen }: Assessment): Remedy | undefined {
  if (!design.bearing || design.washer || (design.part ?? design.family)) return undefined;
  const plain = offers.find(
    ({ standard }) => standard.kind === 'plain' && standard.system === design.bearing?.system,
  )?.ring;
  const { change } = (plain && plain !== chosen.ring && supportWasher(plain)) || {};
  if (!plain || !change?.washer || tryChange(plain, change).verdict !== 'pass') return undefined;
  return {
    text: phrase` With a ${stockThickness(change.washer, plain.seat.standard.system)} support washer, the ordinary ${plain.seat.part.name} would pass.`,
    change,
    cures: [],
  };
}
