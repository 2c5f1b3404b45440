import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { assess } from '../src/api.ts';
import { between, designsInPartsOf, designsOf, ringsFor, whole } from './support/designs.js';
import { judge } from './support/oracle-verdict.js';
import {
  ALL_ROWS,
  diameterOf,
  isInternal,
  KN,
  MATERIALS,
  MM,
  MPA,
  rowOf,
  thicknessOf,
} from './support/tables.js';

describe('the second implementation gives the worked examples', () => {
  const [kN, N, J, lbf] = [KN, KN / 1000, KN / MM, 1];
  const SHAKEN = { weight: 1, accel: 1 };

  test.each([
    ['DIN471', 30, { bearing: '6306' }, 'ring-thrust', 2.8688, kN],
    ['DIN471', 8, { bearing: '608' }, 'ring-thrust', 0.83333, kN],
    ['DIN471', 20, { bearing: '6304', washer: 1.5 / MM }, 'ring-thrust', 4.3764, kN],
    ['DIN471', 40, { bearing: '6208', washer: 1 / MM }, 'ring-thrust', 5.9022, kN],
    ['DIN471', 40, { bearing: '6208', washer: 2.5 / MM }, 'ring-thrust', 17.352, kN],
    ['MS16624', 12.7, { bearing: 'R8' }, 'ring-thrust', 523.92, lbf],
    ['MS16625', 50.8, { chamfer: 0.02 }, 'ring-thrust', 5460, lbf],
    ['MS16625', 25.4, {}, 'ring-thrust', 4948, lbf],
    ['DIN471', 20, { finish: 'cres' }, 'ring-thrust', 7.695, kN],
    ['DIN471', 20, { finish: 'austenitic' }, 'ring-thrust', 1.2825, kN],
    ['DIN471', 30, SHAKEN, 'ring-vibration', 8.025, kN],
    ['DIN471', 30, SHAKEN, 'groove-vibration', 4.0908, kN],
    ['DIN471', 30, { impact: 1 }, 'ring-impact', 1.2038, J],
    ['DIN471', 30, { impact: 1 }, 'groove-impact', 2.8636, J],
    ['DIN471', 40, { friction: 0.15 }, 'rotation', 543.45, N],
    ['DIN471', 100, { friction: 0.15 }, 'rotation', 901.33, N],
    ['DIN6799', 5, { friction: 0.2 }, 'rotation', 32.793, N],
    ['DIN6799', 13, { shaft: 16 / MM, yield: 410 * MPA }, 'groove-thrust', 3.485, kN],
    ['DIN6799', 13, { shaft: 16 / MM }, 'ring-thrust', 1.75, kN],
    ['DIN472', 52, { material: 'gjl-250' }, 'groove-thrust', 8.1082, kN],
    ['DIN472', 35, { material: 's235jr', housingOd: 40 / MM }, 'groove-thrust', 1.7223, kN],
  ])(
    '%s for %d mm, %j: %s',
    (id, millimetres, { finish = 'phosphate', ...inputs }, check, expected, unit) => {
      const row = ALL_ROWS.find(
        (row) => row.id === id && Math.abs(diameterOf(row) * MM - millimetres) < 0.001,
      );
      const seat = { [isInternal(row) ? 'housing' : 'shaft']: diameterOf(row) };
      const { rated } = judge(row, finish, { v: 3, material: 'c45-n', thrust: 1, ...seat, ...inputs });
      expect(rated[check] / unit / expected).toBeCloseTo(1, 4);
    },
  );
});

const namedIn = (...versions) =>
  designsInPartsOf(...versions).map((design) => ({
    row: design.row,
    inputs: { ...whole(design), ...design.named },
  }));

test('turning estimates on changes no passing ring, and no check that fails', () => {
  const changes = new Set();
  const failing = ({ checks }) => checks.filter(({ status }) => status === 'fail');
  const property = fc.property(namedIn(3), ({ inputs }) => {
    const [off, on] = [false, true].map((estimates) => ringsFor({ ...inputs, estimates }).chosen);
    fc.pre(off?.verdict !== undefined && off.part === on.part);
    changes.add(`${off.verdict} to ${on.verdict}`);
    if (off.verdict !== 'unrated') expect(on.verdict).toBe(off.verdict);
    expect(failing(on)).toEqual(expect.arrayContaining(failing(off)));
  });
  fc.assert(property, { numRuns: 1000 });
  expect([...changes]).toEqual(expect.arrayContaining(['pass to pass', 'unrated to pass', 'fail to fail']));
});

