import fc from 'fast-check';
import { expect } from 'vitest';
import { remediesFor } from '../../../src/engine/advice/remedies.ts';
import { withFinish } from '../../../src/inputs/design-actions.ts';
import { printFigure } from '../../../src/quantities/print.ts';
import { BEARINGS, DIAMETERS, FITS, MATERIALS, NAMES, TEXTS } from './choices.js';
import { anyIndex, edit, onDesign, oneOf, pick } from './command.js';
import { expectCured, expectInputs } from './invariants.js';
import { FILTERS, SEAT_BOX, TRACKED } from './model.js';

/** The commands that change the design on show. */

/** Types key by key. No keystroke may change another input. */
function typeIn({ user, design }, key, [text, meaning]) {
  const others = TRACKED.filter((other) => other !== key);
  user.type(key, text, () => expectInputs(user, design, others));
  design.enter({ [key]: meaning?.[user.work.units] ?? meaning });
}

function typeDiameter(world, entry) {
  world.design.enter({ fit: undefined });
  typeIn(world, world.design.seatBox, entry);
}

function typeName({ user, design }, { text, family, side, finish }) {
  const isExample = user.page.borrowed?.includes('shaft');
  user.type('part', text);
  if (isExample && !user.meaningOf('shaft')) design.enter({ shaft: undefined });
  if (side && !design.hasSeat) {
    design.enter({ part: undefined });
    design.side = side;
  }
  design.enter({ part: family, finish: undefined });
  if (finish && user.ring) expect(user.ring.seat.part.finish).toBe(finish);
}

/** A remedy's own inputs take its values, which it may have rounded to the safe side. */
function noteRemedy({ user, design }, { change }) {
  for (const key of TRACKED.filter((tracked) => tracked in change)) {
    const [offered, taken] = [change[key], user.meaningOf(key)];
    if (typeof offered === 'number') expect(Math.abs(taken - offered)).toBeLessThanOrEqual(0.1 * offered);
    else expect(taken || undefined).toBe(offered || undefined);
    design.enter({ [key]: taken });
  }
  if (design.seatBox in change || 'fit' in change) design.enter({ fit: undefined });
  if (!('part' in change)) return;
  if (!change.part || !design.get('part')) design.enter({ family: undefined });
  design.enter({ part: change.part?.standard.id, finish: undefined });
}

const remediesOf = ({ assessment }) =>
  assessment ? remediesFor(assessment).filter(({ isManual }) => !isManual) : [];

/** The box and the printed figure of each remedy that changes one quantity. */
const typableRemedies = (user) =>
  remediesOf(user).flatMap((remedy) => {
    const [[key, value], another] = Object.entries(remedy.change);
    const figure =
      !another && remedy.text.find((piece) => piece.value !== undefined && piece.value === value);
    return figure ? { remedy, key, text: printFigure(figure, user.display).replace('†', '') } : [];
  });

const entries = Object.entries(TEXTS).flatMap(([key, texts]) => texts.map((entry) => [key, entry]));

const typeValue = edit('type', [oneOf(entries)], (world, [key, entry]) =>
  ['torque', 'moment'].includes(key) && world.design.side === 'bore' ? false : typeIn(world, key, entry),
);

const switchSide = edit('switchSide', [], ({ user, design }) => {
  const carried = design.get(design.seatBox);
  design.side = design.side === 'shaft' ? 'bore' : 'shaft';
  if (!design.hasSeat && !design.get('part')) design.enter({ [SEAT_BOX[design.side]]: carried });
  user.switchTo(design.side);
});

const applyRemedy = edit('applyRemedy', [anyIndex], (world, index) => {
  const remedy = pick(remediesOf(world.user.leaveBox()), index);
  if (!remedy) return false;
  const { user, design } = world;
  const [tried, { version }] = [user.ring?.seat, user.work];
  const diameter = user.assessment.design[design.seatBox];
  expectCured(user.apply(remedy), remedy);
  if ('part' in remedy.change && !design.hasSeat) design.enter({ [design.seatBox]: diameter });
  // An upgrade may have to name the ring that the remedy was tried on.
  const isKept = version < 3 && tried && user.meaningOf('part');
  noteRemedy(world, { change: { ...(isKept && { part: tried.part }), ...remedy.change } });
});

