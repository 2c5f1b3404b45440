// The method's worked examples and its corrected results, through the package's public surface.
import { describe, expect, test } from 'vitest';
import { assess } from '../src/api.ts';

const UNITS = { lbf: 1, N: 4.4482216152605, kN: 0.0044482216152605, J: 0.1129848290276167, rpm: 1 };
const checkOf = (ring, id) => ring.checks.find((check) => check.id === id);
const plain = (text) => text.replaceAll('\u00a0', ' ');

/** A capacity in the unit of `expected`, such as '2.8688 kN', agrees with it to the last digit. */
function expectCapacity(ring, id, expected) {
  const [digits, unit] = expected.split(' ');
  const halfDigit = 0.5 * 10 ** -(digits.split('.')[1]?.length ?? 0);
  const capacity = checkOf(ring, id).capacity * UNITS[unit];
  expect(Math.abs(capacity - Number(digits)), `${id} is ${capacity} ${unit}`).toBeLessThanOrEqual(
    1.001 * halfDigit,
  );
}

describe('ratings', () => {
  const IN_C45 = { v: 3, material: 'c45-n' };
  const RING = 'ring-thrust';
  const GROOVE = 'groove-thrust';

  test.each([
    [{ part: 'DIN471-30', bearing: '6306' }, { [RING]: '2.8688 kN' }],
    [{ part: 'DIN471-8', bearing: '608' }, { [RING]: '0.83333 kN' }],
    [{ part: 'DIN471-20', bearing: '6304', washer: '1.5 mm' }, { [RING]: '4.3764 kN' }],
    [{ part: 'DIN471-40', bearing: '6208', washer: '1 mm' }, { [RING]: '5.9022 kN' }],
    [{ part: 'DIN471-40', bearing: '6208', washer: '2.5 mm' }, { [RING]: '17.352 kN' }],
    [{ part: 'MS16624-3050', bearing: 'R8' }, { [RING]: '523.92 lbf' }],
    [{ part: 'MS16625-3200', chamfer: 0.02 }, { [RING]: '5460.0 lbf' }],
    [{ part: 'DIN471-20', finish: 'cres' }, { [RING]: '7.6950 kN' }],
    [{ part: 'DIN471-20', finish: 'austenitic' }, { [RING]: '1.2825 kN' }],
    [
      { part: 'DIN471-30', weight: 1, accel: 1 },
      { 'ring-vibration': '8.0250 kN', 'groove-vibration': '4.0908 kN' },
    ],
    [
      { part: 'DIN471-30', impact: 1 },
      { 'ring-impact': '1.2038 J', 'groove-impact': '2.8636 J' },
    ],
    [{ part: 'DIN471-40', friction: 0.15 }, { rotation: '543.45 N' }],
    [{ part: 'DIN471-100', friction: 0.15 }, { rotation: '901.33 N' }],
    [{ part: 'DIN6799-4', friction: 0.2 }, { rotation: '32.793 N' }],
    [
      { part: 'DIN6799-12', shaft: '16 mm', material: undefined, yield: '410 MPa' },
      { [GROOVE]: '3.4850 kN', [RING]: '1.7500 kN' },
    ],
    [{ part: 'DIN472-52', material: 'gjl-250' }, { [GROOVE]: '8.1082 kN' }],
    [{ part: 'DIN472-35', material: 's235jr', housingOd: '40 mm' }, { [GROOVE]: '1.7223 kN' }],
  ])('of %j', (inputs, expected) => {
    const { ring } = assess({ ...IN_C45, thrust: 1, ...inputs });
    for (const [id, capacity] of Object.entries(expected)) expectCapacity(ring, id, capacity);
  });

  test('a 6304’s corner is past the estimate for DIN 471 - 20', () => {
    expect(assess({ ...IN_C45, bearing: '6304', thrust: 1 }).ring).toMatchObject({
      part: 'DIN471-20',
      verdict: 'unrated',
      governing: 'corner',
    });
  });

  test('DIN 471 - 25 dishes under 2 kN', () => {
    const dishing = (inputs) =>
      25.4 * assess({ ...IN_C45, part: 'DIN471-25', thrust: '2 kN', ...inputs }).ring.dishing;
    expect([dishing(), dishing({ chamfer: '1.5 mm' })]).toEqual([
      expect.closeTo(0.0075, 4),
      expect.closeTo(0.147, 3),
    ]);
  });
});

