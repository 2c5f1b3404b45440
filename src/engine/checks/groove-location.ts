import type { DesignValues } from '../design/design.ts';
import type { Seat } from '../design/seat.ts';
import { hasTwoRings, ringCount } from '../design/stack.ts';
import { length, phrase, withRole, type Figure, type Phrase } from '../figures/figures.ts';
import { fitCheck, type Check, type Status } from './check.ts';
import { appliedDemands, hasAxialLoad, type Demands } from './demands.ts';
import type { Groove } from './groove.ts';
import type { Location } from './location.ts';
import { withShims } from './shims.ts';
import { withSpring } from './wave-spring.ts';

type Finding = [Status, Phrase];

export const endPlayOf = ({ gap }: Location): Phrase =>
  phrase`${gap.min.value ? gap.min : '0'} to ${gap.max}`;

function withFlatRing({ design: { endPlay } }: Seat, location: Location, dishing?: Figure): Finding {
  const dishes = dishing ? phrase` Under this load the ring dishes by a further ${dishing}.` : [];
  const limit = endPlay === undefined ? [] : phrase`; your limit is ${length(endPlay)}`;
  return location.shortfall > 0
    ? ['fail', phrase`End play is up to ${location.gap.max}${limit}.${dishes}`]
    : ['pass', phrase`End play runs from ${endPlayOf(location)}${limit}.${dishes}`];
}

/** A bow holds the part still only until the load overcomes it. */
function travelUnderLoad(
  { design: { endPlay }, size, part }: Seat,
  { gap }: Location,
  demands: Demands,
): Finding {
  const travel = phrase`Once a load flattens the bow, the part can move up to ${gap.max}`;
  if (endPlay === undefined || gap.max.value <= endPlay || !hasAxialLoad(demands))
    return ['pass', phrase`${travel}.`];
  const over = phrase`${travel}, over the limit of ${length(endPlay)}.`;
  const least = size.cells[`force_relaxed_${part.alloy}`];
  if (!least) {
    return [
      'unrated',
      phrase`${over} ${part.standard.title} lists no spring force, so the bow may not resist this load. Allowing that much end play would make it rated.`,
    ];
  }
  const spring = withRole(least, 'capacity');
  if (demands.impact?.value) return ['fail', phrase`${over} An impact will flatten it.`];
  return (demands.force?.value ?? 0) <= spring.value
    ? ['pass', phrase`${travel}, but this load is within its least spring force, ${spring}.`]
    : ['fail', phrase`${over} The bow is sure to resist only ${spring}.`];
}

function withBowedRing(seat: Seat, location: Location, demands: Demands): Finding {
  const { min, max, shortfall, machiningTol } = location;
  const window = length(max.value - min.value, 'max', [min, max]);
  const room = phrase` The window for L is ${window} wide, and machining needs ${machiningTol}.`;
  if (shortfall > 0) {
    const loose = length(shortfall, 'min', [min, max]);
    return [
      'fail',
      phrase`The bow cannot take up these tolerances: they are ${loose} too loose.${window.value > 0 ? room : []}`,
    ];
  }
  const [status, travel] = travelUnderLoad(seat, location, demands);
  return [status, status === 'pass' ? phrase`${travel}${room}` : travel];
}

function findingOn(seat: Seat, location: Location, demands: Demands, dishing?: Figure): Finding {
  const { spring, shims, outcome } = location;
  if (spring) return withSpring(seat.design, spring, appliedDemands(seat.design));
  if (shims) return withShims(seat, shims);
  return outcome === 'end play'
    ? withFlatRing(seat, location, dishing)
    : withBowedRing(seat, location, demands);
}

/** Over both grooves and their edge margins: the least length of a pin, or of a housing, that has two rings. */
export function leastLength({
  seat,
  groove,
  location,
}: {
  seat: Seat;
  groove: Groove;
  location?: Location;
}): Figure | undefined {
  if (!location || !hasTwoRings(seat.design)) return undefined;
  const edge = Math.max(groove.edgeMargin.value, seat.design.edge ?? 0);
  return length(location.max.value + 2 * edge, 'min', [location.max, groove.edgeMargin]);
}

/** What L measures, to follow "L runs". */
export const spanOfL = (design: DesignValues) =>
  hasTwoRings(design)
    ? 'between the outer walls of the two grooves'
    : 'from the shoulder to the outer groove wall';

const UNDER_SHOULDER: Finding = [
  'unrated',
  [
    'The stack is so thin that the groove runs under all of it, so it can drop in. A spacer would make it rated.',
  ],
];

export function checkGrooveLocation(
  seat: Seat,
  groove: Groove,
  demands: Demands,
  location?: Location,
  dishing?: Figure,
): Check {
  const { clause } = seat.standard.location;
  if (!location) {
    return fitCheck('groove-location', 'idle', {
      clause,
      note: ['Enter the stack’s width to locate the groove.'],
    });
  }
  const { min, max } = location;
  const found = findingOn(seat, location, demands, dishing);
  const isUndercut = min.value < ringCount(seat.design) * groove.width.max.value;
  const [status, note] = found[0] === 'pass' && isUndercut ? UNDER_SHOULDER : found;
  return fitCheck('groove-location', status, {
    clause,
    requirement: location.machinable ? phrase`${min} to ${max}` : ['no usable window'],
    limits: { min, max },
    results: [min, max, ...Object.values(location.spring?.preload ?? {})],
    note,
  });
}
