import { hasThrust, type Design } from '../design/design.ts';
import { commercialWidth, thicknessLimits } from '../catalogue/groove-limits.ts';
import type { Part } from '../standards/parts.ts';
import { bearingWithListedCorner } from '../ratings/part-corner.ts';
import { seatOf, type Seat } from '../design/seat.ts';
import { depthBetween } from '../catalogue/side.ts';
import type { Size } from '../catalogue/sizes.ts';
import { isLocked } from '../standards/standard.ts';
import { needsAttention, type Check, type CheckId } from '../checks/check.ts';
import { limitOfCorner } from '../checks/corner.ts';
import type { Groove } from '../checks/groove.ts';
import { isListed } from '../checks/size.ts';
import { length, phrase, roundNoise, withRole } from '../figures/figures.ts';
import { assessSeat } from '../select/assess-ring.ts';
import { rerate, type Rerating } from './as-built.ts';
import { finder, findLooseness, type Finding, type MEASUREMENTS, type Recovery } from './findings.ts';
import { seatLimits } from './seat-limits.ts';

export type Measurements = Partial<Record<(typeof MEASUREMENTS)[number] | 'location', number>> & {
  loose?: boolean;
};

/** What the inspector knows of the design. `radius` is the retained part's, not the groove's. */
export type InspectedDesign = Omit<Design, 'shaft' | 'housing'>;

export interface Inspection {
  seat: Seat;
  findings: Finding[];
  status: 'in' | 'out' | 'idle';
  /** Present if the thrust, as built, does not pass. */
  load?: 'fail' | 'unrated';
  summary: string;
  reratings: Rerating[];
  /** The design's own checks that no reading can settle, where they fail or are unrated. */
  concerns: Check[];
}

const OUTCOMES: [Recovery, string][] = [
  ['beyond-recut', 'Recutting cannot bring this part into limits.'],
  ['unlisted', 'The diameter is outside the ring’s listed size, so the standard rating does not apply.'],
  ['recut', 'The part can be recut.'],
  ['other-ring', 'The ring is out of limits; use another.'],
  ['washer', 'The retained part’s corner is too large for this ring.'],
];

function summarise(findings: Finding[]): Pick<Inspection, 'status' | 'summary'> {
  const taken = findings.filter(({ status }) => status !== 'idle').length;
  const needs = (recovery: Recovery) => findings.some((finding) => finding.recovery === recovery);
  if (!taken) return { status: 'idle', summary: 'Enter a reading to check it.' };
  const [worst, summary] = OUTCOMES.find(([recovery]) => needs(recovery)) ?? [];
  if (worst === 'recut' && needs('other-ring')) {
    return { status: 'out', summary: 'The part can be recut, and needs another ring.' };
  }
  return summary
    ? { status: 'out', summary }
    : { status: 'in', summary: `${taken} of ${findings.length} features measured, all in limits.` };
}

/**
 * The size that a shaft reading leaves no doubt of. A groove reading settles nothing: a groove cut to the
 * other size's limits is the very fault to be caught.
 */
export function sizeSettledBy({ sizes }: Part, shaft?: number): Size | undefined {
  const [first, second] = sizes;
  if (!second) return first;
  if (shaft === undefined) return undefined;
  const near = (second.diameter - first.diameter) / 4;
  return sizes.find((size) => isListed(size, shaft) || Math.abs(shaft - size.diameter) <= near);
}

const lengthOf = (value?: number) => (value === undefined ? undefined : length(value));
const less = (a?: number, b?: number) => (a === undefined || b === undefined ? undefined : roundNoise(a - b));

function withCommercialWidth(finding: Finding, { part, size }: Seat): Finding {
  const { reading, outside, text } = finding;
  const commercial = commercialWidth(part, size);
  if (!reading || !commercial || outside >= 0 || reading.value < commercial.value) return finding;
  return {
    ...finding,
    text: phrase`${text} It suits the commercial width, ${commercial}, but a ring to the standard may not go in.`,
  };
}

function runoutFinding({ side }: Seat, { runout, diameter }: Groove, measured: Measurements): Finding {
  if (!runout) {
    const text = ['No source gives a limit for this ring: judge it by your drawing.'];
    return {
      id: 'runout',
      limits: {},
      inferred: [],
      reading: lengthOf(measured.runout),
      status: 'idle',
      outside: 0,
      text,
    };
  }
  const stock =
    measured.groove && roundNoise(2 * depthBetween(side, measured.groove, diameter[side.deep].value));
  return finder(side)('runout', { max: runout }, measured.runout, stock);
}

