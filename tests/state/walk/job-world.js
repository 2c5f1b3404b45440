import { expect } from 'vitest';
import { assessJob, InputError } from '../../../src/api.ts';
import { designForm } from '../../../src/inputs/design-form.ts';
import { valueOf } from '../../../src/inputs/fields.ts';
import { appliedInputs } from '../../../src/inputs/form.ts';
import { readStackRow, rowsOf } from '../../../src/inputs/stack-field.ts';
import { scheduleOf } from '../../../src/outputs/schedule.ts';
import { newDevice } from '../../support/fake-browser.js';
import { User } from '../../support/user.js';
import { expectResultOfLink } from './invariants.js';
import { EXAMPLES } from './model.js';

/** In the model, a groove's inputs are meanings in inches and pounds, and its stack's rows are `[name, least width]`. */
export const newGroove = (inputs = {}) => ({ quantity: '1', stack: [], ...inputs });

const rounded = (meaning) => (typeof meaning === 'number' ? Number(meaning.toPrecision(6)) : meaning);

const expected = ({ shaft, thrust, stack }) => ({
  shaft: rounded(shaft),
  thrust: rounded(thrust),
  stack: stack.map(([name, least]) => [name, rounded(least)]),
});

function found(work) {
  const inputs = appliedInputs(designForm, work);
  const meaningOf = (key) =>
    inputs[key]?.trim()
      ? (valueOf(designForm.fields[key], inputs[key].trim(), work.units) ?? 'unreadable')
      : undefined;
  const stack = rowsOf(inputs.stack ?? '').map((row, index) => [
    row.name,
    readStackRow(row, index, work.units).value?.min ?? 'unreadable',
  ]);
  return expected({ shaft: meaningOf('shaft'), thrust: meaningOf('thrust'), stack });
}

const isUnreadable = ({ shaft, thrust, stack }) => [shaft, thrust, ...stack.flat()].includes('unreadable');

/** One tab, and the job that it should hold. A single design is a job of one groove. */
export class JobWorld {
  constructor(localUnits) {
    const { shaft, thrust } = EXAMPLES[localUnits];
    this.user = new User('', newDevice(localUnits)).set({ project: 'Pump' });
    this.job = { project: 'Pump', grooves: [newGroove({ shaft, thrust })], shown: 0, deleted: [] };
  }
  get groove() {
    return this.job.grooves[this.job.shown];
  }
  get isSeveral() {
    return this.job.grooves.length > 1;
  }

  check() {
    const { user, job } = this;
    expect(user.state.storageProblem).toBeUndefined();
    expect(found(user.work)).toEqual(expected(this.groove));
    expect(user.work.inputs.project).toBe(job.project);
    expect(user.page.job?.grooves.length ?? 1).toBe(job.grooves.length);
    if (!this.isSeveral) return expectResultOfLink(user);

    const { grooves, shown } = user.page.job;
    expect(shown).toBe(job.shown);
    expect(grooves.map(({ design }) => found(design))).toEqual(job.grooves.map(expected));
    const { verdict, lines } = scheduleOf(user.page.job);
    job.grooves.forEach((groove, index) => {
      expect(grooves[index]).toMatchObject({
        quantity: groove.quantity,
        ...(groove.name && { name: groove.name }),
      });
      const mayPass = !isUnreadable(groove) && groove.shaft && groove.thrust && groove.quantity !== 'two';
      if (!mayPass) expect([verdict, lines[index].answer.status]).not.toContain('pass');
    });
    if (job.grooves.some(isUnreadable)) return expect(() => assessJob(user.link)).toThrow(InputError);
    const linked = assessJob(user.link);
    expect(linked.grooves.map(({ name, status, result }) => [name, status, result?.ring?.name])).toEqual(
      lines.map(({ name, answer }) => [name, answer.status, answer.ring?.seat.part.name]),
    );
    expect(linked.grooves[shown].result?.ring?.verdict ?? undefined).toBe(user.verdict);
  }
}
