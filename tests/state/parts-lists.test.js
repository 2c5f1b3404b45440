import { expect, test } from 'vitest';
import { listLeftOut } from '../../src/inputs/batch-form.ts';
import { newWork } from '../../src/inputs/work.ts';
import { statusesOf } from '../support/batch.js';
import { User } from '../support/user.js';

/** The ring holds 1,000 N, but not 1,000 lbf. */
const LIST = 'Part,Thrust\nMS16624-1050,1000';

const longList = (part) => `Part\n${`${part}\n`.repeat(300)}`;
const listing = (rows, user = new User('#/batch')) => user.put('rows', rows).leaveBox();
const statuses = ({ work: { inputs, units, version } }) => statusesOf(inputs.rows, { units, version });

test('a list that is typed under a metric display is in newtons', () => {
  expect(statuses(listing(LIST, new User('#/batch').pickUnits('mm')))).toEqual(['pass']);
});

test.each([
  ['a metric link', (user) => user.open('#/design?shaft=20mm&units=mm&v=2').visit('batch')],
  ['the units switch', (user) => user.pickUnits('mm').pause().reload()],
  ['another locale', ({ device }) => new User('#/batch', { ...device, localUnits: 'mm' })],
  ['Clear, the units switch and Undo', (user) => user.clear().pickUnits('mm').returnToEarlier()],
  ['its own link', (user) => new User().pickUnits('mm').open(user.pickUnits('mm').link)],
])('a list in pounds still fails after %s', (_, act) => {
  expect(statuses(act(listing(LIST)))).toEqual(['fail']);
});

test('each of two tabs reloads its own long list', () => {
  const first = listing(longList('MS16624-1050')).pause();
  listing(longList('MS16624-1100'), first.newTab('#/batch'));
  expect(first.reload().work.inputs.rows).toBe(longList('MS16624-1050'));
});

test('replacing a file by another list can be undone', () => {
  const user = new User('#/batch');
  user.actions.replaceList(newWork({ list: 'kept-1', file: 'pump.xlsx' }, 'in'));
  user.actions.replaceList(newWork({ rows: LIST }, 'in'));
  expect(user.reload().returnToEarlier().work.inputs).toEqual({ list: 'kept-1', file: 'pump.xlsx' });
});

test('a link that cannot hold its list names it to both people, and shows no other in its place', () => {
  const sender = listing(longList('MS16624-1050'));
  const recipient = listing(LIST).open(sender.link);
  expect([listLeftOut(sender.work), listLeftOut(recipient.work)]).toEqual(['Pasted list', 'Pasted list']);
  expect(recipient.work.inputs.rows).toBeUndefined();
  expect(recipient.returnToEarlier().work.inputs.rows).toBe(LIST);
});
