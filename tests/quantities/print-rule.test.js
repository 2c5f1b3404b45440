import { expect, test } from 'vitest';
import { printRule } from '../../src/quantities/print-rule.ts';

test.each([
  ['may be .001 in out', 'in', 'may be .001 in out'],
  ['may be .010 in out', 'mm', 'may be .010 in [0.254 mm] out'],
  ['by .010 to .020 in', 'mm', 'by .010 to .020 in [0.254 to 0.508 mm]'],
  ['size .500 is listed', 'mm', 'size .500 is listed'],
])('the rule %j, shown in %s', (rule, units, printed) => {
  expect(printRule(rule, units)).toBe(printed);
});
