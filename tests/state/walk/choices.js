import { MM, NEWTON } from './model.js';

/** What the user may type or open, each with its meaning. A bare number has one for each unit that its box may show. */

const length = (number) => ({ in: number, mm: number * MM });
const force = (number) => ({ in: number, mm: number * NEWTON });
const NEWTON_METRE = 1000 * MM * NEWTON;

const SLIPS = [
  ['', undefined],
  [' ', undefined],
  ['1/', 'unreadable'],
];

// prettier-ignore
export const TEXTS = {
  thrust: [['300', force(300)], ['2 kN', 2000 * NEWTON], ['1,500 lbf', 1500], ['9000 lbf', 9000], ['40 N', 40 * NEWTON],
    ['30.000', { in: 30, mm: 'unreadable' }], ...SLIPS],
  chamfer: [['0.04', length(0.04)], ['1.5 mm', 1.5 * MM], ['1/16 in', 0.0625], SLIPS[0]],
  washer: [['0.06', length(0.06)], ['2mm', 2 * MM], SLIPS[0]],
  play: [['.01', length(0.01)], SLIPS[0]],
  room: [['30', length(30)], ['1.2 in', 1.2], SLIPS[0]],
  torque: [['900', { in: 900, mm: 900 * NEWTON_METRE }], ['60 N·m', 60 * NEWTON_METRE], SLIPS[0]],
  moment: [['30 N·m', 30 * NEWTON_METRE], SLIPS[0]],
  rpm: [['45000', 45000], SLIPS[0]],
  impact: [['0.5', { in: 0.5, mm: 0.5 * NEWTON_METRE }], SLIPS[0]],
  edge: [['0.05', length(0.05)], SLIPS[0]],
  temp: [['300', { in: 300, mm: 572 }], SLIPS[0]],
  project: [['Pump & valve #2', 'Pump & valve #2'], SLIPS[0]],
};

// prettier-ignore
export const DIAMETERS = [['1', length(1)], ['25', length(25)], ['3/4"', 0.75], ['0.5 in', 0.5], ['1.25in', 1.25],
  ['20 mm', 20 * MM], ['47mm', 47 * MM], ['12,5 mm', 12.5 * MM], ['6.35 mm', 0.25], ...SLIPS];

export const FITS = { shaft: ['25 h9', 25 * MM], bore: ['47 H7', 47 * MM] };

// prettier-ignore
export const BEARINGS = [['6204', '6204'], ['6204-2RS', '6204'], ['6005 ZZ', '6005'], ['6205', '6205']];

export const NAMES = [
  { text: 'DIN 471 20', family: 'DIN471', side: 'shaft', diameter: 20 * MM },
  { text: 'DIN 472 47', family: 'DIN472', side: 'bore', diameter: 47 * MM },
  { text: '5100-50 stainless', family: 'MS16624', side: 'shaft', diameter: 0.5, finish: 'cres' },
  { text: 'MS16624-1100', family: 'MS16624', side: 'shaft', diameter: 1 },
  { text: 'N5000-112', family: 'MS16625', side: 'bore', diameter: 1.125 },
];

export const MATERIALS = ['1045-hr', '6061-t6', 'c45-n', '304'];

// prettier-ignore
export const LINKS = [
  ['shaft=1in&thrust=1000lbf&material=1045-hr&v=1', { shaft: 1, thrust: 1000, material: '1045-hr' }],
  ['shaft=12mm&thrust=3kN&material=6061-t6&chamfer=0.5mm&units=mm&v=1',
    { shaft: 12 * MM, thrust: 3000 * NEWTON, material: '6061-t6', chamfer: 0.5 * MM }],
  ['shaft=0.625in&thrust=700lbf&material=1045-hr&chamfer=0.04in&widthMin=1in&widthMax=1.01in&family=MS16624&v=2',
    { shaft: 0.625, thrust: 700, material: '1045-hr', chamfer: 0.04, widthMin: 1, widthMax: 1.01, family: 'MS16624' }],
  ['shaft=25mm&thrust=1kN&material=c45-n&torque=400Nm&units=mm&v=2',
    { shaft: 25 * MM, thrust: 1000 * NEWTON, material: 'c45-n', torque: 400 * NEWTON_METRE }],
  ['side=bore&bearing=6204&thrust=8kN&units=mm&v=2', { side: 'bore', bearing: '6204', thrust: 8000 * NEWTON }],
  ['shaft=0.5in&thrust=900lbf&shown=MS16633-1050&v=2', { shaft: 0.5, thrust: 900 }],
  ['housing=47mm&fit=H7&thrust=30kN&material=6061-t6&v=3',
    { side: 'bore', housing: 47 * MM, fit: 'H7', thrust: 30000 * NEWTON, material: '6061-t6' }],
  ['shaft=20mm&thrust=2000lbf&widthMin=10mm&widthMax=10.2mm&endPlay=0.3mm&units=in&v=3',
    { shaft: 20 * MM, thrust: 2000, widthMin: 10 * MM, widthMax: 10.2 * MM }],
  ['shaft=0.75in&thrust=400lbf&sideFit=1&family=MS16633&units=mm&v=3',
    { shaft: 0.75, thrust: 400, sideFit: true, family: 'MS16633' }],
].map(([query, inputs]) => ({ link: `#/design?${query}`, inputs }));
