import type { Design } from '../engine/design/design.ts';
import { listedDesign } from '../engine/design/seat.ts';
import { VERSIONS } from '../engine/design/versions.ts';
import { evaluateChosen } from '../engine/select/evaluate.ts';
import { readQuantity } from '../quantities/read.ts';
import type { Units } from '../quantities/units.ts';
import { filledByBearing, sideNamed } from './bearing-fills.ts';
import { designConflicts } from './design-conflicts.ts';
import { designFields, type DesignValues } from './design-fields.ts';
import { defineForm, valueOf, versionOf, type Form, type Texts } from './fields.ts';
import { takingFits } from './fit-field.ts';
import { writeLink } from '../persistence/link.ts';
import { defaultsOf, leastVersionOf } from './released-inputs.ts';

/** A ring that is named with no diameter is on its own, unless it serves two. */
function seatOfPart({ part }: DesignValues): Design | undefined {
  return part?.sizes.length === 1
    ? {
        ...listedDesign(part.standard, part.sizes[0]),
        diameterAssumed: true,
        diameterUnit: part.standard.system,
      }
    : undefined;
}

function systemTypedIn(typed: Texts, units: Units): Units | undefined {
  const { shaft, housing } = designForm.separate?.(typed) ?? typed;
  const reading = readQuantity(shaft || housing || '', 'length', units);
  if (reading.error !== undefined) return undefined;
  return ['mm', 'cm'].includes(reading.unit.id) ? 'mm' : 'in';
}

/** There is no design until the inputs can be read and fix a diameter. */
export function designOf(typed: DesignValues | undefined, texts: Texts, units: Units): Design | undefined {
  if (!typed) return undefined;
  const version = versionOf(designForm, texts);
  const values = { ...filledByBearing(typed), version };
  if ((values.shaft ?? values.housing) !== undefined)
    return { ...values, diameterUnit: systemTypedIn(texts, units) };
  const seat = VERSIONS[version].assumesDiameter ? seatOfPart(values) : undefined;
  return seat && { ...values, ...seat };
}

export function readDesign(texts: Texts, units: Units) {
  const { values, errors } = designForm.read(texts, units);
  return { design: designOf(values, texts, units), errors };
}

/** The number of the ring that these inputs show, or nothing. */
export function ringOnShow(texts: Texts, units: Units): string {
  const { design } = readDesign(texts, units);
  return (design && evaluateChosen(design).chosen.ring?.seat.part.number) ?? '';
}

function isInBore({ side, shaft, housing, part, family }: Texts): boolean {
  const unseated = !(shaft ?? housing) && {
    side: valueOf(designFields.side, side, 'in'),
    part: valueOf(designFields.part, part, 'in'),
  };
  return sideNamed({ shaft, housing, family, ...unseated }).id === 'bore';
}

export const designForm: Form<typeof designFields> = {
  ...takingFits(defineForm('design', designFields, designConflicts), { shaft: 'shaft', housing: 'housing' }),
  leastVersion: leastVersionOf,
  defaultsOf,
  isInBore,
  // More families or another ranking must never change the groove under a link that someone holds.
  recordOf: (texts, units) => ({ shown: texts.shown ?? ringOnShow(texts, units) }),
};

export const designTitle = ({ project, item }: Texts) =>
  [project?.trim(), item?.trim()].filter(Boolean).join(', ');

/** What a first visit shows, in each system: the ordinary ring, holding an ordinary load. */
export const EXAMPLES: Record<Units, Texts> = {
  in: { shaft: '1 in', thrust: '1,000 lbf', material: '1045-hr' },
  mm: { shaft: '20 mm', thrust: '2 kN', material: 'c45-n' },
};

export const isExample = (texts: Texts) =>
  Object.values(EXAMPLES).some(
    (example) => writeLink(designForm, example, 'in') === writeLink(designForm, texts, 'in'),
  );
