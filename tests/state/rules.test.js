import { describe, expect, test } from 'vitest';
import { assess, assessLink } from '../../src/api.ts';
import { designForm } from '../../src/inputs/design-form.ts';
import { designOfInspection, inspectionOfDesign } from '../../src/inputs/hand-over.ts';
import { inspectForm } from '../../src/inputs/inspect-form.ts';
import { writeLink } from '../../src/persistence/link.ts';
import { run } from '../support/batch.js';
import { newDevice } from '../support/fake-browser.js';
import { User } from '../support/user.js';

const OTHERS_LINK = '#/design?shaft=12mm&thrust=1kN&units=mm&v=2';

const designing = (texts) => new User().clear().fill(texts);

describe('display units never reach the engine', () => {
  test('typed numbers gain their old unit, also those that are set aside', () => {
    const user = designing({ shaft: '1', thrust: '9000', torque: '900' }).switchTo('bore').pickUnits('mm');
    expect(user.switchTo('shaft').work.inputs).toEqual({
      shaft: '1 in',
      thrust: '9000 lbf',
      torque: '900 in·lbf',
    });
    expect(user.verdict).toBe('fail');
  });

  test('a number that is refused in newtons is not then read in pounds', () => {
    const user = new User().pickUnits('mm').fill({ thrust: '30.000' }).pickUnits('in');
    expect(user.work.inputs.thrust).toBe('30.000 N');
    expect(user.assessment).toBeUndefined();
  });

  test('a metric diameter turns the display, and the load stays in pounds', () => {
    const user = designing({ thrust: '9000', shaft: '20 mm' });
    expect([user.display, user.meaningOf('thrust')]).toEqual(['mm', 9000]);
  });

  test('a draft keeps its meaning in another locale', () => {
    const { device } = designing({ shaft: '1', thrust: '9000' });
    const user = new User('', { ...device, localUnits: 'mm' });
    expect([user.meaningOf('shaft'), user.meaningOf('thrust')]).toEqual([1, 9000]);
  });
});

describe('typing in one box never clears or rewrites another', () => {
  test('the corner of a plain part waits while a bearing is there, through a reload', () => {
    const user = designing({ shaft: '20 mm', chamfer: '2 mm' }).fill({ shaft: '6204' });
    expect(user.meaningOf('chamfer')).toBeUndefined();
    expect(user.reload().fill({ bearing: '' }).work.inputs.chamfer).toBe('2 mm');
  });

  test('a seal after a bearing’s number keeps the corner that was typed for it', () => {
    const user = designing({ shaft: '6204', chamfer: '2 mm' }).fill({ bearing: '6204-2RS' });
    expect(user.work.inputs).toEqual({ bearing: '6204-2RS', chamfer: '2 mm' });
  });

  test('a bearing that is typed as a bore stays in the bore', () => {
    const user = new User().clear().switchTo('bore').type('housing', '6204');
    expect(user.ring.seat.part.number).toBe('DIN472-47');
    expect(user.leaveBox().ring.seat.part.number).toBe('DIN472-47');
  });

  test('emptying the diameter beside a ring of the other side keeps the side and its torque', () => {
    const user = designing({ shaft: '25 mm', torque: '900 N·m', part: 'DIN 472 47' });
    user.fill({ shaft: '' }).fill({ shaft: '25 mm', part: '' });
    expect([user.side, user.work.inputs.torque, user.verdict]).toEqual(['shaft', '900 N·m', 'fail']);
  });

  test('a space in the part box keeps the chosen family', () => {
    const user = new User().chooseCard('MS16633').put('part', ' ');
    expect(user.ring.seat.standard.id).toBe('MS16633');
  });

  test('a ring that was chosen under a filter returns with its side', () => {
    const user = new User().set({ sideFit: '1' }).chooseCard('MS16633').switchTo('bore').switchTo('shaft');
    expect(user.work.inputs).toMatchObject({ sideFit: '1', family: 'MS16633' });
  });

  test('a filter sets a named ring aside, and its alloy returns with it', () => {
    const user = designing({ shaft: '0.5', part: '5100-50 stainless' }).set({ sideFit: '1' });
    expect(user.meaningOf('part')).toBeUndefined();
    expect(user.set({ sideFit: '' }).ring.seat.part.number).toBe('MS16624-4050');
  });
});

