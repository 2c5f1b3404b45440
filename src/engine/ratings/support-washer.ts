import { inferencesOf, inferredBy, length, roundNoise, type Figure } from '../figures/figures.ts';
import { step, term, type Step } from '../figures/terms.ts';
import type { Seat } from '../design/seat.ts';
import { largeSection } from '../catalogue/sizes.ts';
import { bareCorner, pastLimit, withBorrowedCorner, type Corner } from './part-corner.ts';
import { withInference } from './sheet-rules.ts';

/** A washer resists dishing together with the ring. Its stiffness goes with w³ and its strength with w², so a shim does little. */

const WASHER_RULE = inferredBy(
  'Support washer',
  'no standard rates one; the ring’s load at the corner is multiplied by 1 + 1.3 (w/T)³, or (w/T)² where the washer is the thicker, up to its rating against a sharp corner',
);
const BORROWED = inferredBy(
  'Corner limit or load',
  'not listed for this size; with a support washer, that of the nearest smaller size is used',
);

const WASHER_GAIN = 1.3;
/** In ring thicknesses. A thinner washer still adds to the load, but is a shim: it squares no corner. */
const THINNEST_SUPPORT = 0.5;
/** In ring thicknesses: what squares a corner for a ring that has no corner load to multiply. */
const THINNEST_WITHOUT_LOAD = 1.5;
/** The washer's least radial width, as multiples of the ring's large section and of the corner. */
const LEAST_WIDTH = { section: 1.1, corner: 1.25 };

export const washerTerm = (thickness: number) => term('Tw', 'support washer’s thickness', length(thickness));

/** 1 + 1.3 (w/T)^power. */
export function washerGain({ T }: Seat, thickness: number, symbol: string, power: 2 | 3): Step {
  return step(symbol, 'gain from the support washer', 'number')(
    `1 + ${WASHER_GAIN} × ({Tw} / {Tn})${power === 2 ? '²' : '³'}`,
    [washerTerm(thickness), term('Tn', 'basic ring thickness', T)],
    1 + WASHER_GAIN * (thickness / T.value) ** power,
  );
}

const withSupport = step('Pw', 'ring thrust rating with the washer', 'force', 'capacity');

/** `bare` as the design's washer changes it. */
export function withWasher(seat: Seat, bare: Corner): Corner {
  const { design, standard, T } = seat;
  const { washer } = design;
  const { c } = bare;
  if (!washer || !c || bare.band === 'sharp') return bare;
  const isAtLeast = (thicknesses: number) => washer >= roundNoise(thicknesses * T.value);
  const isSupport = isAtLeast(THINNEST_SUPPORT);
  const rated = bare.derating || !isSupport ? bare : bareCorner(withBorrowedCorner(seat, BORROWED));
  const unsupported = rated.derate ?? (isAtLeast(1) ? pastLimit(rated, WASHER_RULE) : undefined);
  const squared = (basis: Pick<Figure, 'inferred'>): Corner => ({
    ...bare,
    band: 'sharp',
    derate: undefined,
    supported: true,
    inferred: basis.inferred,
  });
  if (!unsupported)
    return !rated.derating && isAtLeast(THINNEST_WITHOUT_LOAD) && washer >= c.value
      ? squared(WASHER_RULE)
      : bare;

  const gain = withInference(WASHER_RULE, washerGain(seat, washer, 'kw', washer > T.value ? 2 : 3));
  const derate = (sharp: Step) => {
    const load = unsupported(sharp);
    return withSupport(
      `min({${sharp.symbol}}, {${load.symbol}} × {kw})`,
      [...new Set([sharp, load, gain])],
      Math.min(sharp.value, load.value * gain.value),
    );
  };
  const sharp = standard.ratings.ringThrust(seat).capacity;
  const supported = sharp && derate(sharp);
  if (isSupport && supported && supported.value >= sharp.value) return squared(supported);
  return {
    ...rated,
    band: rated.band === 'listed' ? 'listed' : 'extended',
    derate,
    supported: true,
    inferred: inferencesOf([rated, WASHER_RULE]),
  };
}

export const cornerOf = (seat: Seat) => withWasher(seat, bareCorner(seat));

/**
 * Whether the washer's diameter is specified and checked: it bridges a corner, or is more than a shim against a bearing.
 * No rating takes part, so that an estimate cannot change a fit.
 */
export function hasSizedWasher({ design: { bearing, washer }, T }: Seat, { c, sharpLimit }: Corner): boolean {
  if (!washer) return false;
  const bridgesCorner = c !== undefined && c.value > sharpLimit.value;
  return bridgesCorner || (bearing !== undefined && washer >= roundNoise(THINNEST_SUPPORT * T.value));
}

/** The diameter that a washer must reach to back the ring and bridge the corner: its outside on a shaft, its hole in a bore. */
export function washerDiameter({ side, size, S }: Seat, { c }: Corner): Figure {
  const width = Math.max(
    LEAST_WIDTH.section * largeSection(size).value,
    LEAST_WIDTH.corner * (c?.value ?? 0),
  );
  return length(Math.max(0, S.value - side.inward * 2 * width), side.deep);
}
