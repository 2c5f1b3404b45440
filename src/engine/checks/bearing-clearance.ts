import type { Corner } from '../catalogue/ratings/part-corner.ts';
import { washerDiameter } from '../catalogue/ratings/support-washer.ts';
import type { Seat } from '../catalogue/seat.ts';
import { figure, inferredBy, length, phrase, tidy, type Figure, type Phrase } from '../figures/figures.ts';
import { fitCheck, OUTSIDE_STANDARDS, type Check, type Status } from './check.ts';
import { clearanceDiameter } from './clearance.ts';

/** A ring must bear only on the race that it holds. The other race turns against it, and beyond that lies the shaft or housing. */

const OTHER_RACE = {
  from: 2 / 3,
  certainFrom: 3 / 4,
  ...inferredBy(
    'Bearing’s other race',
    'no catalogue gives it for every make; it begins at two thirds to three quarters of the bearing’s section',
  ),
};

/** The diameter that the seated ring's lugs, or its rim, reach. */
function reachOfRing(seat: Seat): Figure {
  const { size, side, G } = seat;
  const { lug_height: lug, outside_dia: outside } = size.cells;
  return lug
    ? length(G.value - side.inward * 2 * lug.value, 'value', [G, lug])
    : (outside ?? clearanceDiameter(seat));
}

function reachOver(seat: Seat, corner: Corner) {
  const { design, side, T } = seat;
  const { bearing, washer = 0 } = design;
  if (!bearing) return undefined;
  const own = bearing.diameter[side.id];
  const other = bearing.diameter[side.id === 'shaft' ? 'bore' : 'shaft'];
  const ring = reachOfRing(seat);
  // A washer holds the ring off the bearing's face, and bears on it in its place.
  const hasWasher = washer >= T.value;
  return {
    name: bearing.name,
    ring,
    touching: hasWasher ? washerDiameter(seat, corner) : ring,
    what: hasWasher ? 'washer' : 'ring',
    shareOf: ({ value }: Figure) => tidy((value - own) / (other - own)),
    diameterAt: (share: number) =>
      figure(own + share * (other - own), 'length', side.shallow, share < 1 ? [OTHER_RACE] : []),
  };
}

export function checkBearingClearance(seat: Seat, corner: Corner): Check[] {
  const reach = reachOver(seat, corner);
  if (!reach) return [];
  const { name, ring, touching, what, shareOf, diameterAt } = reach;
  const { words, shallow } = seat.side;
  const outcome = (status: Status, demand: Figure, limit: Figure, note: Phrase) => [
    fitCheck('bearing-clearance', status, {
      clause: OUTSIDE_STANDARDS,
      demand,
      requirement: phrase`${shallow === 'max' ? '≤' : '≥'} ${limit}`,
      basis: [demand, limit],
      note,
    }),
  ];
  const [fouling, fouler] = shareOf(ring) >= 1 ? [ring, 'ring'] : [touching, what];
  if (shareOf(fouling) >= 1) {
    const note = phrase`The ${fouler} reaches a diameter of ${fouling}, so it hits the ${words.opposite}, which the ${name} puts at ${diameterAt(1)}. Use a bearing of deeper section, or hold this one with a cap or a nut.`;
    return outcome('fail', fouling, diameterAt(1), note);
  }
  const race = diameterAt(OTHER_RACE.certainFrom);
  const reaches = phrase`The ${what} reaches a diameter of ${touching}`;
  if (shareOf(touching) <= OTHER_RACE.certainFrom)
    return outcome(
      'pass',
      touching,
      race,
      phrase`${reaches}; the ${words.otherRace} of the ${name} is taken to begin by ${race}.`,
    );
  const cure =
    what === 'ring'
      ? 'A support washer to hold the ring off it, or a bearing of deeper section,'
      : 'A bearing of deeper section';
  const note = phrase`${reaches}, so it probably lies on the ${words.otherRace} of the ${name}, which turns against it. ${cure} would make it rated.`;
  return outcome('unrated', touching, race, note);
}

/** The diameter that a washer must not pass, where one that is wide enough clears the other race. */
export function limitOfWasher(seat: Seat, corner: Corner): Figure | undefined {
  const reach = reachOver(seat, corner);
  if (!reach || reach.shareOf(washerDiameter(seat, corner)) > OTHER_RACE.certainFrom) return undefined;
  return length(reach.diameterAt(OTHER_RACE.certainFrom).value, seat.side.shallow);
}

export function nearOtherRace(seat: Seat, corner: Corner): Phrase | undefined {
  const reach = reachOver(seat, corner);
  const share = reach?.shareOf(reach.touching) ?? 0;
  if (!reach || share < tidy(OTHER_RACE.from) || share > OTHER_RACE.certainFrom) return undefined;
  return phrase`The ${reach.what} reaches a diameter of ${reach.touching}, close to the ${seat.side.words.otherRace} of the ${reach.name}. Check the bearing maker’s abutment diameters.`;
}