test('a pass that needs an estimate says so, and an unrated check says what would make it rated', () => {
  let estimatedPasses = 0;
  const property = fc.property(designsOf(2, 3, 3), (inputs) => {
    const standard = ringsFor({ ...inputs, ...(inputs.v === 3 && { estimates: false }) });
    for (const { standard: id, ring } of assess(inputs).families.filter(({ ring }) => ring)) {
      for (const check of ring.checks.filter(({ status }) => status === 'unrated'))
        expect(check.note, `${ring.part}, ${check.id}`).toMatch(/would make it rated|by test/);
      const labelled = ring.checks.some(({ estimate }) => estimate);
      if (!(inputs.estimates ?? inputs.v === 3)) expect([ring.estimated, labelled]).toEqual([false, false]);
      if (ring.verdict !== 'pass' || standard[id].verdict === 'pass') continue;
      estimatedPasses++;
      expect([ring.estimated, labelled], ring.part).toEqual([true, true]);
      expect(ring.sentence).toMatch(/estimate/i);
    }
  });
  fc.assert(property, { numRuns: 400 });
  expect(estimatedPasses).toBeGreaterThan(20);
});

test('a typed yield strength beside a material gives the second implementation’s verdict', () => {
  const materials = fc.constantFrom(...MATERIALS.map(({ id }) => id));
  const property = fc.property(namedIn(3), materials, between(5000, 150_000), (named, material, typed) => {
    const inputs = { ...named.inputs, material, yield: typed };
    const { ring } = assess(inputs);
    fc.pre(ring?.verdict);
    expect(ring.verdict).toBe(judge(rowOf(named.row.id, ring), ring.finish, inputs).verdict);
  });
  fc.assert(property, { numRuns: 300 });
});

describe('the load ratings', () => {
  const LOADS = [
    'ring-thrust',
    'ring-impact',
    'ring-vibration',
    'groove-thrust',
    'groove-impact',
    'groove-vibration',
  ];

  /** Compares each rating that the `worse` design has, and returns how many the `better` one raises. */
  function countRaised(worse, better) {
    const [before, after] = [worse, better].map((inputs) => ringsFor(inputs).chosen);
    fc.pre(before !== undefined && before.part === after.part);
    const rated = before.checks.filter(
      ({ id, status, capacity }) => LOADS.includes(id) && status !== 'idle' && capacity,
    );
    return rated.filter(({ id, status, capacity }) => {
      const other = after.checks.find((check) => check.id === id);
      if (other.capacity === undefined) expect(other.status === 'idle' || status !== 'pass', id).toBe(true);
      else expect(other.capacity, id).toBeGreaterThanOrEqual(capacity * (1 - 1e-9));
      return other.capacity > capacity * 1.001;
    }).length;
  }

  const cornered = fc
    .tuple(namedIn(2, 3), fc.constantFrom('radius', 'chamfer'), between(0.1, 4))
    .map(([{ row, inputs }, kind, size]) => {
      const T = thicknessOf(row);
      return {
        T,
        kind,
        inputs: { thrust: 1, ...inputs, radius: undefined, chamfer: undefined, [kind]: size * T },
      };
    });

  test('never fall with a thicker washer', () => {
    let raised = 0;
    const property = fc.property(
      cornered,
      fc.option(between(0.2, 2)),
      between(0.1, 2),
      ({ T, inputs }, thin, more) => {
        raised += countRaised(
          { ...inputs, washer: thin ? thin * T : undefined },
          { ...inputs, washer: (thin + more) * T },
        );
      },
    );
    fc.assert(property, { numRuns: 1000 });
    expect(raised).toBeGreaterThan(100);
  });

  test('never rise with a larger tolerance', () => {
    let raised = 0;
    const property = fc.property(
      namedIn(2, 3),
      between(0.001, 0.04),
      fc.constantFrom(0, 0.5),
      ({ row, inputs }, share, part) => {
        const withTolerance = (of) => ({
          thrust: 1,
          ...inputs,
          [isInternal(row) ? 'housingTol' : 'shaftTol']: of * diameterOf(row) || undefined,
        });
        raised += countRaised(withTolerance(share), withTolerance(part * share));
      },
    );
    fc.assert(property, { numRuns: 1000 });
    expect(raised).toBeGreaterThan(100);
  });

  test('never rise with a larger corner', () => {
    let raised = 0;
    const property = fc.property(cornered, between(1.01, 5), ({ kind, inputs }, times) => {
      raised += countRaised(inputs, { ...inputs, [kind]: inputs[kind] / times });
    });
    fc.assert(property, { numRuns: 1000 });
    expect(raised).toBeGreaterThan(100);
  });
});
