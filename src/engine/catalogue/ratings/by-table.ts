import { figure, inferredBy, length, MPA, type Figure, type Phrase } from '../../figures/figures.ts';
import { step, term, type Step, type Term, joined, productOf } from '../../figures/terms.ts';
import { FINISHES } from '../finishes.ts';
import type { SafetyFactor, Seat } from '../seat.ts';
import { difference } from '../side.ts';
import { cell, type Size } from '../sizes.ts';
import { NO_RATING_ABOVE, restingOnSharpness, type Corner } from './part-corner.ts';
import type { Rating, Ratings } from './ratings.ts';
import { exempted, ifTabulated, tabulated } from './seat-terms.ts';
import { by, type Exemption } from './sheet-rules.ts';
import { withSpeedFactor } from './speed.ts';

const FACTOR = inferredBy(
  'Factor of safety',
  'the table’s loads hold no margin and no source advises one; they are halved, as for an inch groove, until you enter your own',
);
const SHARP = inferredBy(
  'Sharp corner',
  'no source says how sharp; up to a tenth of the ring’s thickness is accepted, as for the groove’s bottom; error unknown',
);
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
  /** The ring's load against a corner between sharp and the table's. */
  roundedLoad: (FR: Term, FRg: Term, corner: Corner & { band: 'listed' }) => Term;
  speed: ((seat: Seat) => Term | undefined) | Exemption;
  /** Present where a margin under the table's is still rated. */
  leastEdge?: (seat: Seat) => Term;
  cautions: (seat: Seat) => Iterable<Phrase>;
}

const blank = ({ standard, size }: Seat, what: string): Phrase => [
  `No source gives ${what} for size ${size.code} of ${standard.title}. Choose a size that has one, or prove it by test.`,
];
const STAINLESS = [
  'The table is for spring steel, and no source rates a stainless ring. Ask its maker, or use an inch ring.',
];

const isStainless = ({ part }: Seat) => FINISHES[part.finish].material === 'cres';

/** The table's load times `shares`, over F. */
function factored(
  result: typeof ringRating,
  load: Term,
  shares: Term[],
  { F }: SafetyFactor,
  standardF: boolean,
): Step {
  const terms = [load, ...shares];
  const capacity = result(`${joined(terms, '×')} / {F}`, [...terms, F], productOf(terms) / F.value);
  return standardF ? by(FACTOR, capacity) : capacity;
}

function ringThrust({ clause, roundedLoad }: TableRules, seat: Seat, corner: Corner): Rating {
  const FR = ifTabulated(seat, 'FR', 'ring_load');
  if (!FR) return { clause, note: blank(seat, 'a load') };
  if (isStainless(seat)) return { clause, note: STAINLESS };
  if (corner.band !== 'sharp' && corner.band !== 'listed') return { clause, note: NO_RATING_ABOVE };
  const load = corner.band === 'sharp' ? FR : roundedLoad(FR, tabulated(seat, 'FRg', 'corner_load'), corner);
  const capacity = factored(ringRating, load, [], seat.factors.ring, seat.design.ringFactor === undefined);
  return { clause, capacity: corner.band === 'sharp' ? restingOnSharpness(capacity, corner) : capacity };
}

const yieldShare = step('kY', 'share for the yield strength', 'number');

function grooveThrust({ clause, grooveShares }: TableRules, seat: Seat): Rating {
  const { Y, design, factors } = seat;
  const FN = ifTabulated(seat, 'FN', 'groove_load');
  if (!FN) return { clause, note: blank(seat, 'a load') };
  const shares = [
    yieldShare('{Y} / {Yt}', [Y, TABLE_YIELD], Y.value / TABLE_YIELD.value),
    ...grooveShares(seat),
  ];
  return {
    clause,
    capacity: factored(grooveRating, FN, shares, factors.groove, design.grooveFactor === undefined),
  };
}

function speed({ clause, speed: rule }: TableRules, seat: Seat): Rating {
  if (isStainless(seat)) return { clause, note: STAINLESS };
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
    ringThrust: (seat, corner) => ringThrust(rules, seat, corner),
    grooveThrust: (seat) => grooveThrust(rules, seat),
    speed: (seat) => speed(rules, seat),
    corner: (seat) => ({
      clause,
      sharpLimit: by(SHARP, tenthOfThickness(seat.size)),
      listed: tabulated(seat, 'g', 'corner_max'),
      beyond: 'unrated',
    }),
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
