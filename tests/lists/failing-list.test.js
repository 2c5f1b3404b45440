import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { check } from '../../src/cli/check-command.ts';
import { encode } from '../support/encodings.js';
import { workbook } from '../support/workbook.js';

/** In mild steel, each of these rings holds between 1 and 20 kN. So 120 N passes and 60 kN fails. */
const RINGS = ['DIN 471-20', 'DIN 471-25', 'DIN 472-30', 'MS16624-1075'];
const NEWTONS_IN = { N: 1, kN: 1000, lbf: 4.448 };

const REMARKS = {
  'utf-8': 'Größe 軸',
  'utf-16le': 'Größe 軸',
  'windows-1252': 'Größe – Ø',
  'windows-1251': 'Кольцо',
  'shift-jis': '表示ポンプ',
  gbk: '名称数量',
};

const lists = fc.record({
  passing: fc.array(fc.constantFrom(...RINGS), { maxLength: 3 }),
  failing: fc.constantFrom(...RINGS),
  failingAt: fc.nat(3),
  newtons: fc.integer({ min: 60, max: 400 }).chain((kN) => fc.constantFrom(kN * 1000, kN * 1000 + 500)),
  unit: fc.constantFrom(...Object.keys(NEWTONS_IN)),
  unitIn: fc.constantFrom('cell', 'heading', 'row above', 'row below', 'title', 'remark', 'format'),
  mark: fc.constantFrom('.', ','),
  grouped: fc.boolean(),
  order: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
  header: fc.constantFrom('top', 'foot', 'repeated'),
  gaps: fc.boolean(),
  dittos: fc.boolean(),
  type: fc.constantFrom('delimited', 'delimited', 'markdown', 'workbook'),
  delimiter: fc.constantFrom(',', ';', '\t', '|'),
  declared: fc.boolean(),
  newline: fc.constantFrom('\n', '\r\n', '\r'),
  encoding: fc.constantFrom(...Object.keys(REMARKS)),
  flags: fc.constantFrom([], ['--units', 'mm'], ['--units', 'in'], ['--rules', '3'], ['--json']),
});

function loadCell(newtons, { unit, unitIn, mark, grouped, type }) {
  const value = Number((newtons / NEWTONS_IN[unit]).toFixed(2));
  if (type === 'workbook' && unitIn === 'format') return { v: value, format: `0.0" ${unit}"` };
  if (type === 'workbook' && unitIn !== 'cell') return value;
  const digits = value.toLocaleString(mark === ',' ? 'de-DE' : 'en-US', { useGrouping: grouped });
  return unitIn === 'cell' || unitIn === 'format' ? `${digits} ${unit}` : digits;
}

function layOut(list) {
  const { passing, failing, failingAt, newtons, unit, unitIn, order, header, gaps, dittos, encoding, type } =
    list;
  const arrange = (cells) => order.map((column) => cells[column]);
  const remark = unitIn === 'remark' ? `load in ${unit}` : REMARKS[encoding];
  const loads = passing.map((ring) => [ring, 120]).toSpliced(failingAt, 0, [failing, newtons]);
  const rows = loads.map(([ring, load], index) =>
    arrange([String(index + 1), ring, loadCell(load, list), dittos && index ? '"' : remark]),
  );
  const headings = arrange(['Item', 'Part', unitIn === 'heading' ? `Thrust (${unit})` : 'Thrust', 'Remarks']);
  const titles =
    unitIn === 'title' || (unitIn === 'row above' && type === 'markdown')
      ? [[`Winch, loads in ${unit}`]]
      : [];
  const units = arrange(['', '', unit, '']);
  const rule = headings.map(() => '---');
  if (type === 'markdown')
    return { titles, table: [headings, rule, ...(unitIn === 'row below' ? [units] : []), ...rows] };
  const head = { 'row above': [units, headings], 'row below': [headings, units] }[unitIn] ?? [headings];
  const table = {
    top: [...head, ...rows],
    foot: [...rows, ...head],
    repeated: [...head, rows[0], headings, ...rows.slice(1)],
  }[header];
  return { titles, table: gaps ? table.flatMap((row) => [row, []]) : table };
}

function textOf({ titles, table }, { type, delimiter, declared }) {
  if (type === 'markdown') return [...titles, '', ...table.map((cells) => `| ${cells.join(' | ')} |`)];
  // A ditto mark is left bare, as a copied table has it.
  const written = (cell) => (cell === '"' ? cell : Papa.unparse([[cell]], { delimiter }));
  const lines = [...titles, ...table].map((cells) => cells.map(written).join(delimiter));
  return declared ? [`sep=${delimiter}`, ...lines] : lines;
}

function fileOf(list) {
  const layout = layOut(list);
  if (list.type === 'workbook') return workbook([{ rows: [...layout.titles, ...layout.table] }]);
  const text = textOf(layout, list).join(list.newline);
  return list.encoding.startsWith('utf')
    ? Buffer.from(`\ufeff${text}`, list.encoding)
    : encode(text, list.encoding);
}

const run = (list) => check(['-', ...list.flags], { stdin: () => [fileOf(list)] });

test('a list with a failing ring never exits 0, however it is written', async () => {
  const neverPasses = async (list) => {
    const { code, stdout } = await run(list);
    expect(code, stdout).not.toBe(0);
  };
  await fc.assert(fc.asyncProperty(lists, neverPasses), { seed: 471, numRuns: 1000 });
}, 60_000);

// Refusing every file would also satisfy the property above.
test('where its unit and decimal mark are plain, that ring fails and the others pass', async () => {
  const plainLists = lists
    .filter(({ unitIn }) => ['cell', 'heading', 'format'].includes(unitIn))
    .map((list) => ({ ...list, grouped: false, flags: ['--json'] }));
  const failsOnce = async (list) => {
    const statuses = JSON.parse((await run(list)).stdout).rows.map(({ status }) => status);
    expect(statuses).toEqual(list.passing.map(() => 'pass').toSpliced(list.failingAt, 0, 'fail'));
  };
  await fc.assert(fc.asyncProperty(plainLists, failsOnce), { seed: 472, numRuns: 400 });
}, 60_000);
