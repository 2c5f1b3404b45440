import { expect, test } from 'vitest';
import { assess, assessLink, findPart, InputError } from '../src/api.ts';
import { plain } from './support/engine.js';

const LINK = '#/design?shaft=1in&thrust=2000lbf&yield=45000psi&part=MS3217-1098&v=1';

test('assess returns the documented result', () => {
  const result = assess({ shaft: 1, thrust: '2,000 lb', yield: 45_000, part: 'MS3217-1098', rpm: undefined });
  expect(result).toMatchObject({
    format: 'ringseat-result',
    version: 1,
    link: LINK,
    remedies: [],
    ring: {
      part: 'MS3217-1098',
      listedShaft: 1,
      nearSize: false,
      verdict: 'pass',
      governing: 'groove-thrust',
      allowableThrust: expect.closeTo(4382.5, 1),
      groove: {
        diameter: { min: 0.935, max: 0.939 },
        width: { min: 0.086, max: 0.091 },
        depth: { min: 0.0305, max: 0.0325 },
        location: undefined,
        bottomRadiusMax: 0.005,
        runoutMax: 0.002,
        edgeMarginMin: 0.093,
      },
      shaftLeft: { area: expect.closeTo(0.8798, 4), torsion: expect.closeTo(0.8253, 4) },
      specification: { Hardness: '47–52 HRC' },
      cautions: [],
      notes: [expect.stringMatching(/least shaft/), expect.stringMatching(/dishes by/)],
      sources: [expect.stringMatching(/^MS3217/)],
    },
  });
  expect(result.inputs).toEqual({ shaft: '1in', thrust: '2000lbf', yield: '45000psi', part: 'MS3217-1098' });
  expect(result.ring.checks[0]).toEqual({
    id: 'ring-thrust',
    status: 'pass',
    demand: 2000,
    capacity: expect.closeTo(11_945.9, 1),
    margin: expect.closeTo(5.973, 3),
    worstCaseCapacity: expect.closeTo(11_486.4, 1),
    inferred: false,
    clause: 'MS3217 usage (b)',
    working: [
      {
        symbol: 'Pr',
        formula: '1.3 × π × S × T × X / F',
        values: { S: 1, T: 0.078, X: 150_000, F: 4 },
        result: expect.closeTo(11_945.9, 1),
      },
    ],
  });
  expect(result.families.map(({ name, reason }) => [name, reason && plain(reason)]).at(-1)).toEqual([
    'prong-lock',
    'No ring for this shaft. Nearest: .438 in.',
  ]);
});

test('the result carries location, notes, cautions and remedies', () => {
  const stack = (widthMax) =>
    assess({ shaft: 0.75, part: 'MS16628-3075', widthMin: 0.498, widthMax, bore: 0.1 });
  const { ring } = stack(0.502);
  expect(ring.groove.location).toEqual({ min: 0.551, max: 0.558 });
  expect(ring.shaftLeft.wall).toBe(0.2985);
  expect(ring.cautions).toEqual([expect.stringMatching(/No shaft material/)]);
  expect(ring.checks.find(({ id }) => id === 'groove-location')).toMatchObject({
    limits: { min: 0.551, max: 0.558 },
    inferred: true,
    note: expect.stringMatching(/^Once a load flattens the bow/),
  });
  expect(stack(0.6).ring.groove.location).toBeUndefined();
  expect(stack(0.6).remedies[0]).toMatch(/^Shrink/);
  expect([assess({ shaft: 3 }).ring, assess({ shaft: 1, brittle: true }).ring.verdict]).toEqual([null, null]);
});

test('assessLink takes a whole address or a fragment', () => {
  expect(assessLink(`https://example.test/rings/?x${LINK}`)).toEqual(assessLink(LINK));
  expect(assessLink(LINK).ring.verdict).toBe('pass');
});

test.each([
  [() => assess({ shaft: '1,250' }), /^Shaft diameter: .*two ways/],
  [() => assess({ shaft: 1, thrust: NaN }), /^Thrust load/],
  [() => assess({ shaft: 1, thrust: null }), /^Thrust load/],
  [() => assess({ shaft: 1, thurst: 5 }), /“thurst” is not an input/],
  [() => assess({}), /required/],
  [() => assessLink(LINK.slice(0, -4)), /cut off/],
  [() => assessLink('#/find?v=1'), /not a link to a design/],
])('bad input %# throws an InputError', (call, message) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});

test('findPart', () => {
  expect(findPart('ms3217 4098')).toEqual({
    kind: 'active',
    parts: [{ number: 'MS3217-4098', standard: 'MS3217', finish: 'cres', shafts: [0.984, 1] }],
  });
});

test('a description is read by findPart, assess and assessLink alike', () => {
  expect(findPart('5/16" e-clips')).toMatchObject({
    kind: 'trade',
    parts: { 0: { standard: 'MS16633', shafts: [0.312] } },
  });
  expect(findPart('E-6')).toMatchObject({ kind: 'family', question: true, parts: { length: 2 } });
  expect(findPart('ISO 4762').kind).toBe('not-covered');
  const described = assess({ part: 'stainless 1/4 in E-clip', thrust: 20 });
  expect(described.link).toContain('finish=cres&part=5133-25');
  expect(assessLink('#/design?thrust=20lbf&part=stainless+1/4+in+E-clip&v=2')).toEqual(described);
  expect(() => assess({ part: 'MS16633-4', shaft: 0.04 })).toThrow(
    'MS16633-4 is inactive. Use MS16633-5004.',
  );
  expect(() => assess({ part: '10mm circlip' })).toThrow(/more than one way/);
});

test('an unread suffix is refused until a finish is given', () => {
  const inputs = { v: 2, part: '5100-50C', thrust: 10 };
  expect(() => assess(inputs)).toThrow(/“C” is not read/);
  expect(() => assessLink('#/design?part=5100-50C&thrust=10lbf&v=2')).toThrow(InputError);
  expect(JSON.stringify(assess({ ...inputs, finish: 'cres' }))).toContain('MS16624-4050');
});
