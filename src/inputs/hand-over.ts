import type { Bearing } from '../engine/catalogue/bearings.ts';
import type { Side } from '../engine/catalogue/side.ts';
import type { Size } from '../engine/catalogue/sizes.ts';
import { DEFAULTS } from '../engine/design/design.ts';
import { length } from '../engine/figures/figures.ts';
import type { RingResult } from '../engine/select/assess-ring.ts';
import type { Part } from '../engine/standards/parts.ts';
import type { Standard } from '../engine/standards/standard.ts';
import { printNumber } from '../quantities/print.ts';
import type { DesignTexts, DesignWork } from './design-boxes.ts';
import { designForm } from './design-form.ts';
import { appliedInputs } from './form.ts';
import type { FindWork } from './forms.ts';
import {
  inspectForm,
  textsForDesign,
  textsForInspect,
  type InspectKey,
  type InspectWork,
} from './inspect-form.ts';
import { newWork, type Texts } from './work.ts';

/** Every move from one screen to another. Each builds a new value from its source alone, and nothing from earlier work. */

/** One ring in one of its sizes, with what its source says beside it. */
export interface NamedRing {
  part: Part;
  size: Size;
  /** The shaft or bore as drawn, where it is not simply the size's own. */
  diameter?: string;
  /** Something in the name that was not read, and may lower the rating. */
  doubt?: string;
}

const LONGEST_DOUBT = 300;

export const asDoubt = (text: string | undefined) => text?.slice(0, LONGEST_DOUBT);

/** A diameter in the unit of its standard or its bearing. */
export const diameterText = ({ system }: Standard | Bearing, diameter: number) =>
  `${printNumber(length(diameter), system)} ${system}`;

/** A default finish is left to be assumed. */
const naming = (part: Part) => ({
  part: part.number,
  finish: part.finishOpen && part.finish !== DEFAULTS.finish ? part.finish : '',
});

function ringInputs({ part, size, diameter, doubt }: NamedRing): DesignTexts {
  const { standard } = part;
  const seat = diameter ?? diameterText(standard, size.diameter);
  return { [standard.side.keys.diameter]: seat, ...naming(part), doubt: asDoubt(doubt) };
}

/** A number alone does not fix the groove of a ring that serves two sizes, or a range of them. */
function drawnSize({ part, size, diameter }: NamedRing): string | undefined {
  return diameter ?? (part.sizes.length > 1 ? diameterText(part.standard, size.diameter) : undefined);
}

export const designOfRing = (ring: NamedRing, material?: string): DesignWork =>
  newWork({ ...ringInputs(ring), material }, ring.part.standard.system);

export const inspectionOfRing = (ring: NamedRing): InspectWork =>
  newWork(
    { ...naming(ring.part), size: drawnSize(ring), doubt: asDoubt(ring.doubt) },
    ring.part.standard.system,
  );

export const designOfBearing = ({ name, system }: Bearing, side: Side): DesignWork =>
  newWork({ side: side.id, bearing: name }, system);

/** A reading stands for the drawing's size only where the ring serves a range, and so has no size of its own. */
const seatAsDrawn = ({ largest }: Size, reading: string | undefined) => (largest ? reading : undefined);

export function designOfReadings({ inputs, units }: FindWork, part: Part, size: Size): DesignWork {
  return newWork(
    ringInputs({ part, size, diameter: seatAsDrawn(size, inputs.shaft ?? inputs.housing) }),
    units,
  );
}

export function inspectionOfReadings({ inputs, units }: FindWork, part: Part, size: Size): InspectWork {
  const { shaft, housing, groove, width, thickness } = inputs;
  const readings: Texts<InspectKey> = {
    [part.standard.side.keys.diameter]: shaft ?? housing,
    groove,
    width,
    thickness,
  };
  return newWork({ ...naming(part), size: drawnSize({ part, size }), ...readings }, units);
}

export function inspectionOfDesign(work: DesignWork, { seat }: RingResult): InspectWork {
  const { part, size, design, S } = seat;
  const inputs = appliedInputs(designForm, work);
  const fromBearing = design.bearing && diameterText(design.bearing, S.value);
  const diameter = inputs.shaft || inputs.housing || fromBearing;
  const own = { ...textsForInspect(inputs), ...naming(part), size: drawnSize({ part, size, diameter }) };
  return newWork(own, work.units, work.version);
}

export function designOfInspection(work: InspectWork, part: Part, size: Size): DesignWork {
  const inputs = appliedInputs(inspectForm, work);
  const diameter = inputs.size || seatAsDrawn(size, inputs.housing || inputs.shaft);
  const carried = textsForDesign(inputs);
  const own = {
    ...carried,
    ...ringInputs({ part, size, diameter, doubt: carried.doubt }),
    edge: inputs.edge ?? carried.edge,
  };
  return newWork(own, work.units, work.version);
}
