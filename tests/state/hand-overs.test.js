import { expect, test } from 'vitest';
import { partNumbered } from '../../src/engine/names/part-number.ts';
import { designForm } from '../../src/inputs/design-form.ts';
import { designOfInspection, designOfReadings, designOfRing } from '../../src/inputs/hand-over.ts';
import { writeLink } from '../../src/persistence/link.ts';
import { run } from '../support/batch.js';
import { ringFound } from '../support/found-ring.js';
import { User } from '../support/user.js';

const designWith = (user, work) => user.open(writeLink(designForm, work));

test('a ring that was found in soft stainless is designed in it', () => {
  const user = designWith(new User(), designOfRing(ringFound('5100-50 316 stainless')));
  expect(user.fill({ thrust: '300' }).ring.seat.part.finish).toBe('austenitic');
});

test.each(['5100-50 bronze', '5100-50H'])('the doubt about %s comes along, and stops a pass', (name) => {
  const user = designWith(new User(), designOfRing(ringFound(name))).fill({ thrust: '300' });
  expect(user.verdict).toBe('unrated');
  expect(user.reload().switchTo('bore').switchTo('shaft').verdict).toBe('unrated');
  expect(user.set({ doubt: '' }).verdict).toBe('pass');
});

test('an E-ring that was found by its readings is designed on the shaft that was measured', () => {
  const user = new User('#/find').pickUnits('mm').fill({ shaft: '12', groove: '8', thickness: '1' });
  const part = partNumbered('DIN6799-8');
  designWith(user, designOfReadings(user.work, part, part.sizes[0]));
  expect(user.ring.seat.S.value).toBeCloseTo(12 / 25.4, 6);
});

test('an inspection opens in Design at the drawing’s size, and not at the reading', () => {
  const user = new User('#/inspect').fill({ part: 'DIN 472 47', size: '47 H7', housing: '47.01' });
  const { part } = user.values;
  designWith(user, designOfInspection(user.work, part, part.sizes[0]));
  expect(user.work.inputs).toMatchObject({ housing: '47 mm', fit: 'H7', part: 'DIN472-47' });
});

test('a found ring starts a new design, without the last one’s bearing', () => {
  const user = new User().fill({ shaft: '6205' }).visit('find');
  designWith(user, designOfRing(ringFound('DIN 6799 4')));
  expect(Object.keys(user.work.inputs).sort()).toEqual(['part', 'shaft', 'shown']);
});

test('a list’s unread load column comes along as a doubt', () => {
  const [row] = run('Part,Thrust,Side load (lbf)\nMS16624-1100,100,5000', { version: 3 }).rows;
  const user = new User(row.link);
  expect(user.work.inputs.doubt).toMatch(/Side load/);
  expect(user.verdict).toBe('unrated');
});
