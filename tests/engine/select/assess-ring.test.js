import { expect, test } from 'vitest';
import { groupedByRule } from '../../../src/engine/advice/inferences.ts';
import { hasFailed, isLoaded } from '../../../src/engine/select/assess-ring.ts';
import { length } from '../../../src/engine/figures/figures.ts';
import { check, madeOf, ringOf, words } from '../../support/engine.js';
import { HAIR, heavy, prong } from '../../support/rings.js';

test.each([
  [
    'edge-margin',
    { edge: 0.093 },
    { edge: 0.093 - HAIR },
    '≥ .093 in',
    'The shaft must run at least .093 in past the outer groove wall.',
  ],
  [
    'clearance',
    { room: 1.37 },
    { room: 1.37 - HAIR },
    '≥ 1.370 in',
    'The clear diameter around the shaft must be 1.370 in.',
  ],
  [
    'environment',
    { temp: 450 },
    { temp: 450.1 },
    'CRES only',
    'Service over 450 °F needs a stainless (CRES) ring: MS3217-4098.',
  ],
])('%s passes on its limit and fails beyond it', (id, on, beyond, requirement, note) => {
  expect([{}, on, beyond].map((inputs) => check(heavy(inputs), id).status)).toEqual(['idle', 'pass', 'fail']);
  expect([heavy(on).verdict, heavy(beyond).verdict]).toEqual(['pass', 'fail']);
  const failed = check(heavy(beyond), id);
  expect([words(failed.requirement), words(failed.note), failed.demand.value]).toEqual([
    requirement,
    note,
    expect.closeTo(Object.values(beyond)[0], 8),
  ]);
});

test('an inferred clearance marks its check', () => {
  expect(groupedByRule(check(ringOf('MS16633-3050', 0.5), 'clearance').inferred)).toEqual([
    { subject: 'Clearance diameter', rule: expect.stringMatching(/5 % over the ring’s outside/) },
  ]);
});

test('a brittle shaft leaves the edge margin unrated', () => {
  for (const inputs of [{ brittle: true }, madeOf('gjl-250')]) {
    expect(check(heavy({ edge: 1, ...inputs }), 'edge-margin').status).toBe('unrated');
  }
});

test('with no groove left, the size governs', () => {
  expect(heavy({ shaftTol: 0.07, thrust: 1 }).governing.id).toBe('size');
});

test('a bearing’s unrated corner governs, and a typed one does not', () => {
  const bearing = { name: '6000', diameter: { shaft: 1, bore: 2 }, corner: { min: 0.01, max: length(0.09) } };
  expect(heavy({ bearing, thrust: 1 }).governing.id).toBe('corner');
  expect(prong({ radius: 0.01, thrust: 1 }).governing.id).toBe('ring-thrust');
});

test('a ring is loaded only by a load above zero', () => {
  const inputs = [{}, { edge: 1 }, { thrust: 0 }, { thrust: 1 }, { rpm: 1 }];
  expect(inputs.map((entry) => isLoaded(heavy(entry)))).toEqual([false, false, false, true, true]);
});

test('a check that passes, is idle or does not apply has not failed', () => {
  const ring = heavy({ edge: 0.01, thrust: 1 });
  const ids = ['edge-margin', 'ring-thrust', 'speed', 'bore'];
  expect(ids.map((id) => hasFailed(ring, id))).toEqual([true, false, false, false]);
});
