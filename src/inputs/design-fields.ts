import type { Bearing } from '../engine/catalogue/bearings.ts';
import { FINISHES } from '../engine/catalogue/finishes.ts';
import type { FinishId } from '../engine/catalogue/table-types.ts';
import {
  gap as gapRange,
  size as sizeRange,
  type Declaration,
  type Lookups,
} from '../engine/design/declaration.ts';
import type { DesignValues } from '../engine/design/design.ts';
import { DESIGN_KEYS, declarationOf, keysWhere, type DesignKey } from '../engine/design/inputs.ts';
import { materials } from '../engine/design/materials.ts';
import { bearingSpelling, readBearing } from '../engine/names/bearing-name.ts';
import { standards } from '../engine/standards/index.ts';
import { choice, flag, freeText, partNumber, quantity, type Field } from './fields.ts';
import { deviationsField } from './deviations-field.ts';
import { fitField } from './fit-field.ts';
import { stackField } from './stack-field.ts';

/** The fields that read a design's inputs, made from their declarations. */

export const size = (label: string, max?: number) => quantity(label, 'length', sizeRange(max));
export const gap = (label: string, max?: number) => quantity(label, 'length', gapRange(max));

const byItself = <T extends string>(ids: readonly T[]) => Object.fromEntries(ids.map((id) => [id, id]));

const LOOKUPS: { [Type in keyof Lookups]: (label: string) => Field<Lookups[Type]> } = {
  bearing: (label): Field<Bearing> => ({
    label,
    read: readBearing,
    spell: (text) => bearingSpelling(text.slice(0, 100)) || undefined,
  }),
  deviations: deviationsField,
  family: (label) =>
    choice(label, byItself(standards.map(({ id }) => id)), (id) =>
      standards.filter((standard) => standard.id === id).map(({ title }) => title),
    ),
  finish: (label) =>
    choice(label, byItself(Object.keys(FINISHES) as FinishId[]), (id) => [FINISHES[id].name]),
  fit: () => fitField,
  material: (label) =>
    choice(
      label,
      Object.fromEntries(materials.map((material) => [material.id, material])),
      ({ name, aliases }) => [name, ...aliases],
    ),
  part: partNumber,
  stack: stackField,
  system: (label) => choice(label, { inch: 'in', metric: 'mm' } as const),
};

function readerFor(declaration: Declaration): Field {
  const { label } = declaration;
  switch (declaration.type) {
    case 'quantity':
      return quantity(label, declaration.kind, declaration);
    case 'flag':
      return flag(label);
    case 'text':
      return freeText(label, declaration.longest);
    case 'choice':
      return choice(label, byItself(Object.keys(declaration.options)), (id) => {
        const words = declaration.options[id] ?? id;
        return [words, words.replaceAll(' ', '')];
      });
    default:
      return LOOKUPS[declaration.type](label);
  }
}

function fieldFor(declaration: Declaration): Field {
  const { hint, placeholder, inHousing } = declaration;
  return { ...readerFor(declaration), hint, placeholder, inHousing };
}

export const designFields = Object.fromEntries(
  DESIGN_KEYS.map((key) => [key, fieldFor(declarationOf(key))]),
) as {
  [K in DesignKey]: Field<NonNullable<DesignValues[K]>>;
};

export const TITLE_KEYS = keysWhere(({ group }) => group === 'title');

/** The inputs that a ring on this side has no use for. */
export const keysOfOtherSide = (side: 'shaft' | 'bore') => ONLY_ON[side === 'shaft' ? 'bore' : 'shaft'];

const ONLY_ON = {
  shaft: keysWhere(({ side }) => side === 'shaft'),
  bore: keysWhere(({ side }) => side === 'bore'),
};
