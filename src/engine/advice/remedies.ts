import { partIn } from '../standards/parts.ts';
import { diameterOf, sideOf } from '../catalogue/side.ts';
import type { Size } from '../catalogue/sizes.ts';
import type { Standard } from '../standards/standard.ts';
import { needsAttention } from '../checks/check.ts';
import { SHAFT_CHECKS } from '../checks/shaft/shaft-strength.ts';
import { isListed } from '../checks/size.ts';
import { length, phrase } from '../figures/figures.ts';
import { assessRing, usesEstimates, type RingResult } from '../select/assess-ring.ts';
import { evaluate, type Assessment } from '../select/evaluate.ts';
import { nearestSizes } from '../select/no-ring.ts';
import { fitRemedies } from './fit-remedies.ts';
import { loadRemedies } from './load-remedies.ts';
import { shaftRemedies } from './shaft-remedies.ts';
import { takeUpWithoutBow } from './take-up-remedies.ts';
import { needingAttention, choosing, tryChange, type Remedy } from './trial.ts';

/** A shaft more than twice the size is another machine. */
const LARGEST_STEP = 2;

/** A listed diameter further than this share from the design's is no substitute for it. */
const NEAREST_WITHIN = 0.15;

const troubles = (ring?: RingResult) => ring?.checks.filter(needsAttention).map(({ id }) => id) ?? [];

/** Inch bar comes in thirty-seconds; a listed .744 is a reground .750. */
const isStock = ({ system }: Standard, diameter: number) =>
  system === 'mm' || Math.abs(diameter - Math.round(32 * diameter) / 32) < 0.001;

/** The smallest size of the same family that passes: the near size itself, or one above it, of stock bar if one will do. */
function otherSize(ring: RingResult): Remedy | undefined {
  const { design, standard, side, S, part: current, size: own } = ring.seat;
  // A bearing fixes the diameter.
  if (design.bearing) return undefined;
  const isUsual = (size: Size) => size === own || isListed(size, S.value) || isStock(standard, size.diameter);
  for (const size of [...standard.sizes].sort((a, b) => Number(isUsual(b)) - Number(isUsual(a)))) {
    const diameter = isListed(size, S.value) ? S.value : size.diameter;
    const part = partIn(size, current.finish);
    if (
      !part ||
      size.listed < own.listed ||
      diameter < Math.min(own.diameter, S.value) ||
      diameter > LARGEST_STEP * own.diameter
    )
      continue;
    const change = { [side.keys.diameter]: diameter, ...choosing(part) };
    if (assessRing({ ...design, ...change }, part, size).verdict !== 'pass') continue;
    if (diameter === S.value)
      return {
        text: [`${part.name} passes ${side.words.on} this ${side.id}.`],
        change: choosing(part),
        cures: troubles(ring),
        part,
      };
    return {
      text: phrase`A ${length(diameter)} ${side.id} passes, with ${part.name}.`,
      change,
      cures: troubles(ring),
    };
  }
  return undefined;
}

function otherFamily({ chosen: { ring }, offers }: Assessment): Remedy | undefined {
  // While a ring of the user's own system leads, the alternatives are no remedy: they would change the parts list's system.
  const other = offers.find((offer) => offer.ring?.verdict === 'pass' && !(ring && offer.alternative))?.ring;
  if (!other) return undefined;
  const { standard, part } = other.seat;
  const loose = ring?.location?.outcome === 'take-up' && other.location?.outcome === 'end play';
  const shallower =
    ring && needingAttention(ring, SHAFT_CHECKS).length && other.seat.d.value < ring.seat.d.value;
  return {
    text: [
      `The ${standard.name} family passes, with ${part.name}${shallower ? ' in a shallower groove' : ''}${loose ? ', but leaves end play' : ''}.`,
    ],
    change: choosing(part),
    cures: troubles(ring),
    part,
  };
}

/** Where no ring is listed for the diameter, the listed ones on either side that would do. */
function listedDiameters({ design }: Assessment): (Remedy | undefined)[] {
  if (design.bearing ?? design.part ?? design.family) return [];
  const side = sideOf(design);
  return nearestSizes(design).map(({ diameter }) => {
    const change = { [side.keys.diameter]: diameter };
    const { ring } = evaluate({ ...design, ...change, shown: undefined }).chosen;
    const isNear = Math.abs(diameter / diameterOf(design) - 1) <= NEAREST_WITHIN;
    if (!ring || !isNear || (ring.verdict ?? 'pass') !== 'pass') return undefined;
    const text = phrase`A ${length(diameter)} ${side.id} ${ring.verdict ? 'passes, with' : 'takes'} ${ring.seat.part.name}.`;
    return { text, change, cures: [] };
  });
}

/** Where the ring or the family that the user chose is not made for the diameter. */
function pastChosenRing({ design, offers }: Assessment): (Remedy | undefined)[] {
  const { part, family, bearing } = design;
  const side = sideOf(design);
  const freed = { part: undefined, family: undefined };
  const ownDiameters = (bearing ? [] : (part?.sizes ?? [])).map(({ diameter }): Remedy | undefined => {
    const change = { [side.keys.diameter]: diameter };
    const isMade = evaluate({ ...design, ...change }).chosen.ring;
    return isMade && { text: phrase`Use the ring’s own ${length(diameter)} ${side.id}.`, change, cures: [] };
  });
  const isAnother = (part ?? family) && offers.some(({ ring, alternative }) => ring && !alternative);
  return [
    ...ownDiameters,
    isAnother ? { text: ['Choose among all the families again.'], change: freed, cures: [] } : undefined,
  ];
}

function byEstimates(ring: RingResult): Remedy | undefined {
  const change = { estimates: true };
  if (usesEstimates(ring.seat.design) || tryChange(ring, change).verdict !== 'pass') return undefined;
  const text = [
    'Allow estimates: the standards give no rating here, but this ring passes by a deliberately low one.',
  ];
  return { text, change, cures: troubles(ring) };
}

export function remediesFor(assessment: Assessment): Remedy[] {
  const { ring } = assessment.chosen;
  if (ring && (ring.verdict ?? 'pass') === 'pass') return [];
  const own = ring
    ? [
        ...loadRemedies(ring),
        ...shaftRemedies(ring),
        ...fitRemedies(ring),
        byEstimates(ring),
        otherSize(ring),
      ]
    : [...takeUpWithoutBow(assessment), ...pastChosenRing(assessment), ...listedDiameters(assessment)];
  const other = otherFamily(assessment);
  const isOffered = own.some((remedy) => other && remedy?.part === other.part);
  return [...own, isOffered ? undefined : other].filter((remedy) => remedy !== undefined);
}
