import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { exported, inputsOf, run, statusesOf } from '../../support/batch.js';

const file = (name) => readFileSync(`tests/fixtures/lists/${name}`);
/** A checked ring's number, a dash for a skipped row, or else the status. */
const answers = (source, settings) =>
  run(source, settings)
    .rows.map(({ status, number }) =>
      status === 'skipped' ? '-' : ['pass', 'no load'].includes(status) ? number : status,
    )
    .join(' ');

test.each([
  ['assembly.csv', '- MS16633-3025 - MS16633-3037 DIN471-12'],
  ['readme-table.md', '- DIN471-10 - DIN472-26 MS16633-3025 -'],
  ['german.csv', '- DIN471-25 DIN472-52 - - DIN6799-4'],
  ['split-names.tsv', 'DIN471-12 DIN472-32 MS16633-3018 - - unrated error'],
  ['build-guide.md', '- - DIN471-8 MS16633-3012 - - DIN472-22 -'],
  ['designs.csv', 'DIN471-20 DIN6799-6 DIN472-47 error'],
])('%s', (name, expected) => {
  expect(answers(file(name))).toBe(expected);
  expect(run(file(name)).columns.filter(({ question }) => question)).toEqual([]);
});

test.each([
  ['no header', 'MS16633-1025\nMS3217-3050\n\nms16624-4100', 'MS16633-1025 MS3217-3050 MS16624-4100'],
  [
    'commas within names',
    'RING, RETAINING MS16633-1025\nSCREW, CAP\nDIN 471 8 x 0,8',
    'MS16633-1025 - DIN471-8',
  ],
  ['a list in prose', 'Parts:\n- 4x 608 bearings\n- 2x 8mm external circlips', '- DIN471-8'],
  ['an unknown heading', 'Qty,Thingy\n1,Frame\n2,5100-50', '- MS16624-3050'],
  ['an unheaded number', 'Frame,1\n5100-50,400', '- question'],
  ['a part called Shaft', 'Part,Qty\nShaft,1\nRing,1\nSH-50,2', '- - MS16624-3050'],
  ['designators', 'Ref,Qty,Description\nA10,1,Module\nJ20,1,Circlip external', '- question'],
  ['a category', 'Category,Name,Qty\nRetaining rings,Washer,1\nRetaining rings,5100-50,1', '- MS16624-3050'],
  ['a number against its words', 'Part,Description\nMS16633-3025,Internal circlip', 'question'],
  ['a ring that is only mentioned', 'Name,Qty,Notes\nMain axle,1,10mm external circlip at each end', '-'],
  ['a shaft that chooses', 'part,shaft,thrust\n10mm circlip,10mm,20\nE-6,.062,1', 'DIN471-10 MS16633-3006'],
  ['a doubtful kind', 'Name,Description\nExternal circlip 20mm,heavy type for the gearbox', 'question'],
  ['a clip with a load', 'Part,Qty,thrust\nBearing clip,1,500', 'error'],
  ['a bearing with a load', 'Part,Qty,thrust\nBall bearing 6204,1,500', '-'],
  ['an unknown part with a load', 'Part,Qty,thrust\nMS9271-3050,1,500', 'error'],
  [
    'mistyped standards',
    'Part number\nSH-50\nMS1663-1025\nMS3271-3050\nDIN 417 - 20\nDIN 679-4',
    'MS16624-3050 question question question question',
  ],
  ['a mistyped standard, whatever the shaft', 'part,shaft,thrust\nDIN 417 - 20,20mm,10', 'question'],
  [
    'other parts near a ring’s standard',
    'Part\nSH-50\nDIN 417 M6x20\nDIN 6796-8\nDIN 1471-4x20\nMS16995-25\nMS3126F14-19P\n6204\nAX-100',
    'MS16624-3050 - - - - - - -',
  ],
  ['a near number that is said to be a screw’s', 'Part,Description\nDIN 417 - 20,Set screw', '-'],
  ['an unknown number under “Ring”', 'Ring\nSH-50\n510-50\nM4 screw\nTBD', 'MS16624-3050 error - -'],
  ['a standard under “Material”', 'Part,Material,Qty\nCirclip,DIN 472 Ø22,2\nLid,Brass,1', 'DIN472-22 -'],
  ['a drawing number like a standard’s', 'Part,Description,Qty\nGB012,External circlip 20 mm,2', 'DIN471-20'],
  ['a ring in a sentence', 'Item,Qty,Remark\nGear,1,held between the collar and the DIN 471 ring', '-'],
  ['packs', 'Item,Qty,Packs\nSH-50,4,2', 'MS16624-3050'],
  [
    'a column that only other parts fill',
    'Part,Qty,thrust,Torque\nSH-50,1,50,\nM6 bolt,4,,9',
    'MS16624-3050 -',
  ],
  ['a load in a list without one', 'Part,Qty,Fa\nSH-50,1,900', 'question'],
])('%s', (_, source, expected) => {
  expect(answers(source)).toBe(expected);
});

