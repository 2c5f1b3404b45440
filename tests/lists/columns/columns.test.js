import { describe, expect, test } from 'vitest';
import { batchForm } from '../../../src/inputs/batch-form.ts';
import { newWork } from '../../../src/inputs/work.ts';
import { readLink, writeLink } from '../../../src/persistence/link.ts';
import { inputsOf, run, statusesOf } from '../../support/batch.js';

// This ring's groove holds about 1,130 lbf on the assumed shaft.
const withColumn = (heading, cell = '7') => `part\tthrust\t${heading}\nMS3217-3050\t100\t${cell}`;
const questionsOf = (source, columns) =>
  run(source, { columns }).columns.flatMap(({ heading, question }) => (question ? [heading] : []));

test.each(
  `Pos.|Item No.|#|Ref|Qty per assy|Stückzahl|Unit price (€)|Total cost USD|Description|Benennung|Notes|Bemerkung
  |Supplier URL|Mfr P/N|Order date|Lead time|Artikel-Nr.|ItemNumber|Link|Message`.split(/\s*\|/),
)('%j needs no question', (heading) => {
  expect(statusesOf(withColumn(heading))).toEqual(['pass']);
});

test.each(
  `Fx|Item load|Load notes (kN)|Notes (N)|Shaft ID|Material code|Lagerkraft|Total|推力||Load|Thrust|rpm (rad/s)
  |Max speed|Environment|constructor|__proto__`.split(/\s*\|/),
)('%j is a question, unless it is empty', (heading) => {
  expect(questionsOf(withColumn(heading))).toEqual([heading]);
  expect(statusesOf(withColumn(heading))).toEqual(['question']);
  expect(statusesOf(withColumn(heading, ' '))).toEqual(['pass']);
});

test('an open question holds back a pass and "no load", and nothing else', () => {
  const { rows } = run('part,thrust,Fx\nMS3217-3050,100,\nMS3217-3050,,5\nMS3217-3050,9000,5\nx,1,1');
  expect(rows.map(({ status }) => status)).toEqual(['question', 'question', 'fail', 'error']);
  expect(rows[0].message).toContain('“Fx”');
  expect(rows[0].margin).toBeUndefined();
});

test('each question needs its own answer', () => {
  const list = 'part,thrust,Worst case,Medium\nMS3217-3050,100,5000,fuel';
  const status = (columns) => statusesOf(list, { columns })[0];
  expect(status({ Medium: 'none' })).toBe('question');
  expect(status({ Medium: 'none', 'Worst case': 'none' })).toBe('pass');
  expect(status({ Medium: 'service', 'Worst case': 'none' })).toBe('fail');
  expect(status({ 'Worst case': 'thrust' })).toBe('fail');
  expect(questionsOf(list, { Medium: 'none', 'Worst case': 'thrust' })).toEqual(['thrust']);
});

test('an empty column does not displace its twin', () => {
  expect(inputsOf('shaft,thrust,load\n1,,5')).toEqual(['shaft=1in&thrust=5lbf']);
});

test('rings under another heading are not passed over for the best ring', () => {
  expect(run('Supplier code,shaft,thrust\nMS16633-3050,.5,900').rows).toMatchObject([
    { status: 'fail', part: 'MS16633-3050' },
  ]);
  expect(questionsOf('Supplier code,part\nMS16633-3050,MS16633-3050')).toEqual([]);
});

test('a unit system that cannot be read is a question', () => {
  expect(statusesOf('shaft,thrust,units\n1,5,metric\n1,5,pcs')).toEqual(['question', 'pass']);
});

test('a long title is no error', () => {
  expect(statusesOf(withColumn('Item', 'long '.repeat(40)))).toEqual(['pass']);
});

describe('a column that the user maps', () => {
  const mapped = (heading, use) => [`shaft\t${heading}\n1\t5`, { columns: { [heading]: use } }];

  test.each([
    ['Fx (N)', 'thrust', '5N'],
    ['Fx [kN] (max)', 'thrust', '5kN'],
    ['Fx_kN', 'thrust', '5kN'],
    ['Fx kN peak', 'thrust', '5kN'],
    ['Axialkraft in N', 'thrust', '5N'],
    ['Force F in service', 'thrust', '5lbf'],
    ['Drehzahl (1/min)', 'rpm', '5'],
    ['Oil °C', 'temp', '5C'],
    ['Blow ft-lbf', 'impact', '5ftlbf'],
  ])('%j takes its unit from its heading', (heading, use, value) => {
    expect(inputsOf(...mapped(heading, use))).toEqual([`shaft=1in&${use}=${value}`]);
  });

  test.each([
    ['Shock (g)', 'thrust', /“g”.*a force/],
    ['thrust (tons)', 'thrust', /“tons”/],
    ['Fx daN', 'thrust', /“daN”/],
    ['Torque Nm', 'thrust', /“Nm”/],
    ['Fx (N) (x1000)', 'thrust', /“x1000”/],
    ['Fx (N) (kN)', 'thrust', /two units/],
    ['Grip (%)', 'friction', /takes no unit/],
    ['Fx (N)', 'service', /takes no unit/],
  ])('%j cannot be read as %s', (heading, use, message) => {
    const { columns, rows } = run(...mapped(heading, use));
    expect([columns[1].question, rows[0].status]).toEqual([expect.stringMatching(message), 'question']);
  });
});

test.each(['', 'thrust'])('a choice for the heading %j stays with its own list', (heading) => {
  const columns = { [run(withColumn(heading)).columns[2].name]: 'none' };
  expect(statusesOf(withColumn(heading), { columns })).toEqual(['pass']);
  expect(statusesOf(withColumn(heading, '9000'), { columns })).toEqual(['question']);
});

test('choices travel in the link, and a damaged one is announced', () => {
  const link = writeLink(batchForm, newWork({ columns: 'F=ma (N)=thrust\nA & B=none' }, 'in'));
  const { work, warnings } = readLink(batchForm, link.split('?')[1]);
  expect(warnings).toEqual([]);
  expect(batchForm.read(work).values.columns).toEqual({ 'F=ma (N)': 'thrust', 'A & B': 'none' });
  expect(readLink(batchForm, 'columns=Fx%3Dpull&v=1').warnings).toEqual([expect.stringMatching(/Fx=pull/)]);
});
