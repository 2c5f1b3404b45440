import { expect, test } from 'vitest';
import { assessLink } from '../../src/api.ts';
import { inputsNamed } from '../../src/inputs/named-ring.ts';
import { inputsOf, run, statusesOf } from '../support/batch.js';

const rowOf = (part, shaft, material, finish = '') =>
  run(
    `Qty\tpart\tshaft\tthrust\tMaterial\tFinish\tWeight (g)\n2\t${[part, shaft, 10, material, finish, 1].join('\t')}`,
  ).rows[0];

// The first digit is the finish: 1 cadmium, 2 zinc, 3 phosphate, 4 stainless, 5 beryllium copper.
test.each([
  ...['stainless', 'Stainless spring steel', '1.4122', 'PH 15-7 Mo', '15-7PH']
    .concat('Edelstahl', 'X39CrMo17-1', '17-4PH stainless H900', 'Stainless steel (CRES)')
    .map((material) => [material, '', 4]),
  ['Stainless steel', 'Passivated', 4],
  ['Spring steel', 'Black phosphate', 3],
  ['Federstahl', 'phosphatiert', 3],
  ['SAE 1075', 'zinc phosphate', 3],
  ['Steel', 'zinc plated', 2],
  ['', 'Cadmium-plated', 1],
  ['Beryllium copper', '-', 5],
])('%j with %j sets the finish where the number does not', (material, finish, digit) => {
  expect(rowOf('MS16633-25', '', material, finish)).toMatchObject({
    status: 'pass',
    part: `MS16633-${digit}025`,
  });
  const list = `shaft\tRing material\tRing finish\tQty\tPlating\n.25\t${material}\t\t1\t${finish}`;
  expect(run(list).rows[0].part).toMatch(new RegExp(`-${digit}025$`));
});

test.each(['A2', 'A4-70', '304 SS', '316 stainless', '18-8 stainless', '1.4310'])(
  'in version 2 an inch ring in %j has its groove, and can fail but not pass',
  (material) => {
    const list = ['', 10, 9000].map((thrust) => `1,MS16633-25,${thrust},${material}`);
    const { rows } = run(['Qty,part,thrust,Material', ...list].join('\n'), { version: 2 });
    expect(rows.map(({ status }) => status)).toEqual(['no load', 'unrated', 'fail']);
    expect(rows[1]).toMatchObject({ width: { min: '.030' } });
    expect(assessLink(rows[1].link).ring.verdict).toBe('unrated');
    expect(rows[1].message).toMatch(/precipitation-hardened/);
  },
);

test.each(['A2', 'V4A', '304 SS', '316 stainless', '18-8 stainless', '1.4310', 'X5CrNi18-10'])(
  'a ring in %j takes the soft stainless finish, and an inch one its trade number',
  (material) => {
    expect(inputsOf(`Qty,part,Material\n1,MS16633-25,${material}\n1,DIN 471-20,${material}`)).toEqual([
      'finish=austenitic&part=5133-25',
      'finish=austenitic&part=DIN471-20',
    ]);
  },
);

test('a 300-series name keeps its released finish in version 2, and no heavy ring is made in it', () => {
  expect(inputsNamed('1/4 in E-clip, 304 stainless', {}, 2).problem).toMatch(/softer 304/);
  expect(inputsNamed('DIN 471 20 A2', {}, 2).inputs.finish).toBe('cres');
  expect(inputsNamed('5160-50, 304 stainless', {}).problem).toMatch(/softer 304/);
  expect(inputsNamed('DIN 471 20 X7CrNiAl17-7', {}).inputs.finish).toBe('cres');
  expect(inputsNamed('1/4 in E-clip, stainless', {}).inputs.finish).toBe('cres');
});

test.each([
  ['MS16633-3025', '', 'A2', '', /is “Phosphated carbon steel”, but the list says “A2”/],
  ['MS16633-4025', '', 'Spring steel', '', /but the list says/],
  ['MS16633-3025', '', 'Steel', 'Zinc', /but the list says/],
  ['MS16633-3025', '', 'Nylon', '', /“Nylon” is not a known/],
  ['MS16633-25', '', 'Stainles steel', '', /not a known/],
  ['MS16633-25', '', 'not stainless', '', /not a known/],
  ['MS16633-25', '', 'Steel', 'passivated', /stainless or plated/],
  ['MS16633-4', '', 'Stainless', '', /only in other finishes/],
  ['', '.25', '6061-T6', '', /may be the shaft’s material or the ring’s/],
  ['', '.25', '304', '', /may be the shaft’s material or the ring’s/],
  ['5133-25', '', 'Stainless', 'zinc plated', /No ring is made/],
  ['stainless 1/4 in E-clip', '', 'Spring steel', '', /No ring is made/],
])('%j %j in %j %j is a question', (part, shaft, material, finish, message) => {
  const { status, message: said, width } = rowOf(part, shaft, material, finish);
  expect([status, said, width]).toEqual(['question', expect.stringMatching(message), undefined]);
});

