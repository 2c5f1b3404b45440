import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { assessJob, assessLink } from '../../src/api.ts';
import { withDeleteUndone, withGrooveDuplicated } from '../../src/inputs/job-edits.ts';
import { withGrooveAdded, withGrooveOnShow } from '../../src/inputs/job.ts';
import { jobOfRows } from '../../src/lists/job-of-rows.ts';
import { exportSchedule, scheduleCsv } from '../../src/outputs/schedule-export.ts';
import { scheduleOf } from '../../src/outputs/schedule.ts';
import { readDesignsFile } from '../../src/persistence/designs-file.ts';
import { fragmentIn } from '../../src/persistence/pasted-link.ts';
import { jobOfRecord } from '../../src/persistence/stored-job.ts';
import { newDevice } from '../support/fake-browser.js';
import { User } from '../support/user.js';

const fixture = (name) => readFileSync(`tests/fixtures/v3/${name}`, 'utf8');
const LINK = fixture('job-links.txt').trim();
const DESIGN = '#/design?shaft=1in&thrust=100lbf&v=3';
const HOLDS = { shaft: '20 mm', thrust: '2 kN', material: 'c45-n' };

const linesOf = (job) =>
  scheduleOf(job).lines.map(({ name, answer }) => [name, answer.quantity, answer.ring?.seat.part.number]);
// Version 1 has no plain inch ring, so the idler keeps its heavy-duty one.
const PUMP = [
  ['Shaft', 1, 'DIN471-20'],
  ['Idler', 2, 'MS3217-3098'],
];

test('a job’s link, file and draft open with each groove in its own units and version', () => {
  const device = newDevice();
  for (const [key, text] of Object.entries(JSON.parse(fixture('job-storage.json'))))
    device.storage.setItem(key, text);
  const [linked, drafted] = [new User(LINK), new User('', device)];
  const filed = jobOfRecord(readDesignsFile(Buffer.from(fixture('job.json'))).designs[0]);
  for (const job of [linked.page.job, drafted.page.job, filed]) {
    expect(linesOf(job)).toEqual(PUMP);
    expect(job.title).toEqual({ project: 'Pump', drawing: 'P-101' });
  }
  expect(linked.link).toBe(LINK);
  expect(drafted.changeJob(withDeleteUndone).work.inputs.housing).toMatch(/^47/);
});

test('the title block and a groove’s name upgrade no groove, and an edit only its own', () => {
  const user = new User(LINK)
    .fill({ revision: 'B' })
    .changeJob((job) => withGrooveOnShow(job, { quantity: '2' }));
  expect(linesOf(user.page.job)).toEqual(PUMP);
  expect(user.showGroove(0).fill({ thrust: '1 kN' }).work.inputs.revision).toBe('B');
  expect(linesOf(user.page.job)).toEqual(PUMP);
});

test('a keystroke assesses no other groove', () => {
  const user = new User(LINK);
  const first = () => scheduleOf(user.page.job).lines[0].answer;
  const before = first();
  user.type('thrust', '50').type('project', 'Fan');
  expect(first()).toBe(before);
});

test.each([
  [HOLDS, 'pass'],
  [{ ...HOLDS, thrust: '200 kN' }, 'fail'],
  [{ shaft: '20 mm' }, 'no load'],
  [{ shaft: '20 mm', thrust: 0 }, 'no load'],
  [{ shaft: '20 mm', widthMin: '10 mm', widthMax: '10.1 mm' }, 'no load'],
  [{ housing: '3 in', thrust: 100 }, 'no ring'],
  [{ ...HOLDS, thrust: '2 k?' }, 'error'],
  [{ ...HOLDS, part: 'no such ring' }, 'error'],
  [{ ...HOLDS, doubt: 'Is it bronze?' }, 'unrated'],
  [{}, 'incomplete'],
])('beside a groove that holds, %j makes the job %s', (inputs, verdict) => {
  expect(assessJob({ grooves: [{ inputs: HOLDS }, { inputs }] }).verdict).toBe(verdict);
});

test('a bad quantity, title block, key or count never passes', () => {
  const grooves = [{ inputs: HOLDS }];
  expect(assessJob({ grooves: [{ inputs: HOLDS, quantity: 1.5 }] }).verdict).toBe('error');
  expect(assessJob({ title: { project: 'x'.repeat(81) }, grooves }).verdict).toBe('error');
  expect(() => assessJob({ grooves: [{ inputs: HOLDS, rpm: 1e6 }] })).toThrow(/“rpm” belongs/);
  expect(() => assessJob({ title: { thrust: 1 }, grooves })).toThrow(/not in the title block/);
  expect(() => assessJob({ grooves: [] })).toThrow(/1 to 50/);
  expect(() => assessLink(LINK)).toThrow(/link to a job/);
  expect(() => assessJob(DESIGN)).toThrow(/not a link to a job/);
});

