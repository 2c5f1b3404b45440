import type { CheckId } from './checks/check.ts';
import { checkLoads } from './checks/loads.ts';
import { seatOf } from './checks/seat.ts';
import { listedLimits } from './checks/size.ts';
import type { Design } from './design.ts';
import { inferencesOf, length, phrase, tidy } from './figures.ts';
import type { Figure, Inference, Limits, Phrase } from './figures.ts';
import { grooveOf } from './groove.ts';
import { beyond } from './identify.ts';
import { thicknessLimits, type Part } from './parts.ts';
import type { Size } from './sizes.ts';

export const MEASUREMENTS = ['shaft', 'groove', 'width', 'runout', 'radius', 'edge', 'thickness'] as const;
type MeasurementId = (typeof MEASUREMENTS)[number];
export type Measurements = Partial<Record<MeasurementId, number>>;

/** What can be done about a reading that is out of limits. */
type Recovery = 'recut' | 'beyond-recut' | 'other-ring' | 'unlisted';

export interface Finding {
  id: MeasurementId;
  limits: Partial<Limits>;
  inferred: readonly Inference[];
  reading?: Figure;
  status: 'in' | 'out' | 'idle';
  /** Signed distance outside the limits; zero inside them. */
  outside: number;
  recovery?: Recovery;
  text: Phrase;
}

interface Rerating {
  id: CheckId;
  rated: Figure;
  asBuilt: Figure;
  /** As built over rated, less 1. */
  change: number;
  margin?: Figure;
  overloaded: boolean;
}

export interface Inspection {
  findings: Finding[];
  status: 'in' | 'out' | 'idle';
  overloaded: boolean;
  summary: string;
  reratings: Rerating[];
}

type Advice = [Recovery, string];

/** Cutting only removes metal. `stock` is what may still come off the groove diameter, if it was measured. */
function advise(id: MeasurementId, outside: number, stock: number | undefined): Advice {
  const over = outside > 0;
  switch (id) {
    case 'shaft':
      return over
        ? ['recut', 'the shaft can be turned down']
        : ['unlisted', 'undersize for this ring; check it against your drawing'];
    case 'groove':
      return over ? ['recut', 'too shallow; it can be recut'] : ['beyond-recut', 'already too deep to recut'];
    case 'width':
      return over ? ['beyond-recut', 'too wide to recut'] : ['recut', 'too narrow; it can be recut'];
    case 'radius':
      return ['recut', 'the corners can be recut with a sharper tool'];
    case 'edge':
      return ['beyond-recut', 'too near the shaft end; recutting cannot add metal'];
    case 'thickness':
      return ['other-ring', `the ring is too ${over ? 'thick' : 'thin'}; use another`];
    case 'runout':
      // Truing takes as much off the diameter as it takes off the indicator reading.
      if (stock === undefined)
        return ['recut', 'it can be recut if the groove diameter has that much to spare'];
      return stock >= outside
        ? ['recut', 'it can be recut true']
        : ['beyond-recut', 'truing it would cut the groove too deep'];
  }
}

function find(id: MeasurementId, limits: Partial<Limits>, value?: number, stock?: number): Finding {
  const bounds = [limits.min, limits.max].filter((limit) => limit !== undefined);
  const base = { id, limits, inferred: inferencesOf(bounds) };
  if (value === undefined) return { ...base, status: 'idle', outside: 0, text: ['Not measured'] };
  const reading = length(value);
  const outside = beyond(reading.value, limits);
  if (!outside) {
    const spare = Math.min(...bounds.map((limit) => Math.abs(reading.value - limit.value)));
    const text = spare ? phrase`${length(spare, 'max')} inside the nearer limit.` : ['Exactly on the limit.'];
    return { ...base, reading, status: 'in', outside, text };
  }
  const [recovery, advice] = advise(id, outside, stock);
  const text = phrase`Out of limits by ${length(Math.abs(outside), 'demand')}: ${advice}.`;
  return { ...base, reading, status: 'out', outside, recovery, text };
}

function summarise(findings: Finding[]): Pick<Inspection, 'status' | 'summary'> {
  const taken = findings.filter(({ status }) => status !== 'idle').length;
  const needs = (recovery: Recovery) => findings.some((finding) => finding.recovery === recovery);
  if (!taken) return { status: 'idle', summary: 'Enter a reading to check it.' };
  if (needs('beyond-recut'))
    return { status: 'out', summary: 'Recutting cannot bring this part into limits.' };
  if (needs('unlisted'))
    return {
      status: 'out',
      summary: 'The shaft is under the ring’s listed size, so the standard rating does not apply.',
    };
  if (needs('recut')) {
    return {
      status: 'out',
      summary: `The part can be recut${needs('other-ring') ? ', and needs another ring' : ''}.`,
    };
  }
  if (needs('other-ring')) return { status: 'out', summary: 'The ring is out of limits; use another.' };
  return { status: 'in', summary: `${taken} of ${findings.length} features measured, all in limits.` };
}

export type InspectedLoad = Pick<Design, 'thrust' | 'yield' | 'material'>;

function rerate(part: Part, size: Size, measured: Measurements, load: InspectedLoad): Rerating[] {
  const design = { ...load, shaft: size.shaft };
  const actual = (value?: number) => (value === undefined ? undefined : length(value));
  const rated = checkLoads(seatOf(design, part, size));
  const built = checkLoads(
    seatOf(design, part, size, {
      shaft: actual(measured.shaft),
      groove: actual(measured.groove),
      thickness: actual(measured.thickness),
    }),
  );
  return built.flatMap(({ id, capacity: asBuilt, margin, status }, index) => {
    const capacity = rated[index]?.capacity;
    // Speed goes by the listed size, so no reading changes it.
    if (!asBuilt || !capacity || id === 'speed') return [];
    return [
      {
        id,
        rated: capacity,
        asBuilt,
        change: asBuilt.value / capacity.value - 1,
        margin,
        overloaded: status === 'fail',
      },
    ];
  });
}

export function inspect(
  part: Part,
  size: Size,
  measured: Measurements,
  load: InspectedLoad = {},
): Inspection {
  const groove = grooveOf(seatOf({ shaft: size.shaft }, part, size));
  const limits: Record<MeasurementId, Partial<Limits>> = {
    shaft: listedLimits(size),
    groove: groove.diameter,
    width: groove.width,
    runout: { max: groove.runout },
    radius: { max: groove.bottomRadius },
    edge: { min: groove.edgeMargin },
    thickness: thicknessLimits(part),
  };
  const stock = measured.groove === undefined ? undefined : tidy(measured.groove - groove.diameter.min.value);
  const findings = MEASUREMENTS.map((id) => find(id, limits[id], measured[id], stock));
  const reratings = rerate(part, size, measured, load);
  const { status, summary } = summarise(findings);
  const overloaded = reratings.some((rerating) => rerating.overloaded);
  const warning = overloaded ? 'As built, it does not hold the thrust load. ' : '';
  return { findings, status, overloaded, summary: warning + summary, reratings };
}
