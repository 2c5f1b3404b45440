import { useMemo } from 'react';
import { isPlastic, materials, yieldStrength } from '../../engine/design/materials.ts';
import type { Material } from '../../engine/catalogue/table-types.ts';
import { figure } from '../../engine/figures/figures.ts';
import { filledByBearing } from '../../inputs/bearing-fills.ts';
import { designFields } from '../../inputs/design-fields.ts';
import { valueOf, type Texts } from '../../inputs/fields.ts';
import { printFigure, printNumber } from '../../quantities/print.ts';
import { SelectField, TextField, TickField } from './FormFields.tsx';
import { useInputs } from './InputForm.tsx';

function groupOf({ class: kind, bands }: Material): string {
  if (kind.endsWith('-steel')) return bands ? 'Steel, European grades' : 'Steel, US grades';
  return (
    { stainless: 'Stainless steel', aluminium: 'Aluminium', 'cast-iron': 'Cast iron' }[kind] ??
    'Brass, titanium'
  );
}

const LISTED = materials.map((material) => [material.id, material.name, groupOf(material)] as const);

/** A material and a typed yield strength exclude each other, so entering one clears the other. */
export const oneSourceOfYield = (key: string): Texts =>
  key === 'material' ? { yield: '' } : key === 'yield' ? { material: '' } : {};

function useMaterial() {
  const { texts, units, values } = useInputs().page;
  const material = valueOf(designFields.material, texts.material, units);
  // A bar's strength follows its size, which a bearing or a fit may have given.
  const shaft = values ? filledByBearing(values).shaft : valueOf(designFields.shaft, texts.shaft, units);
  return {
    material,
    units,
    typed: Boolean(texts.yield),
    strength: figure(yieldStrength({ material, shaft }), 'stress'),
  };
}

export function MaterialField() {
  const { material, units, typed, strength } = useMaterial();
  const shown = printFigure(strength, units);
  const none = typed ? 'Other, as typed' : 'Not chosen';
  const options = useMemo(() => [['', none] as const, ...LISTED], [none]);
  return (
    <SelectField
      name="material"
      options={options}
      hint={
        material?.brittle
          ? 'Brittle: only a groove in a housing is rated, by an estimate.'
          : material
            ? `Yield ${shown}, ${material.basis}.`
            : typed
              ? undefined
              : `Steel of ${shown} yield is assumed.`
      }
    />
  );
}

export function YieldField() {
  const { units, strength } = useMaterial();
  const { texts } = useInputs().page;
  const isWeak = isPlastic({ yield: valueOf(designFields.yield, texts.yield, units) });
  return (
    <>
      <TextField name="yield" placeholder={`${printNumber(strength, units)}, or type your own`} />
      {(isWeak || texts.longTerm) && <TickField name="longTerm" />}
    </>
  );
}
