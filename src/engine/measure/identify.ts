import { grooveDiameter, grooveWidth, thicknessLimits } from '../catalogue/groove-limits.ts';
import { closestPart } from '../catalogue/parts.ts';
import type { Size } from '../catalogue/sizes.ts';
import { standards } from '../catalogue/standards/index.ts';
import type { Standard } from '../catalogue/standards/standard.ts';
import { listedLimits } from '../checks/size.ts';
import { length, phrase, tidy, type Figure, type Limits, type Phrase } from '../figures/figures.ts';

export const READINGS = ['shaft', 'groove', 'width', 'thickness', 'outside'] as const;
type ReadingId = (typeof READINGS)[number];
export type Readings = Partial<Record<ReadingId | 'uncertainty', number>>;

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
  summary: string;
}

const LIMITS: Record<ReadingId, (size: Size, standard: Standard) => Limits | undefined> = {
  shaft: listedLimits,
  groove: grooveDiameter,
  width: (size) => grooveWidth(closestPart(size, 'phosphate'), size),
  // The finish is unknown, so take the widest limits that any finish has.
  thickness: (size) => {
    const part = closestPart(size, 'cres');
    return thicknessLimits(part.alloy === 'becu' ? closestPart(size, 'becu-cadmium') : part);
  },
  outside: (size, standard) => standard.outsideSize(size),
};

/** How far a value lies above (+) or below (−) its limits. */
export function beyond(value: number, { min, max }: Partial<Limits>): number {
  if (max && value > max.value) return tidy(value - max.value);
  return min && value < min.value ? tidy(value - min.value) : 0;
}

function deviation(
  id: ReadingId,
  value: number,
  uncertainty: number,
  size: Size,
  standard: Standard,
): Deviation {
  const reading = length(value);
  const limits = LIMITS[id](size, standard);
  if (!limits) return { id, reading, outside: 0, fits: true, text: ['Not tabulated, so not compared'] };
  const outside = beyond(value, limits);
  const off = phrase`${length(Math.abs(outside), 'demand')} ${outside < 0 ? 'under' : 'over'} the standard’s`;
  const commercial = id === 'width' && outside < 0 ? size.cells.commercial_groove_width : undefined;
  if (commercial && commercial.value < limits.min.value && tidy(value + uncertainty) >= commercial.value) {
    const is =
      reading.value === commercial.value
        ? ['is the commercial width']
        : phrase`is near the commercial width, ${commercial}`;
    return { id, reading, limits, outside, fits: true, text: phrase`${off}, and ${is}` };
  }
  const fits = Math.abs(outside) <= uncertainty;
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

export function identify(readings: Readings): Identification | undefined {
  const { uncertainty = DEFAULT_UNCERTAINTY } = readings;
  const taken = READINGS.flatMap((id) => (readings[id] === undefined ? [] : [[id, readings[id]] as const]));
  if (!taken.length) return undefined;
  const candidates = standards
    .flatMap((standard) =>
      standard.sizes.map((size) => {
        const deviations = taken.map(([id, value]) => deviation(id, value, uncertainty, size, standard));
        return { standard, size, deviations, fits: deviations.every(({ fits }) => fits) };
      }),
    )
    .filter(({ deviations }) => deviations.some(({ limits }) => limits))
    .sort((a, b) => misfit(a) - misfit(b));
  const matches = candidates.filter(({ fits }) => fits);
  if (!matches.length) {
    const summary = 'No ring of these standards fits these readings; it may be metric.';
    return { matches, closest: candidates.slice(0, SHOWN_WHEN_NONE_FITS), summary };
  }
  const summary =
    matches.length === 1
      ? 'One ring fits these readings.'
      : `${matches.length} rings fit these readings. Another reading may tell them apart.`;
  return { matches, closest: [], summary };
}
