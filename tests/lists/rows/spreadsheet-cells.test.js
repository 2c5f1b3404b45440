import { expect, test } from 'vitest';
import { run } from '../../support/batch.js';

const DATES = [
  '2-Jan',
  'Jan-02',
  '02. Mrz',
  '02.01.2026',
  '1/2/26',
  '2026-01-02 00:00:00',
  'Jan 2, 2026',
  '1月2日',
];

test.each(DATES)('%s is called a date in an input, and is let be elsewhere', (date) => {
  const [spoilt, dated] = run(`shaft\tthrust\tDate\n${date}\t1\n1\t100\t${date}`).rows;
  expect(spoilt).toMatchObject({ status: 'error', message: expect.stringMatching(/^Shaft.*into a date/) });
  expect(dated.status).toBe('pass');
});

test.each(['1/2', '1-1/4', '1 1/4', '12.7 mm'])('%s is a size', (size) => {
  expect(run(`shaft\tthrust\n${size}\t100`).rows[0].status).toBe('pass');
});

test('a row of totals gets no verdict', () => {
  const { rows } = run('Ref,shaft,thrust\nA,1,100\nB,1,100\nTotal,2,200');
  expect(rows.map(({ status }) => status)).toEqual(['pass', 'pass', 'question']);
});
