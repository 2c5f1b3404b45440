import { assessRing, checkOf, hasFailed, type RingResult } from './assess-ring.ts';
import type { CheckId } from './checks/check.ts';
import { clearanceDiameter } from './checks/clearance.ts';
import { cornerOf, WASHER } from './checks/corner.ts';
import { cornerLoad } from './checks/thrust.ts';
import { shaftMaterials } from './design.ts';
import type { Assessment } from './evaluate.ts';
import { figure, length, phrase, tidy, type Phrase } from './figures.ts';
import { partIn, type Part } from './parts.ts';

/** A change that clears a failed or unrated check. `part` is a ring that the user can switch to. */
export interface Remedy {
  text: Phrase;
  part?: Part;
}

/** Each groove rating is proportional to the yield strength. */
function strongerShaft(ring: RingResult): Remedy | undefined {
  const margins = (['groove-thrust', 'groove-impact', 'groove-vibration'] as const).map(
    (id) => checkOf(ring, id)?.margin?.value ?? 1,
  );
  const least = Math.min(...margins);
  if (least >= 1) return undefined;
  const needed = figure(ring.seat.Y.value / least, 'stress', 'demand');
  // A steel, since a stronger alloy of another metal is seldom a like-for-like swap.
  const [example] = shaftMaterials
    .filter((material) => /^\d.* (steel|stainless)/.test(material.name) && material.yield >= needed.value)
    .sort((a, b) => a.yield - b.yield);
  const such = example ? `, such as ${example.name}` : ', more than any listed steel has';
  return { text: phrase`The groove needs a shaft yield strength of at least ${needed}${such}.` };
}

function smallerCorner(ring: RingResult): Remedy | undefined {
  const { seat } = ring;
  const { design, standard } = seat;
  const corner = cornerOf(seat);
  if (corner.band === 'sharp') return undefined;
  const square = assessRing(
    { ...design, radius: undefined, chamfer: undefined, play: undefined },
    seat.part,
    seat.size,
  );
  const cured = (id: CheckId) =>
    checkOf(ring, id)?.status !== 'pass' && checkOf(square, id)?.status === 'pass';
  const needsSharp = corner.band === 'unlisted' || cured('ring-impact') || cured('ring-vibration');
  if (!needsSharp && !cured('ring-thrust') && corner.band !== 'oversize') return undefined;

  // If the ring fails even against a square corner, no corner passes.
  const hopeless = (['ring-thrust', 'ring-impact', 'ring-vibration'] as const).some((id) =>
    hasFailed(square, id),
  );
  let largest = corner.sharpLimit;
  if (corner.listed && !needsSharp) {
    const derated = standard.corner.effect === 'derates' && !hopeless && design.thrust;
    const share = derated ? Math.min(1, cornerLoad(seat).value / derated) : 1;
    if (corner.listed.value * share > largest.value)
      largest = length(corner.listed.value * share, 'max', [corner.listed]);
  }
  const allowed = length(largest.value - (design.play ?? 0), 'max', [largest]);
  const washer = `${WASHER} gives it a sharp corner.`;
  return allowed.value > 0
    ? {
        text: phrase`The largest ${corner.shape} that ${hopeless ? 'is rated' : 'passes'} is ${allowed}. ${washer}`,
      }
    : { text: [washer] };
}

function tighterStack({ location }: RingResult): Remedy | undefined {
  if (!location || location.shortfall <= 0) return undefined;
  const { stack, shortfall, min, max } = location;
  const left = tidy(stack.max.value - stack.min.value - shortfall);
  const by = length(shortfall, 'min', [min, max]);
  if (left >= 0) {
    return {
      text: phrase`Shrink the stack’s tolerance by ${by}, to ${length(left, 'max', [min, max])} in all.`,
    };
  }
  const other = location.outcome === 'end play' ? ', allow more end play, or use a bowed ring' : '';
  return {
    text: phrase`The tolerances must shrink by ${by}, more than the stack has. Machine L more closely${other}.`,
  };
}

function otherFinish(ring: RingResult): Remedy | undefined {
  const part = hasFailed(ring, 'environment') ? partIn(ring.seat.size, 'cres') : undefined;
  return part && { text: [`The stainless ring ${part.number} suits this service.`], part };
}

function* simpleLimits(ring: RingResult): Generator<Remedy> {
  const { design } = ring.seat;
  const turning = checkOf(ring, 'rotation');
  if (turning?.status === 'fail' && turning.margin && design.friction) {
    const friction = figure(design.friction * turning.margin.value, 'number', 'capacity', [turning.margin]);
    yield { text: phrase`Keep friction at or below ${friction}, or stop the part turning against the ring.` };
  }
  for (const id of ['ring-impact', 'ring-vibration', 'speed', 'ring-thrust'] as const) {
    const { status, capacity } = checkOf(ring, id) ?? {};
    const load = id.replace('ring-', '');
    if (status === 'fail' && capacity)
      yield { text: phrase`However strong the shaft, this ring limits the ${load} to ${capacity}.` };
  }
  if (hasFailed(ring, 'edge-margin'))
    yield { text: phrase`Lengthen the edge margin to ${ring.groove.edgeMargin}.` };
  if (hasFailed(ring, 'clearance'))
    yield { text: phrase`Open the room around the shaft to ${clearanceDiameter(ring.seat)}.` };
  const { wall } = ring.remainder;
  if (wall && design.bore && hasFailed(ring, 'bore')) {
    yield { text: phrase`Keep the bore well under ${length(design.bore + 2 * wall.value, 'max', [wall])}.` };
  }
}

export function remediesFor({ chosen: { ring }, offers }: Assessment): Remedy[] {
  if (ring?.verdict === 'pass' || (ring && !ring.verdict)) return [];
  const own = ring
    ? [strongerShaft(ring), smallerCorner(ring), tighterStack(ring), otherFinish(ring), ...simpleLimits(ring)]
    : [];
  const other = offers.find((offer) => offer.ring?.verdict === 'pass')?.ring;
  const loose = ring?.location?.outcome === 'take-up' && other?.location?.outcome === 'end play';
  const family = other && {
    text: [
      `The ${other.seat.standard.name} family passes, with ${other.seat.part.number}${loose ? ', but leaves end play' : ''}.`,
    ],
    part: other.seat.part,
  };
  return [...own, family].filter((remedy) => remedy !== undefined);
}
