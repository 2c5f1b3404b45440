import { tabulated, type Seat } from '../catalogue/seat.ts';
import { figure, length, phrase, type Figure, type Phrase } from '../figures/figures.ts';
import { step, term, type Step } from '../figures/terms.ts';
import { fitCheck, OUTSIDE_STANDARDS, type Check, type Status } from './check.ts';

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

const THIN_WALL = {
  depths: 3,
  inferred: [
    { subject: 'Least wall', rule: 'three groove depths, as for the edge margin; no standard gives a wall' },
  ],
};

export function checkBore({ design: { bore, impact }, d }: Seat, { wall }: Remainder): Check[] {
  if (!wall || !bore) return [];
  const outcome = (status: Status, requirement: Phrase, note: Phrase) => [
    fitCheck('bore', status, {
      clause: OUTSIDE_STANDARDS,
      demand: length(bore),
      results: [wall],
      requirement,
      note,
    }),
  ];
  if (wall.value <= 0) return outcome('fail', ['no wall'], ['The groove breaks into the bore.']);
  const found = phrase`The thinnest wall under the groove is ${wall}.`;
  const stout = figure(THIN_WALL.depths * d.value, 'length', 'min', [THIN_WALL]);
  return impact && wall.value < stout.value
    ? outcome(
        'unrated',
        phrase`wall ≥ ${stout}`,
        phrase`${found} Impact is rated only on a wall of ${stout} or more.`,
      )
    : outcome('pass', phrase`wall ${wall}`, found);
}