test.each([
  ['DIN 471 - 12', 'Edelstahl', 'finish=cres&part=DIN471-12'],
  ['5133-25', 'zinc plated', 'finish=zinc&part=5133-25'],
  ['5100-12', 'Spring steel', expect.stringMatching(/made only in other finishes/)],
])('%s takes the listed finish %j', (part, material, inputs) => {
  expect(inputsOf(`Qty,part,Material\n1,${part},${material}`)).toEqual([inputs]);
});

test('a ring outside an inactive number’s substitutes is pointed out', () => {
  expect(rowOf('MS16633-25', '', 'CRES').cautions).toMatch(/^MS16633-4025 is checked/);
  expect(rowOf('MS16633-25', '', 'Steel').cautions).not.toMatch(/is checked/);
});

test('a row that names no ring is not asked about its material', () => {
  expect(rowOf('', '', 'Nylon').status).toBe('error');
});

test('a bare Material is the shaft’s only where the rows are not listed parts', () => {
  const ring = 'part=MS3217-4050';
  const on304 = 'material=304&part=MS3217-4050';
  expect(inputsOf('part,Material\nMS3217-4050,304')).toEqual([on304]);
  expect(inputsOf('part,Material,Description\nMS3217-4050,304,Ring')).toEqual([`${ring}&doubt`]);
  expect(inputsOf('part,Shaft material,Menge\nMS3217-4050,304,1')).toEqual([on304]);
  expect(inputsOf('part,Material,Qty\nMS3217-4050,304,1', { columns: { Material: 'material' } })).toEqual([
    on304,
  ]);
});

test('a ring’s own finish column must agree with its listed material', () => {
  expect(
    statusesOf('shaft,thrust,Ring finish,Ring material\n1,5,zinc,stainless\n1,5,cres,stainless'),
  ).toEqual(['question', 'pass']);
});

const UNREAD = ['5100-50C', '5100-50-H', '5100-50 H', '5100-50/C', '5100-50-S02', 'SH-50 BC'];

test.each(UNREAD)('%j has its groove, but no pass until its material is given', (name) => {
  const list = [',,', '10,,', '10,,Steel', '10,zinc,', '10,,Spring steel'].map(
    (cells) => `"${name.replace('"', '""')}",${cells}`,
  );
  const { rows } = run(['part,thrust,finish,Ring material', ...list].join('\n'));
  expect(rows.map(({ status }) => status)).toEqual(['no load', 'question', 'question', 'pass', 'pass']);
  expect(rows[0]).toMatchObject({ width: { min: '.039' }, cautions: expect.stringMatching(/is not read/) });
  expect(rows[1].message).toMatch(/is not read.*Give the ring’s material/);
  expect(rows[3].cautions).not.toMatch(/is not read/);
});

test.each(['5100-50 bronze', '0.5 in external snap ring 304'])(
  '%j passes in no finish that a column gives',
  (name) => {
    const list = ['', 'zinc', 'cres'].map((finish) => `${name},10,${finish}`);
    expect(statusesOf(['part,thrust,finish', ...list].join('\n'))).not.toContain('pass');
  },
);

test('a part field asks about an unread suffix, and takes the answer', () => {
  expect(inputsNamed('5100-50C', {})).toMatchObject({ problem: expect.stringMatching(/^“C” is not read/) });
  expect(inputsNamed('5100-50C, beryllium copper', {}).inputs).toEqual({ part: '5100-50', finish: 'becu' });
});

test('a coating’s code after the code for steel is only a caution', () => {
  const { rows } = run('part,thrust\nSH-50ST PA,\nSH-50ST PA,10');
  expect(rows.map(({ status, cautions }) => [status, cautions.slice(0, 16)])).toEqual([
    ['no load', '“PA” is not read'],
    ['pass', '“PA” is not read'],
  ]);
});