// A version 1 link that has a later version's keys is read as that version.
describe.each([1, 2, 3])('corrections, in version %d', (v) => {
  const ringFor = (inputs) => assess({ v, ...inputs }).ring;

  test('MS16625 is rated by its own sheet', () => {
    const ring = ringFor({ part: 'MS16625-3100', housing: 1, yield: 45_000 });
    expectCapacity(ring, 'ring-thrust', '4948.0 lbf');
    expectCapacity(ring, 'groove-thrust', '2332.6 lbf');
  });

  test.each([
    [
      'a shim is no support washer',
      { family: 'DIN471', bearing: '6208', washer: '1 mm', thrust: '25 kN', material: '42crmo4-qt' },
      'ring-thrust',
      'fail',
    ],
    [
      'the lugs hit a 685’s shaft',
      { side: 'bore', bearing: '685', family: 'DIN472' },
      'bearing-clearance',
      'fail',
    ],
    [
      'the lugs lie on a 6803’s inner race',
      { side: 'bore', bearing: '6803', family: 'DIN472' },
      'bearing-clearance',
      'unrated',
    ],
    [
      'a 608 is clear on its shaft',
      { bearing: '608', family: 'DIN471', chamfer: '0.4 mm' },
      'bearing-clearance',
      'pass',
    ],
    [
      'a 608 is clear in its bore',
      { side: 'bore', bearing: '608', family: 'DIN472' },
      'bearing-clearance',
      'pass',
    ],
    [
      'a wall of 0.025 mm holds nothing',
      { family: 'DIN471', shaft: '32 mm', bore: '30 mm', thrust: '300 N' },
      'groove-thrust',
      'fail',
    ],
    [
      'a plastic housing creeps',
      { housing: '47 mm', yield: '60 MPa', thrust: '4.7 kN' },
      'groove-thrust',
      'unrated',
    ],
    ['so does a plastic shaft', { shaft: 1, yield: '60 MPa', thrust: 10 }, 'groove-thrust', 'unrated'],
    [
      'a long-term strength is rated',
      { housing: '47 mm', yield: '60 MPa', thrust: '4.7 kN', longTerm: true },
      'groove-thrust',
      'pass',
    ],
    [
      'a hot shaft has no fatigue rating',
      { shaft: 1, yield: 100_000, ultimate: 120_000, moment: 400, temp: 880 },
      'shaft-fatigue',
      'unrated',
    ],
    [
      'an E-clip barely overlaps a chamfer',
      { part: 'DIN6799-4', shaft: '7 mm', chamfer: '1 mm', thrust: '10 N' },
      'corner',
      'unrated',
    ],
    [
      'grey iron fails above the ring’s rating',
      { housing: '47 mm', material: 'gjl-250', thrust: '500 kN' },
      'ring-thrust',
      'fail',
    ],
    [
      'so does a brittle shaft',
      { part: 'MS3217-3098', shaft: 1, brittle: true, thrust: 12_000 },
      'ring-thrust',
      'fail',
    ],
  ])('%s', (_, inputs, id, status) => {
    const ring = ringFor(inputs);
    expect([checkOf(ring, id).status, ring.verdict]).toEqual([status, status]);
  });

  test('a pass says what it relied on', () => {
    const { verdict, groove, conditions, callout } = ringFor({
      part: 'DIN471-20',
      material: 'c45-n',
      thrust: '500 N',
      moment: '5 N·m',
      radiusMin: 0.004,
      chamfer: '2 mm',
      washer: '1.5 mm',
      edge: 0.04,
    });
    expect([verdict, groove.bottomRadiusMin, groove.edgeMarginMin]).toEqual(['pass', 0.004, 0.04]);
    expect(conditions['Support washer']).toMatch(/hardened spring steel/);
    expect(callout).toMatch(/R\.0040* MIN.*EDGE MARGIN \.040* MIN.*SUPPORT WASHER/);
  });

  test('the ring’s dishing stands beside the end play', () => {
    const ring = ringFor({ part: 'MS3217-3098', shaft: 1, thrust: 2000, widthMin: 0.5, widthMax: 0.5 });
    expect(checkOf(ring, 'groove-location').note).toMatch(/^End play.* dishes by/);
  });
});

describe('version 3 leads with the ordinary ring', () => {
  const answer = (inputs) => assess({ v: 3, ...inputs });

  test.each([
    [{ bearing: '608', thrust: '50 N' }, 'DIN471-8', 'pass', true],
    [{ bearing: '6306', thrust: '900 N' }, 'DIN471-30', 'pass', true],
    [{ bearing: '6204', thrust: '2 kN' }, 'DIN471-20', 'fail', false],
    [{ bearing: '6206', endPlay: '0.1 mm' }, 'DIN471-30', 'fail', false],
    [{ shaft: '20 mm', finish: 'cres', thrust: '500 N', rpm: 2900 }, 'DIN471-20', 'pass', true],
    [{ side: 'bore', bearing: '6205', material: 'gjl-250', thrust: '500 N' }, 'DIN472-52', 'pass', true],
    [{ shaft: '.998 in', thrust: 100 }, 'MS16624-3100', 'pass', true],
  ])('for %j', (inputs, part, verdict, estimated) => {
    expect(answer(inputs).ring).toMatchObject({ part, verdict, estimated });
  });

  test('the washer that saves a 6204’s ring is the first remedy', () => {
    const design = { bearing: '6204', thrust: '2 kN' };
    expect(answer(design).remedies[0]).toMatch(/^Fit a 1\.5\smm support washer/);
    expect(answer({ ...design, washer: '1.5 mm' }).ring).toMatchObject({
      part: 'DIN471-20',
      verdict: 'pass',
    });
  });

  test('an inch shaft that fails in bending keeps to inch rings and sizes', () => {
    const { ring, remedies } = answer({ shaft: '3/4 in', material: '1018-cd', moment: 400 });
    expect(ring).toMatchObject({ part: 'MS16624-3075', verdict: 'fail', governing: 'shaft-fatigue' });
    expect(plain(remedies.join())).toMatch(/A [\d.]+ in shaft passes, with MS16624/);
    expect(remedies.join()).not.toMatch(/DIN|mm/);
  });

  test('a 3 in bore has no ring', () => {
    const { ring, reason } = answer({ housing: '3 in' });
    expect([ring, plain(reason)]).toEqual([null, expect.stringContaining('the inch tables end at 2.000 in')]);
  });
});
