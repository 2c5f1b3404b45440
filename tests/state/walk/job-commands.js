import fc from 'fast-check';
import { expect } from 'vitest';
import {
  withDeleteUndone,
  withGrooveDeleted,
  withGrooveDuplicated,
  withGrooveMoved,
} from '../../../src/inputs/job-edits.ts';
import { withGrooveAdded, withGrooveOnShow } from '../../../src/inputs/job.ts';
import { rowsOf, textOfRows } from '../../../src/inputs/stack-field.ts';
import { readDesignsFile, writeDesignsFile } from '../../../src/persistence/designs-file.ts';
import { unsavedJob } from '../../../src/persistence/saved-design.ts';
import { jobOfRecord } from '../../../src/persistence/stored-job.ts';
import { stamped } from '../../../src/state/saved-designs.ts';
import { DIAMETERS, LINKS, TEXTS } from './choices.js';
import { anyIndex, command, oneOf } from './command.js';
import { newGroove } from './job-world.js';
import { MM } from './model.js';

/** A row's size as typed, with its least width. */
const SIZES = [
  ['6 ±0.05 mm', 5.95 * MM],
  ['2 +0/-0.1', { in: 1.9, mm: 1.9 * MM }],
  ['.999/.998 in', 0.998],
  ['1.5', { in: 1.5, mm: 1.5 * MM }],
  ['6 ±', 'unreadable'],
];

const typeIn = (key, choices) =>
  command(`type ${key}`, [oneOf(choices)], ({ user, groove }, [text, meaning]) => {
    user.type(key, text);
    groove[key] = meaning?.[user.work.units] ?? meaning;
  });

const editRows = (user, change) =>
  user.put('stack', textOfRows(change(rowsOf(user.work.inputs.stack ?? ''))));

const typeRow = command(
  'typeStackRow',
  [anyIndex, oneOf(['Gear', 'Spacer & shim']), oneOf(SIZES)],
  ({ user, groove }, index, name, [size, least]) => {
    const row = index % (groove.stack.length + 1);
    if (user.work.typedIn !== 'stack') user.leaveBox();
    for (let end = 1; end <= size.length; end++)
      editRows(user, (rows) => rows.toSpliced(row, 1, { name, size: size.slice(0, end) }));
    groove.stack = groove.stack.toSpliced(row, 1, [name, least[user.work.units] ?? least]);
  },
);

const inJob = (name, arbitraries, act) =>
  command(name, arbitraries, (world, ...values) => world.isSeveral && act(world, ...values));

function insert(job, groove, index) {
  job.shown = Math.min(index, job.grooves.length);
  job.grooves.splice(job.shown, 0, groove);
}

const add = command('add', [], ({ user, job }) => {
  user.changeJob(withGrooveAdded);
  insert(job, newGroove(), Infinity);
});

const show = inJob('show', [anyIndex], ({ user, job }, index) => {
  job.shown = index % job.grooves.length;
  user.showGroove(job.shown);
});

const comeBack = (user, byHistory) => (byHistory ? user.go(-1) : user.returnToEarlier());

export const jobCommands = [
  typeIn('shaft', DIAMETERS),
  typeIn('thrust', TEXTS.thrust),
  typeRow,
  typeRow,
  add,
  show,
  show,
  command('removeStackRow', [anyIndex], ({ user, groove }, index) => {
    const row = index % (groove.stack.length || 1);
    editRows(user.leaveBox(), (rows) => rows.toSpliced(row, 1));
    groove.stack = groove.stack.toSpliced(row, 1);
  }),
  command('typeProject', [oneOf(['Pump & valve #2', 'grooves=3'])], ({ user, job }, project) => {
    user.type('project', project);
    job.project = project;
  }),
  inJob(
    'label',
    [oneOf(['Left & right', '=1+1']), oneOf(['4', 'two'])],
    ({ user, groove }, name, quantity) => {
      user.changeJob((job) => withGrooveOnShow(job, { name, quantity }));
      Object.assign(groove, { name, quantity });
    },
  ),
  inJob('duplicate', [], ({ user, job, groove }) => {
    user.changeJob(withGrooveDuplicated);
    insert(job, { ...groove, name: undefined }, job.shown + 1);
  }),
  inJob('move', [oneOf([-1, 1])], ({ user, job }, step) => {
    user.changeJob((held) => withGrooveMoved(held, step));
    if (job.grooves[job.shown + step]) insert(job, job.grooves.splice(job.shown, 1)[0], job.shown + step);
  }),
  inJob('delete', [], ({ user, job }) => {
    user.changeJob(withGrooveDeleted);
    job.deleted.push([job.grooves.splice(job.shown, 1)[0], job.shown]);
    job.shown = Math.min(job.shown, job.grooves.length - 1);
  }),
  command('undoDelete', [], ({ user, job }) => {
    if (!job.deleted.length) return;
    user.changeJob(withDeleteUndone);
    insert(job, ...job.deleted.pop());
  }),
  inJob('clearGroove', [fc.boolean()], ({ user, groove }, undoes) => {
    const hadInputs = Object.keys(user.page.job.grooves[user.page.job.shown].design.inputs).some((key) =>
      user.work.inputs[key].trim(),
    );
    user.clear();
    if (undoes && hadInputs) user.returnToEarlier();
    else Object.assign(groove, { shaft: undefined, thrust: undefined, stack: [] });
  }),
  inJob('closeAndReturn', [fc.boolean(), fc.boolean()], ({ user }, reloads, byHistory) => {
    user.leaveBox().actions.closeJob();
    if (reloads) user.reload();
    expect([user.page.job, user.work.inputs]).toEqual([undefined, {}]);
    comeBack(user, byHistory);
  }),
  inJob(
    'openDesignAndReturn',
    [oneOf(LINKS), fc.boolean(), fc.boolean()],
    ({ user }, { link }, reloads, byHistory) => {
      user.open(link);
      if (reloads) user.reload();
      expect(user.page.job).toBeUndefined();
      comeBack(user, byHistory);
    },
  ),
  inJob('throughFile', [], ({ user, job }) => {
    const file = writeDesignsFile([stamped(unsavedJob('Job', user.leaveBox().page.job))]);
    user.visit('find').app.openJob(jobOfRecord(readDesignsFile(Buffer.from(file)).designs[0]));
    Object.assign(job, { shown: 0, deleted: [] });
  }),
  command('reload', [fc.boolean()], ({ user }, waits) => (waits ? user.pause() : user).reload()),
  command('pickUnits', [oneOf(['in', 'mm'])], ({ user }, units) => user.pickUnits(units)),
  command('visitAndReturn', [fc.boolean()], ({ user }, byHistory) => {
    user.visit('tables');
    return byHistory ? user.go(-1) : user.visit('design');
  }),
];
