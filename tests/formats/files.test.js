import { readFileSync } from 'node:fs';
import { beforeEach, describe, expect, test } from 'vitest';
import { catalogueOf } from '../../src/engine/advice/size-table.ts';
import { calloutOf } from '../../src/formats/callout.ts';
import { catalogueCsv, filterRows, sortRows } from '../../src/formats/catalogue-view.ts';
import { writeCsv } from '../../src/formats/csv.ts';
import { decodeText } from '../../src/formats/decode-text.ts';
import { designForm, readDesign } from '../../src/formats/design-form.ts';
import { checkDesignsFileSize, readDesignsFile, writeDesignsFile } from '../../src/formats/designs-file.ts';
import { fileName } from '../../src/formats/file-name.ts';
import { restoreDesign, restoreDraft } from '../../src/formats/stored.ts';
import { part, ringOf } from '../support/engine.js';

const EXPORT = readFileSync('tests/fixtures/v1/export.json');
const [SAVED] = JSON.parse(EXPORT).designs;
const fileWith = (changes) => Buffer.from(JSON.stringify({ ...JSON.parse(EXPORT), ...changes }));

describe('saved designs', () => {
  test('a version 1 export opens whole, and writes back the same', () => {
    const { designs, skipped } = readDesignsFile(EXPORT);
    expect(skipped).toEqual([]);
    expect(JSON.parse(writeDesignsFile(designs))).toEqual(JSON.parse(EXPORT));
    expect(designs.map(({ inputs, units }) => readDesign(inputs, units).design)).toMatchObject([
      { shaft: 1, thrust: 2000, yield: 45_000, part: { number: 'MS3217-1098' } },
      { shaft: 0.5, thrust: expect.closeTo(224.809, 3), finish: 'cres', sideFit: true },
    ]);
  });

  test('a version 1 draft opens whole', () => {
    const draft = JSON.parse(
      JSON.parse(readFileSync('tests/fixtures/v1/storage.json'))['ringseat:draft:design'],
    );
    expect(restoreDraft(designForm, draft)).toEqual({ record: draft });
    expect(restoreDraft(designForm, { ...draft, edited: undefined }).problem).toBe('corrupt');
  });

  test.each([
    [{ version: 2 }, 'newer'],
    [{ inputs: { shaft: '1', torque: '5' } }, 'newer'],
    [{ version: '2' }, 'corrupt'],
    [{ version: 0 }, 'corrupt'],
    [{ inputs: { shaft: 1 } }, 'corrupt'],
    [{ units: 'cm' }, 'corrupt'],
    [{ name: '' }, 'corrupt'],
    [{ name: 'x'.repeat(201) }, 'corrupt'],
    [{ id: 'a b' }, 'corrupt'],
    [{ savedAt: 'then' }, 'corrupt'],
  ])('an entry with %j is %s', (changes, problem) => {
    expect(restoreDesign({ ...SAVED, ...changes })).toEqual({ problem });
  });

  test('bad entries are named, and the rest import', () => {
    expect(readDesignsFile(fileWith({ designs: [null, SAVED, { version: 9 }, 5] }))).toEqual({
      designs: [SAVED],
      skipped: ['Design 1 is damaged.', 'Design 3 is from a newer version.', 'Design 4 is damaged.'],
    });
  });

  test.each([
    [EXPORT.subarray(0, 200), /not valid JSON/],
    [Buffer.from(String(EXPORT), 'latin1'), /not in UTF-8/],
    [Buffer.from('null'), /not a file of saved designs/],
    [Buffer.from('5'), /not a file of saved designs/],
    [fileWith({ format: undefined }), /not a file of saved designs/],
    [fileWith({ format: 'ringseat-result' }), /not a file of saved designs/],
    [fileWith({ version: 2 }), /newer version/],
    [fileWith({ version: undefined }), /damaged/],
    [fileWith({ version: 0 }), /damaged/],
    [fileWith({ designs: undefined }), /damaged/],
    [fileWith({ designs: {} }), /damaged/],
    [new Uint8Array(10_000_001), /10 MB/],
  ])('bad file %# is refused', (bytes, message) => {
    expect(() => readDesignsFile(bytes)).toThrow(message);
  });

  test('10 MB itself is allowed', () => {
    expect(() => checkDesignsFileSize(10_000_000)).not.toThrow();
  });
});