describe('moving between screens builds a new value from the source alone', () => {
  const inputs = {
    housing: '47mm',
    fit: 'H7',
    thrust: '2kN',
    material: '6061-t6',
    chamfer: '1mm',
    project: 'Pump',
  };
  const inspecting = (user) => user.open(writeLink(inspectForm, inspectionOfDesign(user.work, user.ring)));

  test('Inspect gets the drawing, the loads and the title block, and no earlier reading', () => {
    const user = new User('#/inspect').fill({ part: 'DIN 472 52', groove: '55 mm', serial: '17' });
    inspecting(user.open(`#/design?${new URLSearchParams(inputs)}&v=3`));
    const { housing, ...same } = inputs;
    expect(Object.fromEntries(new URLSearchParams(user.link.split('?')[1]))).toEqual({
      ...same,
      part: 'DIN472-47',
      size: housing,
      units: 'mm',
      v: '3',
    });
  });

  test('a bearing’s diameter survives the round trip under an inch ring', () => {
    const user = new User('#/design?side=bore&bearing=6204&family=MS16625&v=3');
    const { part, size } = user.ring.seat;
    user.open(writeLink(designForm, designOfInspection(inspecting(user).work, part, size)));
    expect(user.meaningOf('housing')).toBeCloseTo(47 / 25.4, 6);
  });
});

test('the screen, a parts list and the API give the same ring, verdict and groove', () => {
  const user = designing({ shaft: '0.75', thrust: '800', chamfer: '0.02' }).set({ material: '1045-hr' });
  const { ring } = assess({ v: 3, shaft: 0.75, thrust: 800, chamfer: 0.02, material: '1045-hr' });
  const [row] = run('shaft,thrust,chamfer,material\n0.75,800,0.02,1045-hr', { version: 3 }).rows;
  const { seat, groove, verdict } = user.ring;
  // MS16624 gives a 3/4 in shaft a groove of .704 ±.003.
  expect([groove.diameter.min.value, groove.diameter.max.value]).toEqual([0.701, 0.707]);
  expect(ring).toMatchObject({
    part: seat.part.number,
    verdict,
    groove: { diameter: { min: 0.701, max: 0.707 } },
  });
  expect(row.status).toBe(verdict);
  expect(assessLink(row.link).ring).toEqual(ring);
});

describe('nothing of the user’s is replaced silently', () => {
  test('a link opens beside their design', () => {
    const user = designing({ shaft: '3/4' }).open(OTHERS_LINK);
    expect(user.work.inputs.shaft).toBe('12 mm');
    expect(user.returnToEarlier().meaningOf('shaft')).toBe(0.75);
  });

  test('each tab keeps its own', () => {
    const first = designing({ shaft: '3/4' });
    first.newTab().fill({ shaft: '2' });
    expect(first.visit('find').reload().visit('design').meaningOf('shaft')).toBe(0.75);
  });

  test('Undo and Back both undo Clear, also for the next visit', () => {
    for (const undo of [(user) => user.returnToEarlier(), (user) => user.go(-1)]) {
      const user = undo(designing({ shaft: '3/4' }).clear());
      expect([user.work.inputs, user.newTab().work.inputs]).toEqual([{ shaft: '3/4' }, { shaft: '3/4' }]);
    }
  });

  test('a cleared form stays cleared', () => {
    const user = designing({ shaft: '3/4' }).clear();
    expect([user.reload().work.inputs, user.newTab().work.inputs]).toEqual([{}, {}]);
  });

  test('blocked storage is reported, and the design is still checked', () => {
    const refuse = () => {
      throw new DOMException('Blocked', 'SecurityError');
    };
    const user = new User('', { ...newDevice(), storage: { getItem: refuse, setItem: refuse } });
    expect(user.fill({ thrust: '90000' }).verdict).toBe('fail');
    expect(user.state.storageProblem).toMatch(/blocks storage/);
  });
});

describe('a link holds everything, or says what it leaves out', () => {
  test('it holds what is set aside', () => {
    const { link } = designing({ shaft: '25 mm', torque: '900 N·m' }).switchTo('bore');
    expect(new User(link).switchTo('shaft').work.inputs).toEqual({ shaft: '25 mm', torque: '900 Nm' });
  });

  test('a half-typed value goes along, and stops the result', () => {
    const { page, assessment } = new User(designing({ shaft: '1', thrust: '1/' }).link);
    expect([page.work.inputs.thrust, assessment]).toEqual(['1/', undefined]);
  });

  test('one that was cut off gives no result until it is confirmed, even after Clear and Undo', () => {
    const user = new User('#/design?shaft=1in&thrust=100lbf').clear().returnToEarlier();
    expect(user.page.warnings.join()).toMatch(/cut off/);
    user.actions.confirmLink();
    expect(user.verdict).toBe('pass');
  });

  test('nor does a reload bring it back as whole', () => {
    const user = new User('#/design?shaft=1in&thrust=100lbf').clear().reload();
    expect(user.page.earlier).toEqual([]);
    expect(user.go(-1).page.warnings.join()).toMatch(/cut off/);
  });
});
