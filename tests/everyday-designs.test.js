// The designs and the rings that a catalogue would give were labelled by a language model, not by an engineer.
import { describe, expect, test } from 'vitest';
import { assess } from '../src/api.ts';

const answer = (inputs) => assess({ v: 3, ...inputs });

test.each([
  [
    'IEC 71 motor, 6202 on the fan end',
    { bearing: '6202-2Z', fit: 'k5', thrust: '150 N', rpm: 2800, material: 'c45-n' },
    'DIN471-15',
  ],
  [
    'IEC 90 motor, 6205 on the drive end',
    { bearing: '6205-2Z', fit: 'k5', thrust: '600 N', rpm: 2880, material: 'c45-n', temp: '80 °C' },
    'DIN471-25',
  ],
  [
    'IEC 132 motor, 6308',
    { bearing: '6308', fit: 'k6', thrust: '1.8 kN', rpm: 1460, material: 'c45-n' },
    'DIN471-40',
  ],
  [
    'IEC 80 motor, 6204 in a die-cast end shield',
    { side: 'bore', bearing: '6204-2Z', fit: 'H7', thrust: '400 N', material: 'al-die-cast', temp: '90 °C' },
    'DIN472-47',
  ],
  [
    'gearbox output, 6209 in grey iron',
    { side: 'bore', bearing: '6209', fit: 'H7', thrust: '3 kN', material: 'gjl-200' },
    'DIN472-85',
  ],
  [
    'gear on a keyed countershaft',
    {
      shaft: '35 mm',
      thrust: '1.5 kN',
      chamfer: '0.5 mm',
      torque: '180 N·m',
      moment: '40 N·m',
      rpm: 480,
      material: '42crmo4-qt',
    },
    'DIN471-35',
  ],
  [
    'worm gearbox, 6007 in ductile iron',
    { side: 'bore', bearing: '6007', thrust: '2.5 kN', material: 'gjs-400-15' },
    'DIN472-62',
  ],
  [
    'process pump, 6307 in its bearing frame',
    { side: 'bore', bearing: '6307', thrust: '2 kN', material: 'gjl-250', temp: '70 °C' },
    'DIN472-80',
  ],
  [
    'dairy pump, seal spring on the shaft',
    { shaft: '22 mm', thrust: '120 N', rpm: 2900, material: '316l', service: 'food' },
    'DIN471-22',
  ],
  [
    'conveyor idler, 6204 on a fixed axle',
    { bearing: '6204-2RS', thrust: '300 N', material: 's235jr', edge: '12 mm' },
    'DIN471-20',
  ],
  [
    'belt tensioner, 6003 in an aluminium pulley',
    {
      side: 'bore',
      bearing: '6003-2RS',
      thrust: '100 N',
      material: '6082-t6',
      housingOd: '50 mm',
      rpm: 4000,
    },
    'DIN472-35',
  ],
  ['small fan, 625', { bearing: '625-2Z', thrust: '10 N', rpm: 6000, material: '1.4305' }, 'DIN471-5'],
  [
    'hydraulic cylinder clevis pin',
    { shaft: '30 mm', fit: 'f7', thrust: '1 kN', chamfer: '1 mm', edge: '4 mm', material: 'c45-qt' },
    'DIN471-30',
  ],
  [
    'lever that swings on a pin',
    { shaft: '12 mm', fit: 'h9', thrust: '30 N', friction: 0.15, chamfer: '0.3 mm', material: '11smnpb30-c' },
    'DIN471-12',
  ],
  [
    'piston pin in an aluminium piston',
    { housing: '18 mm', thrust: '200 N', chamfer: '0.5 mm', material: 'alsi10mg-t6', temp: '140 °C' },
    'DIN472-18',
  ],
  [
    'sprocket on a vibrating harvester',
    {
      shaft: '25 mm',
      thrust: '200 N',
      weight: '1.5 kg',
      accel: 5,
      rpm: 540,
      chamfer: '0.5 mm',
      material: 'c45-n',
    },
    'DIN471-25',
  ],
  ['NEMA 56 motor, R10', { bearing: 'R10', thrust: 60, rpm: 3450, material: '1045-cd' }, 'MS16624-3062'],
  [
    'mower deck, R12 in an aluminium housing',
    { side: 'bore', bearing: 'R12', thrust: 100, material: '6061-t6' },
    'MS16625-3162',
  ],
  [
    'robot wheel, R8 in a plate',
    { side: 'bore', bearing: 'R8', thrust: 30, material: '6061-t6' },
    'MS16625-3112',
  ],
  [
    'go-kart axle hub',
    { shaft: '1.25 in', thrust: 300, chamfer: 0.015, rpm: 1800, material: '4140-ann' },
    'MS16624-3125',
  ],
  [
    'gear pump shaft',
    { shaft: '5/8 in', thrust: 80, torque: 250, rpm: 1800, material: '4140-ht' },
    'MS16624-3062',
  ],
  [
    'loader pivot pin',
    { shaft: '1.5 in', shaftTol: 0.002, thrust: 800, chamfer: 0.03, edge: 0.19, material: '1045-cd' },
    'MS16624-3150',
  ],
  [
    'throttle linkage, clipped from the side',
    { shaft: '1/4 in', thrust: 10, sideFit: true, material: '12l14-cd' },
    'MS16633-3025',
  ],
  [
    'idler that turns on a stud',
    { shaft: '3/4 in', thrust: 15, friction: 0.15, material: '1018-cd' },
    'MS16624-3075',
  ],
  [
    'valve plug in a brass body',
    { housing: '1 in', thrust: 120, chamfer: 0.01, material: 'c360-h02', housingOd: '1.375 in' },
    'MS16625-3100',
  ],
])('%s: passes with the catalogue’s ring', (_, inputs, part) => {
  expect(answer(inputs).ring).toMatchObject({ part, verdict: 'pass' });
});

