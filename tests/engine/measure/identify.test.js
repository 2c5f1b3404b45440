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
    expect([names(matches), closest, words(summary)]).toEqual([
      ['MS16633 0.5'],
      [],
      'One ring in these tables fits.',
    ]);
    expect(deviations(matches[0])).toEqual([
      'Within limits',
      'Within limits',
      '.001 in under the limit, and is the commercial width',
    ]);
  });

  test('4 mm, 3.2 mm and 0.6 mm are the E-clip for a 3.2 mm groove', () => {
    const { matches, settled } = identify({ shaft: 4 / 25.4, groove: 3.2 / 25.4, thickness: 0.6 / 25.4 });
    expect([matches.map(({ standard, size }) => [standard.id, size.code]), settled]).toEqual([
      [['DIN6799', '3.2']],
      true,
    ]);
  });

  test('1.625, 1.529 and .068 are the plain ring', () => {
    expect(names(identify({ shaft: 1.625, groove: 1.529, width: 0.068 }).matches)).toEqual(['MS16624 1.625']);
  });

  test('lists the plain ring before the bowed, and says that the width decides', () => {
    const { matches, settled, summary } = identify({ shaft: 0.5, groove: 0.468, thickness: 0.035 });
    expect([names(matches), settled]).toEqual([['MS16624 0.5', 'MS16628 0.5'], false]);
    expect(words(summary)).toMatch(
      /^2 rings fit.* The groove’s width decides: .039 in to .* plain; .055 in† to .* bowed/,
    );
  });

  test('a groove larger than its diameter is in a bore, in whichever field that was typed', () => {
    const typed = { groove: 49.5 / 25.4, width: 1.9 / 25.4 };
    const [asShaft, asBore] = ['shaft', 'housing'].map((key) => identify({ ...typed, [key]: 47 / 25.4 }));
    for (const { matches } of [asShaft, asBore])
      expect(matches.map(({ standard, size }) => `${standard.id} ${size.code}`)).toEqual(['DIN472 47']);
    expect(words(asShaft.summary)).toMatch(/^The groove is larger than the diameter, so it is in a bore/);
    expect(words(asBore.summary)).toBe('One ring in these tables fits.');
  });

  test('takes a loose ring’s free diameter, and is not sure on two readings', () => {
    const { matches, settled, summary } = identify({
      free: 18.5 / 25.4,
      thickness: 1.18 / 25.4,
      uncertainty: 0,
    });
    expect([matches.map(({ standard, size }) => `${standard.id} ${size.code}`)[0], settled]).toEqual([
      'DIN471 20',
      false,
    ]);
    expect(words(summary)).not.toBe('One ring in these tables fits.');
  });

  test('with no match, says what the tables lack', () => {
    expect(words(identify({ shaft: 20 }).summary)).toMatch(
      /^The diameter beside the groove is outside these tables/,
    );
    const { matches, closest, summary } = identify({
      shaft: 40 / 25.4,
      groove: 37.5 / 25.4,
      thickness: 2.5 / 25.4,
      width: 2.65 / 25.4,
    });
    expect([matches, closest.length]).toEqual([[], 3]);
    expect(words(summary)).toMatch(/leave out heavy-series DIN/);
  });

  test('needs a reading', () => {
    expect(identify({ uncertainty: 0.002 })).toBeUndefined();
  });

  test('the uncertainty widens the limits, and no further', () => {
    expect(deviations(identify({ shaft: 0.5, groove: 0.4 }).matches[0])).toEqual([
      'Within limits',
      '.001 in over the limit, within the uncertainty',
    ]);
    expect(identify({ shaft: 0.5, groove: 0.4001 }).matches).toEqual([]);
    expect(names(identify({ shaft: 0.5, groove: 0.402, uncertainty: 0.003 }).matches)).toEqual([
      'MS16633 0.5',
    ]);
    const narrow = (width) => identify({ shaft: 0.5, groove: 0.396, width });
    expect(deviations(narrow(0.045).matches[0])[2]).toBe(
      '.002 in under the limit, and is near the commercial width, .046 in',
    );
    expect([narrow(0.0449).matches, narrow(0.07).matches]).toEqual([[], []]);
    expect(deviations(narrow(0.047).matches[0])[2]).toBe('Within limits');
    expect(deviations(identify({ shaft: 0.75, groove: 0.58, width: 0.055 }).matches[0])[2]).toMatch(
      /within the uncertainty/,
    );
    expect(identify({ shaft: 0.5, groove: 0.38 }).matches).toEqual([]);
  });

  test('ranks the commonest first, and then the nearest', () => {
    const { matches } = identify({ shaft: 0.5, groove: 0.468, thickness: 0.044, uncertainty: 0.006 });
    expect(names(matches)).toEqual(['MS16624 0.5', 'MS3217 0.5', 'MS16628 0.5']);
    const bowed = (readings) =>
      names(identify(readings).matches).filter((name) => name.startsWith('MS16628'));
    expect(bowed({ shaft: 0.669, uncertainty: 0.003 })).toEqual(['MS16628 0.669', 'MS16628 0.672']);
    expect(bowed({ groove: 0.631 })).toEqual(['MS16628 0.672', 'MS16628 0.669']);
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
    const compared = ({ deviations }) => deviations.every(({ limits }) => limits);
    const fits = (shaft, outside) =>
      names(identify({ shaft, outside, uncertainty: 0 }).matches.filter(compared));
    expect(
      [fits(0.744, 1.02), fits(0.744, 1.021), fits(0.744, 0.98), fits(0.744, 0.979)].map(
        ({ length }) => length,
      ),
    ).toEqual([1, 0, 1, 0]);
    expect(fits(0.591, 0.702)).toEqual(['MS3217 0.591']); // .543 + .102 + .057
    expect(fits(0.125, 0.318)).toEqual([]);
    expect(fits(0.125, 0.317)).toEqual(['MS3216 0.125']);
    const { matches } = identify({ shaft: 0.5, outside: 0.8 });
    expect(names(matches)[0]).toBe('MS16633 0.5');
    expect(deviations(matches.at(-1))[1]).toBe('Not tabulated, so not compared');
    expect(identify({ outside: 30 }).matches).toEqual([]);
  });
});

test.each([
  [{ shaft: 1 }, ['shaft']],
  [{ housing: 1 }, ['bore']],
  [{ housing: 1, groove: 1, uncertainty: 0.1 }, ['bore']],
  [{ shaft: 1, groove: 1, uncertainty: 0.1 }, ['shaft']],
  [{ housing: 1, groove: 0.94, uncertainty: 0.2 }, ['shaft']],
  [{ groove: 1, uncertainty: 0.1 }, ['bore', 'shaft']],
])('the side of the rings that fit %j', (readings, sides) => {
  const found = new Set(identify(readings).matches.map(({ standard }) => standard.side.id));
  expect([...found].sort()).toEqual(sides);
});
