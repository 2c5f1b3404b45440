import { expect, test } from 'vitest';
import { readQuantity } from '../../src/quantities/read.ts';

const NEWTON = 1 / 4.4482216152605;
const PSI_PER_MPA = 145.03773773;

const READINGS = {
  length: [
    [
      0.5,
      '.5',
      '0.5',
      '1/2',
      ' 1 / 2 ',
      '½',
      '1⁄2',
      '12,7mm',
      '12.7 MM',
      '1.27cm',
      '500 thou',
      '+.5',
      '+ .5',
      ',5',
      '0,500',
      '5e-1',
      '5E-1in',
      '50e-02',
      'Ø.5',
      '⌀ .5',
      '.5\u200b',
      '12.7 millimetres',
      '12.7millimeter',
    ],
    [
      1.25,
      '1-1/4',
      '1 1/4"',
      '1  1/4 in',
      '1¼',
      '1 ¼″',
      '1–1/4',
      '1 - 1/4',
      '1\u00a01/4\u202fin.',
      '1.25 inches',
      '1.25 inch',
      '1.25 ins',
      "1.25''",
      '1.25”',
      '1.25’’',
      '1,25',
      '1,2500',
      '5/4',
      '10/8',
    ],
    [12.6875, '12 11/16', '12-11/16'],
    [0.125, '⅛'],
    [2, '2.', '2.in', '0.2e+1', '0.2e1'],
    [1250.5, '1,250.5', '1.250,5', '1 250,5', '1,250.50', '1.250,50'],
    [1234567.5, '1,234,567.5', '1.234.567,5'],
    [123456.5, '123,456.5', '123.456,5'],
    [1234.567, '1234,567'],
    [12 / 25.4, '12 mm'],
  ],
  force: [
    [
      2000,
      '2,000 lb',
      '2000',
      '2000 LBF',
      '2,000lbs',
      '2\u00a0000',
      "2'000",
      '2,000.0',
      '2,000.',
      '2,000.00',
      '2 kips',
      '2kip',
      '2000 pounds',
      '2000 pound',
    ],
    [1234567, '1,234,567', '1 234 567'],
    [123456, '123,456'],
    [2.5, '2.500', '2,50'],
    [1234.5 * NEWTON, '1234.500 N', '1234,5000 N'],
    [2.5 * NEWTON, '2.5000 N'],
    [8900 * NEWTON, '8.9kN', '8,9 KN', '8,900 N', '8900 newtons', '8900 newton'],
    [2.204622622, '1 kgf'],
    [0, '0', '-0'],
    [-5, '-5', '−5 lb'],
  ],
  stress: [
    [45000, '45 ksi', '45,000', '45000 PSI', '45kpsi', '45000 lb/in²', '45000 lbf/in^2'],
    [310 * PSI_PER_MPA, '310 MPa', '310 N/mm2'],
  ],
  weight: [
    [2, '2', '2 lb', '2 lbs', '2 lbm', '2 pounds', '2 pound', '32 oz'],
    [2.204622622, '1 kg', '1kgs', '1000 g', '1000 grams', '1000 gram'],
    [2000, '2,000'],
  ],
  energy: [
    [
      12,
      '12',
      '12 in-lb',
      '12 in·lbf',
      '12inlbf',
      '12 in lbs',
      '12 inch-pounds',
      '12 lbf in',
      '12 lb-in',
      '1 ft-lb',
      '1 ft·lbf',
      '1 ft lbs',
    ],
    [8.850745791, '1 J', '1 N·m', '1 joule', '1 joules'],
    [2000, '2,000'],
  ],
  speed: [[3600, '3,600', '3600 RPM', '3600 r/min', '3600 rev/min']],
  frequency: [[2000, '2,000', '2000hz', '2 kHz']],
  acceleration: [
    [2, '2', '2 G', '2gs', '772.18 in/s²'],
    [1000 / 25.4 / 386.09, '1 m/s^2'],
  ],
  temperature: [
    [212, '212', '212 °F', '212 degF', '212 fahrenheit', '100C', '100 °c', '100 deg C', '100 Celsius'],
    [-40, '-40 C', '−40F'],
    [1200, '1,200'],
  ],
  number: [[0.2, '.2', '0,2', '1/5']],
};