/** The usual fits are far too wide for a bearing, so they can condemn its seat but not accept it. */
function seatFinding(
  { design, standard, side, size, S }: Seat,
  { seat: drawn }: Groove,
  reading?: number,
): Finding {
  const nominal = design.diameterAssumed ? size : { ...size, diameter: S.value, largest: undefined };
  const isToleranced = drawn.min.value < drawn.max.value;
  const finding = finder(side)('shaft', isToleranced ? drawn : seatLimits(standard, nominal), reading);
  if (!design.bearing || isToleranced || finding.status !== 'in') return finding;
  const text = [`A bearing’s ${side.id} must be held to its fit: enter that with the size on the drawing.`];
  return { ...finding, limits: {}, inferred: [], status: 'idle', text };
}

function findingsOn(seat: Seat, measured: Measurements): Finding[] {
  const { design, side, part, size } = seat;
  const find = finder(side);
  const { groove, location, corner } = assessSeat(seat);
  const cut = seatOf(design, part, size, {
    diameter: lengthOf(measured.shaft),
    groove: lengthOf(measured.groove),
  });
  const diameter = find('groove', groove.diameter, measured.groove);
  const largestCorner = limitOfCorner(corner);
  return [
    seatFinding(seat, groove, measured.shaft),
    diameter,
    withCommercialWidth(find('width', groove.width, measured.width), seat),
    (groove.runout ?? measured.runout) === undefined ? undefined : runoutFinding(seat, groove, measured),
    find('radius', { max: groove.bottomRadius }, measured.radius),
    find('edge', { min: assessSeat(cut).groove.edgeMargin }, measured.edge),
    find('thickness', thicknessLimits(part), measured.thickness),
    location && find('location', location, measured.location, less(groove.width.max.value, measured.width)),
    // A bearing's corner is a limit from its table, and no reading.
    bearingWithListedCorner(design) || !largestCorner
      ? undefined
      : corner.c && find('corner', { max: largestCorner }, corner.c.value),
    !isLocked(part.standard) || measured.loose ? findLooseness(side, measured.loose, diameter) : undefined,
  ].filter((finding) => finding !== undefined);
}

/** A reading past its limit on the strong side earns nothing: the standard does not rate such a part. */
function credited(findings: Finding[], id: Finding['id'], strongSide: 'min' | 'max') {
  const { reading, limits, outside = 0 } = findings.find((finding) => finding.id === id) ?? {};
  const limit = limits?.[strongSide];
  return limit && (strongSide === 'max' ? outside > 0 : outside < 0) ? withRole(limit, 'value') : reading;
}

/** Each of these has a finding of its own. */
const MEASURED_CHECKS: readonly CheckId[] = ['corner', 'edge-margin', 'groove-location'];

const LOAD_WARNINGS = {
  fail: 'As built, it does not hold the thrust load. ',
  unrated: 'As built, the thrust load is not rated. ',
};

/** `nominal` is the diameter on the drawing, which matters where a size serves a range. */
export function inspect(
  part: Part,
  size: Size,
  measured: Measurements,
  known: InspectedDesign = {},
  nominal?: number,
): Inspection {
  const { side } = part.standard;
  const design = {
    ...known,
    [side.keys.diameter]: nominal ?? size.diameter,
    diameterAssumed: nominal === undefined,
  };
  const seat = seatOf(design, part, size);
  const findings = findingsOn(seat, measured);
  const reratings = rerate(seat, measured.edge ?? known.edge, {
    diameter: credited(findings, 'shaft', side.shallow),
    groove: credited(findings, 'groove', side.deep),
    thickness: credited(findings, 'thickness', 'max'),
  });
  const { status, summary } = summarise(findings);
  const concerns = assessSeat(seat).checks.filter(
    (check) => check.group === 'fit' && needsAttention(check) && !MEASURED_CHECKS.includes(check.id),
  );
  const judged = [...reratings, ...(hasThrust(design) ? concerns : [])];
  const load = (['fail', 'unrated'] as const).find((bad) => judged.some((entry) => entry.status === bad));
  return {
    seat,
    findings,
    status,
    load,
    summary: (load ? LOAD_WARNINGS[load] : '') + summary,
    reratings,
    concerns,
  };
}
