import { describe, expect, test } from 'vitest';
import { roundNoise } from '../../../src/engine/figures/figures.ts';
import { inspect, sizeSettledBy } from '../../../src/engine/measure/inspect.ts';
import { expectAbout, part, words } from '../../support/engine.js';

describe('inspect', () => {
  const run = (number, measured, load) => inspect(part(number), part(number).sizes[0], measured, load);
  const bowed = (measured) => run('MS16628-3100', measured);
  const finding = (measured, id = Object.keys(measured)[0]) =>
    bowed(measured).findings.find((entry) => entry.id === id);

  test('MS3217-3050 on a shaft turned to .490 loses about a third', () => {
    const { reratings } = run('MS3217-3050', { shaft: 0.49 }, { thrust: 1000 });
    const groove = reratings.find(({ id }) => id === 'groove-thrust');
    expectAbout(groove.rated.value, 1131); // π × .5 × .016 × 45,000
    expectAbout(groove.asBuilt.value, 761.99); // π × .49 × .011 × 45,000
    expectAbout(groove.change, -0.32625);
    expect(reratings.map(({ id, status }) => [id, status === 'fail'])).toEqual([
      ['ring-thrust', false],
      ['groove-thrust', true],
      ['ring-impact', false],
      ['groove-impact', false],
    ]);
  });

  test('re-rates with the measured groove and thickness', () => {
    const [ring, groove] = run(
      'MS3217-3050',
      { groove: 0.484, thickness: 0.04 },
      { yield: 90_000 },
    ).reratings;
    expectAbout(ring.change, -0.2);
    expectAbout(groove.asBuilt.value, 1131);
  });

  test.each([
    [{ width: 0.07 }, 'Over by .005 in: too wide to recut.', 'Recutting cannot'],
    [{ width: 0.06 }, 'Under by .002 in: too narrow; it can be recut.', 'The part can be recut.'],
    [{ groove: 0.944 }, 'Over by .001 in: too shallow; it can be recut.', 'The part can be recut.'],
    [{ groove: 0.936 }, 'Under by .001 in: already too deep to recut.', 'Recutting cannot'],
    [{ shaft: 1.002 }, 'the shaft can be recut', 'The part can be recut.'],
    [{ shaft: 0.998 }, 'undersize', 'standard rating does not apply'],
    [{ radius: 0.006 }, 'sharper tool', 'The part can be recut.'],
    [{ edge: 0.089 }, 'cannot add metal', 'Recutting cannot'],
    [{ thickness: 0.045 }, 'too thick', 'The ring is out of limits; use another.'],
    [{ thickness: 0.039, width: 0.06 }, 'too thin', 'The part can be recut, and needs another ring.'],
    [{ runout: 0.007 }, 'has that much to spare', 'The part can be recut.'],
    [{ runout: 0.007, groove: 0.94 }, 'can be recut true', 'The part can be recut.'],
    [{ runout: 0.0071, groove: 0.94 }, 'would cut the groove too deep', 'Recutting cannot'],
  ])('MS16628-3100 with %j', (measured, text, summary) => {
    expect(finding(measured).status).toBe('out');
    expect(words(finding(measured).text)).toContain(text);
    expect(bowed(measured)).toMatchObject({ status: 'out', summary: expect.stringContaining(summary) });
  });

  test.each([
    [{ shaft: 1.001 }],
    [{ shaft: 0.999 }],
    [{ groove: 0.937 }],
    [{ groove: 0.943 }],
    [{ width: 0.062 }],
    [{ width: 0.065 }],
    [{ runout: 0.004 }],
    [{ radius: 0.005 }],
    [{ edge: 0.09 }],
    [{ thickness: 0.04 }],
    [{ thickness: 0.044 }],
    [{ width: 1.651 / 25.4 }],
    [{ edge: 0.0915, shaft: 1.001 }],
  ])('%j is exactly on a limit, and so in', (measured) => {
    expect(finding(measured)).toMatchObject({ status: 'in', text: ['Exactly on the limit.'] });
  });

  test('says how far inside a reading is, and what was not measured', () => {
    expect(words(finding({ groove: 0.941 }).text)).toBe('.002 in inside the nearer limit.');
    expect(bowed({ groove: 0.941, width: 0.063 })).toMatchObject({
      status: 'in',
      summary: '2 of 8 features measured, all in limits.',
    });
    expect(bowed({})).toMatchObject({ status: 'idle', summary: 'Enter a reading to check it.' });
    expect(finding({}, 'width')).toMatchObject({ status: 'idle', text: ['Not measured'] });
  });

  test('a part in limits that does not hold its load says so', () => {
    expect(run('MS3217-3050', { groove: 0.469 }, { thrust: 1120 }).summary).toMatch(
      /^As built, it does not hold the thrust load\. 1 of 8/,
    );
  });

  const heavy = (measured, known) =>
    inspect(part('MS3217-3098'), part('MS3217-3098').sizes[1], measured, known);
  const feature = (inspection, id) => inspection.findings.find((entry) => entry.id === id);

  test('the edge margin follows the measured depth', () => {
    const edge = feature(heavy({ shaft: 1.001, groove: 0.935, edge: 0.095 }), 'edge');
    expect([edge.limits.min.value, edge.status]).toEqual([0.099, 'out']);
  });

  test('a reading past its limit earns no more than the limit', () => {
    const capacities = (measured) => heavy(measured).reratings.map(({ asBuilt }) => asBuilt.value);
    expect(capacities({ shaft: 1.02, groove: 0.9, thickness: 0.1 })).toEqual(
      capacities({ shaft: 1.001, groove: 0.935, thickness: 0.081 }),
    );
    expect(heavy({ groove: 0.9 }, { thrust: 5000 }).load).toBe('fail');
  });

  test.each([
    // L runs from .502 + .081 to .003 more.
    [{ location: 0.583 }, 'in', undefined],
    [{ location: 0.587 }, 'out', 'beyond-recut'],
    [{ location: 0.581 }, 'out', 'recut'],
    [{ location: 0.581, width: 0.089 }, 'out', 'recut'],
    [{ location: 0.581, width: 0.09 }, 'out', 'beyond-recut'],
  ])('the location with %j', (measured, status, recovery) => {
    const found = feature(heavy(measured, { widthMin: 0.498, widthMax: 0.502 }), 'location');
    expect([found.status, found.recovery]).toEqual([status, recovery]);
  });

  test('the part’s corner is judged, and lowers the capacity', () => {
    const rounded = heavy({}, { radius: 0.1, thrust: 3000 });
    expect([rounded.status, rounded.load, rounded.reratings[0].asBuilt.value]).toEqual(['in', 'fail', 2500]);
    expect(heavy({}, { chamfer: 0.1, thrust: 1 })).toMatchObject({
      status: 'out',
      load: 'unrated',
      summary: expect.stringMatching(/corner is too large/),
    });
  });

  test('a loose ring was over-expanded, unless the groove is too deep', () => {
    const loose = (measured) => feature(heavy(measured), 'loose');
    expect([{}, { loose: false }, { loose: true }].map((measured) => loose(measured).status)).toEqual([
      'idle',
      'in',
      'out',
    ]);
    expect(words(loose({ loose: true, groove: 0.937 }).text)).toMatch(/over-expanded/);
    expect(words(loose({ loose: true, groove: 0.92 }).text)).toMatch(/too deep/);
    expect(feature(run('MS3216-3025', {}), 'loose')).toBeUndefined();
  });

  test('a shaft reading settles the size, if it is near only one', () => {
    const settled = (number, shaft) => sizeSettledBy(part(number), shaft)?.diameter;
    expect([undefined, 0.997, 0.992, 0.985, 0.9].map((shaft) => settled('MS3217-3098', shaft))).toEqual([
      undefined,
      1,
      undefined,
      0.984,
      undefined,
    ]);
    expect([1.376, 1.3765, 1.377].map((shaft) => settled('MS3217-3137', shaft))).toEqual([
      1.375,
      undefined,
      1.378,
    ]);
    expect(settled('MS3217-3050')).toBe(0.5);
  });

  test('names a commercial width', () => {
    const text = (width) => words(feature(run('MS16633-3050', { width }), 'width').text);
    expect(text(0.046)).toMatch(/^Under by.*commercial width, \.046 in/);
    expect([0.045, 0.047].map(text).join()).not.toMatch(/commercial/);
  });

  test('marks an inferred limit', () => {
    expect(
      bowed({})
        .findings.filter(({ inferred }) => inferred.length)
        .map(({ id }) => id),
    ).toEqual(['runout']);
  });
});

