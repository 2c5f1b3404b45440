import { uncapitalised } from '../../helpers/words.ts';
import type { Seat } from '../design/seat.ts';
import { bareLocation } from '../checks/location.ts';
import { phrase, type Phrase } from '../figures/figures.ts';
import type { RingResult } from '../select/assess-ring.ts';
import { makesFirstChoice } from '../select/first-choice.ts';
import { finishWanted } from '../select/offers.ts';
import { systemOf } from '../select/system.ts';
import { basisOf, MARGINS_DIFFER } from './rating-basis.ts';

function finishNote({ design, part }: Seat): Phrase | undefined {
  const finish = uncapitalised(part.finishName);
  if (part.finish !== finishWanted(design))
    return [`This size is not made in the finish shown, so it is rated as ${finish}.`];
  return undefined;
}

function materialNote({ design: { material, yield: typed }, Y }: Seat): Phrase | undefined {
  if (!material?.yield || typed) return undefined;
  const hot = 'formula' in Y ? ' at this temperature' : '';
  return phrase`The groove is rated in ${material.name}, with a yield strength of ${Y}${hot}.`;
}

function travelNote(seat: Seat): Phrase | undefined {
  const bare = bareLocation(seat);
  return bare?.outcome === 'take-up'
    ? phrase`A load that flattens the bow lets the part move up to ${bare.gap.max}.`
    : undefined;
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

/** With a stack, the groove's location says this beside the end play. */
const dishingNote = ({ dishing, location }: RingResult) =>
  dishing && !location
    ? phrase`Under this load the ring dishes by ${dishing}, which adds to the end play.`
    : undefined;

const systemNote = ({ design, standard }: Seat) =>
  makesFirstChoice(design) && standard.system !== systemOf(design) ? [MARGINS_DIFFER] : undefined;

/** Things worth knowing that call for no action. */
export function notesOn(ring: RingResult): Phrase[] {
  const { seat } = ring;
  return [
    basisOf(seat),
    systemNote(seat),
    finishNote(seat),
    materialNote(seat),
    ...seat.standard.ratings.notes(seat),
    dishingNote(ring),
    springNote(seat),
    travelNote(seat),
  ].filter((note) => note !== undefined);
}
