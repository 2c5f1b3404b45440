import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { partsByNumber } from '../../src/engine/standards/parts.ts';
import { checkListSize } from '../../src/lists/files/limits.ts';
import { readList } from '../../src/lists/files/read-list.ts';
import { inputsOf, run, statusesOf } from '../support/batch.js';
import { plain } from '../support/engine.js';

const CLEAN = readFileSync('tests/fixtures/parts-list.csv', 'utf8');
const TABLE = Papa.parse(CLEAN.trim()).data;
const rewritten = (change, delimiter = ',') => Papa.unparse(TABLE.map(change), { delimiter });
const outcomes = (source) =>
  run(source).rows.map(({ status, part, margin }) => `${status} ${part} ${margin}`);
// 4,382.5 / 2,000; π × .5 × .016 × 73,000 / 2 / 300; 485.19 / 2,500.5; 1,219.3 / 1,200.
const EXPECTED = [
  'pass MS3217-3098 2.19',
  'pass MS16624-3050 3.05',
  'fail MS16633-1050 0.19',
  'pass MS16628-4075 1.01',
];

test.each([
  ['clean', Buffer.from(CLEAN)],
  ['a byte-order mark', Buffer.from(`\ufeff${CLEAN}`)],
  ['UTF-16 with tabs', Buffer.from(`\ufeff${rewritten((row) => row, '\t')}`, 'utf16le')],
  ['Windows-1252', Buffer.from(CLEAN, 'latin1')],
  [
    'semicolons and decimal commas',
    rewritten((row) => row.map((cell) => cell.replace(/(\d)\.(\d)/, '$1,$2')), ';'),
  ],
  ['semicolons and decimal points', rewritten((row) => row, ';')],
  ['a title with more cells than the header', `shaft${',x'.repeat(20)}\n${CLEAN}`],
  ['bars', rewritten((row) => row, '|')],
  [
    'another order and case',
    rewritten((row, index) => row.map((cell) => (index ? cell : cell.toUpperCase())).reverse()),
  ],
  ['a title and empty rows', `Part,list of rings\n\n${CLEAN.replaceAll('\n', '\n,, ,\n\n')}`],
  [
    'mixed line endings',
    CLEAN.replace('\n', '\r\n').replace('Lager\n', 'Lager\r').replace('stock\n', 'stock\r\r\n'),
  ],
  [
    'padding and text marks',
    rewritten((row, index) => row.map((cell) => (index && cell ? ` '${cell} ` : ` ${cell} `))),
  ],
  ['a repeated header', CLEAN.replace('A3', `${CLEAN.split('\n')[0]}\nA3`)],
  ['trailing empty cells', CLEAN.replace('Lager', 'Lager,, ')],
])('%s', (_, source) => {
  expect(outcomes(source)).toEqual(EXPECTED);
});

test('the template runs', () => {
  expect(run(readFileSync('src/lists/template.csv')).rows.map(({ status }) => status)).toEqual([
    'pass',
    'pass',
    'no load',
    'fail',
    'skipped',
  ]);
});

test('a row’s result', () => {
  const { rows, columns, notes } = run('Part,Thrust (kN),speed,,Note\nMS3217-3050,1,,,x');
  expect({ ...rows[0], message: plain(rows[0].message), cautions: plain(rows[0].cautions) }).toEqual({
    line: 2,
    status: 'pass',
    part: 'MS3217-3050',
    number: 'MS3217-3050',
    shaft: '.500',
    loads: [{ input: 'thrust', value: 1, unit: 'kN' }],
    // Three groove depths of .016 in.
    edgeMargin: '.048',
    governing: 'Groove thrust',
    margin: '5.03',
    diameter: { min: '.466', max: '.469' },
    width: { min: '.056', max: '.060' },
    inferred: ['groove diameter', 'groove width'],
    message: 'Holds 1,130 lbf; the groove wall governs.',
    cautions: 'No shaft material is chosen, so a yield strength of 45,000 psi is assumed.',
    link: '#/design?thrust=1kN&part=MS3217-3050&shown=MS3217-3050&v=3',
  });
  expect(columns.map(({ use }) => use)).toEqual(['part', 'thrust', 'rpm', 'remarks']);
  expect(notes).toEqual([]);
  expect(run('part,rpm\nMS16628-3075,20000').rows[0].inferred).toEqual(['margin']);
  expect(run('part,thrust\nMS3216-3025,1').rows[0].inferred).toEqual([]);
});

test('a bad row gets its own message, and the rest still run', () => {
  const { rows } = run(
    'part,shaft,thrust\n,x,-1\n,,5\nMS3217-1098,,5\nMS3217-1098,.5,5\n,1,2,000\nDIN 471,,\nMS3217-3050,.505,\n,1,\n,1,5',
  );
  expect(rows.map(({ line, status, message }) => [line, status, plain(message)])).toEqual([
    [2, 'error', 'Shaft diameter: “x” is not a number. Thrust load: This cannot be negative.'],
    [3, 'error', 'The row gives neither a part number nor a shaft or bore diameter.'],
    [
      4,
      'choose shaft',
      'This ring serves two shafts: .984 in (groove .922† to .926†) and 1.000 in (groove .935† to .939†). Give the shaft.',
    ],
    [5, 'no ring', 'MS3217-1098 is for a .984 in or 1.000 in shaft.'],
    [6, 'error', expect.stringMatching(/more cells than the header/)],
    [7, 'question', expect.stringMatching(/DIN 471/)],
    [8, 'unrated', expect.stringMatching(/near size/)],
    [9, 'no load', expect.stringMatching(/^Holds/)],
    [10, 'pass', expect.stringMatching(/^Holds/)],
  ]);
  expect(rows.slice(0, 3).map(({ part }) => part)).toEqual(['', '', 'MS3217-1098']);
});