describe('inspect, metric and in a bore', () => {
  const mm = (readings) =>
    Object.fromEntries(Object.entries(readings).map(([key, value]) => [key, roundNoise(value / 25.4)]));
  const run = (number, readings, known, nominal) =>
    inspect(part(number), part(number).sizes[0], mm(readings), known, nominal);
  const outcome = (number, readings) => {
    const { status, recovery } = run(number, readings).findings.find(
      ({ id }) => id === Object.keys(readings)[0],
    );
    return recovery ?? status;
  };

  test.each([
    // 25 h11 is 24.87, and n6 25.028; the groove is 23.69 to 23.9.
    ['DIN471-25', { shaft: 24.87 }, 'in'],
    ['DIN471-25', { shaft: 24.869 }, 'unlisted'],
    ['DIN471-25', { shaft: 25.028 }, 'in'],
    ['DIN471-25', { shaft: 25.029 }, 'recut'],
    ['DIN471-25', { groove: 23.69 }, 'in'],
    ['DIN471-25', { groove: 23.689 }, 'beyond-recut'],
    ['DIN471-25', { runout: 1 }, 'idle'],
    // 47 N7 is 46.967, and H11 47.16; the groove is 49.5 to 49.75.
    ['DIN472-47', { shaft: 46.966 }, 'recut'],
    ['DIN472-47', { shaft: 47.16 }, 'in'],
    ['DIN472-47', { shaft: 47.161 }, 'unlisted'],
    ['DIN472-47', { groove: 49.4 }, 'recut'],
    ['DIN472-47', { groove: 49.76 }, 'beyond-recut'],
    ['DIN6799-6', { shaft: 9 }, 'in'],
  ])('%s with %j', (number, readings, expected) => {
    expect(outcome(number, readings)).toBe(expected);
  });

  const groove = ({ reratings }) => reratings.find(({ id }) => id === 'groove-thrust');

  test('a bore’s groove earns nothing past its limit, and a short edge lowers it', () => {
    // (49.75² − 47²) / (49.5² − 47²)
    expectAbout(groove(run('DIN472-47', { groove: 50.5 })).change + 1, 1.1028);
    expectAbout(groove(run('DIN471-20', { edge: 1 })).change, -0.4);
  });

  test('a clip is judged against the shaft on the drawing, where that is given', () => {
    expect(run('DIN6799-6', { shaft: 7.5 }, {}, roundNoise(8 / 25.4)).status).toBe('out');
  });
});

test('the largest corner of the part is an upper limit, and a metric groove has no runout until one is read', () => {
  const ring = part('DIN471-20');
  const { findings } = inspect(ring, ring.sizes[0], {}, { chamfer: 0.01 });
  expect(findings.find(({ id }) => id === 'corner').limits.max).toMatchObject({
    value: roundNoise(1.5 / 25.4),
    role: 'max',
  });
  expect(findings.map(({ id }) => id)).not.toContain('runout');
});

test.each([
  [52.15, undefined, 'idle'],
  [52.5, undefined, 'out'],
  [52.15, 'H7', 'out'],
  [52.03, 'H7', 'in'],
])('a bearing’s bore of %d mm, with the fit %s, is %s', (bore, fit, status) => {
  const ring = part('DIN472-52');
  const known = { bearing: { name: '6205', diameter: { bore: 52 / 25.4 } }, fit };
  const { findings } = inspect(ring, ring.sizes[0], { shaft: bore / 25.4 }, known);
  expect(findings.find(({ id }) => id === 'shaft').status).toBe(status);
});
