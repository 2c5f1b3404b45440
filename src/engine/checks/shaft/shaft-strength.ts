import { DEFAULTS, type Design } from '../../design/design.ts';
import {
  BRITTLE,
  creepDoubt,
  isBrittle,
  isPlainOrAlloySteel,
  sizeBeyondTable,
  ultimateStrength,
  yieldStrength,
} from '../../design/materials.ts';
import type { Rating } from '../../ratings/ratings.ts';
import { type Seat, seatOf } from '../../design/seat.ts';
import { holeOf } from '../../catalogue/side.ts';
import { figure, inferredBy, length, phrase, type Phrase } from '../../figures/figures.ts';
import { step, term, type Step } from '../../figures/terms.ts';
import { OUTSIDE_STANDARDS, type Check } from '../check.ts';
import type { Demands } from '../demands.ts';
import type { Groove } from '../groove.ts';
import { checkLoad, type Load } from '../load-check.ts';
import { enduranceLimit, fatigueFactor, type NotchFactors } from './fatigue.ts';
import { notchFactor } from './notch.ts';
import { stressesAt, vonMises, type Stresses } from './stresses.ts';

export const SHAFT_CHECKS = ['shaft-yield', 'shaft-fatigue'] as const;

export const loadsShaft = ({ moment, torque, torqueAmplitude }: Design) =>
  (moment ?? torque ?? torqueAmplitude) !== undefined;

const SHIGLEY = 'Shigley’s Mechanical Engineering Design, 9th edition';
const YIELD_CLAUSE = `${OUTSIDE_STANDARDS}: ${SHIGLEY}, 5-2 and 5-15`;
const FATIGUE_CLAUSE = `${OUTSIDE_STANDARDS}: ${SHIGLEY}, 6-20, 6-55, 6-56 and 7-7; DIN 743-2, 4.2.4`;
const USUAL_FACTOR = inferredBy(
  'Factor asked of the shaft',
  `no standard sets one; ${DEFAULTS.shaftFactor} is used until you enter your own`,
);
const STOUT = inferredBy(
  'Largest bore for fatigue',
  'the notch factors are for solid bar, and are trusted to a bore of half the groove’s diameter; error unknown',
);
const ULTIMATE = { least: figure(50_000, 'stress', 'min'), most: figure(188_000, 'stress', 'max') };
/** Above this, Shigley's temperature factor falls below 1. */
const HOTTEST = figure(480, 'temperature', 'max');
const BY_TEST = 'Prove this shaft by test.';
const DIAMETER = { least: length(0.11, 'min'), most: length(10, 'max') };

/** With no notch factor: a ductile metal spreads a steady peak. */
function yieldFactor({ Y }: Seat, { bending, axial, shear, shearAmplitude }: Stresses): Step {
  return step(
    'ny',
    'factor against yield',
    'number',
    'capacity',
  )(
    '{Y} / √(({σb} + {σp})² + 3 × ({τ} + {τa})²)',
    [Y, bending, axial, shear, shearAmplitude],
    Y.value / vonMises(bending.value + axial.value, shear.value + shearAmplitude.value),
  );
}

function whyNoFatigueRating({ design, G }: Seat, ultimate?: number): Phrase | undefined {
  if (!isPlainOrAlloySteel(design))
    return ['Fatigue is rated only for carbon and alloy steel. A shaft of either would make it rated.'];
  if ((design.temp ?? 0) > HOTTEST.value) return phrase`Fatigue is rated only up to ${HOTTEST}. ${BY_TEST}`;
  if (!ultimate) return ['Typing the ultimate strength of your steel would make it rated.'];
  if (ultimate < ULTIMATE.least.value || ultimate > ULTIMATE.most.value) {
    return phrase`Fatigue is rated for an ultimate strength from ${ULTIMATE.least} to ${ULTIMATE.most}, and this is ${figure(ultimate, 'stress')}. A steel in that range would make it rated.`;
  }
  if (G.value < DIAMETER.least.value || G.value > DIAMETER.most.value) {
    return phrase`Fatigue is rated for a groove diameter from ${DIAMETER.least} to ${DIAMETER.most}. ${BY_TEST}`;
  }
  const largest = figure(G.value / 2, 'length', 'max', [STOUT]);
  return (holeOf(design) ?? 0) > largest.value
    ? phrase`The notch factors hold only for a thick wall. A bore of ${largest} or less would make it rated.`
    : undefined;
}