test.each([
  ['shaft,thrust\n1,0', 'no load'],
  ['shaft,edge,temp\n1,0.5,70', 'no load'],
  ['part,thrust,rpm\nMS3217-3050,0,0', 'no load'],
  ['part,thrust,rpm\nMS3217-3050,0,100', 'pass'],
  ['part,thrust,edge\nMS3217-3050,0,0.001', 'fail'],
])('a pass needs a load: %j', (source, status) => {
  expect(statusesOf(source)).toEqual([status]);
});

test('a ring in a bore is worded as one', () => {
  const { rows } = run(
    'part,Bore diameter (mm),Thrust (kN),Housing material\n,47,3,C45\nDIN 472 - 47,,3,\nMS16625-3100,x,,',
    { units: 'mm' },
  );
  const ring = { status: 'pass', part: 'DIN 472 - 47 x 1.75', number: 'DIN472-47', housing: '47' };
  expect(rows).toMatchObject([ring, ring, { status: 'error' }]);
  expect(rows[0]).not.toHaveProperty('shaft');
  const twoBores = [...partsByNumber.values()].find(
    ({ standard, sizes }) => standard.id === 'MS16625' && sizes[1],
  );
  expect(run(`part\n${twoBores.number}`).rows).toMatchObject([
    { status: 'choose bore', message: expect.stringMatching(/two bores.*Give the bore/) },
  ]);
});

test('a version 1 list keeps the rings and links that it was released with', () => {
  const list = 'part,shaft,thrust\n,.5,100\nMS3217-3050,,100';
  const answers = (version) => run(list, { version }).rows.map(({ part, link }) => `${part} ${link}`);
  expect(answers(1)).toEqual([
    'MS3217-3050 #/design?shaft=0.5in&thrust=100lbf&v=1',
    'MS3217-3050 #/design?shaft=0.5in&thrust=100lbf&part=MS3217-3050&v=1',
  ]);
  expect(answers()[0]).toBe('MS16624-3050 #/design?shaft=0.5in&thrust=100lbf&shown=MS16624-3050&v=3');
});

test.each(['shown', 'v', 'Ring on show'])('%j is no input column', (heading) => {
  expect(statusesOf(`shaft,thrust,${heading}\n.5,100,1`)).toEqual(['question']);
});

test('an inactive number is checked as a substitute', () => {
  const { rows } = run('part,finish\nMS16633-50,\nMS16633-50,Phosphate\nMS16633-3050,');
  const all = 'MS16633-1050, MS16633-2050, MS16633-3050';
  expect(rows.map(({ part, substitutes }) => [part, substitutes])).toEqual([
    ['MS16633-1050', all],
    ['MS16633-3050', all],
    ['MS16633-3050', undefined],
  ]);
});

test('a row’s own shaft and material win over the defaults', () => {
  expect(
    inputsOf('part,shaft,material,yield\nMS3217-3050,.501,,\n,1,303,\n,1,,50ksi', { material: '304' }),
  ).toEqual([
    'shaft=0.501in&material=304&part=MS3217-3050',
    'shaft=1in&material=303',
    'shaft=1in&yield=50ksi',
  ]);
});

test('notes say what was assumed about the file', () => {
  expect(run(Buffer.from('Größe\nshaft;thrust (N)\n0,5;1', 'latin1')).notes).toEqual([
    'The file is not UTF-8, so it was read as Windows-1252.',
    'The header is row 2; what is above it was skipped.',
    'The numbers use a decimal comma.',
  ]);
});

test.each([
  [' \n', /empty/],
  ['a,b\n1,2', /No header row/],
  ['thrust,rpm\n1,2', /No header row/],
  ['part,shaft\n', /no rows/],
  ['shaft,note\n1,"open\n2,x', /Row 2 opens a quotation mark/],
  ['shaft,note\n1,"open', /Row 2 opens/],
  [new Uint8Array(20_000_001), /20 MB/],
  ['part,shaft,thrust\n,1,60\n,,(kN)\n,1,60', /Row 3 is a second header or a row of units/],
  ['part,thrust (lbf)\nMS3217-3050,1\npart,thrust (kN)', /Row 3 is a second header/],
])('bad list %# is refused', (source, message) => {
  expect(() => run(source)).toThrow(message);
});

test('the limits are 100,000 rows and 20 MB', () => {
  expect(readList(`shaft\n${'1\n'.repeat(100_000)}`).rows).toHaveLength(100_000);
  expect(() => readList(`shaft\n${'1\n'.repeat(100_001)}`)).toThrow(/100,000 rows/);
  expect(() => checkListSize(20_000_000)).not.toThrow();
});

test('rows are numbered alike whatever the line endings', () => {
  for (const ending of ['\n', '\r\n', '\r', '\r\r\n'])
    expect(run(['shaft', '1', '', '1'].join(ending)).rows.map(({ line }) => line)).toEqual([2, 4]);
});

test('progress is reported every thousand rows', () => {
  expect(
    run(`shaft\n${'x\n'.repeat(2000)}`).reports.map(({ results, total }) => [results.length, total]),
  ).toEqual([
    [1000, 2000],
    [1000, 2000],
  ]);
});

test('a result says how the list itself calls the row', () => {
  const { rows } = run('Item,Qty,Description\n7,2,Circlip external 20 mm\n8,4,M6 screw');
  expect(rows.map(({ listed }) => listed)).toEqual(['Item 7 · Circlip external 20 mm', undefined]);
});
