import type { Bearing } from '../engine/catalogue/bearings.ts';
import { DESIGN_KEYS, declarationOf, type DesignKey } from '../engine/design/inputs.ts';
import { MM } from '../engine/figures/figures.ts';
import { looksLikeBearing } from '../engine/names/bearing-name.ts';
import { splitToleranced } from '../quantities/read-toleranced.ts';
import { sideNamed } from './bearing-fills.ts';
import { designFields } from './design-fields.ts';
import { separateDeviations } from './deviations-field.ts';
import { valueOf } from './fields.ts';
import { separateFit } from './fit-field.ts';
import type { Applied } from './form.ts';
import { entriesOf, type Texts, type Work } from './work.ts';

/** How the Design form's boxes bear on one another, without any of them rewriting another. */

export type DesignWork = Work<DesignKey>;
export type DesignTexts = Texts<DesignKey>;

export const partNamed = ({ inputs, reading }: Pick<Work<'part'>, 'inputs' | 'reading'>) =>
  valueOf(designFields.part, reading?.part ?? inputs.part, 'in');

/** A bearing's number that is being typed in the diameter's box. */
export function bearingInSeatBox({ inputs, typedIn }: DesignWork): DesignTexts {
  const box = typedIn === 'shaft' || typedIn === 'housing' ? typedIn : undefined;
  return box && looksLikeBearing(inputs[box] ?? '') && !splitToleranced(inputs[box])
    ? { [box]: '', bearing: inputs[box] }
    : {};
}

/** A name's diameter yields to one that was typed, and to a bearing's. */
function withReading(inputs: DesignTexts, reading: DesignTexts | undefined): DesignTexts {
  if (!reading) return inputs;
  const { shaft, housing, ...named } = reading;
  const hasSeat = Boolean(inputs.shaft || inputs.housing || inputs.bearing);
  return { ...inputs, ...named, ...(!hasSeat && { shaft, housing }) };
}

/** A box with only spaces in it is empty. */
const entered = (inputs: DesignTexts): DesignTexts =>
  Object.fromEntries(entriesOf(inputs).filter(([, text]) => text.trim()));

export function separateDesign(work: DesignWork): Applied<DesignKey> {
  const typed = bearingInSeatBox(work);
  const fitted = separateFit<DesignKey>(withReading(entered({ ...work.inputs, ...typed }), work.reading), {
    shaft: 'shaft',
    housing: 'housing',
  });
  const seat = fitted.inputs.housing ? 'housing' : 'shaft';
  const { inputs, boxes } = separateDeviations<DesignKey>(fitted, seat, seat === 'housing');
  return {
    inputs,
    boxes: typed.bearing ? { ...boxes, bearing: 'shaft' in typed ? 'shaft' : 'housing' } : boxes,
  };
}

const sideIn = ({ side, shaft, housing, part, family }: DesignTexts) =>
  sideNamed({
    side: valueOf(designFields.side, side, 'in'),
    shaft,
    housing,
    part: valueOf(designFields.part, part, 'in'),
    family: valueOf(designFields.family, family, 'in'),
  }).id;

export const isInBore = (work: DesignWork) => sideIn(separateDesign(work).inputs) === 'bore';

/** A finish that the ring's own name gives overrules the one that was chosen. */
export const scopeOfFinish = (work: Pick<Work<'part' | 'finish'>, 'inputs' | 'reading'>) =>
  work.reading?.finish || partNamed(work)?.finishOpen === false ? 'named' : 'open';

/** A bearing goes by its size, such as `20x47`, since a seal or a clearance class does not make it another part. */
const scopeOfPart = (bearing: Bearing | undefined) =>
  bearing
    ? [bearing.diameter.shaft, bearing.diameter.bore]
        .map((inches) => Number((inches / MM).toFixed(2)))
        .join('x')
    : 'plain';

export function designScopes(work: DesignWork): DesignTexts {
  const { inputs } = separateDesign(work);
  const side = sideIn(inputs);
  const retained = scopeOfPart(valueOf(designFields.bearing, inputs.bearing, 'in'));
  // A ring that was chosen before a filter was ticked would only be filtered out.
  const filters = (['sideFit', 'takeUp'] as const).filter((key) =>
    valueOf(designFields[key], inputs[key], 'in'),
  );
  const choices: Partial<Record<DesignKey, (string | undefined)[]>> = {
    part: filters,
    anySize: filters,
    family: [...filters, inputs.part && 'named'],
    finish: [scopeOfFinish(work)],
  };
  const scopeOf = (key: DesignKey) => {
    const declared = declarationOf(key);
    const scopes = [
      declared.side && side,
      declared.fromBearing && retained,
      declared.onlyWith && (inputs.takeUpBy ?? 'ring'),
      ...(choices[key] ?? []),
    ];
    return scopes.filter(Boolean).join('.') || undefined;
  };
  return Object.fromEntries(DESIGN_KEYS.map((key) => [key, scopeOf(key)]));
}

/** The side stays while a box is emptied or half typed, and a named ring's size follows a diameter that is typed after it. */
export function noteDesignEdit(before: DesignWork, after: DesignWork, edited: DesignKey[]): DesignTexts {
  const { shaft, housing, bearing, part } = entered(after.inputs);
  const isRingEdited = edited.includes('part');
  const ownSide =
    isRingEdited && !(shaft ?? housing ?? bearing) ? partNamed(after)?.standard.side.id : undefined;
  const isSeatEdited = edited.some((key) => key === 'shaft' || key === 'housing' || key === 'bearing');
  return {
    ...(!edited.includes('side') && { side: ownSide ?? (isInBore(before) ? 'bore' : 'shaft') }),
    ...((isRingEdited || isSeatEdited) && { anySize: part && !isRingEdited ? '1' : '' }),
  };
}

/** The side is written only where nothing else gives it. */
export function withoutImpliedSide(work: DesignWork): DesignTexts {
  const { inputs } = separateDesign(work);
  return sideIn({ ...inputs, side: '' }) === sideIn(inputs) ? { side: '' } : {};
}
