import { depthBetween, sideOf } from '../engine/catalogue/side.ts';
import { sizesFor } from '../engine/checks/size.ts';
import type { DesignValues } from '../engine/design/design.ts';
import { DESIGN_KEYS, declarationOf, type DesignKey } from '../engine/design/inputs.ts';
import { whyNotBowed } from '../engine/design/stack.ts';
import type { Version } from '../engine/design/versions.ts';
import { partIn, type Part } from '../engine/standards/parts.ts';
import { takesUpEndPlay } from '../engine/standards/standard.ts';
import { filledByStack } from './bearing-fills.ts';
import { partNamed, scopeOfFinish } from './design-boxes.ts';
import { designConflicts, stackConflicts } from './design-conflicts.ts';
import { designFields, gap, size, TITLE_KEYS } from './design-fields.ts';
import { flag, freeText } from './fields.ts';
import { besideFit, fitProblem, separateFit } from './fit-field.ts';
import { defineForm, type Errors, type Form, type KeyOf, type Values } from './form.ts';
import { defaultsOf, leastVersionOf } from './released-inputs.ts';
import type { Texts, Work } from './work.ts';

/** The design's inputs whose keys are readings here, under the keys that they have instead. */
const RENAMED = { radius: 'cornerRadius', edge: 'drawnEdge' } as const;

/** These only choose a ring, or give the diameter, which is `size` here. Inspect takes all of a design's other inputs. */
const NOT_CARRIED = [
  'side',
  'shaft',
  'housing',
  'system',
  'sideFit',
  'takeUp',
  'family',
  'anySize',
  'prefer',
  'shown',
] as const;

type CarriedKey = Exclude<DesignKey, (typeof NOT_CARRIED)[number]>;

const CARRIED_KEYS = DESIGN_KEYS.filter(
  (key): key is CarriedKey => !NOT_CARRIED.some((other) => other === key),
);

const { part, finish, fit, housing, chamfer, play, widthMin, widthMax, machiningTol } = designFields;

const ownFields = {
  side: designFields.side,
  part,
  finish,
  size: besideFit(size('Size on the drawing', 40)),
  fit,
  shaft: besideFit(designFields.shaft),
  housing: besideFit(housing),
  groove: size('Groove diameter', 40),
  width: size('Groove width', 2),
  thickness: size('Ring thickness', 2),
  runout: gap('Runout (FIM)', 1),
  radius: gap('Bottom radius', 1),
  edge: designFields.edge,
  loose: flag('Ring loose in its groove'),
  location: size('Location L'),
  widthMin,
  widthMax,
  machiningTol,
  bearing: designFields.bearing,
  washer: designFields.washer,
  cornerRadius: designFields.radius,
  chamfer,
  play,
  thrust: designFields.thrust,
  material: designFields.material,
  yield: designFields.yield,
  longTerm: designFields.longTerm,
  estimates: designFields.estimates,
  drawnEdge: gap('Edge margin on the drawing'),
  serial: freeText('Serial number'),
  inspector: freeText('Inspector'),
  project: designFields.project,
  item: designFields.item,
};

type BroughtKey = Exclude<CarriedKey, keyof typeof ownFields>;

/** They have a box on Inspect only once a design has brought them. */
export const BROUGHT_KEYS = CARRIED_KEYS.filter((key): key is BroughtKey => !(key in ownFields));

const inspectFields = {
  ...ownFields,
  ...(Object.fromEntries(BROUGHT_KEYS.map((key) => [key, designFields[key]])) as Pick<
    typeof designFields,
    BroughtKey
  >),
};

export type InspectKey = KeyOf<typeof inspectFields>;
export type InspectValues = Values<typeof inspectFields>;
export type InspectWork = Work<InspectKey>;

const ownKey = (key: CarriedKey): InspectKey => (key === 'radius' || key === 'edge' ? RENAMED[key] : key);

const carried = <T>(pair: (key: CarriedKey) => [string, T]) =>
  Object.fromEntries(CARRIED_KEYS.map(pair).filter(([, value]) => value !== undefined));

export const textsForInspect = (design: Texts<DesignKey>): Texts<InspectKey> =>
  carried((key) => [ownKey(key), design[key]]);
