import { useMemo } from 'react';
import { shaftMaterials, yieldStrength } from '../../engine/design.ts';
import { figure } from '../../engine/figures.ts';
import type { Texts } from '../../formats/fields.ts';
import { printFigure, printNumber } from '../../quantities/print.ts';
import { SelectField, TextField } from './fields.tsx';
import { useInputs } from './InputForm.tsx';

const LISTED = shaftMaterials.map(({ id, name }) => [id, name] as const);

/** A material and a typed yield strength exclude each other, so entering one clears the other. */
export const oneSourceOfYield = (key: string): Texts =>
  key === 'material' ? { yield: '' } : key === 'yield' ? { material: '' } : {};

function useMaterial() {
  const { texts, units } = useInputs().page;
  const material = shaftMaterials.find(({ id }) => id === texts.material);
  return {
    material,
    units,
    typed: Boolean(texts.yield),
    strength: figure(yieldStrength({ material }), 'stress'),
  };
}

export function MaterialField() {
  const { material, units, typed, strength } = useMaterial();
  const shown = printFigure(strength, units);
  const none = typed ? 'Other: yield strength as typed' : `Not chosen: assume ${shown}`;
  const options = useMemo(() => [['', none] as const, ...LISTED], [none]);
  return (
    <SelectField name="material" options={options} hint={material && `Yield ${shown}, ${material.basis}.`} />
  );
}

export function YieldField() {
  const { units, strength } = useMaterial();
  return <TextField name="yield" placeholder={`${printNumber(strength, units)}, or type your own`} />;
}
