import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { exported, run, statusesOf } from '../support/batch.js';

test('keeps the user’s columns, with formulas as text, then adds ours', () => {
  const [headings, row, short, long] = exported(
    'Note,part,thrust,yield\n=1+1,MS16633-50,.25,45ksi\n" two\nlines ",x\n,,,,extra',
  );
  expect(Object.fromEntries(headings.map((heading, index) => [heading, row[index]]))).toEqual({
    Note: "'=1+1",
    part: 'MS16633-50',
    thrust: '.25',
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
  });
  expect(short).toEqual([
    ' two\nlines ',
    'x',
    '',
    '',
    'skipped',
    ...Array(10).fill(''),
    'No retaining ring is named in “x”.',
    '',
    '',
    '',
  ]);
  expect([long[4], long.slice(headings.length)]).toEqual(['error', ['extra']]);
});

test('follows the list’s delimiter and decimal mark', () => {
  expect(run('shaft;thrust;family\n25,4;1000;MS3217', { units: 'mm' }).csv).toContain(
    ';25,4;Groove thrust;19,4;23,749;23,850;',
  );
  expect(run('shaft\n1', { decimal: 'comma' }).csv).toContain(';1,000;');
  expect(run('shaft,yield\n1,45000,,').csv).toMatch(/v=3,,\r\n$/);
});

test('cautions have the last column', () => {
  const [, row] = exported('part,thrust,yield,grooveFactor\nMS3217-3050,100,45000,1.2');
  expect(row.at(-1)).toMatch(/factor of safety, 1\.2, is below/);
});

describe('a list that was exported before', () => {
  const OURS = 15;
  const LIST = 'part,thrust\nMS3217-3050,100';
  const FIRST_RELEASE = [
    'Verdict,Checked part,Checked shaft (mm),Governing check,Margin,Groove diameter min (mm),Groove diameter max (mm),Groove width min (mm),Groove width max (mm),Rests on inferred figures,Substitutes,Message,Link',
    'pass,MS3217-3050,12.70,Groove thrust,11.3,11.837,11.912,1.423,1.524,groove width,,Holds.,https://example.test/#/design?v=1',
  ];
  const [headings, cells] = FIRST_RELEASE;
  const raised = 'part,thrust\nMS3217-3050,9000';

  test.each([
    ['as it was exported', run(LIST, { units: 'mm' }).csv.replace(',100,', ',9000,')],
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
