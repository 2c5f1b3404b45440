import { expect, test } from 'vitest';
import { figure, length, phrase } from '../../src/engine/figures/figures.ts';
import {
  inDisplayUnits,
  printAim,
  printCell,
  printChange,
  printFigure,
  printLimits,
  printRange,
  printShare,
} from '../../src/quantities/print.ts';
import { plain, words } from '../support/engine.js';

const INFERRED = [{ inferred: [{ subject: 'Width', rule: 'a rule' }] }];
const limits = (min, max) => ({ min: length(min, 'min'), max: length(max, 'max') });

test.each([
  [4382.5, 'force', 'capacity', 'in', '4,380 lbf'],
  [11_999, 'force', 'capacity', 'in', '11,900 lbf'],
  [1_234_567, 'force', 'capacity', 'in', '1,230,000 lbf'],
  [5000, 'force', 'capacity', 'in', '5,000 lbf'],
  [12.04, 'energy', 'capacity', 'in', '12.0 in·lbf'],
  [0, 'force', 'capacity', 'in', '0 lbf'],
  [4382.5, 'force', 'capacity', 'mm', '19,400 N'],
  [2000, 'force', 'demand', 'mm', '8,897 N'],
  [12_345.1, 'force', 'demand', 'in', '12,346 lbf'],
  [1.00001, 'force', 'demand', 'in', '1.001 lbf'],
  [10.05, 'force', 'value', 'in', '10.05 lbf'],
  [1.25, 'force', 'value', 'in', '1.25 lbf'],
  [500 / 4.4482216152605, 'force', 'demand', 'mm', '500 N'],
  [-40, 'temperature', 'value', 'mm', '−40 °C'],
  [450, 'temperature', 'value', 'mm', '232.2 °C'],
  [45_000, 'stress', 'value', 'mm', '310.3 MPa'],
  [0.938, 'length', 'max', 'in', '.938 in'],
  [0.1735, 'length', 'min', 'in', '.1735 in'],
  [0.00725, 'length', 'min', 'in', '.00725 in'],
  [10.5, 'length', 'value', 'in', '10.500 in'],
  [-0.003, 'length', 'value', 'in', '−.003 in'],
  [1 / 3, 'length', 'min', 'in', '.3334 in'],
  [2 / 3, 'length', 'max', 'in', '.6666 in'],
  [2 / 3, 'length', 'value', 'in', '.6667 in'],
  [8 / 25.4, 'length', 'value', 'mm', '8 mm'],
  [0.031, 'length', 'value', 'mm', '0.787 mm'],
  [0.5, 'length', 'max', 'mm', '12.7 mm'],
  [0.5, 'length', 'min', 'mm', '12.7 mm'],
  [0.009, 'number', 'margin', 'in', '<0.01×'],
  [0.01, 'number', 'margin', 'in', '0.01×'],
  [2 / 3, 'number', 'value', 'in', '0.6667'],
  [0.9999, 'number', 'margin', 'in', '0.99×'],
  [1, 'number', 'margin', 'in', '1.00×'],
  [2.199, 'number', 'margin', 'in', '2.19×'],
  [1.15, 'number', 'margin', 'in', '1.15×'],
  [10, 'number', 'margin', 'in', '10.0×'],
  [100, 'number', 'margin', 'in', '100×'],
  [1234.9, 'number', 'margin', 'in', '1,234×'],
])('%d %s as a %s in %s', (value, kind, role, units, expected) => {
  expect(plain(printFigure(figure(value, kind, role), units))).toBe(expected);
});

test('a margin a hair below 1 never prints as 1.00', () => {
  expect(printFigure({ value: 1 - 1e-15, kind: 'number', role: 'margin', inferred: [] }, 'in')).toBe('0.99×');
});

test('limits share their decimals, and round inward in millimetres', () => {
  expect(printLimits(limits(0.03, 0.0325), 'in')).toEqual({ min: '.0300', max: '.0325' });
  // 23.7744 and 23.8506 mm
  expect(printLimits(limits(0.936, 0.939), 'mm')).toEqual({ min: '23.775', max: '23.850' });
  expect(printRange({ min: length(0.086, 'min'), max: length(0.091, 'max', INFERRED) }, 'in')).toBe(
    '.086 to .091†',
  );
  expect([
    printAim(limits(0.935, 0.939), 'in'),
    printAim(limits(0.021, 0.0246), 'in'),
    printAim(limits(0.02101, 0.02401), 'in'),
    printAim(limits(0.4, 0.6), 'mm'),
  ]).toEqual(['.937', '.0228', '.0225', '12.70']);
});

test('sentences, cells, shares and changes', () => {
  expect(words(phrase`a ${phrase`${length(1, 'value', INFERRED)} b`} ${'c'}`, 'mm')).toBe('a 25.4 mm† b c');
  expect([
    printCell(length(0.0015), 'mm'),
    printCell(length(0.015), 'in'),
    printCell(figure(470, 'force'), 'mm'),
  ]).toEqual(['0.0381', '.015', '2,091']);
  expect([0.29, 0.879].map((share) => plain(printShare(share)))).toEqual(['29 %', '87 %']);
  expect([-0.326, 0, 0.29, 0.059].map(printChange)).toEqual(['−33', '0', '+29', '+6']);
  expect(inDisplayUnits(length(2), 'mm')).toBeCloseTo(50.8);
});

test.each([
  [8, 'an 8 mm'],
  [11, 'an 11 mm'],
  [18, 'an 18 mm'],
  [110, 'a 110 mm'],
  [12, 'a 12 mm'],
])('the article before %d mm follows its sound', (size, said) => {
  expect(words(phrase`for a ${length(size / 25.4)} shaft`, 'mm').replace(/\.0+/, '')).toBe(
    `for ${said} shaft`,
  );
});
