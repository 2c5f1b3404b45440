import type { Corner } from '../ratings/part-corner.ts';
import { hasSizedWasher, washerDiameter } from '../ratings/support-washer.ts';
import type { Seat } from '../design/seat.ts';
import {
  figure,
  inferredBy,
  length,
  phrase,
  roundNoise,
  type Figure,
  type Phrase,
} from '../figures/figures.ts';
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
  const { bearing, washer: thickness = 0 } = design;
  if (!bearing) return undefined;
  const own = bearing.diameter[side.id];
  const other = bearing.diameter[side.id === 'shaft' ? 'bore' : 'shaft'];
  const ring = reachOfRing(seat);
  const shareOf = ({ value }: Figure) => roundNoise((value - own) / (other - own));
  const washer = hasSizedWasher(seat, corner) ? washerDiameter(seat, corner) : undefined;
  // A washer as thick as the ring holds it off the bearing's face. With a thinner one, either may touch.
  const touching = washer && (thickness >= T.value || shareOf(washer) > shareOf(ring)) ? washer : ring;
  return {
    name: bearing.name,
    ring,
    washer,
    touching,
    what: touching === washer ? 'washer' : 'ring',
    shareOf,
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

export function nearOtherRace(seat: Seat, corner: Corner): Phrase | undefined {
  const reach = reachOver(seat, corner);
  const share = reach?.shareOf(reach.touching) ?? 0;
  if (!reach || share < roundNoise(OTHER_RACE.from) || share > OTHER_RACE.certainFrom) return undefined;
  return phrase`The ${reach.what} reaches a diameter of ${reach.touching}, close to the ${seat.side.words.otherRace} of the ${reach.name}. Check the bearing maker’s abutment diameters.`;
}

/** The furthest that a washer may reach over a bearing's face: where the other race may begin, if the washer can be that small. */
export function furthestWasher(seat: Seat, corner: Corner): Figure | undefined {
  const reach = reachOver(seat, corner);
  if (!reach?.washer) return undefined;
  const share = reach.shareOf(reach.washer);
  if (share > OTHER_RACE.certainFrom) return undefined;
  return reach.diameterAt(share >= OTHER_RACE.from ? OTHER_RACE.certainFrom : OTHER_RACE.from);
}
