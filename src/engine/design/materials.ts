import data from 'virtual:ring-data';
import { required } from '../../helpers/errors.ts';
import {
  figure,
  inferredBy,
  length,
  MM,
  MPA,
  phrase,
  roundNoise,
  type Figure,
  type Phrase,
} from '../figures/figures.ts';
import { step, term, type Term } from '../figures/terms.ts';
import { DEFAULTS, type Design } from './design.ts';
import type { HeatCurve } from '../catalogue/table-types.ts';

export const { materials } = data;

export type MaterialInputs = Partial<
  Pick<Design, 'shaft' | 'yield' | 'ultimate' | 'material' | 'brittle' | 'temp' | 'longTerm'>
>;

const ASSUMED = required(
  materials.find(({ id }) => id === 'reference'),
  'reference steel',
);
/** A curve counts as full strength until a tenth is lost, so just past that point the tenth goes at once. */
const FIRST_DROP = 0.9;

export const BRITTLE = [
  'The standard’s ratings do not hold for a brittle material such as grey iron. A ductile one would make it rated.',
];

export const isBrittle = ({ brittle, material }: MaterialInputs) => Boolean(brittle || material?.brittle);

const isWithin = (shaft: number, millimetres: number) => shaft <= roundNoise(millimetres * MM);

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

export const heatCurveOf = (materialClass = ASSUMED.class) =>
  required(data.heat[materialClass], 'loss of strength with heat');

/** The share of its strength that a material keeps at `temp`: 1, then a straight line from 0.9 to the curve's end. */
export function shareWhenHot({ fullTo, reduced }: HeatCurve, temp = -Infinity): number {
  if (temp <= fullTo || !reduced) return 1;
  return FIRST_DROP + (reduced.share - FIRST_DROP) * Math.min(1, (temp - fullTo) / (reduced.to - fullTo));
}

export const hottestListed = ({ fullTo, reduced }: HeatCurve) => reduced?.to ?? fullTo;

/** The material's curve, without a part that is only an estimate. */
function ratedCurveOf({ material }: MaterialInputs): HeatCurve {
  const curve = heatCurveOf(material?.class);
  return curve.estimate ? { fullTo: curve.fullTo } : curve;
}

export const heatedYield = (cold: Figure, share: Figure) =>
  step('Y', 'yield strength when hot', 'stress')(
    '{Y0} × {kt}',
    [term('Y0', 'yield strength when cold', cold), term('kt', 'share left at this temperature', share)],
    cold.value * share.value,
  );

/** A typed yield strength is taken to be the one at temperature. */
export function yieldAtTemperature(inputs: MaterialInputs): Term {
  const cold = figure(yieldStrength(inputs), 'stress');
  const curve = ratedCurveOf(inputs);
  const share = inputs.yield === undefined ? shareWhenHot(curve, inputs.temp) : 1;
  if (share === 1) return term('Y', 'yield strength', cold);
  const basis = curve.rule ? [inferredBy('Strength when hot', curve.rule)] : [];
  return heatedYield(cold, figure(share, 'number', 'value', basis));
}

/** A housing that is only said to be brittle is taken to be grey iron, and not the assumed steel. */
const isAssumedIron = ({ brittle, material, shaft }: MaterialInputs) =>
  Boolean(brittle) && !material && shaft === undefined;

/** Why the strength at this temperature is not known. */
export function heatBeyondTable(inputs: MaterialInputs, curve = ratedCurveOf(inputs)): Phrase | undefined {
  const isIron = isAssumedIron(inputs);
  const hottest = figure(hottestListed(isIron ? heatCurveOf('cast-iron') : curve), 'temperature', 'max');
  if (inputs.yield !== undefined || (inputs.temp ?? -Infinity) <= hottest.value) return undefined;
  const name = inputs.material?.name ?? (isIron ? 'the assumed grey iron' : 'the assumed steel');
  return phrase`No strength is listed for ${name} above ${hottest}. Typing the yield strength at your temperature would make it rated.`;
}

const WEAKEST_METAL = figure(100 * MPA, 'stress', 'value', [
  inferredBy(
    'Yield strength of a plastic',
    'a typed yield strength under 100 MPa is taken to be a plastic’s',
  ),
]);

export const isPlastic = ({ yield: typed = Infinity }: MaterialInputs) => typed < WEAKEST_METAL.value;

/** Why a typed yield strength may not last. */
export function creepDoubt(inputs: MaterialInputs): Phrase | undefined {
  if (!isPlastic(inputs) || inputs.longTerm) return undefined;
  return phrase`A yield strength under ${WEAKEST_METAL} is probably a plastic’s, and plastics creep. Typing the long-term strength at your temperature, and marking it as long-term, would make it rated.`;
}

/** Why the strength of a bar this thick is not known. */
export function sizeBeyondTable({ material, shaft = 0, yield: typed }: MaterialInputs): Phrase | undefined {
  if (typed !== undefined || !material?.largest || isWithin(shaft, material.largest)) return undefined;
  return phrase`No strength is listed for ${material.name} above ${length(material.largest * MM, 'max')}. Typing the yield strength of your bar would make it rated.`;
}
