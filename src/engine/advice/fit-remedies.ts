import { uncapitalised } from '../../helpers/words.ts';
import { partIn } from '../standards/parts.ts';
import { roomNeeded } from '../checks/clearance.ts';
import { length, phrase, roundNoise, withRole } from '../figures/figures.ts';
import type { RingResult } from '../select/assess-ring.ts';
import { needingAttention, choosing, leastChange, remedyIfCuring, type Remedy } from './trial.ts';

/** No remedy asks a shop to hold a length closer than this. */
const CLOSEST = 0.001;
const LOCATION = ['groove-location'] as const;

function* betterLocation(ring: RingResult): Generator<Remedy | undefined> {
  const { location, groove, seat } = ring;
  if (!location || !needingAttention(ring, LOCATION).length) return;
  const { stack, machiningTol, gap } = location;
  const { widthMin: least = 0, widthMax: greatest = 0 } = seat.design;
  if (greatest > least + CLOSEST) {
    yield leastChange(ring, LOCATION, {
      key: 'widthMax',
      from: greatest,
      to: roundNoise(least + CLOSEST),
      say: (value) =>
        phrase`Shrink the stack’s tolerance by ${length(greatest - value, 'min', [gap.max])}, to ${length(value - least, 'max', [gap.max])} in all.`,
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
  yield remedyIfCuring(
    ring,
    LOCATION,
    { widthMin: greatest },
    phrase`Shim each stack to ${withRole(stack.max, 'max')} at assembly.`,
    'max',
  );
  if (seat.design.endPlay !== undefined) {
    const change = { endPlay: gap.max.value };
    yield remedyIfCuring(ring, LOCATION, change, phrase`Allow ${gap.max} of end play.`);
  }
  const spacer = groove.width.max;
  yield remedyIfCuring(
    ring,
    LOCATION,
    { widthMin: least + spacer.value, widthMax: greatest + spacer.value },
    phrase`Add a spacer ${spacer} thick to the stack, on the shoulder’s side.`,
  );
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
