import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { exported, run, statusesOf } from '../support/batch.js';

test('keeps the user’s columns, with formulas as text, then adds ours', () => {
  const [headings, row, short, long] = exported(
    'Note,part,thrust (lbf),yield\n=1+1,MS16633-50,.25,45ksi\n" two\nlines ",x\n,,,,extra',
  );
  expect(Object.fromEntries(headings.map((heading, index) => [heading, row[index]]))).toEqual({
    Note: "'=1+1",
    part: 'MS16633-50',
    'thrust (lbf)': '.25',
    yield: '45ksi',
    Verdict: 'pass',
    'Checked part': 'MS16633-1050',
    'Checked shaft (in)': '0.500',
    'Governing check': 'Groove thrust',
    Margin: '1940',
    'Groove diameter min (in)': '0.396',
    'Groove diameter max (in)': '0.399',
    'Groove width min (in)': '0.047',
    'Groove width max (in)': '0.050',
    'Rests on inferred figures': 'groove diameter, groove width',
    Substitutes: 'MS16633-1050, MS16633-2050, MS16633-3050',
    Message: 'Holds 485 lbf; the groove wall governs.',
    Link: 'https://example.test/#/design?thrust=0.25lbf&yield=45ksi&part=MS16633-1050&shown=MS16633-1050&v=3',
    'Checked bore (in)': '',
    'Cautions from the check': '',
    'Load as read': '0.25 lbf',
    'Location L min (in)': '',
    'Location L max (in)': '',
    'Resulting end play min (in)': '',
    'Resulting end play max (in)': '',
    // Twice the groove's depth of .052 in.
    'Edge margin needed (in)': '0.104',
    'Groove callout': expect.stringMatching(/^GROOVE FOR MS16633-1050 ON Ø.500 SHAFT.*Ø.396-.399/),
  });
  expect(short).toEqual([
    ' two\nlines ',
    'x',
    '',
    '',
    'skipped',
    ...Array(10).fill(''),
    'No retaining ring is named in “x”.',
    ...Array(10).fill(''),
  ]);
  expect([long[4], long.slice(headings.length)]).toEqual(['error', ['extra']]);
});

test('follows the list’s delimiter and decimal mark', () => {
  expect(run('shaft;thrust;family\n25,4;1000;MS3217', { units: 'mm' }).csv).toContain(
    ';25,4;Groove thrust;19,4;23,749;23,850;',
  );
  expect(run('shaft\n1', { decimal: 'comma' }).csv).toContain(';1,000;');
  expect(run('shaft,yield\n1,45000,,').csv).toMatch(/GROOVE FOR[^"]*"\r\n$/);
});

test('the released columns keep their places', () => {
  const [, row] = exported('part,thrust,yield,grooveFactor\nMS3217-3050,100,45000,1.2');
  expect(row[4 + 14]).toMatch(/factor of safety, 1\.2, is below/);
});

describe('a list that was exported before', () => {
  const OURS = 22;
  const LIST = 'part,thrust (lbf)\nMS3217-3050,100';
  const BARE = 'part,thrust\nMS3217-3050,100';
  const FIRST_RELEASE = [
    'Verdict,Checked part,Checked shaft (mm),Governing check,Margin,Groove diameter min (mm),Groove diameter max (mm),Groove width min (mm),Groove width max (mm),Rests on inferred figures,Substitutes,Message,Link',
    'pass,MS3217-3050,12.70,Groove thrust,11.3,11.837,11.912,1.423,1.524,groove width,,Holds.,https://example.test/#/design?v=1',
  ];
  const [headings, cells] = FIRST_RELEASE;
  const raised = 'part,thrust\nMS3217-3050,9000';

  test.each([
    ['as it was exported', run(LIST, { units: 'mm' }).csv.replace(' (lbf)', '').replace(',100,', ',9000,')],
    ['by the first release', `part,thrust,${headings}\nMS3217-3050,9000,${cells}`],
    [
      'twice',
      `part,thrust,${headings},${headings.replaceAll('(mm)', '(in)')}\nMS3217-3050,9000,${cells},${cells}`,
    ],
    [
      'with its verdict moved',
      `Verdict,part,thrust,${headings.slice(8)}\npass,MS3217-3050,9000,${cells.slice(5)}`,
    ],
    [
      'with columns deleted',
      'part,thrust,Verdict,Checked part,Margin\nMS3217-3050,9000,pass,MS3217-3050,11.3',
    ],
  ])('has its results replaced: %s', (_, source) => {
    expect(statusesOf(source)).toEqual(['fail']);
    expect(exported(source)).toEqual(exported(raised));
    expect(run(source).columns.map(({ heading }) => heading)).toEqual(['part', 'thrust']);
  });

  test('is asked about if its bare loads were read in another unit', () => {
    expect(statusesOf(run(BARE, { columns: { thrust: 'thrust kN' } }).csv)).toEqual(['question']);
  });

  test('keeps the user’s columns that share our names', () => {
    const own = [
      ['part', 'thrust', 'Margin', 'Message', 'Link', 'Verdict'],
      ['MS3217-3050', '100', '0.3', 'Ask stores', 'https://example.test/shop', 'pass'],
    ];
    const once = exported(Papa.unparse(own));
    expect(once.map((row) => row.slice(0, -OURS))).toEqual(own);
    expect(exported(Papa.unparse(once))).toEqual(once);
    const [, row] = exported(`part,${headings},Link,Cautions\nMS3217-3050,${cells},mine,sharp`);
    expect(row.slice(0, -OURS)).toEqual(['MS3217-3050', 'mine', 'sharp']);
  });
});

test('the rows above the header are kept', () => {
  const [title, headings] = exported('Winch drive,,\npart,thrust (N),Qty\nDIN 471-20,900,1');
  expect([title[0], headings[0]]).toEqual(['Winch drive', 'part']);
});

test('a stack gives L and the end play', () => {
  const [headings, row] = exported('Part,Stack min (mm),Stack max (mm)\nDIN 471-20,29.9,30', { units: 'mm' });
  const at = (heading) => Number(row[headings.indexOf(`${heading} (mm)`)]);
  // The ring is 1.14 to 1.20 mm thick, and L has a tolerance of 0.1 mm.
  expect(
    ['Location L min', 'Location L max', 'Resulting end play min', 'Resulting end play max'].map(at),
  ).toEqual([31.2, 31.3, 0, 0.26]);
  expect(row.at(-1)).toContain('OUTER WALL 31.2-31.3 FROM SHOULDER');
});

test('a callout is the same whether it is made at once or on demand', () => {
  const list = 'part,bearing,thrust (N),Groove width\nDIN 471-20,,900,\n,6205,40000,\nSH-50,,90,0.02';
  for (const version of [2, 3])
    expect(run(list, { version, callouts: true }).csv).toBe(run(list, { version }).csv);
});
