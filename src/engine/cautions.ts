import type { RingResult } from './assess-ring.ts';
import { CHECKS } from './checks/check.ts';
import { isHot } from './checks/environment.ts';
import type { Seat } from './checks/seat.ts';
import { leastShaftDiameter } from './checks/thrust.ts';
import { phrase, type Phrase } from './figures.ts';

function* onInputs({ design, standard, Y }: Seat): Generator<Phrase> {
  if (design.yield === undefined && !design.material && !design.brittle) {
    yield phrase`No shaft material is chosen, so a yield strength of ${Y} is assumed.`;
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
  if (design.rpm && design.speedFactor && standard.speed?.designerFactor === false) {
    yield [`The speed factor of safety is not applied: ${standard.id} does not call for one.`];
  }
  if (isHot(design))
    yield ['The ratings make no allowance for heat. Enter the shaft’s yield strength when hot.'];
}

function* onResults({ seat, checks, nearSize, location, groove }: RingResult): Generator<Phrase> {
  if (nearSize && seat.S.value > seat.size.shaft) {
    yield ['The shaft is larger than the ring’s listed size: fitting may over-expand the ring.'];
  }
  for (const { id, status, worst, demand } of checks) {
    if (status === 'pass' && worst && demand && worst.capacity.value < demand.value) {
      yield phrase`${CHECKS[id].title}: at the worst tolerances the capacity is ${worst.capacity}, below the ${demand} needed.`;
    }
  }
  if (seat.design.thrust && checks.some(({ id, status }) => id === 'groove-vibration' && status === 'pass')) {
    yield ['Thrust and vibration are each checked alone, as in the standard, though they act together.'];
  }
  const least = leastShaftDiameter(seat);
  if (least && seat.S.value < least.value) {
    yield phrase`The shaft is below ${least}, the least diameter for this load on this groove.`;
  }
  if (location?.machinable && location.min.value < groove.width.max.value) {
    yield ['The stack is so thin that the groove cuts under the shoulder.'];
  }
}

/** Warnings that do not set the verdict. */
export const cautionsOn = (ring: RingResult): Phrase[] => [...onInputs(ring.seat), ...onResults(ring)];
