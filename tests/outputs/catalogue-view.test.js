import { beforeEach, describe, expect, test } from 'vitest';
import { catalogueOf } from '../../src/engine/advice/size-table.ts';
import { catalogueCsv, filterRows, sortRows } from '../../src/outputs/catalogue-view.ts';
import { part } from '../support/engine.js';

describe('the tables', () => {
  let columns, rows;
  beforeEach(() => void ({ columns, rows } = catalogueOf(part('MS3217-3098').standard)));
  const shafts = (list) => list.map(({ size }) => size.diameter);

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
    const sample = rows.filter(({ size }) => [1.312, 2].includes(size.diameter));
    expect(catalogueCsv(chosen, sample, 'in', '45 ksi').split('\r\n').slice(0, 3)).toEqual([
      '\ufeffPart number,Shaft diameter (in),Groove thrust (lbf),Groove diameter tolerance above (in),Runout (FIM) (in),Lug height (in),Shaft yield strength,Inferred figures,Figures from makers or handbooks,Warnings',
      'MS3217-3131,1.312,7230,0.002,0.004,0.220,45 ksi,Runout (FIM),Groove diameter tolerance above,',
      'MS3217-3200,2.000,16900,0.003,0.004,,45 ksi,,,',
    ]);
    expect(catalogueCsv(chosen, sample, 'in', '45,000 psi', 'de-DE').split('\r\n')[2]).toBe(
      'MS3217-3200;2,000;16900;0,003;0,004;;45000 psi;;;',
    );
    expect(catalogueCsv(chosen, sample, 'in', '45 ksi', 'C')).toContain('MS3217-3200,2.000,');
  });
});
