import { describe, expect, test } from 'vitest';
import { openList } from '../../../../src/lists/files/read-list.ts';
import { workbook } from '../../../support/workbook.js';

const RING = 'DIN 471-20';
const HEADER = ['part', 'thrust', 'price'];

const rowsOf = async (sheet, options) => (await openList(workbook([sheet], options))).rows;
const cellsOf = async (sheet, options) => (await rowsOf(sheet, options)).map(({ cells }) => cells.join());
const doubtsOf = async (sheet, options) => (await rowsOf(sheet, options)).map(({ doubt }) => doubt);
const merged = (...ranges) =>
  `<mergeCells>${ranges.map((ref) => `<mergeCell ref="${ref}"/>`).join('')}</mergeCells>`;

describe('merged cells', () => {
  const rows = [HEADER, [RING, 9000, 1], [RING, 10, 2]];

  test.each([
    [['B2:B3'], [`${RING},9000,1`, `${RING},9000,2`]],
    [['A3:C3'], [`${RING},9000,1`, `${RING},,`]],
    [['A2:A3', 'B2:B3', 'C2:C3'], [`${RING},9000,1`]],
  ])('the values hidden under %j are not read', async (ranges, expected) => {
    expect(await cellsOf({ rows, after: merged(...ranges) })).toEqual(expected);
  });

  test('a number merged across into an input’s column is doubted', async () => {
    const sheet = {
      rows: [['part', 'qty', 'thrust'], [RING, 9000], ['Gearbox']],
      after: merged('B2:C2', 'A3:C3'),
    };
    expect(await doubtsOf(sheet)).toEqual([expect.stringMatching(/9000.*merged/), undefined]);
  });
});

describe('a conditional format', () => {
  const rows = [HEADER, [RING, 30, 1], [RING, 40, 2]];
  const style = (code) => `<dxf><numFmt numFmtId="170" formatCode="${code}"/></dxf>`;
  const styles = `<dxfs><dxf><font/></dxf>${style('0.00')}${style('0&quot; kN&quot;')}</dxfs>`;
  const rule = (range, id) =>
    `<conditionalFormatting sqref="${range}"><cfRule dxfId="${id}"/></conditionalFormatting>`;
  const extended = `<extLst><x14:conditionalFormatting><x14:cfRule>${style('0\\k\\N')}</x14:cfRule><xm:sqref>B3</xm:sqref></x14:conditionalFormatting></extLst>`;

  test.each([
    ['that shows a unit is doubted', rule('A9 B3:B9', 2), [false, true]],
    ['on a whole column is too', rule('B:B', 2), [true, true]],
    ['of Excel’s later kind is too', extended, [false, true]],
    ['that only colours or rounds is not', rule('B2:B3', 0) + rule('B2:B3', 1), [false, false]],
    ['on a price is not', rule('C2:C3', 2), [false, false]],
  ])('%s', async (_, after, expected) => {
    expect((await doubtsOf({ rows, after }, { styles })).map(Boolean)).toEqual(expected);
  });
});

test('a number shown in thousands is read so, and doubted unless its heading is in thousands', async () => {
  const under = (heading) => ({
    rows: [
      ['part', heading],
      [RING, { v: 42_500, format: '#,##0.0,' }],
    ],
  });
  expect(await rowsOf(under('Thrust (kN)'))).toMatchObject([{ cells: [RING, '42.5'] }]);
  expect(await doubtsOf(under('Thrust (kN)'))).toEqual([undefined]);
  expect(await doubtsOf(under('Thrust (N)'))).toEqual([expect.stringMatching(/shows 42500 as 42.5/)]);
});

test('rows and cells with no address follow the one before', async () => {
  const xml = `<row><c t="inlineStr"><is><t>${RING}</t></is></c><c/><c><v>7</v></c></row><row><c r="B3"><v>5</v></c><c><v>6</v></c></row>`;
  expect(await cellsOf({ rows: [HEADER], xml })).toEqual([`${RING},,7`, ',5,6']);
});

test('a text is its runs, without their phonetic guide', async () => {
  const runs = '<r><t>9</t></r>\n<r><t><![CDATA[0 kN]]></t></r><rPh><t>x</t></rPh>';
  const xml = `<row><c t="s"><v>0</v></c><c t="inlineStr"><is>${runs}</is></c><c t="s"><v>1</v></c></row>`;
  const strings = `<si>${runs}</si><si><t>a_x0009_b_x005F_x0041_</t></si>`;
  expect(await cellsOf({ rows: [HEADER], xml }, { strings })).toEqual(['90 kN,90 kN,a\tb_x0041_']);
});

test.each([
  ['Bolt_x1000_b', 'Bolt_x1000_b'],
  ['Rev_x0020_B', 'Rev B'],
])('the sheet written as %s opens as %s', async (name, shown) => {
  expect((await openList(workbook([{ name, rows: [HEADER, [RING]] }]), shown)).rows).toHaveLength(1);
});

// 1 January 2000 is day 36,526 from 1900, and 1,462 fewer from 1904.
test.each([
  [{ v: 36_526, format: 14 }, ''],
  [{ v: 36_526, format: 57 }, ''],
  [{ v: 36_526, format: '[$-411]yyyy"年"m"月"d"日"' }, ''],
  [{ v: '2000-01-01T00:00:00', t: 'd' }, ''],
  [{ v: 35_064, format: 14 }, '<workbookPr date1904="1"/>'],
  [{ v: 35_064, format: 14 }, '<workbookPr date1904="true"/>'],
])('%j %s is 1 January 2000', async (cell, calc) => {
  const [{ cells, typed }] = await rowsOf({ rows: [HEADER, [RING, 1, cell]] }, { calc });
  expect([cells[2], typed[2].value]).toEqual(['2000-01-01', new Date('2000-01-01')]);
});
