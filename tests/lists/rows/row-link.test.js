import { expect, test } from 'vitest';
import { assessLink } from '../../../src/api.ts';
import { run } from '../../support/batch.js';

const UNREAD_LOAD = 'part,thrust,Fx\nMS3217-3050,100,9000';

test.each([1, 2, 3])('in version %d, the link of a row with an unread load column is no pass', (version) => {
  const [row] = run(UNREAD_LOAD, { version }).rows;
  const { ring } = assessLink(row.link);
  expect([row.status, ring.part, ring.verdict]).toEqual(['question', 'MS3217-3050', 'unrated']);
  expect(ring.checks.find(({ id }) => id === 'open-question')).toMatchObject({
    status: 'unrated',
    note: expect.stringContaining('“Fx”'),
  });
});

test('the doubt stays when a load is added to a row that had none', () => {
  const [{ link }] = run('part,Fx\nMS3217-3050,9000 lbf').rows;
  expect(assessLink(link.replace('?', '?thrust=100lbf&')).ring.verdict).toBe('unrated');
});

test('a doubt does not hide a failure', () => {
  const [row] = run('part,thrust,Fx\nMS3217-3050,9000,1').rows;
  expect([row.status, assessLink(row.link).ring.verdict]).toEqual(['fail', 'fail']);
});

test.each([
  [UNREAD_LOAD, 'none', 'pass'],
  ['part,Fx\nMS3217-3050,9000', 'thrust', 'fail'],
])('once the column of %j is set to %s, the row and its link both %s', (list, use, verdict) => {
  const [row] = run(list, { columns: { Fx: use } }).rows;
  expect([row.status, assessLink(row.link).ring.verdict]).toEqual([verdict, verdict]);
  expect(row.link).not.toContain('doubt');
});

test('a doubt keeps the ring and the tolerance of L of a version 2 row', () => {
  const list = 'shaft,thrust,widthMin,widthMax,Fx\n20,500,9.9,10,7';
  const [row] = run(list, { version: 2, units: 'mm' }).rows;
  const { part, groove } = assessLink(row.link).ring;
  expect(part).toBe(row.number);
  // .003 in is 0.0762 mm, and L is drawn to 0.01 mm. Version 3 would allow 0.1 mm.
  expect((groove.location.max - groove.location.min) * 25.4).toBeCloseTo(0.07, 6);
});