test.each(
  Object.entries(READINGS).flatMap(([kind, rows]) => rows.map(([value, ...texts]) => [kind, value, texts])),
)('%s %d', (kind, value, texts) => {
  for (const text of texts) expect(readQuantity(text, kind, 'in').value, text).toBeCloseTo(value, 5);
});

test('a bare number takes the display unit; a typed unit wins', () => {
  expect(readQuantity('12.7', 'length', 'mm')).toMatchObject({ value: 0.5, amount: 12.7, bare: true });
  expect(readQuantity('.5"', 'length', 'mm')).toMatchObject({ value: 0.5, bare: false });
  expect(readQuantity('19.05mm', 'length', 'in').value).toBe(0.75);
  expect(readQuantity('100', 'speed', 'mm').value).toBe(100);
  expect(Object.is(readQuantity('-0', 'force', 'in').amount, 0)).toBe(true);
});

test.each([
  ['1,250', 'length', '“1,250” can be read two ways. Type 1.250 or 1250.'],
  ['12,700 mm', 'length', '“12,700” can be read two ways. Type 12.700 or 12700.'],
  ['123,456 kN', 'force', 'two ways'],
  ['30.000 N', 'force', '“30.000” can be read two ways. Type 30 or 30000.'],
  ['123.500 N', 'force', 'two ways'],
  ['12,0000', 'force', 'Type 12 or 120000.'],
  ['123,00000', 'force', 'two ways'],
  ['5 lbf', 'length', '“lbf” is for a force. This is a length: use in, mm, cm, thou.'],
  ['5"', 'force', '“"” is for a length. This is a force: use lbf, N, kN, kgf, kip.'],
  ['5 kg', 'stress', '“kg” is for a weight. This is a stress: use psi, MPa, ksi.'],
  ['5 °C', 'energy', '“°C” is for a temperature. This is an energy: use in·lbf, J, ft·lbf.'],
  ['5 rpm', 'weight', 'is for a speed. This is a weight: use lb, kg, oz, g.'],
  ['5 Hz', 'acceleration', 'is for a frequency. This is an acceleration: use g, m/s², in/s².'],
  ['5 K', 'temperature', '“K” is not a known unit. This is a temperature: use °F, °C.'],
  ['5 x', 'frequency', 'use Hz, kHz.'],
  ['5 x', 'speed', 'use rpm.'],
  ['5 in', 'number', '“in” is for a length. This is a plain number.'],
  ['5°', 'number', '“°” is not a known unit. This is a plain number.'],
  ['5 mmm', 'length', 'not a known unit'],
  ['5 xmm', 'length', 'not a known unit'],
  ['1/0', 'length', 'cannot have 0 below the line'],
  ['1-5/4', 'length', '“1-5/4” is not a mixed number'],
  ['1 4/4', 'length', 'not a mixed number'],
  ['1'.repeat(41), 'length', 'too long'],
  [' junk ', 'length', '“junk” is not a number.'],
])('%j as %s is refused', (text, kind, message) => {
  expect(readQuantity(text, kind, 'in')).toEqual({ error: expect.stringContaining(message) });
});

test.each([
  '',
  '.',
  '1.2.3',
  '1/2/3',
  '1.5/2',
  '1/2.5',
  '1 250',
  '1-2',
  '1e999',
  '1e1 2',
  '0x10',
  'Infinity',
  '10²',
  '5%',
  '5%x',
  '--5',
  'x5',
  '5Ø',
  '1,2,3',
  '1/',
  "1'",
  '1,234.5.6',
  '1.234,5,6',
  '0.250,5',
  '0,250.5',
  '1234,567.5',
  '1234.567,5',
  '1 in\n2',
])('%j is no length', (text) => {
  expect(readQuantity(text, 'length', 'in').error).toMatch(/not a (number|known unit)/);
});

test.each(['1,23,456', '1,234 567', '1234 567', '1,234,56', '1 2345', '0 500'])('%j is no force', (text) => {
  expect(readQuantity(text, 'force', 'in').error).toMatch(/not a number/);
});

test('padding does not count against the length limit', () => {
  expect(readQuantity(`  ${'0'.repeat(39)}1  `, 'length', 'in').value).toBe(1);
});
