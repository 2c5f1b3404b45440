import { type Side, sideOf, SIDES } from '../catalogue/side.ts';
import type { Size } from '../catalogue/sizes.ts';
import { standards } from '../standards/index.ts';
import { type Standard, KINDS } from '../standards/standard.ts';
import { length, phrase, roundNoise, type Figure, type Limits, type Phrase } from '../figures/figures.ts';
import { describeNone, describeSeveral, describeOne, isConvincing } from './identify-summary.ts';
import { type ReadingId, READINGS, beyond, READING_IDS, type Reading } from './readings.ts';

export type Readings = Partial<
  Record<Exclude<ReadingId, 'diameter'> | 'shaft' | 'housing' | 'uncertainty', number>
>;

export const DEFAULT_UNCERTAINTY = 0.001;

interface Deviation {
  id: ReadingId;
  reading: Figure;
  /** Absent where the table has no such figure; the reading is then not compared. */
  limits?: Limits;
  /** Signed distance outside the limits; zero inside them. */
  outside: number;
  fits: boolean;
  text: Phrase;
}

export interface Candidate {
  standard: Standard;
  size: Size;
  deviations: Deviation[];
  fits: boolean;
}

export interface Identification {
  matches: Candidate[];
  /** When nothing matches: the least bad, to show how far off they are. */
  closest: Candidate[];
  /** One ring fits, and on enough readings to name it. */
  settled: boolean;
  summary: Phrase;
}

function deviation(
  id: ReadingId,
  value: number,
  uncertainty: number,
  size: Size,
  standard: Standard,
): Deviation {
  const reading = length(value);
  const limits = READINGS[id].limits(standard, size);
  if (!limits) return { id, reading, outside: 0, fits: true, text: ['Not tabulated, so not compared'] };
  const outside = beyond(value, limits);
  const off = phrase`${length(Math.abs(outside), 'demand')} ${outside < 0 ? 'under' : 'over'} the limit`;
  const commercial = id === 'width' && outside < 0 ? size.cells.commercial_groove_width : undefined;
  if (
    commercial &&
    commercial.value < limits.min.value &&
    roundNoise(value + uncertainty) >= commercial.value
  ) {
    const is =
      reading.value === commercial.value
        ? ['is the commercial width']
        : phrase`is near the commercial width, ${commercial}`;
    return { id, reading, limits, outside, fits: true, text: phrase`${off}, and ${is}` };
  }
  const fits = Math.abs(outside) <= uncertainty;
  const { widest }: Reading = READINGS[id];
  if (!fits && widest && Math.abs(beyond(value, widest(size))) <= uncertainty) {
    return {
      id,
      reading,
      limits,
      outside,
      fits: true,
      text: phrase`${off}, and suits a plated or stainless ring`,
    };
  }
  const text = !outside ? ['Within limits'] : fits ? phrase`${off}, within the uncertainty` : off;
  return { id, reading, limits, outside, fits, text };
}

/** Relative, so that a thousandth on a thickness counts for more than a thousandth on a diameter. */
function misfit({ deviations }: Candidate): number {
  return deviations.reduce((sum, { reading, limits, outside }) => {
    // A reading that cannot be compared ranks a candidate below those that it confirms.
    const offCentre = limits
      ? Math.abs(reading.value - (limits.min.value + limits.max.value) / 2)
      : 100 * reading.value;
    return sum + (Math.abs(outside) + offCentre / 1000) / reading.value;
  }, 0);
}

const SHOWN_WHEN_NONE_FITS = 3;

/** The groove says which side it is on, whichever field the diameter beside it was typed in. */
function sideFrom({ shaft, housing, groove }: Readings): Side | undefined {
  const diameter = shaft ?? housing;
  if (diameter === undefined) return undefined;
  if (groove === undefined || groove === diameter) return sideOf({ housing });
  return groove > diameter ? SIDES.bore : SIDES.shaft;
}

const uncompared = ({ deviations }: Candidate) => deviations.filter(({ limits }) => !limits).length;

const commonestFirst = (a: Candidate, b: Candidate) =>
  uncompared(a) - uncompared(b) || KINDS.indexOf(a.standard.kind) - KINDS.indexOf(b.standard.kind);

export function identify(readings: Readings): Identification | undefined {
  const { uncertainty = DEFAULT_UNCERTAINTY, shaft, housing } = readings;
  const values = { ...readings, diameter: shaft ?? housing };
  const taken = READING_IDS.flatMap((id) => (values[id] === undefined ? [] : [[id, values[id]] as const]));
  if (!taken.length) return undefined;
  const side = sideFrom(readings);
  const candidates = standards
    .filter((standard) => !side || standard.side === side)
    .flatMap((standard) =>
      standard.sizes.map((size) => {
        const deviations = taken.map(([id, value]) => deviation(id, value, uncertainty, size, standard));
        return { standard, size, deviations, fits: deviations.every(({ fits }) => fits) };
      }),
    )
    .filter(({ deviations }) => deviations.some(({ limits }) => limits))
    .sort((a, b) => misfit(a) - misfit(b));
  const matches = candidates.filter(({ fits }) => fits).sort(commonestFirst);
  const [first, ...others] = matches;
  const found = !first
    ? describeNone(candidates, uncertainty)
    : others.length
      ? describeSeveral([first, ...others], uncertainty)
      : describeOne(first);
  const turned =
    side && side !== sideOf({ housing })
      ? `The groove is ${side.inward > 0 ? 'larger' : 'smaller'} than the diameter, so it is ${side.words.on} a ${side.id}. `
      : '';
  return {
    matches,
    closest: first ? [] : candidates.slice(0, SHOWN_WHEN_NONE_FITS),
    settled: first !== undefined && !others.length && isConvincing(first),
    summary: phrase`${turned}${found}`,
  };
}
