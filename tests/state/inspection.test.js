import { expect, test } from 'vitest';
import { inspect } from '../../src/engine/measure/inspect.ts';
import { inspectedDesign } from '../../src/inputs/inspect-form.ts';
import { User } from '../support/user.js';

const inspecting = (texts) => new User('#/inspect').fill(texts);

function statusOf({ values }) {
  const { part, housing, size } = values;
  return inspect(part, part.sizes[0], { ...values, shaft: housing }, inspectedDesign(values), size).status;
}

test('a finish after the ring’s name keeps the fit', () => {
  // 47 H7 ends at 47.025 mm.
  const user = inspecting({ part: 'DIN 472 47', size: '47 H7', housing: '47.1' });
  expect(statusOf(user)).toBe('out');
  user.type('part', 'DIN 472 47 zinc');
  expect([user.values.fit, statusOf(user)]).toEqual(['H7', 'out']);
});

test('a shaft’s reading is not judged as a bore, and returns with its ring', () => {
  const user = inspecting({ part: 'DIN 471 20', shaft: '19.98' }).fill({ part: 'DIN 472 20' });
  expect(Object.keys(user.values)).toEqual(['part']);
  expect(user.fill({ part: 'DIN 471 20' }).values.shaft).toBeCloseTo(19.98 / 25.4, 6);
});

test('a bore’s reading stays while its ring’s name is retyped', () => {
  const user = inspecting({ part: 'DIN 472 47', housing: '47.01' });
  user.type('part', 'DIN 472 47', () => expect(user.meaningOf('housing')).toBeCloseTo(47.01 / 25.4, 6));
});

test('a reading with a class does not overrule the size on the drawing', () => {
  const user = inspecting({ part: 'DIN 472 47', size: '47', housing: '47.1 H7' });
  expect(Object.keys(user.form.read(user.work).errors)).toEqual(['housing']);
});

test('cleared readings are gone on the next visit', () => {
  const user = inspecting({ part: 'DIN 471 20', groove: '18.95', serial: '17' }).clear();
  expect(user.newTab('#/inspect').work.inputs).toEqual({});
});
