import { describe, expect, test } from 'vitest';
import { check } from '../../../src/cli/check-command.ts';
import { batchForm } from '../../../src/inputs/batch-form.ts';
import { withoutLoadAnswers } from '../../../src/inputs/column-choices.ts';
import { upgraded } from '../../../src/inputs/edit.ts';
import { newWork } from '../../../src/inputs/work.ts';
import { run, statusesOf } from '../../support/batch.js';

/** A 20 mm circlip holds about 5 kN, so 25 passes in N or lbf and fails in kN. */
const RING = 'DIN 471-20';
const BARE = `Part,Thrust\n${RING},25`;

const loadsOf = (source, settings) =>
  run(source, settings).rows.map(({ loads }) => loads?.map(({ value, unit }) => `${value} ${unit}`).join());
const piped = (list, ...flags) => check(['-', ...flags], { stdin: () => [Buffer.from(list)] });

describe('the unit of a load', () => {
  test.each([
    ['in a title', `Winch rings - forces in kN\n\n${BARE}`],
    ['above its heading', `,[kN]\n${BARE}`],
    ['as a letter above its heading', `,N\n${BARE}`],
    ['in a remark', `Part,Thrust,Notes\n${RING},25,value is KN`],
    ['in another row’s remark', `Part,Thrust,Notes\n${RING},25,\nM6 screw,,all loads in tonnes`],
    ['in another heading', `Part,Thrust,Notes (daN)\n${RING},25,\nM6 screw,,x`],
    ['as a mass', `Loads in kg\n\n${BARE}`],
  ])('is asked for where another is named %s', async (_, list) => {
    expect(statusesOf(list)[0]).toBe('question');
    for (const flags of [[], ['--units', 'in']]) expect((await piped(list, ...flags)).code).toBe(2);
    expect((await piped(list, '--map', 'Thrust=thrust kN')).code).toBe(1);
  });

  test.each([
    'N/A',
    'N',
    'tighten to 12 N·m',
    '30 ft-lbs',
    '235 N/mm²',
    'ask Dan',
    'see KN-200',
    'N5000 series',
  ])('is not put in doubt by the remark %j', (remark) => {
    for (const units of ['in', 'mm'])
      expect(statusesOf(`Part,Thrust,Notes\n${RING},25,${remark}`, { units })).toEqual(['pass']);
  });

  test('is not put in doubt by a weight in pounds', () => {
    expect(statusesOf(`Part,Qty,Thrust,Weight (lb)\n${RING},1,25,0.01 lb`, { units: 'mm' })).toEqual([
      'pass',
    ]);
  });

  test('is asked for in a new list, whatever its units and display', () => {
    for (const units of ['in', 'mm']) {
      const { rows, columns } = run(BARE, { units, bareLoads: undefined });
      expect([rows[0].status, rows[0].loads, Boolean(columns[1].unitQuestion)]).toEqual([
        'question',
        undefined,
        true,
      ]);
    }
  });

  test('is taken as before in a released list, which says so and keeps it when edited', () => {
    const { rows, notes } = run(BARE, { version: 2, bareLoads: undefined });
    expect([rows[0].status, notes]).toEqual([
      'pass',
      ['Numbers with no unit under “Thrust” are read in lbf.'],
    ]);
    expect(upgraded(batchForm, newWork({ rows: BARE }, 'in', 2)).inputs.bareLoads).toBe('1');
  });

  test('is not asked for where no ring has a load', () => {
    const list = `Part,Qty,Thrust\n${RING},1,0\nM6 screw,4,300`;
    expect(run(list, { bareLoads: 'asked' }).columns.filter(({ unitQuestion }) => unitQuestion)).toEqual([]);
  });

  test('follows the other cells of its column, if they agree and the user has stated no other', () => {
    const list = `${BARE}\n${RING},2 kN`;
    expect(loadsOf(list, { bareLoads: 'asked' })).toEqual(['25 kN', '2 kN']);
    expect(statusesOf(list, { bareLoads: 'stated' })).toEqual(['question', 'pass']);
    expect(statusesOf(`${list}\n${RING},900 N`)).toEqual(['question', 'pass', 'pass']);
  });

  test('follows a units column only where the file names no other', () => {
    const list = `Part,Thrust,Units\n${RING},25,mm`;
    expect(loadsOf(list, { bareLoads: 'asked' })).toEqual(['25 N']);
    expect(statusesOf(`Forces in kN\n\n${list}`)).toEqual(['question']);
  });

  test('is asked for at a margin over 1,000, unless the cell, the heading or the user gave it', () => {
    const light = `Part,Thrust\n${RING},0.5`;
    expect(statusesOf(light)).toEqual(['question']);
    expect(statusesOf(`${light} lbf`)).toEqual(['pass']);
    expect(statusesOf(light.replace('Thrust', 'Thrust (N)'))).toEqual(['pass']);
    expect(statusesOf(light, { columns: { Thrust: 'thrust N' } })).toEqual(['pass']);
  });

  test('cannot be chosen against the heading', () => {
    const columns = { 'Thrust (kN)': 'thrust N' };
    expect(statusesOf(`Part,Thrust (kN)\n${RING},25`, { columns })).toEqual(['question']);
  });

  test('does not pass on to the next list', () => {
    expect(withoutLoadAnswers('Fa=thrust kN comma\nRig=none')).toBe('Fa=thrust\nRig=none');
  });
});

describe('the decimal mark of a load', () => {
  const LIST = `Part,Shaft (mm),Thrust (N)\n${RING},20.0,15.000\n${RING},20.0,700`;

  test('is shown neither by the delimiter nor by another column', async () => {
    expect(statusesOf(LIST)).toEqual(['question', 'pass']);
    expect(await piped(LIST)).toMatchObject({ code: 2, stderr: expect.stringContaining('--decimal comma') });
  });

  test('is the user’s answer', async () => {
    expect(loadsOf(LIST, { columns: { 'Thrust (N)': 'thrust comma' } })).toEqual(['15000 N', '700 N']);
    expect((await piped(LIST, '--decimal', 'comma')).code).toBe(1);
  });

  test('is shown by the other cells of its column', () => {
    expect(loadsOf(`${LIST}.5`)[0]).toBe('15 N');
    expect(loadsOf(LIST.replace('700', '"700,5"'))[0]).toBe('15000 N');
  });

  test('that is in doubt leaves the exported cell as text', () => {
    expect(run(LIST).exported().rows[0][2]).toBe('15.000');
  });
});

test.each(['400/9000', '3/12', '1/2', '400 / 9000 N', '400 N / 9000 N', '2/8 kN', '1.5/8 kN', '+400/-9000'])(
  'the load %j is an error that asks for the peak',
  (load) => {
    expect(run(`Part,Thrust (kN)\n${RING},${load}`).rows[0]).toMatchObject({
      status: 'error',
      message: expect.stringContaining('peak load'),
    });
  },
);

test('halves, quarters and eighths with their own unit are loads', () => {
  const rows = ['1/2 kip', '1-3/4 kN', '⅜ kN'].map((load) => `\n${RING},${load}`);
  expect(loadsOf(`Part,Thrust${rows.join('')}`)).toEqual(['0.5 kip', '1.75 kN', '0.375 kN']);
});

test('the terminal and the JSON give each load as it was read', async () => {
  const list = `Part,Thrust (kN),Speed\n${RING},2.5,1500`;
  expect((await piped(list)).stdout).toMatch(/pass +2\.5.kN +DIN 471.*1,500.rpm/s);
  expect(JSON.parse((await piped(list, '--json')).stdout).rows[0].load).toBe('2.5 kN; 1500 rpm');
});
