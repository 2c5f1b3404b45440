import fc from 'fast-check';
import { expect } from 'vitest';
import { designForm } from '../../../src/inputs/design-form.ts';
import { designOfInspection, designOfRing, inspectionOfDesign } from '../../../src/inputs/hand-over.ts';
import { inspectForm } from '../../../src/inputs/inspect-form.ts';
import { writeLink } from '../../../src/persistence/link.ts';
import { ringFound } from '../../support/found-ring.js';
import { LINKS, NAMES } from './choices.js';
import { anyIndex, command, edit, onDesign, oneOf, pick } from './command.js';
import { expectInputs } from './invariants.js';
import { Design, FILTERS, SEAT_BOX, TRACKED } from './model.js';

/** The commands that move between designs, screens and tabs. */

const CARRIED = TRACKED.filter((key) => !['shaft', 'housing', ...FILTERS].includes(key));

function openLink(world, link, design) {
  world.remember(link, design);
  world.replace(
    () => world.user.open(link),
    () => design,
  );
}

function go(world, steps, waits) {
  const { user } = world;
  if (waits) user.pause();
  const from = user.address;
  let target;
  world.replace(
    () => {
      const fires = user.tab.go(steps);
      target = { hash: user.address, mark: user.tab.browser.address.mark() };
      if (fires) user.app.addressChanged();
    },
    () => {
      if (target.hash === from) return undefined;
      if (target.hash.includes('?')) return world.designAt(target.hash);
      return target.mark?.untouched ? world.example : undefined;
    },
  );
}

function throughInspect(world, returnsWithIt) {
  const { user, design } = world;
  const { ring, work, display } = user.leaveBox();
  if (!ring) return;
  user.open(writeLink(inspectForm, inspectionOfDesign(work, ring), display));
  expect(user.page.warnings).toEqual([]);
  // On Inspect, `edge` is a reading.
  expectInputs({ meaningOf: (key) => user.meaningOf(key === 'edge' ? 'drawnEdge' : key) }, design, CARRIED);
  expect(user.values.groove).toBeUndefined();
  const { part, size, S } = ring.seat;
  const link = writeLink(designForm, designOfInspection(user.work, part, size), user.display);
  // A reading that must be gone from the next inspection.
  user.type('groove', '0.4');
  if (!returnsWithIt) return;
  const kept = Object.fromEntries([...CARRIED, 'fit'].map((key) => [key, design.get(key)]));
  const { side, bearing, seatBox } = design;
  openLink(world, link, new Design({ side, bearing, ...kept, [seatBox]: S.value, part: part.standard.id }));
  expect([user.ring?.seat.part.name, user.verdict]).toEqual([part.name, ring.verdict]);
}

/** A list's bare loads stay in the units that it was typed in. */
function visitBatch({ user, tab }) {
  user.visit('batch');
  if (!tab.listUnits) {
    tab.listUnits = user.clear().display;
    user.put('rows', 'Part,Thrust\nMS16624-1050,2000');
  }
  // Back can reach the empty form from before the list.
  if (!user.work.inputs.rows) user.returnToEarlier();
  expect(user.work.units).toBe(tab.listUnits);
}

const openSomeLink = command('openLink', [oneOf(LINKS)], (world, { link, inputs }) =>
  openLink(world, link, new Design(inputs)),
);

const reload = command('reload', [fc.boolean()], (world, waits) => {
  const { user, tab } = world;
  if (waits) user.pause();
  tab.mayOpenLastWork ||= user.state.pages.design?.origin === 'start';
  user.reload();
});

export const moves = [
  openSomeLink,
  openSomeLink,
  reload,
  reload,
  command('back', [fc.boolean()], (world, waits) => go(world, -1, waits)),
  command('forward', [fc.boolean()], (world, waits) => go(world, 1, waits)),
  command('pickUnits', [oneOf(['in', 'mm'])], ({ user }, units) =>
    expect(user.pickUnits(units).display).toBe(units),
  ),
  command('visit', [oneOf(['design', 'find', 'inspect', 'tables'])], ({ user }, route) => user.visit(route)),
  command('visitBatch', [], visitBatch),
  onDesign('throughInspect', [fc.boolean()], throughInspect),
  command('designFromFind', [oneOf(NAMES)], (world, { text, family, side, diameter }) => {
    world.user.visit('find').type('q', text);
    const link = writeLink(designForm, designOfRing(ringFound(text)));
    openLink(world, link, new Design({ side, [SEAT_BOX[side]]: diameter, part: family }));
  }),
  edit('clear', [], (world) =>
    world.replace(
      () => world.user.clear(),
      () => new Design(),
    ),
  ),
  edit('returnToEarlier', [anyIndex], (world, index) => {
    const { earlier } = world.user.page;
    if (!earlier.length) return false;
    const wanted = pick(earlier, index);
    world.replace(
      () => world.user.returnToEarlier(earlier.indexOf(wanted)),
      () => world.designAt(writeLink(designForm, wanted.work)),
    );
  }),
  command('otherTab', [], (world) => {
    const other = world.tabs.find((tab) => tab !== world.tab);
    if (other) return void (world.tab = other);
    world.addTab(world.user.newTab(), world.lastEdited ?? world.example);
    world.tab.mayOpenLastWork = !world.lastEdited;
  }),
];
