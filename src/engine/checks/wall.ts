import { grooveDiameter } from '../catalogue/groove-limits.ts';
import { ifTabulated } from '../ratings/seat-terms.ts';
import { withInference } from '../ratings/sheet-rules.ts';
import type { Seat } from '../design/seat.ts';
import { depthBetween, difference } from '../catalogue/side.ts';
import { figure, inferredBy, length, MM, phrase, type Figure, type Phrase } from '../figures/figures.ts';
import { step, term, type Step, type Term } from '../figures/terms.ts';
import { fitCheck, OUTSIDE_STANDARDS, type Check, type Status } from './check.ts';
import { hasAxialLoad, type Demands } from './demands.ts';
import type { Effect } from './effects.ts';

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

export const stoutWall = ({ d }: Seat) => figure(THIN_WALL.depths * d.value, 'length', 'min', [THIN_WALL]);

export const THINNEST_RATED_WALL = figure(0.25 * MM, 'length', 'min', [
  inferredBy(
    'Thinnest rated wall',
    'no standard gives one; under 0.25 mm a wall is within machining error of nothing',
  ),
]);

const HOLLOW = inferredBy(
  'Groove in a hollow shaft',
  'no standard rates one; the groove’s load falls in proportion to a wall under two groove depths, and with the square of one under one depth; error unknown',
);

/** A thin wall bends away under the groove's load. */
export function hollowShaftEffect(seat: Seat): Effect | undefined {
  const { side, design, d } = seat;
  const wall = !side.needsStoutWall && design[side.keys.back] ? remainderOf(seat).wall : undefined;
  if (!wall || wall.value >= 2 * d.value) return undefined;
  const depths = wall.value / d.value;
  const share = step('kb', 'share for the thin wall', 'number');
  const terms = [wall, term('dn', 'groove depth', d)];
  if (wall.value <= 0) return { share: term('kb', 'share for the thin wall', figure(0, 'number')) };
  return {
    share: withInference(
      HOLLOW,
      depths < 1
        ? share('({w} / {dn})² / 2', terms, depths ** 2 / 2)
        : share('{w} / (2 × {dn})', terms, depths / 2),
    ),
  };
}

/** The least wall on which a thrust is rated. */
export const leastWallForThrust = (seat: Seat) =>
  seat.side.needsStoutWall && stoutWall(seat).value > THINNEST_RATED_WALL.value
    ? stoutWall(seat)
    : THINNEST_RATED_WALL;

export function wallCheck(
  seat: Seat,
  wall: Step,
  status: Status,
  requirement: Phrase,
  note: Phrase,
  basis?: Figure,
): Check {
  const demand = length(seat.design[seat.side.keys.back] ?? 0);
  const findings = { clause: OUTSIDE_STANDARDS, demand, results: [wall], requirement, note };
  return fitCheck('bore', status, { ...findings, basis: basis ? [wall, basis] : [wall] });
}

export function checkWall(seat: Seat, { wall }: Remainder, demands: Demands): Check[] {
  if (!wall) return [];
  const { design, side } = seat;
  if (wall.value <= 0)
    return [wallCheck(seat, wall, 'fail', ['no wall'], [`The groove breaks ${side.words.backless}.`])];
  const found = phrase`The thinnest wall behind the groove is ${wall}.`;
  const needs = [
    demands.impact?.value && stoutWall(seat),
    hasAxialLoad(demands) && leastWallForThrust(seat),
    (design.torque || design.torqueAmplitude || design.moment || design.rpm) && THINNEST_RATED_WALL,
  ].flatMap((least) => (least && wall.value < least.value ? least : []));
  const [least] = needs.sort((a, b) => b.value - a.value);
  if (least) {
    const note = phrase`${found} Under this load, a wall of ${least} or more would make it rated.`;
    return [wallCheck(seat, wall, 'unrated', phrase`wall ≥ ${least}`, note)];
  }
  const forThrust = leastWallForThrust(seat);
  const proviso =
    wall.value < forThrust.value ? phrase` A thrust is rated only on a wall of ${forThrust} or more.` : [];
  return [wallCheck(seat, wall, 'pass', phrase`wall ${wall}`, phrase`${found}${proviso}`)];
}