export const textsForDesign = (own: Texts<InspectKey>): Texts<DesignKey> =>
  carried((key) => [key, own[ownKey(key)]]);

const typedDesign = (values: InspectValues): DesignValues => carried((key) => [key, values[ownKey(key)]]);

/** What the inspector knows of the design. A bearing gives the stack, unless it was typed. */
export function inspectedDesign(values: InspectValues): DesignValues {
  const { widthMin, widthMax } = values.bearing ?? {};
  return filledByStack({ widthMin, widthMax, ...typedDesign(values) });
}

/** The ring's size for a diameter on the drawing: the one that is listed for it, or else a near one. */
export const sizeListedAt = ({ standard, sizes }: Part, diameter: number) =>
  sizes.find((size) => size.diameter === diameter) ?? sizesFor({ sizes, side: standard.side }, diameter)[0];

function conflicts(values: InspectValues, version: Version): Errors<InspectKey> {
  const { part, finish, size, groove, shaft, housing } = values;
  const side = part?.standard.side ?? sideOf(values);
  const design = { ...typedDesign(values), side: side.id, part: undefined, fit: undefined };
  const errors: Errors<InspectKey> = {
    ...textsForInspect(designConflicts(design, version)),
    ...stackConflicts(inspectedDesign(values), values.location !== undefined),
  };
  const diameter = housing ?? shaft;
  if (groove && diameter && depthBetween(side, diameter, groove) <= 0) {
    errors.groove = `The groove must be ${side.inward < 0 ? 'smaller' : 'larger'} than the ${side.id}.`;
  }
  if (housing && (shaft ?? side.id === 'shaft'))
    errors.housing = 'Give the diameter once, as the ring’s own shaft or bore.';
  const fit = values.fit && fitProblem(values.fit, side, size);
  if (fit) errors.fit = fit;
  const unsuited = part && takesUpEndPlay(part.standard) && whyNotBowed(design);
  if (unsuited) errors.part = unsuited;
  if (values.fit && values.deviations) errors.deviations = 'Give one tolerance or fit, not two.';
  if (values.rod && values.rod >= (size ?? part?.sizes[0].diameter ?? Infinity))
    errors.rod = 'The rod must be smaller than the bore.';
  if (part && size && !sizeListedAt(part, size)) errors.size = `${part.name} is not made for this size.`;
  if (part && finish && (part.finishOpen ? !partIn(part.sizes[0], finish) : part.finish !== finish)) {
    errors.finish = `${part.name} is not made in this finish.`;
  }
  return errors;
}

/** While a name is half typed, the side is the last one that was named. */
const isInBore = (work: InspectWork) => (partNamed(work)?.standard.side.id ?? work.inputs.side) === 'bore';

/** A reading of a shaft is no reading of a bore. */
const ON_ONE_SIDE = [
  ...(['size', 'shaft', 'housing', 'groove'] satisfies InspectKey[]),
  ...CARRIED_KEYS.filter((key) => key !== 'part' && declarationOf(key).side),
];

export const inspectForm: Form<typeof inspectFields> = defineForm('inspect', inspectFields, {
  conflicts,
  separate({ inputs, reading = {} }) {
    const { shaft, housing, ...named } = reading;
    // A diameter with a class, or one in the ring's name, is the drawing's and no reading.
    return separateFit<InspectKey>(
      { ...inputs, ...named, size: inputs.size ?? shaft ?? housing },
      { size: 'size', shaft: 'size', housing: 'size' },
    );
  },
  scopesOf: (work) => ({
    ...Object.fromEntries(ON_ONE_SIDE.map((key) => [key, isInBore(work) ? 'bore' : 'shaft'])),
    finish: scopeOfFinish(work),
  }),
  noteEdit: (before, after) => ({ side: !partNamed(after) && isInBore(before) ? 'bore' : '' }),
  titleKeys: ['serial', 'inspector', ...CARRIED_KEYS.filter((key) => TITLE_KEYS.includes(key)).map(ownKey)],
  leastVersion: (inputs) => leastVersionOf(textsForDesign(inputs)),
  defaultsOf,
  isInBore,
  systemOf: (work) => partNamed(work)?.standard.system,
});
