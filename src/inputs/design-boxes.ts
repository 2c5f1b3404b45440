import { DESIGN_KEYS, declarationOf, type DesignKey } from '../engine/design/inputs.ts';
import { looksLikeBearing } from '../engine/names/bearing-name.ts';
import { sideNamed } from './bearing-fills.ts';
import { designFields } from './design-fields.ts';
import { valueOf } from './fields.ts';
import { separateFit } from './fit-field.ts';
import type { Applied } from './form.ts';
import type { Texts, Work } from './work.ts';

/** How the Design form's boxes bear on one another, without any of them rewriting another. */

export type DesignWork = Work<DesignKey>;
export type DesignTexts = Texts<DesignKey>;

export const partNamed = ({ inputs, reading }: Pick<Work<'part'>, 'inputs' | 'reading'>) =>
  valueOf(designFields.part, reading?.part ?? inputs.part, 'in');

/** A bearing's number that is being typed in the diameter's box. */
export function bearingInSeatBox({ inputs, typedIn }: DesignWork): DesignTexts {
  const box = typedIn === 'shaft' || typedIn === 'housing' ? typedIn : undefined;
  return box && looksLikeBearing(inputs[box] ?? '') ? { [box]: '', bearing: inputs[box] } : {};
}

/** A name's diameter yields to one that was typed, and to a bearing's. */
function withReading(inputs: DesignTexts, reading: DesignTexts | undefined): DesignTexts {
  if (!reading) return inputs;
  const { shaft, housing, ...named } = reading;
  const hasSeat = Boolean(inputs.shaft || inputs.housing || inputs.bearing);
  return { ...inputs, ...named, ...(!hasSeat && { shaft, housing }) };
}

export function separateDesign(work: DesignWork): Applied<DesignKey> {
  const typed = bearingInSeatBox(work);
  const { inputs, boxes } = separateFit(withReading({ ...work.inputs, ...typed }, work.reading), {
    shaft: 'shaft',
    housing: 'housing',
  });
  return {
    inputs,
    boxes: typed.bearing ? { ...boxes, bearing: 'shaft' in typed ? 'shaft' : 'housing' } : boxes,
  };
}

export function isInBore(work: DesignWork): boolean {
  const { side, shaft, housing, family } = work.inputs;
  const named = { side: valueOf(designFields.side, side, 'in'), part: partNamed(work), family };
  return sideNamed(shaft || housing ? { shaft, housing } : named).id === 'bore';
}

/** A finish that the ring's own name gives overrules the one that was chosen. */
export const scopeOfFinish = (work: Pick<Work<'part' | 'finish'>, 'inputs' | 'reading'>) =>
  work.reading?.finish || partNamed(work)?.finishOpen === false ? 'named' : 'open';

export function designScopes(work: DesignWork): DesignTexts {
  const { inputs } = separateDesign(work);
  const side = isInBore(work) ? 'bore' : 'shaft';
  const retained = designFields.bearing.spell(inputs.bearing ?? '', 'in') ?? 'plain';
  // A ring that was chosen before a filter was ticked would only be filtered out.
  const filters = [inputs.sideFit && 'sideFit', inputs.takeUp && 'takeUp'];
  const choices: Partial<Record<DesignKey, (string | undefined)[]>> = {
    part: filters,
    anySize: filters,
    family: [...filters, inputs.part && 'named'],
    finish: [scopeOfFinish(work)],
  };
  const scopeOf = (key: DesignKey) => {
    const declared = declarationOf(key);
    const scopes = [declared.side && side, declared.fromBearing && retained, ...(choices[key] ?? [])];
    return scopes.filter(Boolean).join('.') || undefined;
  };
  return Object.fromEntries(DESIGN_KEYS.map((key) => [key, scopeOf(key)]));
}

/** The side stays while a box is emptied or half typed, and a named ring's size follows a diameter that is typed after it. */
export function noteDesignEdit(before: DesignWork, after: DesignWork, edited: DesignKey[]): DesignTexts {
  const { shaft, housing, bearing, part } = after.inputs;
  const isRingEdited = edited.includes('part');
  const ownSide =
    isRingEdited && !(shaft ?? housing ?? bearing) ? partNamed(after)?.standard.side.id : undefined;
  const inBore = ownSide ? ownSide === 'bore' : isInBore(before);
  const isSeatEdited = edited.some((key) => key === 'shaft' || key === 'housing' || key === 'bearing');
  return {
    ...(!edited.includes('side') && { side: inBore && !housing ? 'bore' : '' }),
    ...((isRingEdited || isSeatEdited) && { anySize: part && !isRingEdited ? '1' : '' }),
  };
}