export const edits = [
  typeValue,
  typeValue,
  switchSide,
  switchSide,
  applyRemedy,
  applyRemedy,
  edit('typeRemedy', [anyIndex], (world, index) => {
    const { remedy, key, text } = pick(typableRemedies(world.user.leaveBox()), index) ?? {};
    if (!remedy) return false;
    const { ring, work } = world.user;
    world.user.type(key, text);
    // Typing upgrades an older design, and the screen says so if another ring then leads.
    if (work.version === 3 || world.user.ring?.seat.part === ring.seat.part) expectCured(world.user, remedy);
    noteRemedy(world, remedy);
  }),
  edit('typeDiameter', [oneOf(DIAMETERS)], typeDiameter),
  edit('typeFit', [], (world) => {
    const entry = FITS[world.design.side];
    const { user, design } = world;
    user.type(design.seatBox, entry[0]);
    design.enter({ [design.seatBox]: entry[1], fit: entry[0].slice(-2) });
  }),
  // 625 is also a bearing's number.
  edit('forgetThePoint', [], ({ user, design }) => {
    user.type(design.seatBox, '625').put(design.seatBox, '.625');
    design.enter({ [design.seatBox]: user.work.units === 'in' ? 0.625 : 0.625 / 25.4, fit: undefined });
  }),
  edit('typeBearingAsDiameter', [oneOf(BEARINGS)], ({ user, design }, [text, number]) => {
    user.type(design.seatBox, text).leaveBox();
    for (const bearing of [design.bearing, undefined, number]) {
      design.bearing = bearing;
      design.enter({ [design.seatBox]: undefined, fit: undefined });
    }
  }),
  edit('retypeBearing', [oneOf([...BEARINGS, ['', undefined]])], ({ user, design }, [text, number]) => {
    if (!design.bearing) return false;
    user.type('bearing', text);
    design.bearing = number;
    design.enter({ fit: undefined });
  }),
  edit('typeStack', [oneOf([0.5, 1])], (world, width) => {
    typeIn(world, 'widthMin', [`${width} in`, width]);
    typeIn(world, 'widthMax', [`${width + 0.01} in`, width + 0.01]);
  }),
  edit(
    'typeName',
    [oneOf([...NAMES, { text: '' }, { text: ' ' }, { text: 'DIN 4', family: 'unreadable' }])],
    typeName,
  ),
  edit('chooseMaterial', [oneOf(MATERIALS)], ({ user, design }, material) => {
    user.set({ material, yield: '' });
    design.enter({ material });
  }),
  edit('tickFilter', [oneOf(FILTERS)], ({ user, design }, key) => {
    if (design.side === 'bore') return false;
    design.enter({ [key]: design.get(key) ? undefined : true });
    user.set({ [key]: design.get(key) ? '1' : '' });
  }),
  edit('chooseFinish', [oneOf(['cres', 'zinc'])], ({ user, design }, finish) => {
    if (design.get('part')) return false;
    user.change((work) => withFinish(work, finish));
    design.enter({ finish });
  }),
  edit('chooseCard', [anyIndex], ({ user, design }, index) => {
    const offer = pick(user.assessment?.offers.filter(({ ring }) => ring) ?? [], index);
    if (!offer) return false;
    expect(user.chooseCard(offer.standard.id).ring?.seat.standard.id).toBe(offer.standard.id);
    if (!design.hasSeat) design.enter({ [design.seatBox]: offer.ring.seat.S.value });
    if (design.get('part')) design.enter({ finish: undefined });
    design.enter({ part: undefined, family: offer.standard.id });
  }),
  onDesign('leaveBox', [fc.boolean()], ({ user }, waits) =>
    waits ? user.leaveBox().pause() : user.leaveBox(),
  ),
];
