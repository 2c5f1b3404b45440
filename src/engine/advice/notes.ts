import { leastShaftDiameter, sharpRingThrust } from '../catalogue/ratings/thrust.ts';
import { seatOf, type Seat } from '../catalogue/seat.ts';
import { bareLocation } from '../checks/location.ts';
import { phrase, type Phrase } from '../figures/figures.ts';
import type { RingResult } from '../select/assess-ring.ts';
import { finishWanted } from '../select/evaluate.ts';

/** A handbook load this far below the formula's is worth a note. */
const HANDBOOK_SHORTFALL = 0.03;

function finishNote({ design, part }: Seat): Phrase | undefined {
  if (part.finish === finishWanted(design)) return undefined;
  return [`This size is not made in the finish shown, so it is rated as ${part.finishName.toLowerCase()}.`];
}

function leastShaftNote(seat: Seat): Phrase | undefined {
  const least = leastShaftDiameter(seat);
  const clause = seat.standard.leastShaft?.clause;
  return least && clause
    ? phrase`The least shaft diameter for this load on this groove is ${least}, by ${clause}.`
    : undefined;
}

function materialNote({ design: { material }, Y }: Seat): Phrase | undefined {
  if (!material?.yield) return undefined;
  const hot = 'formula' in Y ? ' at this temperature' : '';
  return phrase`The groove is rated in ${material.name}, with a yield strength of ${Y}${hot}.`;
}

function travelNote(seat: Seat): Phrase | undefined {
  const bare = bareLocation(seat);
  return bare?.outcome === 'take-up'
    ? phrase`A load that flattens the bow lets the part move up to ${bare.gap.max}.`
    : undefined;
}

function handbookNote({ size, part }: Seat): Phrase | undefined {
  const handbook = size.cells.handbook_ring_load;
  if (!handbook) return undefined;
  const rating = sharpRingThrust(seatOf({ shaft: size.shaft }, { ...part, alloy: 'steel' }, size));
  if (handbook.value >= rating.value * (1 - HANDBOOK_SHORTFALL)) return undefined;
  return phrase`Machinery’s Handbook rates this size at ${handbook} in steel, below the formula’s ${rating}.`;
}

function springNote({ size: { cells }, part: { alloy } }: Seat): Phrase | undefined {
  const low = cells[`force_relaxed_${alloy}`];
  const high = cells[`force_installed_${alloy}`];
  const flat = cells[`force_to_flatten_${alloy}`];
  return (
    low &&
    high &&
    flat &&
    phrase`The bow presses on the part with about ${low} to ${high}; about ${flat} flattens it.`
  );
}

/** Things worth knowing that call for no action. */
export function notesOn(ring: RingResult): Phrase[] {
  const { seat } = ring;
  return [
    finishNote(seat),
    materialNote(seat),
    leastShaftNote(seat),
    handbookNote(seat),
    springNote(seat),
    travelNote(seat),
  ].filter((note) => note !== undefined);
}
