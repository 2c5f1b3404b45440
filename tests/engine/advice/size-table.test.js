import { describe, expect, test } from 'vitest';
import { catalogueOf, isTolerance } from '../../../src/engine/advice/size-table.ts';
import { materials } from '../../../src/engine/design/materials.ts';
import { expectAbout, part } from '../../support/engine.js';

describe('catalogue', () => {
  const { standard } = part('MS16633-3050');

  test('puts capacities for the chosen material after the size', () => {
    const { columns, rows } = catalogueOf(
      standard,
      materials.find(({ id }) => id === '304'),
    );
    expect(columns.slice(0, 5).map(({ label, kind }) => `${label} ${kind}`)).toEqual([
      'Shaft diameter length',
      'Ring thrust force',
      'Groove thrust force',
      'Speed speed',
      'Groove diameter length',
    ]);
    const { cells } = rows.find(({ size }) => size.diameter === 0.5);
    expectAbout(cells['groove-thrust'].figure.value, 323.46); // 485.19 × 30 / 45
    expect(cells['groove-thrust']).toMatchObject({
      grade: 'calculated',
      origin: 'MS16633 note 3(c), for MS16633-3050 against a sharp corner.',
    });
    expect(cells['ring-impact']).toBeUndefined();
    expect(rows[0].cells.speed.origin).toMatch(/corner: not listed for so small/);
    expect(catalogueOf(part('MS3216-3025').standard).columns.map(({ id }) => id)).not.toContain('speed');
  });

  test('gives each cell its grade and origin', () => {
    const { cells } = catalogueOf(standard).rows.find(({ size }) => size.diameter === 0.875);
    expect(cells.groove_dia).toMatchObject({
      grade: 'sheet',
      origin: 'MS16633 revision D with amendment 1 (2014).',
    });
    expect(cells.free_dia).toMatchObject({
      grade: 'published',
      origin: expect.stringMatching(/^Machinery's Handbook.*: the copy of the sheet reads/),
    });
    expect(cells.clearance_dia).toMatchObject({
      grade: 'inferred',
      origin: expect.stringMatching(/5 % over the ring’s outside/),
    });
  });
});

test('a tolerance column is known by the end of its name', () => {
  const ids = ['free_dia_plus', 'free_dia_minus', 'thickness_tol', 'free_dia', 'tolerance', 'gap_tol_class'];
  expect(ids.filter((id) => isTolerance({ id }))).toEqual(ids.slice(0, 3));
});
