import { isPlastic, materials, yieldStrength } from '../../engine/design/materials.ts';
import type { Material } from '../../engine/catalogue/table-types.ts';
import { figure } from '../../engine/figures/figures.ts';
import { filledByBearing } from '../../inputs/bearing-fills.ts';
import { designFields } from '../../inputs/design-fields.ts';
import { valueOf } from '../../inputs/fields.ts';
import { printFigure, printNumber } from '../../quantities/print.ts';
import { useUnits } from '../../state/app.ts';
import { SelectField, TextField, TickField } from './FormFields.tsx';
import { usePageView } from './use-page.ts';

function groupOf({ class: kind, bands }: Material): string {
  if (kind.endsWith('-steel')) return bands ? 'Steel, European grades' : 'Steel, US grades';
  return (
    { stainless: 'Stainless steel', aluminium: 'Aluminium', 'cast-iron': 'Cast iron' }[kind] ??
    'Brass, titanium'
  );
}

const LISTED = materials.map((material) => [material.id, material.name, groupOf(material)] as const);

function useMaterial() {
  const { applied, work, values } =
    usePageView<Pick<typeof designFields, 'material' | 'shaft' | 'yield' | 'longTerm'>>();
  const material = valueOf(designFields.material, applied.material, work.units);
  // A bar's strength follows its size, which a bearing may have given.
  const shaft = values
    ? filledByBearing(values).shaft
    : valueOf(designFields.shaft, applied.shaft, work.units);
  return {
    material,
    applied,
    units: work.units,
    strength: figure(yieldStrength({ material, shaft }), 'stress'),
  };
}

function hintOn(material: Material | undefined, strength: string, isTyped: boolean): string | undefined {
  if (isTyped)
    return material
      ? 'The typed yield strength overrules its own. Choosing a material replaces that.'
      : undefined;
  if (!material) return `Steel of ${strength} yield is assumed.`;
  return material.brittle
    ? 'Brittle: only a groove in a housing is rated, by an estimate.'
    : `Yield ${strength}, ${material.basis}.`;
}

export function MaterialField() {
  const { actions } = usePageView();
  const { material, applied, strength } = useMaterial();
  const isTyped = Boolean(applied.yield);
  return (
    <SelectField
      name="material"
      options={[['', isTyped ? 'Other, as typed' : 'Not chosen'], ...LISTED]}
      hint={hintOn(material, printFigure(strength, useUnits()), isTyped)}
      onChoose={(id) => actions.set({ material: id, ...(id && isTyped && { yield: '', longTerm: '' }) })}
    />
  );
}

export function YieldField() {
  const { applied, units, strength } = useMaterial();
  const isWeak = isPlastic({ yield: valueOf(designFields.yield, applied.yield, units) });
  return (
    <>
      <TextField name="yield" placeholder={`${printNumber(strength, units)}, or type your own`} />
      {(isWeak || applied.longTerm) && <TickField name="longTerm" />}
    </>
  );
}
