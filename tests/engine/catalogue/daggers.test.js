import { expect, test } from 'vitest';
import { groupedByRule } from '../../../src/engine/advice/inferences.ts';
import { bearingOf } from '../../../src/engine/catalogue/bearings.ts';
import { ringOf } from '../../support/engine.js';
import { EVERY_LOAD, mm } from '../../support/rings.js';

const bearing = bearingOf(
  { bore: 12, outside: 28, width: 8, widthMinus: 0.1, corner: 0.6, cornerInferred: true },
  '6001',
);
const SHAFT = { ultimate: 80_000, moment: 1 };

/** Every inference that a result holds, in a check or in a figure. */
function inferencesIn({ checks, groove }) {
  const figures = checks.flatMap(({ demand, note = [], requirement = [] }) => [
    demand,
    ...note,
    ...requirement,
  ]);
  return [...checks, ...figures, groove.width.min, groove.bottomRadius].flatMap(
    (entry) => entry?.inferred ?? [],
  );
}

test.each([
  ['DIN471-20', mm(20), { ...SHAFT, rpm: 1, edge: mm(1.1), radius: mm(0.1) }],
  ['DIN471-20', mm(20), { ...SHAFT, bearing, bore: 0.7, impact: 1, temp: 901 }],
  ['DIN471-20', mm(20), { ...SHAFT, bore: 0.5, temp: 300, yield: undefined }],
  ['DIN6799-6', mm(8), { radius: mm(1), finish: 'zinc' }],
  ['MS16624-3050', 0.5, { radius: 0.02 }],
  ['MS16625-3100', 1, { ...EVERY_LOAD, radius: 0.02 }],
  ['MS16628-3075', 0.75, EVERY_LOAD],
  ['MS16633-5050', 0.5, {}],
  ['DIN471-20', mm(20), { thrust: 1, chamfer: mm(2), washer: mm(1.5) }],
  ['DIN471-20', mm(19.9), { ...EVERY_LOAD, version: 3, finish: 'cres', chamfer: mm(1.6) }],
  ['DIN472-47', mm(47), { version: 3, thrust: 1, finish: 'austenitic', brittle: true, housingOd: mm(55) }],
  ['DIN6799-15', mm(20), { ...EVERY_LOAD, version: 3 }],
])('every dagger on %s has a subject and a rule: case %#', (number, diameter, inputs) => {
  const ring = ringOf(number, diameter, inputs);
  const found = inferencesIn(ring);
  expect(found.length).toBeGreaterThan(0);
  for (const { subject, rule } of groupedByRule(found))
    expect([subject, rule].every(Boolean), `${subject}: ${rule}`).toBe(true);
});
