import { expect, test } from 'vitest';
import { User } from '../support/user.js';

test('a slip in the diameter that reads as a bearing keeps the chamfer and the stack', () => {
  const user = new User(
    '#/design?shaft=0.625in&thrust=700lbf&material=1045-hr&chamfer=0.04in&widthMin=1in&widthMax=1.01in&family=MS16624&v=2',
  );
  expect(user.verdict).toBe('fail');
  user.type('shaft', '625').put('shaft', '.625').leaveBox();
  expect(user.work.inputs).toMatchObject({ chamfer: '0.04 in', widthMin: '1 in', widthMax: '1.01 in' });
  expect(user.verdict).toBe('fail');
});

test('the torque on a shaft outlasts a reload in the bore', () => {
  const user = new User('#/design?shaft=25mm&thrust=1kN&material=c45-n&torque=900Nm&units=mm&v=2');
  expect(user.verdict).toBe('fail');
  expect(user.switchTo('bore').verdict).toBe('pass');
  expect(user.pause().reload().switchTo('shaft').verdict).toBe('fail');
});

test('Clear takes the other side’s diameter too', () => {
  const user = new User().fill({ shaft: '25' }).switchTo('bore').fill({ housing: '47' }).switchTo('shaft');
  expect(user.work.inputs.shaft).toBe('25');
  expect(user.clear().fill({ shaft: '30' }).switchTo('bore').work.inputs).toEqual({ housing: '30' });
});

test('a title that is too long for a moment changes neither the version nor the ring', () => {
  const user = new User('#/design?shaft=1in&thrust=1000lbf&material=1045-hr&v=1');
  const { number } = user.ring.seat.part;
  expect(user.type('project', 'x'.repeat(81)).ring).toBeUndefined();
  user.put('project', 'x'.repeat(80));
  expect([user.work.version, user.ring.seat.part.number]).toEqual([1, number]);
});

test('a design is still within reach after someone’s link is edited and the app is reopened', () => {
  const user = new User().clear().fill({ shaft: '3/4', thrust: '300' });
  user.open('#/design?shaft=1in&thrust=500lbf&v=2').chooseCard('MS3217');
  expect(user.newTab().returnToEarlier().work.inputs).toEqual({ shaft: '3/4', thrust: '300' });
});

test.each([
  ['a first visit', (user) => user],
  ['a link', (user) => user.open('#/design?shaft=1in&thrust=500lbf&v=3')],
  ['a reload', (user) => user.fill({ thrust: '5' }).pause().reload()],
])('a reload before the address is written keeps the last text, after %s', (_, arrive) => {
  const user = arrive(new User());
  user.actions.type('thrust', '9000');
  expect(user.reload().reload().work.inputs.thrust).toBe('9000');
});

test('the address follows the display of the example both ways', () => {
  const user = new User().pickUnits('mm').pause().pickUnits('in').pause();
  expect(user.reload().display).toBe('in');
});

test('a card keeps the diameter that a named ring gave', () => {
  const user = new User().clear().fill({ part: 'DIN 471 20' }).chooseCard('DIN471');
  expect([user.work.inputs.shaft, user.ring.seat.part.number]).toEqual(['20 mm', 'DIN471-20']);
});

test('a card gives its ring, though its family is not made in the named ring’s finish', () => {
  const user = new User('#/design?shaft=1in&part=MS16624-1100&v=3').chooseCard('DIN471');
  expect(user.ring.seat.standard.id).toBe('DIN471');
});

test('a card keeps a named ring’s alloy', () => {
  const user = new User('#/design?shaft=0.5in&part=MS16624-4050&v=3').chooseCard('MS16633');
  expect(user.ring.seat.part.number).toBe('MS16633-4050');
});
