import { isBrittle, yieldStrength } from '../catalogue/materials.ts';
import { leastShaftDiameter } from '../catalogue/ratings/thrust.ts';
import type { Seat } from '../catalogue/seat.ts';
import { CHECKS } from '../checks/check.ts';
import { figure, phrase, warningOn, type Phrase } from '../figures/figures.ts';
import type { RingResult } from '../select/assess-ring.ts';

/** Above this a steel's handbook strength no longer holds. */
const WARM = figure(185, 'temperature');

function* onInputs({ design, standard, X, Y }: Seat): Generator<Phrase> {
  if (design.yield === undefined && !design.material && !isBrittle(design)) {
    yield phrase`No shaft material is chosen, so a yield strength of ${figure(yieldStrength(design), 'stress')} is assumed.`;
  }
  const factors = [
    ['ring', design.ringFactor, standard.ringThrust.safetyFactor],
    ['groove', design.grooveFactor, standard.grooveThrust.safetyFactor],
  ] as const;
  for (const [name, entered, recommended] of factors) {
    if (entered !== undefined && entered < recommended) {
      yield [
        `The ${name}’s factor of safety, ${entered}, is below the ${recommended} that ${standard.id} recommends.`,
      ];
    }
  }
  if (design.rpm && standard.speed?.designerFactor && (design.speedFactor ?? 1) === 1) {
    yield [`${standard.id} calls for a factor of safety on speed, and none is applied. Enter one.`];
  }
  if (design.yield !== undefined && (design.temp ?? 0) > WARM.value) {
    yield phrase`Metals weaken above ${WARM}. The yield strength that you typed is taken as the one when hot.`;
  }
  if (Y.value > X.value) {
    yield phrase`The yield strength is above the ring’s own ${X}, so the ring may crush before the groove wall does. The standard does not rate that.`;
  }
}

function* onResults({ seat, checks, nearSize, groove }: RingResult): Generator<Phrase> {
  if (nearSize && seat.S.value > seat.size.shaft) {
    yield ['The shaft is larger than the ring’s listed size: fitting may over-expand the ring.'];
  }
  for (const { id, status, worst, demand } of checks) {
    if (status === 'pass' && worst && demand && worst.capacity.value < demand.value) {
      yield phrase`${CHECKS[id].title}: at the worst tolerances the capacity is ${worst.capacity}, below the ${demand} needed.`;
    }
  }
  const least = leastShaftDiameter(seat);
  if (least && seat.S.value < least.value) {
    yield phrase`The shaft is below ${least}, the least diameter for this load on this groove.`;
  }
  const warning = warningOn(groove.width.min);
  if (warning) yield [`No source gives this groove’s width: ${warning}.`];
}

/** Warnings that do not set the verdict. */
export const cautionsOn = (ring: RingResult): Phrase[] => [...onInputs(ring.seat), ...onResults(ring)];
