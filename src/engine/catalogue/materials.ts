import data from 'virtual:ring-data';
import { figure, inferredBy, length, MM, MPA, phrase, tidy, type Phrase } from '../figures/figures.ts';
import { step, term, type Term } from '../figures/terms.ts';
import { DEFAULTS, type Design } from './design.ts';
import { required } from './sizes.ts';

export const { materials } = data;

export type MaterialInputs = Partial<
  Pick<Design, 'shaft' | 'yield' | 'ultimate' | 'material' | 'brittle' | 'temp'>
>;

const ASSUMED = required(
  materials.find(({ id }) => id === 'reference'),
  'reference steel',
);
/** A curve counts as full strength until a tenth is lost, so just past that point the tenth goes at once. */
const FIRST_DROP = 0.9;

export const BRITTLE = [
  'The formulas do not hold for a brittle material such as grey iron. Use a ductile one, or prove it by test.',
];

export const isBrittle = ({ brittle, material }: MaterialInputs) => Boolean(brittle || material?.brittle);

const isWithin = (shaft: number, millimetres: number) => shaft <= tidy(millimetres * MM);

/** Thicker bar is weaker; a housing takes the weakest that is listed. */
const bandOf = ({ material, shaft }: MaterialInputs) =>
  shaft === undefined ? undefined : material?.bands?.find(({ upTo }) => isWithin(shaft, upTo));

/** A typed yield strength says nothing of it. */
export function ultimateStrength(inputs: MaterialInputs): number | undefined {
  if (inputs.ultimate ?? inputs.yield) return inputs.ultimate;
  const band = bandOf(inputs);
  return band ? band.ultimate * MPA : (inputs.material ?? ASSUMED).ultimate;
}

export const isPlainOrAlloySteel = ({ material = ASSUMED }: MaterialInputs) =>
  material.class.endsWith('-steel');

/** At room temperature. */
export function yieldStrength(inputs: MaterialInputs): number {
  const { yield: typed, material } = inputs;
  const band = bandOf(inputs);
  return typed ?? (band && band.yield * MPA) ?? material?.yield ?? DEFAULTS.yield;
}

const curveOf = ({ material }: MaterialInputs) =>
  required(data.heat[(material ?? ASSUMED).class], 'loss of strength with heat');

const heated = step('Y', 'yield strength when hot', 'stress');

/** A typed yield strength is taken to be the one at temperature. */
export function yieldAtTemperature(inputs: MaterialInputs): Term {
  const cold = figure(yieldStrength(inputs), 'stress');
  const { fullTo, reduced, rule } = curveOf(inputs);
  const { temp = -Infinity } = inputs;
  if (inputs.yield !== undefined || temp <= fullTo || !reduced) return term('Y', 'yield strength', cold);
  const along = Math.min(1, (temp - fullTo) / (reduced.to - fullTo));
  const basis = rule ? [inferredBy('Strength when hot', rule)] : [];
  const share = figure(FIRST_DROP + (reduced.share - FIRST_DROP) * along, 'number', 'value', basis);
  return heated(
    '{Y0} × {kt}',
    [term('Y0', 'yield strength when cold', cold), term('kt', 'share left at this temperature', share)],
    cold.value * share.value,
  );
}

/** Why the strength at this temperature is not known. */
export function heatBeyondTable(inputs: MaterialInputs): Phrase | undefined {
  const { fullTo, reduced } = curveOf(inputs);
  const hottest = figure(reduced?.to ?? fullTo, 'temperature', 'max');
  if (inputs.yield !== undefined || (inputs.temp ?? -Infinity) <= hottest.value) return undefined;
  const name = inputs.material?.name ?? 'the assumed steel';
  return phrase`No strength is listed for ${name} above ${hottest}. Typing the yield strength at your temperature would make it rated.`;
}

/** Why the strength of a bar this thick is not known. */
export function sizeBeyondTable({ material, shaft = 0, yield: typed }: MaterialInputs): Phrase | undefined {
  if (typed !== undefined || !material?.largest || isWithin(shaft, material.largest)) return undefined;
  return phrase`No strength is listed for ${material.name} above ${length(material.largest * MM, 'max')}. Typing the yield strength of your bar would make it rated.`;
}
