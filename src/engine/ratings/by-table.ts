import { figure, inferredBy, length, MPA, type Figure, type Phrase } from '../figures/figures.ts';
import { step, term, type Step, type Term, joined, productOf } from '../figures/terms.ts';
import type { SafetyFactor, Seat } from '../design/seat.ts';
import { difference } from '../catalogue/side.ts';
import { cell, type Size } from '../catalogue/sizes.ts';
import type { CornerLimits, Rating, Ratings } from './ratings.ts';
import { exempted, ifTabulated, tabulated } from './seat-terms.ts';
import { withInference, type Exemption } from './sheet-rules.ts';
import { withSpeedFactor } from './speed.ts';

const SHARP = inferredBy(
  'Sharp corner',
  'no source says how sharp; up to a tenth of the ring’s thickness is accepted, as for the groove’s bottom; error unknown',
);
/** The table's loads hold no margin and no source advises one, so they are halved, as for an inch groove. */
const SAFETY_FACTOR = 2;
/** The yield strength that the table's groove loads are for. */
const TABLE_YIELD = term('Yt', 'yield strength that the table is for', figure(200 * MPA, 'stress'));

const ringRating = step('Pr', 'ring thrust rating', 'force', 'capacity');
const grooveRating = step('Pg', 'groove thrust rating', 'force', 'capacity');

/** What differs between the standards whose loads are tabulated. */
export interface TableRules {
  clause: string;
  /** What scales the table's groove load to this seat, besides its yield strength. */
  grooveShares: (seat: Seat) => Term[];
  /** The largest rated corner, from the table's g. */
  largestCorner?: (seat: Seat, g: Term) => Term;
  /** The ring's rating against a corner c between sharp and g, from those at either end. */
  roundedLoad: (terms: { Pr: Step; Pc: Step; g: Term; c: Term }) => Step;
  speed: ((seat: Seat) => Term | undefined) | Exemption;
  /** Present where a margin under the table's is still rated. */
  leastEdge?: (seat: Seat) => Term;
  cautions: (seat: Seat) => Iterable<Phrase>;
}

const blank = ({ standard, size }: Seat, what: string): Phrase => [
  `No source gives ${what} for size ${size.code} of ${standard.title}. A size that has one would make it rated.`,
];

/** The table's load times `shares`, over F. */
function factored(result: typeof ringRating, load: Term, shares: Term[], { F }: SafetyFactor): Step {
  const terms = [load, ...shares];
  return result(`${joined(terms, '×')} / {F}`, [...terms, F], productOf(terms) / F.value);
}

function ringThrust({ clause }: TableRules, seat: Seat): Rating {
  const FR = ifTabulated(seat, 'FR', 'ring_load');
  if (!FR) return { clause, note: blank(seat, 'a load') };
  return { clause, capacity: factored(ringRating, FR, [], seat.factors.ring) };
}

const cornerRating = step('Pc', 'ring thrust rating at the largest corner', 'force', 'capacity');

function cornerLimits({ clause, largestCorner, roundedLoad }: TableRules, seat: Seat): CornerLimits {
  const g = tabulated(seat, 'g', 'corner_max');
  const FRg = ifTabulated(seat, 'FRg', 'corner_load');
  const Pc = FRg && factored(cornerRating, FRg, [], seat.factors.ring);
  return {
    clause,
    sharpLimit: withInference(SHARP, tenthOfThickness(seat.size)),
    listed: largestCorner?.(seat, g) ?? g,
    beyond: 'unrated',
    derating: Pc && { atLimit: Pc, within: (Pr, c) => roundedLoad({ Pr, Pc, g, c }) },
  };
}

const yieldShare = step('kY', 'share for the yield strength', 'number');

function grooveThrust({ clause, grooveShares }: TableRules, seat: Seat): Rating {
  const { Y, factors } = seat;
  const FN = ifTabulated(seat, 'FN', 'groove_load');
  if (!FN) return { clause, note: blank(seat, 'a load') };
  const shares = [
    yieldShare('{Y} / {Yt}', [Y, TABLE_YIELD], Y.value / TABLE_YIELD.value),
    ...grooveShares(seat),
  ];
  return {
    clause,
    capacity: factored(grooveRating, FN, shares, factors.groove),
  };
}

function speed({ clause, speed: rule }: TableRules, seat: Seat): Rating {
  if (typeof rule !== 'function') return exempted(rule);
  const limit = rule(seat);
  return limit
    ? { clause, capacity: withSpeedFactor(seat, limit) }
    : { clause, note: blank(seat, 'a speed') };
}

function* cautions(rules: TableRules, seat: Seat): Generator<Phrase> {
  if (seat.part.finish === 'zinc') yield ['Zinc plating can embrittle a spring-steel ring with hydrogen.'];
  yield* rules.cautions(seat);
}

/** The DIN standards' method: loads from the table, which hold no margin, scaled to the seat. */
export function byTable(rules: TableRules): Ratings {
  const { clause } = rules;
  return {
    factors: { ring: SAFETY_FACTOR, groove: SAFETY_FACTOR },
    assumesFactors: true,
    materials: ['carbon'],
    ringThrust: (seat) => ringThrust(rules, seat),
    grooveThrust: (seat) => grooveThrust(rules, seat),
    speed: (seat) => speed(rules, seat),
    corner: (seat) => cornerLimits(rules, seat),
    edgeMargin: (seat) => ({
      clause,
      full: { ...tabulated(seat, 'n', 'edge_margin'), role: 'min' },
      least: rules.leastEdge?.(seat),
    }),
    hasLoads: ({ cells }) => cells.groove_load !== undefined,
    cautions: (seat) => cautions(rules, seat),
    notes: () => [],
  };
}

export function tenthOfThickness(size: Size): Figure {
  const thickness = cell(size, 'thickness');
  return length(thickness.value / 10, 'value', [thickness]);
}

const areaShare = step('kA', 'share for the wall’s area', 'number');

/** The groove wall's area on this seat, over that on the diameter `rated` which the table's load is for. */
export function wallAreaShare(seat: Seat, rated: Term): Step {
  const {
    side,
    G,
    shallowest: { S },
  } = seat;
  const listed = tabulated(seat, 'd2', 'groove_dia');
  const squares = (surface: Term, groove: Term) =>
    difference(side, `({${surface.symbol}})²`, `({${groove.symbol}})²`);
  const area = (surface: Term, groove: Term) =>
    Math.max(0, side.inward * (groove.value ** 2 - surface.value ** 2));
  return areaShare(
    `(${squares(S, G)}) / (${squares(rated, listed)})`,
    [S, G, rated, listed],
    area(S, G) / area(rated, listed),
  );
}