test('a part that comes with a ring is not said to name none', () => {
  expect(run('Part,Qty\n"6204-2RS NR, with snap ring",1').rows[0]).toMatchObject({
    status: 'skipped',
    message: expect.stringMatching(/another part, which only mentions a ring/),
  });
});

test('a stainless metric ring with no load says why it is not rated, and asks for no load', () => {
  expect(run('Part\nDIN 471-20 A2', { version: 2 }).rows[0].message).toMatch(
    /^Thrust is not rated\. .*stainless.*make it rated\.$/,
  );
});

test('skipped rows stay in the export, and are skipped again when it is opened', () => {
  const [headings, screw, ...rest] = exported(file('assembly.csv'));
  expect([screw[2], screw[headings.indexOf('Verdict')], rest.length]).toEqual(['Cap screw', 'skipped', 4]);
  expect(answers(run(file('assembly.csv')).csv)).toBe(answers(file('assembly.csv')));
});

test('everyday headings and materials are read, and the material taken is named', () => {
  expect(inputsOf(file('headings.csv'))).toEqual([
    'shaft=20mm&thrust=2.5kN&material=c45-n',
    'shaft=25.4mm&thrust=4kN&material=4140-ann',
    'shaft=12mm&thrust=0.8kN&material=304',
  ]);
  expect(run(file('headings.csv')).rows[1].message).toContain('“4140” is taken as 4140 steel annealed.');
  expect(statusesOf('shaft,thrust,material\n1,5,6061-O\n1,5,stainless')).toEqual(['error', 'error']);
});

test('a bare Material beside a shaft and no ring waits until its column is chosen', () => {
  // The groove holds 565 lbf in the assumed steel, and 377 lbf in 304.
  const list = 'Qty,shaft,thrust,Material,family\n1,.5,450,304,MS16624';
  expect(statusesOf(list)).toEqual(['question']);
  expect(statusesOf(list, { columns: { Material: 'material' } })).toEqual(['fail']);
});

test('a finish that is left open is said to be assumed', () => {
  const [open, carbon] = run('Qty,Part,Material\n1,5100-50,\n1,5100-50,Spring steel').rows;
  for (const { cautions } of [open, carbon]) expect(cautions).toMatch(/phosphated carbon steel is assumed/);
});

test('the assumed strength is said once for shafts and bores together', () => {
  expect(run('5100-50\nMS16625-3100').cautions).toEqual([
    expect.stringMatching(/^No shaft or housing material/),
  ]);
});

test('a question offers each ring that may be meant', () => {
  const { choices } = run('Qty,Description\n1,Circlip 20 mm').rows[0];
  expect(choices.map(({ name }) => name)).toEqual(['DIN 471 - 20 x 1.2', 'DIN 472 - 20 x 1']);
  expect(choices[0].link).toMatch(/^#\/find\?q=DIN\+471/);
});
