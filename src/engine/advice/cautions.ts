import { uncapitalised } from '../../helpers/words.ts';
import { DEFAULTS } from '../design/design.ts';
import { leastGrip } from '../catalogue/groove-limits.ts';
import { isBrittle, yieldStrength } from '../design/materials.ts';
import type { Seat } from '../design/seat.ts';
import { depthBetween } from '../catalogue/side.ts';
import { nearOtherRace } from '../checks/bearing-clearance.ts';
import { CHECKS } from '../checks/check.ts';
import { assemblyCautions } from './assembly-cautions.ts';
import { demandsOf } from '../checks/demands.ts';
import { peakStress } from '../checks/shaft/fatigue.ts';
import { loadsShaft, notchOf } from '../checks/shaft/shaft-strength.ts';
import { stressesAt } from '../checks/shaft/stresses.ts';
import { figure, length, phrase, roundNoise, warningOn, type Phrase } from '../figures/figures.ts';
import { type RingResult, checkOf } from '../select/assess-ring.ts';

/** Above this a steel's handbook strength no longer holds. */
const WARM = figure(185, 'temperature');

const LEAST_SHAFT_FACTOR = 1.2;

function* onInputs({ design, standard, side, part, size, S }: Seat): Generator<Phrase> {
  if (design.part?.finishOpen && design.part.standard === standard && !design.finish) {
    yield [`The name gives no finish, so ${uncapitalised(part.finishName)} is assumed.`];
  }
  if (design.diameterAssumed && size.largest) {
    yield phrase`No shaft is given, so the groove is rated on ${S}, the least that this size is for.`;
  }
  if (design.yield === undefined && !design.material && !isBrittle(design)) {
    yield phrase`No ${side.words.body} material is chosen, so a yield strength of ${figure(yieldStrength(design), 'stress')} is assumed.`;
  }
  const factors = [
    ['ring', design.ringFactor, standard.ratings.factors.ring],
    ['groove', design.grooveFactor, standard.ratings.factors.groove],
  ] as const;
  for (const [name, entered, recommended] of factors) {
    if (entered !== undefined && entered < recommended) {
      const whose = standard.ratings.assumesFactors
        ? `is assumed for ${standard.title}`
        : `${standard.title} recommends`;
      yield [`The ${name}’s factor of safety, ${entered}, is below the ${recommended} that ${whose}.`];
    }
  }
  if (design.rpm && standard.needsSpeedFactor && (design.speedFactor ?? 1) === 1) {
    yield [`${standard.title} calls for a factor of safety on speed, and none is applied. Enter one.`];
  }
  if (design.yield !== undefined && (design.temp ?? 0) > WARM.value) {
    yield phrase`Metals weaken above ${WARM}. The yield strength that you typed is taken as the one when hot.`;
  }
}

function* onResults({ seat, checks, unratedSize, groove }: RingResult): Generator<Phrase> {
  const { side, S, size } = seat;
  if (unratedSize && depthBetween(side, S.value, size.diameter) > 0) {
    const than = S.value > size.diameter ? 'larger' : 'smaller';
    yield [
      `The ${side.id} is ${than} than the ring’s listed size: fitting may ${side.words.strain} the ring.`,
    ];
  }
  for (const check of checks) {
    const { id, status, demand } = check;
    const worst = status === 'pass' && check.worst;
    if (worst && demand && worst.capacity.value < demand.value) {
      yield phrase`${CHECKS[id].title}: at the worst tolerances the capacity is ${worst.capacity}, below the ${demand} needed.`;
    }
  }
  const onGrip = checks.some(({ id, margin }) => margin && (id === 'speed' || id === 'rotation'));
  if (onGrip && (leastGrip(side, size) ?? 1) <= 0) {
    yield [
      'Speed and turning rest on the ring’s grip, and at the worst tolerances this size has none. Check that it is tight.',
    ];
  }
  yield* seat.standard.ratings.cautions(seat);
  const warning = warningOn(groove.width.min);
  if (warning) yield [`No source gives this groove’s width: ${warning}.`];
}

function* onRetainedPart({ seat, corner, location, dishing }: RingResult): Generator<Phrase> {
  const { washer, endPlay } = seat.design;
  if (washer && washer < seat.T.value && corner.band !== 'sharp') {
    yield phrase`The washer is thinner than the ring’s ${length(seat.T.value)}, so it dishes with it and adds little. A shim is not a support washer.`;
  }
  const race = nearOtherRace(seat, corner);
  if (race) yield race;
  if (!location || location.spring || !dishing || endPlay === undefined || location.shortfall > 0) return;
  const travel = length(location.gap.max.value + dishing.value, 'demand');
  if (travel.value > roundNoise(endPlay))
    yield phrase`Under load the ring dishes by ${dishing}, so the part can move up to ${travel}; your end play limit is ${length(endPlay)}.`;
}

function* onShaft(ring: RingResult): Generator<Phrase> {
  const { seat, groove } = ring;
  const { design, Y } = seat;
  if (!loadsShaft(design)) return;
  const { shaftFactor = DEFAULTS.shaftFactor, radiusMin = 0 } = design;
  if (shaftFactor < LEAST_SHAFT_FACTOR)
    yield [`The shaft’s factor of safety, ${shaftFactor}, is below ${LEAST_SHAFT_FACTOR}.`];
  const { force } = demandsOf(seat);
  if (force?.value)
    yield [
      'Thrust that enters through the groove wall adds a local stress, which the shaft checks leave out.',
    ];
  if (checkOf(ring, 'shaft-fatigue')?.status === 'idle' && design.torque)
    yield ['Fatigue is not checked. If the torque starts, stops or reverses, enter its amplitude.'];
  const K = checkOf(ring, 'shaft-fatigue')?.capacity && notchOf(seat, groove);
  if (!K) return;
  if (design.yield !== undefined)
    yield ['Fatigue takes the typed strengths to be those of a carbon or alloy steel.'];
  if (radiusMin > groove.bottomRadius.value) {
    yield phrase`This groove’s bottom radius may be ${groove.bottomRadius} at most, so fatigue is rated on that.`;
  }
  const peak = figure(peakStress(stressesAt(seat, force), K), 'stress', 'demand');
  if (peak.value > Y.value)
    yield phrase`The groove’s bottom yields on the first cycle: it reaches ${peak}, against ${Y}.`;
}

/** Warnings that do not set the verdict. */
export const cautionsOn = (ring: RingResult): Phrase[] => [
  ...onInputs(ring.seat),
  ...onRetainedPart(ring),
  ...assemblyCautions(ring),
  ...onResults(ring),
  ...onShaft(ring),
];
