import { grooveDiameter } from '../catalogue/groove-limits.ts';
import { ifTabulated } from '../catalogue/ratings/seat-terms.ts';
import type { Seat } from '../catalogue/seat.ts';
import { depthBetween, difference } from '../catalogue/side.ts';
import { figure, inferredBy, length, phrase, type Phrase } from '../figures/figures.ts';
import { step, term, type Step, type Term } from '../figures/terms.ts';
import { fitCheck, OUTSIDE_STANDARDS, type Check, type Status } from './check.ts';
import { hasAxialLoad, type Demands } from './demands.ts';

/** What the groove leaves of the shaft or housing. The standards are silent on it. */
export interface Remainder {
  /** Shares of the plain section's, from 0 to 1. A housing of unknown size is taken to lose nothing. */
  area: number;
  torsion: number;
  wall?: Step;
}

const thinnestWall = step('w', 'thinnest wall', 'length', 'max');

/** The groove at its deepest, and the surface behind it. */
export const wallTerms = ({ side, size }: Seat, back: number): [Term, Term] => [
  term(`G ${side.deep}`, `${side.words.deepest} groove diameter`, grooveDiameter(size)[side.deep]),
  term('b', side.words.back, length(back)),
];

export function remainderOf(seat: Seat): Remainder {
  const { side, design, S } = seat;
  const back = design[side.keys.back] ?? 0;
  if (!back && depthBetween(side, S.value, back) <= 0) return { area: 1, torsion: 1 };
  // Area goes as D² − b², and the torsional section modulus as (D⁴ − b⁴) over the outer diameter.
  const area = (diameter: number) => Math.max(0, side.inward * (back ** 2 - diameter ** 2));
  const modulus = (diameter: number) =>
    (area(diameter) * (back ** 2 + diameter ** 2)) / Math.max(back, diameter);
  const left = (of: typeof area) => (of(S.value) ? of(seat.G.value) / of(S.value) : 0);
  const shares = { area: left(area), torsion: left(modulus) };
  if (!back) return shares;
  const [G, b] = wallTerms(seat, back);
  const runout = ifTabulated(seat, 'FIM', 'fim');
  const wall = thinnestWall(
    `(${difference(side, `{${G.symbol}}`, '{b}')}${runout ? ' − {FIM}' : ''}) / 2`,
    runout ? [G, b, runout] : [G, b],
    depthBetween(side, G.value, back) - (runout?.value ?? 0) / 2,
  );
  return { area: shares.area, torsion: shares.torsion, wall };
}

const THIN_WALL = {
  depths: 3,
  ...inferredBy(
    'Least wall',
    'no standard gives one; three groove depths is used, as for the edge margin; error unknown',
  ),
};

const stoutWall = ({ d }: Seat) => figure(THIN_WALL.depths * d.value, 'length', 'min', [THIN_WALL]);

/** Where any thrust would leave the wall unrated, no allowable thrust may be quoted either. */
export const wallBarsThrust = (seat: Seat, { wall }: Remainder) =>
  seat.side.needsStoutWall && wall !== undefined && wall.value < stoutWall(seat).value;

export function checkBore(seat: Seat, { wall }: Remainder, demands: Demands): Check[] {
  if (!wall) return [];
  const { design, side } = seat;
  const demand = length(design[side.keys.back] ?? 0);
  const outcome = (status: Status, requirement: Phrase, note: Phrase) => [
    fitCheck('bore', status, { clause: OUTSIDE_STANDARDS, demand, results: [wall], requirement, note }),
  ];
  if (wall.value <= 0) return outcome('fail', ['no wall'], [`The groove breaks ${side.words.backless}.`]);
  const found = phrase`The thinnest wall behind the groove is ${wall}.`;
  const stout = stoutWall(seat);
  const [loaded, load] = side.needsStoutWall
    ? [hasAxialLoad(demands), 'A load']
    : [demands.impact?.value, 'Impact'];
  if (wall.value >= stout.value) return outcome('pass', phrase`wall ${wall}`, found);
  const thin = phrase`${found} ${load} is rated only on a wall of ${stout} or more.`;
  return loaded
    ? outcome('unrated', phrase`wall ≥ ${stout}`, thin)
    : outcome('pass', phrase`wall ${wall}`, side.needsStoutWall ? thin : found);
}
