import { diameterOf } from '../engine/catalogue/side.ts';
import { sizesFor } from '../engine/checks/size.ts';
import type { Design, DesignValues } from '../engine/design/design.ts';
import { listedDesign } from '../engine/design/seat.ts';
import { VERSIONS } from '../engine/design/versions.ts';
import { evaluateChosen } from '../engine/select/evaluate.ts';
import { systemOf } from '../engine/select/system.ts';
import type { Part } from '../engine/standards/parts.ts';
import { readQuantity } from '../quantities/read.ts';
import type { Units } from '../quantities/units.ts';
import { filledByBearing } from './bearing-fills.ts';
import {
  bearingInSeatBox,
  designScopes,
  isInBore,
  noteDesignEdit,
  separateDesign,
  withoutImpliedSide,
  type DesignTexts,
  type DesignWork,
} from './design-boxes.ts';
import { designConflicts } from './design-conflicts.ts';
import { designFields, TITLE_KEYS } from './design-fields.ts';
import { besideDeviations } from './deviations-field.ts';
import { valueOf } from './fields.ts';
import { besideFit } from './fit-field.ts';
import { defineForm, type Form } from './form.ts';
import { defaultsOf, leastVersionOf } from './released-inputs.ts';
import { withoutBlanks } from './work.ts';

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

function systemTypedIn(work: DesignWork): Units | undefined {
  const { shaft, housing } = separateDesign(work).inputs;
  const reading = readQuantity(shaft || housing || '', 'length', work.units);
  if (reading.error !== undefined) return undefined;
  return ['mm', 'cm'].includes(reading.unit.id) ? 'mm' : 'in';
}

export const isMadeFor = ({ standard, sizes }: Part, diameter: number) =>
  sizesFor(standard, diameter, 'best').some((size) => sizes.includes(size));

/** With `anySize`, a part that is not made for the diameter stands for its family and its finish. */
function withSizeFreed(design: Design): Design {
  const { part, anySize } = design;
  if (!part || !anySize || isMadeFor(part, diameterOf(design))) return design;
  return {
    ...design,
    part: undefined,
    family: part.standard.id,
    finish: part.finishOpen ? design.finish : part.finish,
  };
}

/** There is no design until the inputs can be read and fix a diameter. */
export function designOf(typed: DesignValues | undefined, work: DesignWork): Design | undefined {
  if (!typed) return undefined;
  const values = { ...filledByBearing(typed), version: work.version };
  if ((values.shaft ?? values.housing) !== undefined)
    return withSizeFreed({ ...values, diameterUnit: systemTypedIn(work) });
  const seat = VERSIONS[work.version].assumesDiameter ? seatOfPart(values) : undefined;
  return seat && { ...values, ...seat };
}

export function readDesign(work: DesignWork) {
  const { values, errors } = designForm.read(work);
  return { design: designOf(values, work), errors };
}

export function ringOf(work: DesignWork) {
  const { design } = readDesign(work);
  return design && evaluateChosen(design).chosen.ring;
}

function withoutExampleDiameter(
  work: DesignWork,
  reading: DesignTexts | undefined,
  borrowed: string[],
): DesignWork {
  const part = valueOf(designFields.part, reading?.part, work.units);
  const diameter = valueOf(designFields.shaft, work.inputs.shaft, work.units);
  const isContradicted =
    part && diameter && (part.standard.side.id !== 'shaft' || !isMadeFor(part, diameter));
  return isContradicted && borrowed.includes('shaft')
    ? { ...work, inputs: withoutBlanks({ ...work.inputs, shaft: '' }) }
    : work;
}

const fields = {
  ...designFields,
  shaft: besideDeviations(besideFit(designFields.shaft)),
  housing: besideDeviations(besideFit(designFields.housing)),
};

export const designForm: Form<typeof designFields> = defineForm('design', fields, {
  conflicts: designConflicts,
  separate: separateDesign,
  scopesOf: designScopes,
  noteEdit: noteDesignEdit,
  withoutImplied: withoutImpliedSide,
  yieldsTo: withoutExampleDiameter,
  onLeaving: bearingInSeatBox,
  titleKeys: TITLE_KEYS,
  leastVersion: leastVersionOf,
  defaultsOf,
  isInBore,
  systemOf(work) {
    const { design } = readDesign(work);
    return design && systemOf(design);
  },
  // More families or another ranking must never change the groove under a link that someone holds.
  recordOf: (work) =>
    VERSIONS[work.version].recordsRing ? { shown: work.inputs.shown ?? ringOf(work)?.seat.part.number } : {},
  recordKeys: ['shown'],
});

export const designTitle = ({ project, item }: DesignTexts) =>
  [project?.trim(), item?.trim()].filter(Boolean).join(', ');

/** What a first visit shows, in each system: the ordinary ring, holding an ordinary load. */
export const EXAMPLES: Record<Units, DesignTexts> = {
  in: { shaft: '1 in', thrust: '1,000 lbf', material: '1045-hr' },
  mm: { shaft: '20 mm', thrust: '2 kN', material: 'c45-n' },
};
