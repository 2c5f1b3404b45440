import { expect, test } from 'vitest';
import { inputsOf } from '../../support/batch.js';

const doubt = (number) =>
  expect.stringMatching(`^No verdict until you give the decimal mark of .*“${number}”`);
const shaftDoubt = 'Shaft diameter: “1,250” can be read two ways. Type 1.250 or 1250.';

test.each([
  ['shaft\tthrust\n1.000\t2,000', undefined, 'shaft=1in&thrust=2000lbf'],
  ['shaft\tthrust\n25\t60.000', undefined, doubt('60.000')],
  ['shaft,thrust (N)\n1,2.000', undefined, doubt('2.000')],
  ['shaft\tthrust\n0.5\t2.000', undefined, doubt('2.000')],
  ['shaft\tthrust (kN)\n0,5\t2.000', undefined, doubt('2.000')],
  ['shaft;thrust\n1;2,000', undefined, doubt('2,000')],
  ['shaft\tthrust\n1,250\t2', undefined, shaftDoubt],
  ['shaft;impact (J)\n1;1.000', 'comma', 'shaft=1in&impact=1000J'],
  ['shaft\tthrust\n1\t12,000,0.5x', undefined, expect.stringMatching(/^Thrust load/)],
  ['shaft;thrust\n0.75;2,000', undefined, 'shaft=0.75in&thrust=2000lbf'],
  ['shaft;thrust\n1;2.000', undefined, doubt('2.000')],
  ['shaft;thrust\n1.000;123.000', undefined, doubt('123.000')],
  ['shaft;thrust\n1,250;2', undefined, shaftDoubt],
  ['shaft\tthrust\n0,5\t2,000', undefined, doubt('2,000')],
  ['shaft\tthrust\n0,500\t2.000 N', undefined, 'shaft=0.5in&thrust=2000N'],
  ['shaft\tthrust\n0,5\t2,000 kN', undefined, 'shaft=0.5in&thrust=2kN'],
  ['shaft\tthrust (kN)\n0,5\t2,000', undefined, 'shaft=0.5in&thrust=2kN'],
  ['shaft\tthrust\n1,250\t2.000,5', undefined, 'shaft=1.25in&thrust=2000.5lbf'],
  ['shaft\tthrust\n1,250\t1234,567', undefined, 'shaft=1.25in&thrust=1234.567lbf'],
  ['shaft\tedge\n1,250\t2,0005', undefined, 'shaft=1.25in&edge=2.0005in'],
  ['shaft\tthrust\n0,5\t1234.567', undefined, 'shaft=0.5in&thrust=1234.567lbf'],
  ['shaft\tthrust\n0,5\t2.0005', undefined, 'shaft=0.5in&thrust=2.0005lbf'],
  ['shaft\tthrust\tedge\n1,250\t2,5\t0.25', undefined, shaftDoubt],
  ['shaft\tthrust\titem\n1,250\t2\t1,5', undefined, shaftDoubt],
  ['shaft;thrust;temp\n1,250;2.000;-1,000 C', 'comma', 'shaft=1.25in&thrust=2000lbf&temp=-1C'],
  ['shaft;thrust (N)\n1;2,000', 'comma', 'shaft=1in&thrust=2N'],
  ['shaft;thrust\n1;1.000.000', 'comma', 'shaft=1in&thrust=1000000lbf'],
  ['shaft;thrust (lbf)\n1;2.000', 'point', 'shaft=1in&thrust=2lbf'],
])('%j with the mark %s', (source, decimal, expected) => {
  expect(inputsOf(source, { decimal })).toEqual([expected]);
});