test('a job’s link that is cut anywhere is damaged, and keeps its count of grooves', () => {
  for (let end = '#/design?grooves=2'.length; end < LINK.length; end++) {
    const { warnings, job } = new User(LINK.slice(0, end)).page;
    expect([warnings.length > 0, job.grooves.length], LINK.slice(0, end)).toEqual([true, 2]);
  }
});

test('Clear cannot turn a damaged job into a sound one', () => {
  const user = new User(LINK.slice(0, LINK.indexOf('&2.material'))).clear();
  expect(user.page.job).toBeUndefined();
  expect(user.returnToEarlier().page.warnings).not.toEqual([]);
});

test('a job’s link is found whole in text, even where a page has wrapped it', () => {
  expect(fragmentIn(`See https://rings.example/${LINK}.`)).toBe(LINK);
  expect(fragmentIn(LINK.replace(/.{60}/g, '$&\n'))).toBe(LINK);
});

test('a saved job with an unknown input is not opened without it', () => {
  const file = fixture('job.json').replace('"thrust": "1000"', '"shock": "1000"');
  expect(readDesignsFile(Buffer.from(file))).toEqual({
    designs: [],
    skipped: ['Design 1 is from a newer version.'],
  });
});

test('a design’s link opens beside a job that was only looked at', () => {
  const user = new User(LINK).open(DESIGN).reload();
  expect(user.page.job).toBeUndefined();
  expect(linesOf(user.returnToEarlier().page.job)).toEqual(PUMP);
});

test('each tab keeps its own job, and a new tab opens the last that was edited', () => {
  const user = new User(LINK).changeJob(withGrooveAdded);
  const other = user.newTab().changeJob(withGrooveAdded);
  expect([user, other].map((tab) => tab.reload().page.job.grooves.length)).toEqual([3, 4]);
});

test('a job stops at 50 grooves; too long for a link, it stays in its tab and asks for its file elsewhere', () => {
  const user = new User(LINK)
    .showGroove(0)
    .set({ stack: 'Spacer: 6 ±0.05 mm; Gear: 30 +0/-0.1 mm; Collar: 8 ±0.1 mm' });
  for (let copy = 0; copy < 60; copy++) user.changeJob(withGrooveDuplicated);
  expect(user.link).toMatch(/^#\/design\?grooves=50&omitted=\w+&show=\d+&units=mm&v=3$/);
  const count = () => [user.page.job?.grooves.length, user.page.warnings];
  user.pause().reload();
  expect(count()).toEqual([50, []]);
  user.open(DESIGN).go(-1);
  expect(count()).toEqual([50, []]);
  user.visit('find').visit('design').showGroove(3).go(-2);
  expect(count()).toEqual([50, []]);
  expect(new User(user.link).page.warnings).toEqual([expect.stringMatching(/too long for a link/)]);
});

test('the schedule’s export has the standard’s limits, and a name stays text', () => {
  const { job } = new User(LINK)
    .showGroove(0)
    .changeJob((held) => withGrooveOnShow(held, { name: '=1+1' })).page;
  const list = exportSchedule(job, 'mm', '');
  expect(list.rows[0][0]).toBe('=1+1');
  // DIN 471 - 20: the groove is 19 h11 by 1.3 H13.
  expect(list.rows[0].slice(4, 8).map(({ value }) => value)).toEqual([18.87, 19, 1.3, 1.44]);
  expect(scheduleCsv(list)).toContain(`\r\n"'=1+1",DIN 471 - 20 x 1.2,1,1,`);
});

test('no row of a list does better in a job than in the list', () => {
  const rows = [
    { line: 2, status: 'pass', part: '', message: '', link: DESIGN },
    { line: 3, status: 'question', part: '', message: 'Is it bronze?', link: DESIGN },
    { line: 4, status: 'error', part: '', message: 'Thrust load: unreadable.' },
  ];
  const { lines } = scheduleOf(jobOfRows(rows, 'in'));
  expect(lines.map(({ answer, groove }) => [answer.status, groove.design.inputs.doubt])).toEqual([
    ['pass', undefined],
    ['unrated', 'Is it bronze?'],
    ['incomplete', 'Thrust load: unreadable.'],
  ]);
});
