import { amount, FACTOR, gap, quantity, size, type Declaration } from './declaration.ts';
import { DEFAULTS } from './design.ts';

const MOMENT = amount('moment', 0.0001, 1e8);
const SPRING = { group: 'stack', onlyWith: 'spring', half: true } as const;
const STRENGTH = quantity('stress', 500, 500_000);

/** Every input of a design, in the order that a link lists them. A new one needs only a line here, and its check. */
// prettier-ignore
export const DESIGN_INPUTS = {
  side: { type: 'choice', options: { shaft: 'On a shaft', bore: 'In a bore' }, group: 'main', label: 'Side' },
  shaft: { ...size(40), group: 'main', side: 'shaft', fromBearing: true, label: 'Shaft diameter' },
  housing: { ...size(40), group: 'main', side: 'bore', fromBearing: true, label: 'Bore diameter' },
  fit: { type: 'fit', group: 'body', side: 'each', label: 'Fit', hint: 'An ISO class, in place of a tolerance.' },
  deviations: { type: 'deviations', group: 'body', side: 'each', label: 'Tolerance as drawn',
    hint: 'Or type it after the diameter.' },
  bearing: { type: 'bearing', group: 'main', label: 'Bearing' },
  thrust: { ...amount('force', 0.001, 1e6), group: 'main', label: 'Thrust load' },
  material: { type: 'material', group: 'main', label: 'Shaft material', inHousing: { label: 'Housing material' } },
  yield: { ...STRENGTH, group: 'main', label: 'Yield strength' },
  brittle: { type: 'flag', group: 'body', label: 'Brittle shaft, such as cast iron',
    inHousing: { label: 'Brittle housing, such as cast iron' } },
  longTerm: { type: 'flag', group: 'main', label: 'This yield strength is long-term',
    hint: 'One that the plastic holds for years at your temperature.' },
  shaftTol: { ...gap(1), group: 'body', side: 'shaft', label: 'Shaft undersize tolerance',
    hint: 'How far under its size the shaft may be.' },
  bore: { ...gap(), group: 'body', side: 'shaft', label: 'Bore of a hollow shaft', placeholder: 'Solid' },
  housingTol: { ...gap(1), group: 'body', side: 'bore', label: 'Bore oversize tolerance',
    hint: 'How far over its size the bore may be.' },
  housingOd: { ...size(), group: 'body', side: 'bore', label: 'Housing outside diameter', placeholder: 'Solid' },
  pressure: { ...amount('pressure', 0.001, 200_000), group: 'body', side: 'bore', half: true, label: 'Pressure on a plug',
    hint: 'It adds to the thrust.' },
  rod: { ...gap(40), group: 'body', side: 'bore', half: true, label: 'Rod diameter', placeholder: 'No rod',
    hint: 'Through the plug.' },

  radius: { ...gap(10), group: 'part', fromBearing: true, half: true, label: 'Corner radius' },
  chamfer: { ...gap(10), group: 'part', fromBearing: true, half: true, label: 'Corner chamfer' },
  washer: { ...gap(1), group: 'part', label: 'Support washer', placeholder: 'None',
    hint: 'Its thickness. It sits between the part and the ring, and is not counted in the stack.' },
  play: { ...gap(1), group: 'part', label: 'Radial play', hint: 'Between part and shaft. It adds to the corner.',
    inHousing: { hint: 'Between part and bore. It adds to the corner.' } },
  friction: { ...quantity('number', 0.001, 3), group: 'part', label: 'Friction, if the part turns',
    placeholder: 'Does not turn', hint: 'The highest coefficient that can occur against the ring.' },

  rpm: { ...amount('speed', 0.001, 1e6), group: 'dynamic', half: true, label: 'Shaft speed',
    inHousing: { label: 'Housing speed' } },
  impact: { ...amount('energy', 0.0001, 1e6), group: 'dynamic', half: true, label: 'Impact energy' },
  weight: { ...quantity('weight', 0.00001, 100_000), group: 'dynamic', label: 'Weight of the parts',
    hint: 'For vibration. Also give an acceleration, or an amplitude and a frequency.' },
  accel: { ...amount('acceleration', 0.001, 100_000), group: 'dynamic', label: 'Peak acceleration' },
  amplitude: { ...gap(10), group: 'dynamic', half: true, label: 'Amplitude', hint: 'Zero to peak.' },
  frequency: { ...quantity('frequency', 0.01, 20_000), group: 'dynamic', half: true, label: 'Frequency' },

  torque: { ...MOMENT, group: 'shaft', side: 'shaft', label: 'Steady torque' },
  torqueAmplitude: { ...MOMENT, group: 'shaft', side: 'shaft', label: 'Torque amplitude',
    hint: 'Half of the swing, if it starts, stops or reverses.' },
  moment: { ...MOMENT, group: 'shaft', side: 'shaft', label: 'Bending moment',
    hint: 'The shaft is taken to turn under it.' },
  ultimate: { ...STRENGTH, group: 'shaft', side: 'shaft', label: 'Ultimate strength', placeholder: 'The material’s own' },
  shaftFactor: { ...FACTOR, group: 'shaft', side: 'shaft', label: 'Shaft safety factor',
    placeholder: String(DEFAULTS.shaftFactor) },
  reliability: { type: 'choice', options: { 50: '50 %', 90: '90 %', 99: '99 %', '99.9': '99.9 %' },
    fallback: DEFAULTS.reliability, group: 'shaft', side: 'shaft', label: 'Reliability' },
  radiusMin: { ...gap(1), group: 'shaft', side: 'shaft', label: 'Least bottom radius', placeholder: 'Sharp',
    hint: 'The drawing will then demand it.' },

  against: { type: 'choice', options: { shoulder: 'A shoulder', ring: 'A second ring' }, fallback: 'shoulder',
    group: 'stack', label: 'The stack sits against' },
  stack: { type: 'stack', group: 'stack', label: 'Parts of the stack' },
  widthMin: { ...size(), group: 'stack', fromBearing: true, label: 'Stack width, least' },
  widthMax: { ...size(), group: 'stack', fromBearing: true, label: 'Stack width, greatest' },
  machiningTol: { ...size(1), group: 'stack', label: 'Machining tolerance',
    hint: 'The total tolerance of L, the groove’s location.' },
  endPlayMin: { ...gap(10), group: 'stack', half: true, label: 'Least end play', placeholder: '0',
    hint: 'Running clearance.' },
  endPlay: { ...gap(10), group: 'stack', half: true, label: 'End play allowed', placeholder: 'No limit' },
  takeUpBy: { type: 'choice', options: { shim: 'Shims at assembly', spring: 'A wave spring' }, unset: 'The ring alone',
    group: 'stack', label: 'Take up end play with' },
  shimStep: { ...size(1), group: 'stack', onlyWith: 'shim', label: 'Shim step', hint: 'Shims go at the shoulder.' },
  springFree: { ...size(10), ...SPRING, label: 'Free height' },
  springWorking: { ...size(10), ...SPRING, label: 'Working height' },
  springSolid: { ...size(10), ...SPRING, label: 'Solid height' },
  springRate: { ...quantity('stiffness', 0.001, 1e7), ...SPRING, label: 'Spring rate' },
  edge: { ...gap(), group: 'stack', label: 'Edge margin', hint: 'From the outer groove wall to the shaft end.',
    inHousing: { hint: 'From the outer groove wall to the housing face.' } },
  room: { ...size(), group: 'stack', side: 'each', label: 'Room around the shaft',
    hint: 'The diameter around the shaft that must stay clear.',
    inHousing: { label: 'Diameter that the ring passes over', hint: 'The diameter inside the ring that must stay clear.' } },

  service: { type: 'choice', options: { food: 'Food machinery', fuel: 'Fuel or lubrication system' }, unset: 'General',
    group: 'service', label: 'Service' },
  temp: { ...quantity('temperature', -459.67, 2000), group: 'service', label: 'Highest temperature',
    hint: 'Or the lowest, for a cold service.' },
  ringFactor: { ...FACTOR, group: 'service', label: 'Ring safety factor' },
  grooveFactor: { ...FACTOR, group: 'service', label: 'Groove safety factor' },
  speedFactor: { ...FACTOR, group: 'service', label: 'Speed safety factor',
    placeholder: String(DEFAULTS.speedFactor), hint: 'Divides the speed limit, which holds no margin of its own.' },
  estimates: { type: 'flag', group: 'service', label: 'Allow estimates' },

  system: { type: 'system', group: 'record', label: 'Ring system' },
  sideFit: { type: 'flag', group: 'main', side: 'each', label: 'Must fit from the side' },
  takeUp: { type: 'flag', group: 'main', side: 'each', label: 'Must take up end play' },
  finish: { type: 'finish', group: 'main', label: 'Ring finish' },
  family: { type: 'family', group: 'ring', side: 'each', label: 'Ring family' },
  part: { type: 'part', group: 'ring', side: 'each', label: 'Part number', placeholder: 'A number, or a description' },
  anySize: { type: 'flag', group: 'record', side: 'each', label: 'The part’s size follows the diameter' },
  prefer: { type: 'choice', options: { common: 'The commonest that holds', margin: 'The greatest margin' },
    fallback: 'common', group: 'ring', label: 'Rank rings by' },

  project: { type: 'text', group: 'title', label: 'Project' },
  item: { type: 'text', group: 'title', label: 'Part name' },
  author: { type: 'text', group: 'title', label: 'Author' },
  checker: { type: 'text', group: 'title', label: 'Checker' },
  drawing: { type: 'text', group: 'title', half: true, label: 'Drawing number' },
  revision: { type: 'text', group: 'title', half: true, label: 'Revision' },
  /** What a name or a parts list left in doubt. The design is unrated until the user removes it. */
  doubt: { type: 'text', longest: 300, group: 'record', label: 'Open question' },
  /** The ring displayed when the link was made. Unlike `part`, it does not constrain the choice. */
  shown: { type: 'part', group: 'record', label: 'Ring on show' },
} as const satisfies Record<string, Declaration>;

export type DesignKey = keyof typeof DESIGN_INPUTS;

export const DESIGN_KEYS = Object.keys(DESIGN_INPUTS) as DesignKey[];

export const declarationOf = (key: DesignKey): Declaration => DESIGN_INPUTS[key];

export const keysWhere = (test: (declaration: Declaration) => unknown) =>
  DESIGN_KEYS.filter((key) => test(DESIGN_INPUTS[key]));
