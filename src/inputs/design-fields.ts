import type { Bearing } from '../engine/catalogue/bearings.ts';
import { RELIABILITIES } from '../engine/design/design.ts';
import { FINISHES } from '../engine/catalogue/finishes.ts';
import { materials } from '../engine/design/materials.ts';
import { standards } from '../engine/standards/index.ts';
import type { FinishId } from '../engine/catalogue/table-types.ts';
import { readBearing, bearingSpelling } from '../engine/names/bearing-name.ts';
import { choice, flag, freeText, oneOf, partNumber, quantity, type Field, type Values } from './fields.ts';
import { fitField } from './fit-field.ts';

// The ranges only catch slips, such as a stress typed in the wrong unit. They are not design limits.
export const size = (label: string, max = 100) => quantity(label, 'length', { min: 0.0001, max });
export const gap = (label: string, max = 100) =>
  quantity(label, 'length', { min: 0.00001, max, allowZero: true });
const factor = (label: string) => quantity(label, 'number', { min: 1, max: 100 });

const moment = (label: string) => quantity(label, 'moment', { min: 0.0001, max: 1e8, allowZero: true });

const bearingField: Field<Bearing> = {
  label: 'Bearing',
  read: readBearing,
  spell: (text) => bearingSpelling(text.slice(0, 100)) || undefined,
};

const inBore = <T>(field: Field<T>, housingLabel: string): Field<T> => ({ ...field, housingLabel });

const finishIds = Object.keys(FINISHES) as FinishId[];

/** In the order that a link lists them. */
export const designFields = {
  side: oneOf('Side', ['shaft', 'bore']),
  shaft: size('Shaft diameter', 40),
  housing: size('Bore diameter', 40),
  fit: fitField,
  bearing: bearingField,
  thrust: quantity('Thrust load', 'force', { min: 0.001, max: 1e6, allowZero: true }),
  material: inBore(
    choice('Shaft material', Object.fromEntries(materials.map((m) => [m.id, m])), (m) => [
      m.name,
      ...m.aliases,
    ]),
    'Housing material',
  ),
  yield: quantity('Yield strength', 'stress', { min: 500, max: 500_000 }),
  brittle: inBore(flag('Brittle shaft, such as cast iron'), 'Brittle housing, such as cast iron'),
  longTerm: flag('This yield strength is long-term'),
  shaftTol: gap('Shaft undersize tolerance', 1),
  bore: gap('Bore of a hollow shaft'),
  housingTol: gap('Bore oversize tolerance', 1),
  housingOd: size('Housing outside diameter'),

  radius: gap('Corner radius', 10),
  chamfer: gap('Corner chamfer', 10),
  washer: gap('Support washer', 1),
  play: gap('Radial play', 1),
  friction: quantity('Friction, if the part turns', 'number', { min: 0.001, max: 3 }),

  rpm: inBore(quantity('Shaft speed', 'speed', { min: 0.001, max: 1e6, allowZero: true }), 'Housing speed'),
  impact: quantity('Impact energy', 'energy', { min: 0.0001, max: 1e6, allowZero: true }),
  weight: quantity('Weight of the parts', 'weight', { min: 0.00001, max: 100_000 }),
  accel: quantity('Peak acceleration', 'acceleration', { min: 0.001, max: 100_000, allowZero: true }),
  amplitude: gap('Amplitude', 10),
  frequency: quantity('Frequency', 'frequency', { min: 0.01, max: 20_000 }),

  torque: moment('Steady torque'),
  torqueAmplitude: moment('Torque amplitude'),
  moment: moment('Bending moment'),
  ultimate: quantity('Ultimate strength', 'stress', { min: 500, max: 500_000 }),
  shaftFactor: factor('Shaft safety factor'),
  reliability: choice('Reliability', Object.fromEntries(RELIABILITIES.map((id) => [id, id])), (id) => [
    `${id}%`,
    `${id} %`,
  ]),
  radiusMin: gap('Least bottom radius', 1),

  widthMin: size('Stack width, least'),
  widthMax: size('Stack width, greatest'),
  machiningTol: size('Machining tolerance', 1),
  endPlay: gap('End play allowed', 10),
  edge: gap('Edge margin'),
  room: inBore(size('Room around the shaft'), 'Diameter that the ring passes over'),

  service: oneOf('Service', ['food', 'fuel']),
  temp: quantity('Highest temperature', 'temperature', { min: -459.67, max: 2000 }),

  ringFactor: factor('Ring safety factor'),
  grooveFactor: factor('Groove safety factor'),
  speedFactor: factor('Speed safety factor'),

  estimates: flag('Allow estimates'),

  system: choice('Ring system', { inch: 'in', metric: 'mm' } as const),
  sideFit: flag('Must fit from the side'),
  takeUp: flag('Must take up end play'),
  finish: choice('Ring finish', Object.fromEntries(finishIds.map((id) => [id, id])), (id) => [
    FINISHES[id].name,
  ]),
  family: choice('Ring family', Object.fromEntries(standards.map(({ id }) => [id, id])), (id) =>
    standards.filter((standard) => standard.id === id).map(({ title }) => title),
  ),
  part: partNumber('Part number'),
  prefer: oneOf('Rank rings by', ['common', 'margin']),

  project: freeText('Project'),
  item: freeText('Part name'),
  author: freeText('Author'),
  shown: partNumber('Ring on show'),
};

export const TITLE_KEYS = ['project', 'item', 'author'] as const;

export type DesignKey = keyof typeof designFields;
export type DesignValues = Values<typeof designFields>;
