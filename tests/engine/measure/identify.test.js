import { describe, expect, test } from 'vitest';
import { identify } from '../../../src/engine/measure/identify.ts';
import { words } from '../../support/engine.js';

const names = (candidates) => candidates.map(({ standard, size }) => `${standard.id} ${size.diameter}`);
const deviations = ({ deviations }) => deviations.map(({ text }) => words(text));

describe('identify', () => {
  test('a .396 × .046 groove on a 1/2 in shaft is an E-ring’s, at the commercial width', () => {
    const { matches, closest, summary } = identify({
      shaft: 0.5,
      groove: 0.396,
      width: 0.046,
      uncertainty: 0,
    });
    expect([names(matches), closest, summary]).toEqual([
      ['MS16633 0.5'],
      [],
      'One ring fits these readings.',
    ]);
    expect(deviations(matches[0])).toEqual([
      'Within limits',
      'Within limits',
      '.001 in under the standard’s, and is the commercial width',
    ]);
  });

  test('4 mm, 3.2 mm and 0.6 mm fit nothing', () => {
    const { matches, closest, summary } = identify({
      shaft: 4 / 25.4,
      groove: 3.2 / 25.4,
      thickness: 0.6 / 25.4,
    });
    expect([matches, closest.length, summary]).toEqual([
      [],
      3,
      'No ring of these standards fits these readings; it may be metric.',
    ]);
    expect(names(closest)[0]).toBe('MS16633 0.156');
    expect(deviations(closest[0])[1]).toBe('.0080 in over the standard’s');
  });

  test('needs a reading', () => {
    expect(identify({ uncertainty: 0.002 })).toBeUndefined();
  });

  test('the uncertainty widens the limits, and no further', () => {
    expect(deviations(identify({ groove: 0.4 }).matches[0])).toEqual([
      '.001 in over the standard’s, within the uncertainty',
    ]);
    expect(identify({ groove: 0.4001 }).matches).toEqual([]);
    expect(names(identify({ groove: 0.402, uncertainty: 0.003 }).matches)).toEqual(['MS16633 0.5']);
    const narrow = (width) => identify({ groove: 0.396, width });
    expect(deviations(narrow(0.045).matches[0])[1]).toBe(
      '.002 in under the standard’s, and is near the commercial width, .046 in',
    );
    expect([narrow(0.0449).matches, narrow(0.06).matches]).toEqual([[], []]);
    expect(deviations(narrow(0.047).matches[0])[1]).toBe('Within limits');
    expect(deviations(identify({ groove: 0.58, width: 0.055 }).matches[0])[1]).toMatch(
      /within the uncertainty/,
    );
    expect(identify({ groove: 0.39 }).matches).toEqual([]);
  });

  test('ranks the nearest first', () => {
    const { matches, summary } = identify({ groove: 0.468, thickness: 0.044, uncertainty: 0.006 });
    expect(names(matches)).toEqual(['MS3217 0.5', 'MS16628 0.5']);
    expect(summary).toMatch(/^2 rings fit/);
    expect(names(identify({ shaft: 0.672, uncertainty: 0.003 }).matches)[0]).toBe('MS16628 0.672');
    expect(names(identify({ groove: 0.631 }).matches).slice(0, 2)).toEqual([
      'MS16628 0.672',
      'MS16628 0.669',
    ]);
  });

  test('allows for plating on any size that can have it', () => {
    const fits = (shaft, thickness) => names(identify({ shaft, thickness, uncertainty: 0 }).matches);
    expect([fits(2, 0.131), fits(2, 0.1311), fits(0.197, 0.019), fits(0.04, 0.012)]).toEqual([
      ['MS3217 2'],
      [],
      ['MS16628 0.197'],
      [],
    ]);
  });

  test('compares the outside size where a table gives one', () => {
    const fits = (shaft, outside) => names(identify({ shaft, outside, uncertainty: 0 }).matches);
    expect(
      [fits(0.744, 1.02), fits(0.744, 1.021), fits(0.744, 0.98), fits(0.744, 0.979)].map(
        ({ length }) => length,
      ),
    ).toEqual([1, 0, 1, 0]);
    expect(fits(0.591, 0.702)).toEqual(['MS3217 0.591']); // .543 + .102 + .057
    expect(fits(0.125, 0.318)).toEqual([]);
    expect(fits(0.125, 0.317)).toEqual(['MS3216 0.125']);
    const { matches } = identify({ shaft: 0.5, outside: 0.8 });
    expect(names(matches)).toEqual(['MS16633 0.5', 'MS16628 0.5']);
    expect(deviations(matches[1])[1]).toBe('Not tabulated, so not compared');
    expect(identify({ outside: 9 }).matches).toEqual([]);
  });
});
