import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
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

test.each([
  ['shaft (mm)', '12.7', 'shaft=12.7mm'],
  ['Shaft diameter [mm]', '12.7', 'shaft=12.7mm'],
  ['Ｓhaft （mm）', '１２．７', 'shaft=12.7mm'],
  ['shaft,thrust', '1,5,6,', expect.stringMatching(/more cells than the header/)],
  ['shaft,Unit', '12.7,mm', 'shaft=12.7mm'],
  ['shaft,Price units', '1,mm', 'shaft=1in'],
  ['shaft,item', '1,Shaft', 'shaft=1in&item=Shaft'],
  ['shaft,thrust', "1,2'000", 'shaft=1in&thrust=2000lbf'],
  ['shaft\tthrust\tyield', '1\t2,000\t45,000', 'shaft=1in&thrust=2000lbf&yield=45000psi'],
  ['shaft\tthrust\trpm', '1\t2,000\t1,000,000', 'shaft=1in&thrust=2000lbf&rpm=1000000'],
  ['shaft,note', '1,"a" b"', 'shaft=1in'],
  ['shaft,edgemm', '1,5', 'shaft=1in'],
  ['shaft_mm', '12.7', 'shaft=12.7mm'],
  ['Shaft dia in mm', '12.7', 'shaft=12.7mm'],
  ['shaft size / mm', '12.7', 'shaft=12.7mm'],
  ['shaft (")', '.5', 'shaft=0.5in'],
  ['shaft (mm)', '.5 in', 'shaft=0.5in'],
  ['shaft,load', '1,5', 'shaft=1in&thrust=5lbf'],
  ['shaft,Axial load (N)', '1,5', 'shaft=1in&thrust=5N'],
  ['shaft,thrust force', '1,5', 'shaft=1in&thrust=5lbf'],
  ['shaft,Temperature (°C)', '1,-5', 'shaft=1in&temp=-5C'],
  ['shaft,weight,acceleration', '1,1,2', 'shaft=1in&weight=1lb&accel=2g'],
  ['shaft,shaft supplier,part (old)', '1,x,y', 'shaft=1in'],
  [`shaft,edge${'.'.repeat(80)}`, '1,5', 'shaft=1in'],
  ['shaft,Thrust in kN', '1,5', 'shaft=1in&thrust=5kN'],
  ['shaft,Thrust-kN', '1,5', 'shaft=1in&thrust=5kN'],
  ['shaft,impact in lbf', '1,5', 'shaft=1in&impact=5inlbf'],
  ['shaft,thrust,Max load,Speed class', '1,5,9,fast', 'shaft=1in&thrust=5lbf'],
  ['shaft,thrust, Units ', '12.7,5, MM', 'shaft=12.7mm&thrust=5N'],
  ['shaft,unit', '1,inch', 'shaft=1in'],
  ['shaft,unit', '1,each', 'shaft=1in'],
  ['shaft,units', '1,', 'shaft=1in'],
  ['shaft,units sold', '1,mm', 'shaft=1in'],
  [
    'shaft,thrust,units',
    '1,60,kN',
    'The units column takes “in” or “mm”. Put “kN” in the number’s cell or heading.',
  ],
  ['shaft,thrust,qty', '1,12,100', 'shaft=1in&thrust=12lbf'],
  ['shaft,thrust,qty', '1,1200,100,', 'shaft=1in&thrust=1200lbf'],
  ['shaft,thrust,qty', '1,12,1000,', 'shaft=1in&thrust=12lbf'],
  ['shaft;thrust;code', '1;12;000', 'shaft=1in&thrust=12lbf'],
  ['shaft,item,code', '1,12,000', 'shaft=1in&item=12'],
  ...['1,12,500,', '1,12,000', '1, 123,000 lb'].map((cells) => [
    'shaft,thrust,remarks',
    cells,
    expect.stringMatching(/more cells than the header/),
  ]),
  ...['Part No.', 'part num', 'P/N', 'Ring', 'ring part number', 'MS number'].map((heading) => [
    heading,
    'MS3217-3050',
    'part=MS3217-3050',
  ]),
])('the heading %j', (heading, cells, expected) => {
  expect(inputsOf(`${heading}\n${cells}`)).toEqual([expected]);
});