describe('designs that need one more step', () => {
  // The corners may be 2, 2 and 0.6 mm, and the estimates end at 1.96, 1.68 and 0.53.
  test.each([
    [
      'helical gearbox input, 6305',
      { bearing: '6305', fit: 'k6', thrust: '1.2 kN', rpm: 1450, material: '16mncr5' },
      'DIN471-25',
      '1.5 mm',
    ],
    [
      'water pump, 6304 on a stainless shaft',
      { bearing: '6304-2RS', thrust: '700 N', rpm: 2900, material: '1.4301' },
      'DIN471-20',
      '1.5 mm',
    ],
    [
      'instrument spindle, R4',
      { bearing: 'R4', thrust: 5, rpm: 10000, material: '303' },
      'MS16624-3025',
      '1/32 in',
    ],
  ])('%s: the corner is unrated until it has a washer', (_, inputs, part, washer) => {
    const { ring, remedies } = answer(inputs);
    expect(ring).toMatchObject({ part, verdict: 'unrated', governing: 'corner' });
    expect(remedies[0]).toContain(`Fit a ${washer} support washer`);
    expect(answer({ ...inputs, washer }).ring).toMatchObject({ part, verdict: 'pass' });
  });

  test('trolley wheel, 6001 in a nylon hub: unrated until the strength is a long-term one', () => {
    const inputs = { side: 'bore', bearing: '6001-2RS', thrust: '80 N', yield: '45 MPa' };
    expect(answer(inputs).ring).toMatchObject({
      part: 'DIN472-28',
      verdict: 'unrated',
      governing: 'groove-thrust',
    });
    expect(answer({ ...inputs, yield: '10 MPa', longTerm: true }).ring).toMatchObject({
      part: 'DIN472-28',
      verdict: 'pass',
    });
  });

  test('printer linkage, clipped from the side: size 4 is centred on 6 mm, and the catalogue’s size 5 is named', () => {
    const inputs = { shaft: '6 mm', thrust: '20 N', sideFit: true, material: '11smnpb30-c' };
    expect(answer(inputs).ring).toMatchObject({
      part: 'DIN6799-4',
      verdict: 'pass',
      sentence: expect.stringContaining('Size 5 is also listed'),
    });
    expect(answer({ ...inputs, part: 'DIN6799-5' }).ring.verdict).toBe('pass');
  });
});
