import { length, phrase, type Figure, type Phrase } from '../figures.ts';
import { fitCheck, step, term, type Check, type Status, type Step } from './check.ts';
import { tabulated, type Seat } from './seat.ts';

/** What the groove leaves of the shaft. The standards are silent on it. */
export interface Remainder {
  /** Shares of the plain shaft's, from 0 to 1. */
  area: number;
  torsion: number;
  wall?: Step;
}

const thinnestWall = step('w', 'thinnest wall', 'length', 'max');

export function remainderOf(seat: Seat, leastGroove: Figure): Remainder {
  const { bore } = seat.design;
  const hole = bore ?? 0;
  // Area goes as D² − b², and the torsional section modulus as (D⁴ − b⁴) / D.
  const area = (diameter: number) => Math.max(0, diameter ** 2 - hole ** 2);
  const modulus = (diameter: number) => Math.max(0, diameter ** 4 - hole ** 4) / diameter;
  const shares = {
    area: area(seat.G.value) / area(seat.S.value),
    torsion: modulus(seat.G.value) / modulus(seat.S.value),
  };
  if (!bore) return shares;
  const G = term('G min', 'least groove diameter', leastGroove);
  const runout = tabulated(seat, 'FIM', 'fim');
  const b = term('b', 'bore', length(bore));
  const wall = thinnestWall(
    '({G min} − {FIM} − {b}) / 2',
    [G, runout, b],
    (G.value - runout.value - bore) / 2,
  );
  return { area: shares.area, torsion: shares.torsion, wall };
}

/** The groove's rating assumes a shaft that can carry the thrust past it; a thin wall may yield in plain tension. */
function isTooThin({ design, standard, G, Y }: Seat, bore: number): boolean {
  const factor = design.grooveFactor ?? standard.grooveThrust.safetyFactor;
  return (design.thrust ?? 0) * factor > (Y.value * Math.PI * (G.value ** 2 - bore ** 2)) / 4;
}

export function checkBore(seat: Seat, { wall }: Remainder): Check[] {
  const { bore } = seat.design;
  if (!wall || !bore) return [];
  const outcome = (status: Status, requirement: Phrase, note: Phrase) => [
    fitCheck('bore', status, {
      clause: 'Geometry, outside the standards',
      demand: length(bore),
      results: [wall],
      requirement,
      note,
    }),
  ];
  if (wall.value <= 0) return outcome('fail', ['no wall'], ['The groove breaks into the bore.']);
  const thin = isTooThin(seat, bore);
  const rest = thin
    ? 'That is too little to carry the thrust in tension. A smaller bore would make it rated.'
    : 'Check it for bending and torsion.';
  const note = phrase`The thinnest wall under the groove is ${wall}. ${rest}`;
  return outcome(thin ? 'unrated' : 'pass', phrase`wall ${wall}`, note);
}
