import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { check } from '../../src/cli/check-command.ts';
import { printResults } from '../../src/cli/check-table.ts';
import { workbook } from '../support/workbook.js';

const folder = mkdtempSync(join(tmpdir(), 'ringseat-check-'));
afterAll(() => rmSync(folder, { recursive: true }));

const LIST = 'part,thrust\nMS3217-3050,100\nMS3217-3050,';
const piped = (list, ...flags) => check(['-', ...flags], { stdin: () => [Buffer.from(list)] });
async function json(list, ...flags) {
  const { code, stdout } = await piped(list, '--json', ...flags);
  const printed = JSON.parse(stdout);
  return { code, ...printed, statuses: printed.rows.map(({ status }) => status) };
}

test.each([
  [LIST, 0, ['pass', 'no load']],
  [`${LIST}9000`, 1, ['pass', 'fail']],
  ['shaft,thrust\n39,1', 1, ['fail']],
  ['part\nMS3217-3098', 1, ['question']],
  ['shaft\nx', 1, ['error']],
  ['', 2, []],
])('%j exits %i', async (list, code, statuses) => expect(await json(list)).toMatchObject({ code, statuses }));

test('an unknown column exits 2 and names the flags, which settle it', async () => {
  const list = 'part,Pull (kN),\nMS3217-3050,40,A';
  const { code, stderr } = await piped(list);
  expect(code).toBe(2);
  expect(stderr).toMatch(/--map "Pull \(kN\)=INPUT".*--dismiss "Column 3"/s);
  expect(await json(list)).toMatchObject({
    code: 2,
    statuses: ['question'],
    error: expect.stringContaining('--map'),
  });
  expect((await piped(list, '--map', 'pull (kN)=thrust', '--dismiss', 'Column 3')).code).toBe(1);
  expect((await piped(list, '--dismiss', 'Pull (kN)', '--dismiss', 'Column 3')).code).toBe(0);
});

test.each([
  ['--dismiss', 'Colour'],
  ['--map', 'thrust=push'],
  ['--map', 'thrust=thrust mm'],
  ['--map', 'thrust=rpm', '--dismiss', 'thrust'],
  ['--units', 'ft'],
  ['--material', 'cheese'],
  ['--decimal', 'dot'],
  ['--sheet', 'Rings'],
  ['--out', 'list.pdf'],
  ['--out', join(folder, 'missing', 'list.csv')],
  ['--colour'],
])('%s %s is refused by name', async (...flags) => {
  const error = expect.stringContaining(flags.findLast((flag) => flag.startsWith('--')));
  expect(await json(LIST, ...flags)).toMatchObject({ code: 2, rows: [], error });
});

test('units, material, decimal mark and sheet are taken', async () => {
  const bytes = workbook([
    { name: 'A', rows: [['shaft'], [1]] },
    {
      name: 'B',
      rows: [
        ['shaft', 'thrust'],
        [25.4, '2.000'],
      ],
    },
  ]);
  const { rows } = await json(
    bytes,
    '--sheet',
    'B',
    '--units',
    'mm',
    '--material',
    '304',
    '--decimal',
    'comma',
  );
  expect(rows[0]).toMatchObject({
    line: 2,
    shaft: 25.4,
    link: expect.stringContaining('thrust=2000N&material=304'),
  });
});

test('--out writes either format, but never over the list', async () => {
  const [list, link, csv, xlsx] = ['a.csv', 'link.csv', 'b.csv', 'b.xlsx'].map((name) => join(folder, name));
  writeFileSync(list, LIST);
  symlinkSync(list, link);
  for (const out of [list, link]) expect((await check([list, '--out', out], {})).code).toBe(2);
  expect(readFileSync(list, 'utf8')).toBe(LIST);
  for (const out of [csv, xlsx]) {
    await check([list, '--out', out], {});
    expect((await json(readFileSync(out))).statuses).toEqual(['pass', 'no load']);
  }
});

test('the table fits, says a shared caution once, and neutralises the user’s text', async () => {
  const { stdout } = await piped(`${LIST}\n\x1b[2J\u202ex\x9b,1`);
  expect(Math.max(...stdout.split('\n').map(({ length }) => length))).toBeLessThanOrEqual(80);
  expect(stdout.match(/No shaft material/g)).toHaveLength(1);
  expect(stdout).toContain('\\u001b[2J\\u202ex');
  const hostile = 'part,\x1b]0;x\x07\n\u202e\x9b,\x1b[1m';
  for (const { stdout, stderr } of [await piped(hostile), await piped(hostile, '--json')])
    expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
});

test('skipped rows are counted, not listed', () => {
  const rows = [
    { line: 2, status: 'skipped', part: 'Washer', message: '' },
    { line: 3, status: 'pass', part: 'Ring', message: '' },
  ];
  const text = printResults(
    rows,
    { notes: [], cautions: [], columns: [], counts: { checked: 1, skipped: 1, headings: 2, blank: 3 } },
    'in',
    80,
  );
  expect(text).toContain('The file has 7 rows: 1 checked, 1 skipped, 2 headings and 3 blank.');
  expect(text).not.toContain('Washer');
});

test.each([
  ['part\nDIN 471-20', /18\.87-19\.00.*in millimetres/s],
  ['shaft (mm),thrust\n20,1 kN', /in millimetres/],
  ['part,thrust\nDIN 471-20,100', /in inches.*--units mm/s],
  ['part\nDIN 471-20\nSH-50', /in inches(?!.*--units)/s],
])('with no --units, %j is printed as %s', async (list, printed) =>
  expect((await piped(list)).stdout).toMatch(printed),
);

test('the units of the JSON, and those that are asked for, do not depend on the list', async () => {
  expect((await json('part\nDIN 471-20')).units).toBe('in');
  expect((await piped('part\nDIN 471-20', '--units', 'in')).stdout).toMatch(/in inches(?!.*--units)/s);
});

test('a mistyped ring with no load fails the check', async () =>
  expect(await json('part\nSH-50\nMS1663-1025')).toMatchObject({
    code: 1,
    statuses: ['no load', 'question'],
  }));

test('the command keeps to version 2 unless given --rules 3, and says when that would differ', async () => {
  const list = 'bearing,thrust\n608,50 N\n6205,50 N';
  const released = await json(list);
  expect(released.rows.map(({ part, link }) => [part, link.slice(-3)])).toEqual([
    ['DIN6799-6', 'v=2'],
    ['DIN471-25', 'v=2'],
  ]);
  expect(released.notes).toEqual([expect.stringMatching(/--rules 3.* would differ in row 2\.$/)]);
  const newest = await json(list, '--rules', '3');
  expect([newest.rows.map(({ part }) => part), newest.notes]).toEqual([['DIN471-8', 'DIN471-25'], []]);
  expect((await json(LIST)).notes.join()).not.toContain('--rules');
  expect(await json(list, '--rules', '4')).toMatchObject({
    code: 2,
    error: expect.stringMatching(/^--rules/),
  });
});
