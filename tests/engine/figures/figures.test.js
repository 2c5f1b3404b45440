// A figure's role decides which way it rounds when printed, and so on which side of a limit a part may end up.
import { expect, test } from 'vitest';
import { remediesFor } from '../../../src/engine/advice/remedies.ts';
import { specificationOf } from '../../../src/engine/advice/specification.ts';
import { thicknessLimits } from '../../../src/engine/catalogue/groove-limits.ts';
import { sharpOnly } from '../../../src/engine/ratings/part-corner.ts';
import { listedLimits } from '../../../src/engine/checks/size.ts';
import {
  inferencesOf,
  length,
  limitsAround,
  limitsOf,
  midLimit,
  warningOn,
} from '../../../src/engine/figures/figures.ts';
import { identify } from '../../../src/engine/measure/identify.ts';
import { inspect } from '../../../src/engine/measure/inspect.ts';
import { assessPart, check, part, ringOf } from '../../support/engine.js';
import { BOWED, heavy } from '../../support/rings.js';

const roles = (phrase) => phrase.flatMap((entry) => entry.role ?? []).join(' ');
const LOADS = { thrust: 1, friction: 0.1, impact: 1, weight: 1, accel: 1, rpm: 1 };
const STACK = { widthMin: 0.5, widthMax: 0.501 };

test.each([[['MS3217-3098', 1]], [BOWED]])(
  'on %j capacities round down, demands up, and limits inward',
  (named) => {
    const { checks, groove, location, seat, remainder } = ringOf(...named, { ...LOADS, ...STACK, bore: 0.1 });
    const loads = checks.filter(({ capacity }) => capacity);
    expect(new Set(loads.map(({ capacity, demand }) => roles([capacity, demand])))).toEqual(
      new Set(['capacity demand']),
    );
    expect(loads.map(({ demand }) => demand.kind)).toEqual(loads.map(({ capacity }) => capacity.kind));
    const pairs = [
      groove.diameter,
      groove.width,
      groove.depth,
      location,
      thicknessLimits(seat.part),
      listedLimits(seat.size),
      seat.standard.outsideSize(part('MS3217-3098').sizes[0]),
    ];
    for (const { min, max } of pairs) expect(roles([min, max])).toBe('min max');
    expect(
      roles([groove.bottomRadius, groove.runout, groove.edgeMargin, remainder.wall, location.gap.max]),
    ).toBe('max max min max demand');
  },
);

test('so do the limits inside sentences', () => {
  const ring = ringOf(...BOWED, { radius: 0.01, widthMin: 0.5, widthMax: 0.509, temp: 500 });
  expect(['clearance', 'corner'].map((id) => roles(check(ring, id).requirement))).toEqual(['min', 'max']);
  expect(['corner', 'environment', 'groove-location'].map((id) => roles(check(ring, id).note))).toEqual([
    'max',
    'max',
    'min max value',
  ]);
  expect(roles(sharpOnly(ring.corner))).toBe('max');
  const lines = Object.fromEntries(
    specificationOf(ring.seat.part, ring.seat.size).map(({ label, text }) => [label, roles(text)]),
  );
  expect([lines['Clearance diameter'], lines['Large section']]).toEqual(['min', 'value']);

  const remedies = remediesFor(
    assessPart(...BOWED, { radius: 0.1, widthMin: 0.5, widthMax: 0.52, bore: 0.72 }),
  );
  expect(remedies.map(({ text }) => roles(text))).toEqual(['', 'max', 'max', 'min max', 'max']);

  const { findings } = inspect(ring.seat.part, ring.seat.size, { shaft: 0.75, groove: 0.8 });
  expect([roles(findings[0].text), roles(findings[1].text)]).toEqual(['max', 'demand']);
  expect(roles(identify({ shaft: 0.5, groove: 0.4 }).matches[0].deviations[1].text)).toBe('demand');
});

test('a limit derived from an inferred one keeps its dagger', () => {
  const { groove, location } = ringOf('MS3217-3098', 1, STACK);
  for (const figure of [groove.depth.min, groove.depth.max, midLimit(groove.width), location.gap.min])
    expect(figure.inferred).not.toEqual([]);
});

test('two ends make limits in either order', () => {
  const expected = { min: { value: 1, role: 'min' }, max: { value: 2, role: 'max' } };
  expect([limitsOf(length(1), length(2)), limitsOf(length(2), length(1))]).toMatchObject([
    expected,
    expected,
  ]);
});

test('a shared inference is kept once, with its warning', () => {
  const [silent, loud] = [{ subject: 'A' }, { subject: 'B', warning: 'measure it' }];
  const basis = [{ inferred: [silent] }, { inferred: [silent, loud] }];
  expect([inferencesOf(basis), warningOn(...basis)]).toEqual([[silent, loud], 'measure it']);
});

test('a basic size with only a plus tolerance is itself the lower limit', () => {
  expect(limitsAround(length(1), length(0.5))).toMatchObject({
    min: { value: 1, role: 'min' },
    max: { value: 1.5, role: 'max' },
  });
});

test.each([
  ['corner', { radius: 0.09 }, 'max'],
  ['corner', { radius: 0.11 }, 'min'],
  ['edge-margin', { edge: 1 }, 'min'],
  ['edge-margin', { edge: 0.01 }, 'max'],
])('the size in the %s check with %j rounds away from its limit, as a %s', (id, inputs, role) => {
  expect(check(heavy(inputs), id).demand.role).toBe(role);
});

test('a corner that no table lists rounds away from the limit for sharpness', () => {
  expect(check(ringOf('MS3216-3025', 0.25, { radius: 0.01 }), 'corner').demand.role).toBe('min');
});
