import { uncapitalised } from '../../helpers/words.ts';
import { partIn } from '../standards/parts.ts';
import { roomNeeded } from '../checks/clearance.ts';
import { appliedDemands } from '../checks/demands.ts';
import { travelOn } from '../checks/wave-spring.ts';
import { hasTwoRings, ringCount } from '../design/stack.ts';
import { length, phrase, roundNoise, withRole } from '../figures/figures.ts';
import type { RingResult } from '../select/assess-ring.ts';
import { takeUpRemedies } from './take-up-remedies.ts';
import { needingAttention, choosing, leastChange, remedyIfCuring, type Remedy } from './trial.ts';

/** No remedy asks a shop to hold a length closer than this. */
const CLOSEST = 0.001;
const LOCATION = ['groove-location'] as const;

function* betterLocation(ring: RingResult): Generator<Remedy | undefined> {
  const { location, groove, seat } = ring;
  if (!location || !needingAttention(ring, LOCATION).length) return;
  const { stack, machiningTol, gap, outcome, shims, spring } = location;
  const { widthMin: least = 0, widthMax: greatest = 0, stack: parts, endPlay } = seat.design;
  // Which of several parts to change is the user's choice.
  const isManual = Boolean(parts);
  const loosest = parts && [...parts].sort((a, b) => b.max - b.min - (a.max - a.min))[0];
  yield* takeUpRemedies(ring);
  if (greatest > least + CLOSEST) {
    yield leastChange(ring, LOCATION, {
      key: 'widthMax',
      from: greatest,
      to: roundNoise(least + CLOSEST),
      isManual,
      say: (value) =>
        phrase`Shrink the stack’s tolerance by ${length(greatest - value, 'min', [gap.max])}, to ${length(value - least, 'max', [gap.max])} in all${loosest ? `; ${loosest.name} has the most` : ''}.`,
    });
  }
  if (machiningTol.value > CLOSEST) {
    yield leastChange(ring, LOCATION, {
      key: 'machiningTol',
      from: machiningTol.value,
      to: CLOSEST,
      say: (value) => phrase`Machine L to within ${length(value, 'max', [gap.max])} in all.`,
    });
  }
  if (outcome === 'take-up') {
    const text = phrase`Shim each stack to ${withRole(stack.max, 'max')} at assembly.`;
    const remedy = remedyIfCuring(ring, LOCATION, { widthMin: greatest }, text, 'max');
    yield remedy && { ...remedy, isManual };
  }
  if (endPlay !== undefined) {
    const needed = spring
      ? travelOn(spring, appliedDemands(seat.design))
      : shims
        ? length(gap.min.value + shims.step.value, 'demand')
        : gap.max;
    yield remedyIfCuring(ring, LOCATION, { endPlay: needed.value }, phrase`Allow ${needed} of end play.`);
  }
  if (spring) {
    const range = length(spring.height.max.value - spring.height.min.value, 'demand');
    const text = phrase`Choose a spring whose working height is more than ${length(range.value / 2, 'demand')} from both its free and its solid height.`;
    const isShort =
      spring.height.max.value >= spring.free.value || spring.height.min.value <= spring.solid.value;
    yield isShort ? { text, change: {}, cures: [], isManual: true } : undefined;
  }
  const spacer = length(ringCount(seat.design) * groove.width.max.value, 'max', [groove.width.max]);
  const thicker = remedyIfCuring(
    ring,
    LOCATION,
    { widthMin: least + spacer.value, widthMax: greatest + spacer.value },
    phrase`Add a spacer ${spacer} thick to the stack${hasTwoRings(seat.design) ? '' : ', on the shoulder’s side'}.`,
  );
  yield thicker && { ...thicker, isManual };
}

function otherFinish(ring: RingResult): Remedy | undefined {
  for (const finish of ['phosphate', 'cres'] as const) {
    const part = partIn(ring.seat.size, finish);
    if (!part) continue;
    const text = [`${part.name}, in ${uncapitalised(part.finishName)}, is rated for this service.`];
    const remedy = remedyIfCuring(ring, ['environment', 'ring-thrust', 'speed'], choosing(part), text);
    if (remedy) return remedy;
  }
  return undefined;
}

export function fitRemedies(ring: RingResult): (Remedy | undefined)[] {
  const { fullEdgeMargin: edgeMargin } = ring.groove;
  const room = roomNeeded(ring.seat, ring.corner);
  return [
    ...betterLocation(ring),
    otherFinish(ring),
    remedyIfCuring(
      ring,
      // A short margin that passes may still be what derates the groove.
      ['edge-margin', 'groove-thrust'],
      { edge: edgeMargin.value },
      phrase`Lengthen the edge margin to ${edgeMargin}.`,
    ),
    remedyIfCuring(
      ring,
      ['clearance'],
      { room: room.value },
      phrase`Change the diameter ${ring.seat.side.words.room} to ${room}.`,
      ring.seat.side.deep,
    ),
  ];
}
