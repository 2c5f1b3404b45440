import { DEFAULT_SHIM_STEP } from '../checks/shims.ts';
import type { Design } from '../design/design.ts';
import { hasTwoRings } from '../design/stack.ts';
import { takesUpEndPlay } from '../standards/standard.ts';
import { length, phrase } from '../figures/figures.ts';
import type { RingResult } from '../select/assess-ring.ts';
import { evaluate, type Assessment } from '../select/evaluate.ts';
import { offerFrom, familiesFor } from '../select/offers.ts';
import { choosing, leastChange, remedyIfCuring, type Remedy } from './trial.ts';

const LOCATION = ['groove-location'] as const;

/** The thinnest shims that are commonly stocked. */
const FINEST_STEP = { in: 0.001, mm: DEFAULT_SHIM_STEP.mm / 4 };

/** It cannot be tried until the user has a spring in mind, so its change only opens the boxes for one. */
const WAVE_SPRING: Remedy = {
  text: ['Preload the stack with a wave spring at the shoulder, and enter its heights and rate.'],
  change: { takeUpBy: 'spring', endPlayMin: undefined },
  cures: [],
  isManual: true,
};

function bowedRing({ seat: { design, standard } }: RingResult): Remedy | undefined {
  const bowed = familiesFor(design)
    .filter((other) => takesUpEndPlay(other) && other.system === standard.system)
    .map((other) => offerFrom(other, { ...design, part: undefined, shown: undefined }).ring)
    .find((ring) => ring?.verdict === 'pass')?.seat.part;
  return (
    bowed && {
      text: [`${bowed.name}, a bowed ring, takes up the end play.`],
      change: choosing(bowed),
      cures: LOCATION,
      part: bowed,
    }
  );
}

/** For a flat ring that leaves too much end play. Shims and springs sit at a shoulder. */
export function* takeUpRemedies(ring: RingResult): Generator<Remedy | undefined> {
  const { design, standard } = ring.seat;
  const { endPlay, endPlayMin = 0, takeUpBy } = design;
  if (ring.location?.outcome !== 'end play' || endPlay === undefined || hasTwoRings(design)) return;
  const usual = ring.location.shims?.step.value ?? DEFAULT_SHIM_STEP[standard.system];
  const say = (step: number) => phrase`Shim at assembly, in steps of ${length(step, 'max')}`;
  yield (
    remedyIfCuring(ring, LOCATION, { takeUpBy: 'shim' }, phrase`${say(usual)}.`) ??
    leastChange(ring, LOCATION, {
      key: 'shimStep',
      from: Math.max(FINEST_STEP[standard.system], endPlay - endPlayMin),
      to: FINEST_STEP[standard.system],
      also: { takeUpBy: 'shim' },
      say: (step) => phrase`${say(step)} or less.`,
    })
  );
  if (takeUpBy) return;
  yield WAVE_SPRING;
  yield bowedRing(ring);
}

/** Where end play must be taken up and no bowed ring is made. */
export function takeUpWithoutBow({ design }: Assessment): Remedy[] {
  if (!design.takeUp || design.takeUpBy || hasTwoRings(design)) return [];
  const change: Partial<Design> = { takeUpBy: 'shim' };
  const flat = evaluate({ ...design, ...change }).chosen.ring;
  if (!flat) return [];
  const next = flat.location ? '' : ', and enter the stack';
  return [
    {
      text: [`Shim at assembly behind ${flat.seat.part.name}${next}.`],
      change,
      cures: [],
      isManual: !flat.location,
    },
    WAVE_SPRING,
  ];
}