describe('decimal marks', () => {
  const doubt = (number) =>
    `Thrust load: “${number}” can be read two ways in this list. Set the decimal mark.`;
  const shaftDoubt = 'Shaft diameter: “1,250” can be read two ways. Type 1.250 or 1250.';

  test.each([
    ['shaft\tthrust\n1.000\t2,000', undefined, 'shaft=1in&thrust=2000lbf'],
    ['shaft\tthrust\n25\t60.000', undefined, doubt('60.000')],
    ['shaft,thrust (N)\n1,2.000', undefined, 'shaft=1in&thrust=2N'],
    ['shaft\tthrust\n0.5\t2.000', undefined, 'shaft=0.5in&thrust=2lbf'],
    ['shaft\tthrust (kN)\n0,5\t2.000', undefined, doubt('2.000')],
    ['shaft;thrust\n1;2,000', undefined, doubt('2,000')],
    ['shaft\tthrust\n1,250\t2', undefined, shaftDoubt],
    ['shaft;impact (J)\n1;1.000', 'comma', 'shaft=1in&impact=1000J'],
    ['shaft\tthrust\n1\t12,000,0.5x', undefined, expect.stringMatching(/^Thrust load/)],
    ['shaft;thrust\n0.75;2,000', undefined, 'shaft=0.75in&thrust=2000lbf'],
    ['shaft;thrust\n1;2.000', undefined, doubt('2.000')],
    ['shaft;thrust\n1.000;123.000', undefined, doubt('123.000')],
    ['shaft;thrust\n1,250;2', undefined, shaftDoubt],
    ['shaft\tthrust\n0,5\t2,000', undefined, doubt('2,000')],
    ['shaft\tthrust\n0,500\t2.000 N', undefined, 'shaft=0.5in&thrust=2000N'],
    ['shaft\tthrust\n0,5\t2,000 kN', undefined, 'shaft=0.5in&thrust=2kN'],
    ['shaft\tthrust (kN)\n0,5\t2,000', undefined, 'shaft=0.5in&thrust=2kN'],
    ['shaft\tthrust\n1,250\t2.000,5', undefined, 'shaft=1.25in&thrust=2000.5lbf'],
    ['shaft\tthrust\n1,250\t1234,567', undefined, 'shaft=1.25in&thrust=1234.567lbf'],
    ['shaft\tedge\n1,250\t2,0005', undefined, 'shaft=1.25in&edge=2.0005in'],
    ['shaft\tthrust\n0,5\t1234.567', undefined, 'shaft=0.5in&thrust=1234.567lbf'],
    ['shaft\tthrust\n0,5\t2.0005', undefined, 'shaft=0.5in&thrust=2.0005lbf'],
    ['shaft\tthrust\tedge\n1,250\t2,5\t0.25', undefined, shaftDoubt],
    ['shaft\tthrust\titem\n1,250\t2\t1,5', undefined, shaftDoubt],
    ['shaft;thrust;temp\n1,250;2.000;-1,000 C', 'comma', 'shaft=1.25in&thrust=2000lbf&temp=-1C'],
    ['shaft;thrust (N)\n1;2,000', 'comma', 'shaft=1in&thrust=2N'],
    ['shaft;thrust\n1;1.000.000', 'comma', 'shaft=1in&thrust=1000000lbf'],
    ['shaft;thrust\n1;2.000', 'point', 'shaft=1in&thrust=2lbf'],
  ])('%j with the mark %s', (source, decimal, expected) => {
    expect(inputsOf(source, { decimal })).toEqual([expected]);
  });
});

test('notes say what was assumed about the file', () => {
  expect(run(Buffer.from('Größe\nshaft;thrust\n0,5;1', 'latin1')).notes).toEqual([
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
  ['shaft,note\n1,"a" b\n2,"x"\n3,y', /Row 2 opens/],
  [new Uint8Array(20_000_001), /20 MB/],
  ['part,shaft,thrust\n,,(kN)\n,1,60', /Row 2 is a second header or a row of units/],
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
