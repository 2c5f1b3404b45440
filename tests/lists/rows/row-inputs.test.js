import { expect, test } from 'vitest';
import { inputsOf, run, statusesOf } from '../../support/batch.js';

const answers = (list, settings) => run(list, settings).rows.map(({ status, part }) => `${status} ${part}`);

test('a bearing gives a row its diameter, from its own column or the diameter’s', () => {
  expect(
    answers(
      'Bearing,Side,Thrust (kN),Material,Support washer (mm)\n6204,shaft,2,C45,\n6204-2RS,shaft,2,C45,2\n6204,bore,2,C45,\n6404,shaft,2,C45,',
    ),
  ).toEqual(['fail DIN 471 - 20 x 1.2', 'pass DIN 471 - 20 x 1.2', 'pass DIN 472 - 47 x 1.75', 'error ']);
  expect(answers('Shaft (mm),Housing (mm),Thrust (N)\n608,,100\n,6204 ZZ,100')).toEqual([
    'pass DIN 471 - 8 x 0.8',
    'pass DIN 472 - 47 x 1.75',
  ]);
  expect(statusesOf('Shaft,Thrust\n625,10')).toEqual(['error']);
});

test('a bearing gives a described ring its size', () => {
  expect(answers('Description,Qty,Bearing\nCirclip internal,1,6205\nExternal circlip,1,6205')).toEqual([
    'no load DIN 472 - 52 x 2',
    'no load DIN 471 - 25 x 1.2',
  ]);
});

test('in a parts list a bearing’s own row is skipped', () => {
  expect(statusesOf('Part number,Qty,Thrust\n6204-2RS,2,100\nR8,1,\nMS16624-3050,1,100')).toEqual([
    'skipped',
    'skipped',
    'pass',
  ]);
  expect(statusesOf('Bearing,Qty\n6204,2')).toEqual(['skipped']);
});

test('a diameter may carry its fit, in the heading’s unit', () => {
  expect(inputsOf('Shaft,Thrust\n20 h9,90\n25k6,90\n20 H7,90')).toEqual([
    'shaft=20mm&fit=h9&thrust=90lbf',
    'shaft=25mm&fit=k6&thrust=90lbf',
    expect.stringMatching(/a bore’s class/),
  ]);
  expect(inputsOf('Shaft (in),Thrust\n1 h9,90')).toEqual(['shaft=1in&fit=h9&thrust=90lbf']);
});

test('torque and bending set a row’s verdict', () => {
  // 1.6908 at 250 in·lbf, so under 1.5 at twice that.
  const { rows } = run(
    'Part,Shaft,Material,Torque (ft-lb),Bending moment (in-lb)\nMS3217-3098,1,1045-cd,50,250\nMS3217-3098,1,1045-cd,50,500',
  );
  expect(rows.map(({ status, governing }) => [status, governing])).toEqual([
    ['pass', 'Shaft fatigue'],
    ['fail', 'Shaft fatigue'],
  ]);
  expect(rows[0].margin).toBe('1.12');
});

test('a bearing that a ring’s own row names gives its corner, or else a caution', () => {
  const { rows } = run(
    'Part No,Description,Axial load (kN),Housing material\nDIN 472 52x2,Circlip for 6205 bearing,12,6061-T6\nDIN 472 52x2,Circlip (bearing side),12,6061-T6\nDIN 472 52x2,Circlip,12,6061-T6\n,Internal circlip for 6205,1,6061-T6',
  );
  expect(rows.map(({ status, cautions = '' }) => [status, /taken as sharp/.test(cautions)])).toEqual([
    ['fail', false],
    ['pass', true],
    ['pass', false],
    ['pass', false],
  ]);
  expect(rows[3].part).toBe('DIN 472 - 52 x 2');
});
