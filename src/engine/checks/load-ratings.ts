import { FINISHES } from '../catalogue/finishes.ts';
import { BRITTLE, creepDoubt, isBrittle, sizeBeyondTable } from '../design/materials.ts';
import { A_WASHER_RATES_IT, sharpOnly, type Corner } from '../ratings/part-corner.ts';
import type { Rating, Ratings } from '../ratings/ratings.ts';
import { withInference } from '../ratings/sheet-rules.ts';
import type { Seat } from '../design/seat.ts';
import type { Standard } from '../standards/standard.ts';
import { hollowShaftEffect } from './wall.ts';
import type { Demands } from './demands.ts';
import { adjusted, unratedIf, type Effect } from './effects.ts';
import { rateNetSection } from './net-section.ts';
import { underLoads } from './rotation.ts';

export type LoadId =
  `${'ring' | 'groove'}-${'thrust' | 'impact' | 'vibration'}` | 'rotation' | 'speed' | 'net-section';

/** How each load is rated. The seat is an argument, since the worst case rates the same design on other dimensions. */
export type LoadRatings = Record<LoadId, (seat: Seat) => Rating>;

const noRule = ({ title }: Standard, load: string): Rating => ({
  clause: title,
  note: [`${title} gives no rating for ${load}. Choose a family that has one, or prove it by test.`],
});

function atCorner(rating: Rating, corner: Corner): Rating {
  const { clause, capacity: sharp } = rating;
  if (!sharp) return rating;
  if (corner.band === 'sharp') return { clause, capacity: withInference(corner, sharp) };
  if (corner.derate)
    return {
      clause: clause === corner.clause ? clause : `${clause}; ${corner.clause}`,
      capacity: corner.derate(sharp),
    };
  const note =
    corner.band === 'oversize'
      ? [`No rating above the largest listed corner. ${A_WASHER_RATES_IT}`]
      : sharpOnly(corner);
  return { clause, note };
}

/** The standard's own ratings at a corner, for a ring in a material that it rates and a solid, ductile seat. */
export function listedRatings(standard: Standard, corner: Corner): LoadRatings {
  const { ratings } = standard;
  const rule = (rate: Ratings['speed'], load: string) => rate ?? (() => noRule(standard, load));
  const ifSharp = (rate: Ratings['speed'], load: string) =>
    rule(
      rate &&
        ((seat) => adjusted(rate(seat), corner.band === 'sharp' ? corner : { unrated: sharpOnly(corner) })),
      load,
    );
  return {
    'ring-thrust': (seat) => atCorner(ratings.ringThrust(seat), corner),
    'groove-thrust': ratings.grooveThrust,
    rotation: rule(ratings.rotation, 'a part that turns against the ring'),
    'ring-impact': ifSharp(ratings.ringImpact, 'impact'),
    'groove-impact': rule(ratings.grooveImpact, 'impact'),
    'ring-vibration': ifSharp(ratings.ringVibration, 'vibration'),
    'groove-vibration': rule(ratings.grooveVibration, 'vibration'),
    speed: rule(ratings.speed, 'speed'),
    'net-section': rateNetSection,
  };
}

export const ratesRingMaterial = ({ standard, part }: Seat) =>
  standard.ratings.materials.includes(FINISHES[part.finish].material);

export const unratedRingMaterial = ({ standard, part }: Seat): Effect => ({
  unrated: [
    part.finish === 'austenitic'
      ? `${standard.title} does not rate a ring in soft stainless. A spring steel ring would make it rated.`
      : `${standard.title} does not rate a stainless ring. A spring steel ring would make it rated.`,
  ],
});

/** Why the shaft's or housing's strength is not known. */
export const unknownStrength = ({ design }: Seat) => unratedIf(sizeBeyondTable(design) ?? creepDoubt(design));

/** The ratings that the standards and the rules beside them give this design. */
export function standardRatings(rated: Seat, corner: Corner, demands: Demands): LoadRatings {
  const listed = listedRatings(rated.standard, corner);
  const brittle = unratedIf(isBrittle(rated.design) && BRITTLE);
  const material = ratesRingMaterial(rated) ? undefined : unratedRingMaterial(rated);
  const strength = unknownStrength(rated);
  const wall = hollowShaftEffect(rated);
  const onRing = (id: LoadId) => (seat: Seat) => adjusted(listed[id](seat), brittle, material);
  const onGroove = (id: LoadId) => (seat: Seat) => adjusted(listed[id](seat), brittle, strength, wall);
  return {
    'ring-thrust': onRing('ring-thrust'),
    'groove-thrust': onGroove('groove-thrust'),
    rotation: (seat) =>
      adjusted(underLoads(adjusted(listed.rotation(seat), material), seat, demands), brittle),
    'ring-impact': onRing('ring-impact'),
    'groove-impact': onGroove('groove-impact'),
    'ring-vibration': onRing('ring-vibration'),
    'groove-vibration': onGroove('groove-vibration'),
    speed: onRing('speed'),
    'net-section': (seat) => adjusted(listed['net-section'](seat), brittle, strength),
  };
}
