import { yieldStrength } from '../../engine/design/materials.ts';
import { bearingWithListedCorner } from '../../engine/ratings/part-corner.ts';
import { figure, phrase, type Phrase } from '../../engine/figures/figures.ts';
import { SYSTEM_NAMES, systemOf } from '../../engine/select/system.ts';
import { filledByBearing } from '../../inputs/bearing-fills.ts';
import { DESIGN_KEYS, declarationOf, type DesignKey } from '../../engine/design/inputs.ts';
import { designFields, TITLE_KEYS } from '../../inputs/design-fields.ts';
import { designForm } from '../../inputs/design-form.ts';
import { converted } from '../../inputs/fields.ts';
import { appliedInputs, wordsFor } from '../../inputs/form.ts';
import { bearingSize } from '../../quantities/print.ts';
import type { Units } from '../../quantities/units.ts';
import type { ReportProps } from './report-props.ts';

const NOT_LISTED: readonly string[] = ['shown', 'anySize', 'doubt', ...TITLE_KEYS];

function textOf(
  key: DesignKey,
  { values: typed, work, ring }: ReportProps,
  units: Units,
): Phrase | undefined {
  const texts = work.inputs;
  // A part whose size gave way to the diameter is not the ring that was checked.
  const values = { ...typed, part: ring.seat.design.part };
  const value =
    key === 'chamfer'
      ? (values.chamfer ?? bearingWithListedCorner(ring.seat.design)?.corner?.max.value)
      : filledByBearing(values)[key];
  const { kind } = designFields[key];
  if (value === false && key === 'estimates') return ['no'];
  if (value === undefined || value === false) return undefined;
  if (key === 'system') return [SYSTEM_NAMES[systemOf(ring.seat.design)]];
  if (typeof value === 'number' && kind) {
    const asTyped =
      converted(designFields[key], texts[key] ?? '', work.units, units) && ` (${texts[key]?.trim()})`;
    // A load rounds as it does among the checks.
    const amount = figure(value, kind, kind === 'force' ? 'demand' : 'value');
    return phrase`${amount}${key in values ? (asTyped ?? '') : `, from the ${values.stack && key.startsWith('width') ? 'parts' : 'bearing'}`}`;
  }
  const declared = declarationOf(key);
  if (declared.type === 'choice' && typeof value === 'string') return [declared.options[value] ?? value];
  if (typeof value !== 'object') return [value === true ? 'yes' : String(value)];
  if ('upper' in value)
    return [
      designFields.deviations.spell(appliedInputs(designForm, work).deviations ?? '', work.units) ?? '',
    ];
  if ('length' in value) return [`${value.length} ${value.length > 1 ? 'parts' : 'part'}`];
  if ('diameter' in value) {
    return [`${value.name}, ${bearingSize(value)}`];
  }
  if ('number' in value || value.brittle || values.yield) return [value.name];
  return phrase`${value.name}, yield ${figure(yieldStrength(ring.seat.design), 'stress')} (${value.basis})`;
}

export const inputLines = (props: ReportProps, units: Units) =>
  DESIGN_KEYS.flatMap((key) => {
    const text = NOT_LISTED.includes(key) ? undefined : textOf(key, props, units);
    return text ? [{ label: wordsFor(designForm, key, props.ring.seat.side.id === 'bore').label, text }] : [];
  });

/** For a groove with no result, whose inputs may be unreadable. */
export function typedLines(work: ReportProps['work']) {
  const texts = appliedInputs(designForm, work);
  return DESIGN_KEYS.flatMap((key) => {
    const text = NOT_LISTED.includes(key) ? undefined : texts[key]?.trim();
    if (!text) return [];
    const { label } = wordsFor(designForm, key, texts.side === 'bore' || Boolean(texts.housing));
    return [
      { label, text: [designFields[key].kind ? (designFields[key].spell(text, work.units) ?? text) : text] },
    ];
  });
}
