import type { RingResult } from './assess-ring.ts';
import { CHECKS } from './checks/check.ts';
import { isHot } from './checks/environment.ts';
import { seatOf, type Seat } from './checks/seat.ts';
import { leastShaftDiameter, sharpRingThrust } from './checks/thrust.ts';
import { figure, phrase, type Phrase } from './figures.ts';
import { finishWanted } from './evaluate.ts';
import { closestPart } from './parts.ts';

/** Something to know that does not set the verdict. */
export interface Note {
  level: 'caution' | 'info';
  text: Phrase;
}

const caution = (text: Phrase): Note => ({ level: 'caution', text });
const info = (text: Phrase): Note => ({ level: 'info', text });

/** A handbook load this far below the formula's is worth a note. */
const HANDBOOK_SHORTFALL = 0.03;

function* inputCautions({ design, standard, part, Y }: Seat): Generator<Note> {
  if (design.yield === undefined && !design.material && !design.brittle) {
    yield caution(phrase`No shaft material is chosen, so a yield strength of ${Y} is assumed.`);
  }
  if (part.finish !== finishWanted(design)) {
    yield info([
      `This size is not made in the usual finish, so it is rated as ${part.finishName.toLowerCase()}.`,
    ]);
  }
  const factors = [
    ['ring', design.ringFactor, standard.ringThrust.safetyFactor],
    ['groove', design.grooveFactor, standard.grooveThrust.safetyFactor],
  ] as const;
  for (const [name, entered, recommended] of factors) {
    if (entered !== undefined && entered < recommended) {
      yield caution([
        `The ${name}’s factor of safety, ${entered}, is below the ${recommended} that ${standard.id} recommends.`,
      ]);
    }
  }
  if (isHot(design)) {
    yield caution(['The ratings do not fall with temperature. Enter the shaft’s yield strength when hot.']);
  }
}

function* resultCautions({ seat, checks, nearSize, location, groove }: RingResult): Generator<Note> {
  if (nearSize && seat.S.value > seat.size.shaft) {
    yield caution(['The shaft is larger than the ring’s listed size: fitting may over-expand the ring.']);
  }
  for (const { id, status, worst, demand } of checks) {
    if (status === 'pass' && worst && demand && worst.capacity.value < demand.value) {
      yield caution(
        phrase`${CHECKS[id].title}: at the worst tolerances the capacity is ${worst.capacity}, below the ${demand} needed.`,
      );
    }
  }
  if (location?.machinable && location.min.value < groove.width.max.value) {
    yield caution(['The stack is so thin that the groove cuts under the shoulder.']);
  }
}

function leastShaftNote(seat: Seat): Note[] {
  const least = seat.design.brittle ? undefined : leastShaftDiameter(seat);
  if (!least) return [];
  const text = phrase`The least shaft diameter for this load on this groove is ${least} (${seat.standard.leastShaft?.clause ?? ''})`;
  return [
    seat.S.value < least.value ? caution(phrase`${text}; the shaft is smaller.`) : info(phrase`${text}.`),
  ];
}

function handbookNote({ size }: Seat): Note[] {
  const handbook = size.cells.handbook_ring_load;
  if (!handbook) return [];
  const basic = seatOf({ shaft: size.shaft }, closestPart(size, 'phosphate'), size);
  const rating = sharpRingThrust({
    ...basic,
    X: { ...basic.X, ...basic.standard.shearStrength(size, 'steel') },
  });
  if (handbook.value >= rating.value * (1 - HANDBOOK_SHORTFALL)) return [];
  return [
    info(
      phrase`Machinery’s Handbook rates this size at ${handbook} in steel, below the formula’s ${rating}.`,
    ),
  ];
}

function springNote({ size: { cells }, part: { alloy } }: Seat): Note[] {
  const low = cells[`force_relaxed_${alloy}`];
  const high = cells[`force_installed_${alloy}`];
  const flat = cells[`force_to_flatten_${alloy}`];
  if (!low || !high || !flat) return [];
  return [info(phrase`The bow presses on the part with about ${low} to ${high}; about ${flat} flattens it.`)];
}

function speedNote({ seat, checks }: RingResult): Note[] {
  const speed = checks.find(({ id }) => id === 'speed');
  if (speed?.demand && speed.capacity && speed.note) return [info(speed.note)];
  if (!speed?.demand || seat.design.speedFactor === undefined) return [];
  const factor = figure(seat.design.speedFactor, 'number');
  return [
    info(phrase`The speed factor of ${factor} is not applied: ${seat.standard.id} does not call for one.`),
  ];
}

/** Cautions first. */
export function notesOn(ring: RingResult): Note[] {
  const { seat } = ring;
  return [
    ...inputCautions(seat),
    ...resultCautions(ring),
    ...leastShaftNote(seat),
    ...speedNote(ring),
    ...handbookNote(seat),
    ...springNote(seat),
  ].sort((a, b) => a.level.localeCompare(b.level));
}