describe('text files', () => {
  const TEXT = 'Größe, 1″';
  const utf16 = (text) => Buffer.from(text, 'utf16le');

  test.each([
    Buffer.from(TEXT),
    Buffer.from(`\ufeff${TEXT}`),
    Buffer.from(`\ufeff\ufeff\ufeff${TEXT}`),
    Buffer.from(`${TEXT}\x1a`),
    utf16(`\ufeff${TEXT}`),
    utf16(`\ufeff${TEXT}`).swap16(),
    utf16(TEXT),
    utf16(TEXT).swap16(),
  ])('encoding %#', (bytes) => {
    expect(decodeText(bytes)).toEqual({ text: TEXT, legacy: false });
  });

  test('a mark settles UTF-16 that has no Latin letters', () => {
    expect(
      [utf16('\ufeff軸径'), utf16('\ufeff軸径').swap16()].map((bytes) => decodeText(bytes).text),
    ).toEqual(['軸径', '軸径']);
  });

  test('Windows-1252, and binary', () => {
    expect(decodeText(Buffer.from('ÿes!', 'latin1')).text).toBe('ÿes!');
    expect(decodeText(Buffer.from('ÿ Größe', 'latin1'))).toEqual({ text: 'ÿ Größe', legacy: true });
    expect(() => decodeText(Buffer.from('PDF data\0 and more'))).toThrow(/not a text file/);
  });
});

test('formula-like cells stay text; signed numbers stay numbers', () => {
  const cells = ['=1+1', '+A1', '-2+3', '@x', ' =1', '\tx', '-40', '+12.55', '-1,5', 'a=b', 'a-1'];
  expect(writeCsv([cells], ';')).toBe(
    `\ufeff"'=1+1";"'+A1";"'-2+3";"'@x";"' =1";"'\tx";-40;+12.55;-1,5;a=b;a-1\r\n`,
  );
  expect(writeCsv([['a,b', 'c']])).toBe('\ufeff"a,b",c\r\n');
});

test('a file name keeps only letters and digits', () => {
  expect(fileName(['MS3217-3098', undefined, '../Größe <b>.exe\n'], 'svg')).toBe(
    'MS3217-3098-Größe-b-exe.svg',
  );
  expect(fileName(['..'], 'csv')).toBe('ringseat.csv');
  expect(fileName(['x'.repeat(300)], 'csv')).toHaveLength(84);
});

test('the callout', () => {
  expect(calloutOf(ringOf('MS3216-3025', 0.25, { widthMin: 0.498, widthMax: 0.502 }), 'in')).toBe(
    'GROOVE FOR MS3216-3025 ON Ø.250 SHAFT (IN): Ø.163-.167 X .055-.060 WIDE, BOTTOM R.005 MAX, RUNOUT .004 FIM TO SHAFT, EDGE MARGIN .085 MIN, OUTER WALL .547-.558 FROM SHOULDER',
  );
  expect(calloutOf(ringOf('MS3217-3098', 1, { thrust: 9000 }), 'mm')).toBe(
    'GROOVE FOR MS3217-3098 ON Ø25.40 SHAFT (MM): Ø23.749-23.850† X 2.185-2.311† WIDE, BOTTOM R0.127 MAX, RUNOUT 0.050† FIM TO SHAFT, EDGE MARGIN 2.363 MIN, FAILS ITS CHECKS († INFERRED)',
  );
  expect(calloutOf(ringOf('MS3216-3025', 0.25, { widthMin: 0.4, widthMax: 0.5 }), 'in')).not.toContain(
    'OUTER WALL',
  );
});

