import { expect, test } from 'vitest';
import { assessLink } from '../../src/api.ts';
import { remediesFor } from '../../src/engine/advice/remedies.ts';
import { say } from '../../src/quantities/print.ts';
import { User } from '../support/user.js';

const at = (query) => new User(`#/design?${query}&v=2`);
const remediesOf = (user) => remediesFor(user.assessment);
const remedyOf = (user, key) => remediesOf(user).find(({ change }) => key in change);

test('a shimmed stack does not count the washer twice', () => {
  const user = at(
    'shaft=1in&thrust=500lbf&material=1045-hr&takeUp=1&widthMin=0.49in&widthMax=0.51in&washer=0.062in',
  );
  user.apply(remedyOf(user, 'widthMin'));
  expect(user.values).toMatchObject({ widthMin: 0.51, widthMax: 0.51, washer: 0.062 });
  expect(user.verdict).toBe('pass');
});

test('no remedy is offered again once it is taken', () => {
  const query = 'shaft=0.25in&thrust=50lbf&material=1045-hr&play=0.01in&family=MS3216';
  const texts = (user) => remediesOf(user).map(({ text }) => say(text, 'in'));
  const remedies = remediesOf(at(query));
  expect(remedies).not.toEqual([]);
  for (const remedy of remedies) expect(texts(at(query).apply(remedy))).not.toContain(say(remedy.text, 'in'));
});

test('the load that is offered in newtons passes when it is typed', () => {
  const user = at('shaft=0.5in&thrust=1kN&material=1045-cd&chamfer=0.5mm&family=DIN6799&units=mm');
  const [load] = /[\d,.]+\sN/.exec(say(remedyOf(user, 'thrust').text, 'mm'));
  expect(user.fill({ thrust: load }).verdict).toBe('pass');
});

test('a remedy keeps the ring that it was tried on, where the upgrade would lead with one that fails', () => {
  const user = at('side=bore&bearing=6204&thrust=8kN&units=mm');
  const { number } = user.ring.seat.part;
  user.apply(remedyOf(user, 'estimates'));
  expect([user.ring.seat.part.number, user.verdict]).toEqual([number, 'pass']);
});

test('the remedies for a ring that fails under impact lead to a pass', () => {
  const user = at('shaft=0.25in&thrust=200N&material=c45-n&impact=0.5J&family=MS16624');
  // The first cures the impact alone, and the second the impact with the thrust.
  user.apply(remedyOf(user, 'impact')).apply(remedyOf(user, 'impact'));
  expect(user.verdict).toBe('pass');
});

test('a chosen family that has no ring for a new diameter is named as the cause', () => {
  const user = new User().chooseCard('MS16633').fill({ shaft: '40 mm' });
  expect(assessLink(user.link).reason).toMatch(/MS16633, is chosen/);
});

test('a ring that is named over the example takes its own diameter', () => {
  const { seat } = new User().type('part', 'MS3217-1200').ring;
  expect([seat.part.number, seat.S.value]).toEqual(['MS3217-1200', 2]);
});

test('a ring that is named over a typed diameter leaves it', () => {
  expect(new User().fill({ shaft: '1', part: 'MS3217-1200' }).meaningOf('shaft')).toBe(1);
});

test('a brittle shaft may be weaker than the assumed steel', () => {
  const user = new User().clear().set({ brittle: '1' }).fill({ shaft: '1', ultimate: '30 ksi' });
  expect(user.values.ultimate).toBe(30_000);
});