/** The notch factors, where fatigue is rated. */
export function notchOf(seat: Seat, groove: Groove): NotchFactors | undefined {
  const { design, G, d } = seat;
  const ultimate = ultimateStrength(design);
  if (!ultimate || whyNoFatigueRating(seat, ultimate)) return undefined;
  const notch = {
    diameter: G.value,
    width: groove.width.min.value,
    depth: d.value,
    radius: groove.leastBottomRadius?.value ?? 0,
    yield: yieldStrength(design),
    ultimate,
  };
  return {
    axial: notchFactor('axial', notch),
    bending: notchFactor('bending', notch),
    torsion: notchFactor('torsion', notch),
  };
}

function rateFatigue(seat: Seat, groove: Groove, stresses: Stresses): Omit<Rating, 'clause'> {
  const ultimate = ultimateStrength(seat.design);
  const K = notchOf(seat, groove);
  if (!ultimate || !K) return { note: whyNoFatigueRating(seat, ultimate) };
  const U = term('U', 'ultimate strength', figure(ultimate, 'stress'));
  return {
    capacity: fatigueFactor(stresses, K, enduranceLimit(U, seat.G.value, seat.design.reliability), U),
  };
}

const UNSTEADY = [
  'Fatigue is rated only under a steady thrust, with no impact or vibration. Prove this shaft by test.',
];
const UNKNOWN_PEAK = [
  'An impact’s peak force is not known, so the stress in the shaft is not either. Entering that force as the thrust, in place of the impact, would make it rated.',
];

/** The demand is the factor that is asked of it. */
function shaftLoads({ design }: Seat, groove: Groove, demands: Demands): Load[] {
  const { moment, torque, torqueAmplitude, shaftFactor } = design;
  const asked = figure(
    shaftFactor ?? DEFAULTS.shaftFactor,
    'number',
    'demand',
    shaftFactor ? [] : [USUAL_FACTOR],
  );
  const unknown = isBrittle(design) ? BRITTLE : sizeBeyondTable(design);
  const impact = demands.impact?.value;
  const unsteady = impact || demands.inertia?.value;
  const alternates = moment || torqueAmplitude;
  const stressed = alternates || torque || demands.force?.value;

  const yielding = (seat: Seat) =>
    unknown
      ? { note: unknown }
      : stressed
        ? {
            capacity: yieldFactor(seat, stressesAt(seat, demands.force)),
            doubt: impact ? UNKNOWN_PEAK : creepDoubt(design),
          }
        : {};
  const fatigue = (seat: Seat) =>
    unknown
      ? { note: unknown }
      : unsteady
        ? { note: UNSTEADY }
        : alternates
          ? rateFatigue(seat, groove, stressesAt(seat, demands.force))
          : { note: ['No alternating load, so fatigue is not checked.'] };
  return [
    {
      id: 'shaft-yield',
      demand: stressed ? asked : undefined,
      rate: (seat) => ({ clause: YIELD_CLAUSE, ...yielding(seat) }),
    },
    {
      id: 'shaft-fatigue',
      demand: alternates || unsteady || isBrittle(design) ? asked : undefined,
      rate: (seat) => ({ clause: FATIGUE_CLAUSE, ...fatigue(seat) }),
    },
  ];
}

/** The shaft at the groove, once a torque or a moment is entered. Its worst case is the deepest groove. */
export function checkShaft(seat: Seat, groove: Groove, demands: Demands): Check[] {
  const { design, part, size } = seat;
  if (!loadsShaft(design)) return [];
  const deepest = { ...seatOf(design, part, size, { groove: groove.diameter.min }), Y: seat.Y };
  return shaftLoads(seat, groove, demands).map((load) => checkLoad(load, seat, deepest));
}