describe('the tables', () => {
  let columns, rows;
  beforeEach(() => void ({ columns, rows } = catalogueOf(part('MS3217-3098').standard)));
  const shafts = (list) => list.map(({ size }) => size.shaft);

  test.each([
    ['1/2', [0.5]],
    ['30 mm', [1.181, 1.188]],
    ['1/2 to 5/8', [0.5, 0.591, 0.625]],
    ['.5..0.6', [0.5, 0.591]],
    ['.5005 TO .6245', [0.5, 0.591, 0.625]],
    ['MS3217-4098', [0.984, 1]],
    ['SHR-50', [0.5]],
    ['MS16633-50', []],
    ['.444', [0.473]],
    ['ms3217-32', [2]],
    ['junk', []],
  ])('filter %j', (filter, expected) => {
    expect(shafts(filterRows(rows, filter, 'in'))).toEqual(expected);
  });

  test('a size in the other units is still found', () => {
    expect([shafts(filterRows(rows, '3/4 to 7/8', 'mm')), shafts(filterRows(rows, '50.8', 'in'))]).toEqual([
      [0.75, 0.787, 0.875],
      [1.969, 2],
    ]);
  });

  test('an inactive number finds its size', () => {
    expect(shafts(filterRows(catalogueOf(part('MS16633-3050').standard).rows, 'MS16633-50', 'in'))).toEqual([
      0.5,
    ]);
  });

  test('sort, with blanks last', () => {
    expect(shafts(sortRows(rows, 'shaft', 'down')).slice(0, 2)).toEqual([2, 1.969]);
    expect(shafts(sortRows(rows, 'lug_height', 'down'))[0]).toBe(1.5);
    expect(shafts(sortRows([...rows].reverse(), 'lug_height', 'up'))[0]).toBe(0.473);
    expect(shafts(sortRows(rows, 'constructor', 'up'))).toEqual(shafts(rows));
  });

  test('export', () => {
    const chosen = columns.filter(({ id }) =>
      ['shaft', 'groove-thrust', 'groove_dia_plus', 'fim', 'lug_height'].includes(id),
    );
    const sample = rows.filter(({ size }) => [1.312, 2].includes(size.shaft));
    expect(catalogueCsv(chosen, sample, 'in', '45 ksi').split('\r\n').slice(0, 3)).toEqual([
      '\ufeffPart number,Shaft diameter (in),Groove thrust (lbf),Groove diameter tolerance above (in),Runout (FIM) (in),Lug height (in),Shaft yield strength,Inferred figures,Figures from makers or handbooks,Warnings',
      'MS3217-3131,1.312,7230,0.002,0.004,0.220,45 ksi,Runout (FIM),Groove diameter tolerance above,',
      'MS3217-3200,2.000,16900,0.003,0.004,,45 ksi,,,',
    ]);
  });
});

test('an unsourced width is flagged wherever it goes', () => {
  const ring = ringOf('MS16628-3125', 1.25, { shaftTol: 0.002 });
  expect(calloutOf(ring, 'in')).toMatch(
    /ON Ø1\.248-1\.250 SHAFT.*\.070-\.073† WIDE \(CONFIRM BEFORE CUTTING\)/,
  );
  const { columns, rows } = catalogueOf(ring.seat.standard);
  const flagged = catalogueCsv(columns, rows, 'in', '')
    .split('\r\n')
    .filter((line) => line.includes('confirm before cutting'));
  expect(flagged.map((line) => line.split(',')[1])).toEqual([
    '1.062',
    '1.125',
    '1.188',
    '1.250',
    '1.312',
    '1.375',
    '1.438',
    '1.500',
  ]);
  expect(calloutOf(ringOf('MS16628-3100', 1), 'in')).not.toMatch(/CONFIRM/);
});
