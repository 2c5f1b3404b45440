import { expect, test } from 'vitest';
import { assess } from '../../../src/api.ts';
import { evaluate, evaluateChosen, whyNoRing } from '../../../src/engine/select/evaluate.ts';
import { part, plain, words } from '../../support/engine.js';
import { mm } from '../../support/rings.js';

const answer = (inputs) => assess({ v: 2, ...inputs });
const inMm = (min, max) => ({ min: expect.closeTo(min / 25.4, 8), max: expect.closeTo(max / 25.4, 8) });
const order = (inputs) => answer(inputs).families.flatMap(({ standard, ring }) => (ring ? standard : []));

test.each([
  [
    { shaft: '1/2 in', thrust: '100 lbf' },
    {
      part: 'MS16624-3050',
      tradeNumber: '5100-50',
      groove: { diameter: { min: 0.466, max: 0.47 }, width: { min: 0.039, max: 0.042 } },
    },
  ],
  [{ shaft: '1 in', thrust: '3,000 lbf', material: '1045-hr' }, { part: 'MS3217-3098' }],
  [
    { shaft: '1/8 in', thrust: '5 lbf' },
    { part: 'MS16633-3012', finish: 'phosphate' },
  ],
  [
    { shaft: '25 mm', thrust: '2 kN' },
    {
      name: 'DIN 471 - 25 x 1.2',
      groove: {
        diameter: inMm(23.69, 23.9),
        diameterClass: 'h12',
        width: inMm(1.3, 1.44),
        widthClass: 'H13',
      },
    },
  ],
  [
    { shaft: '8 mm', thrust: '100 N', sideFit: true },
    { name: 'DIN 6799 - 6', sentence: expect.stringMatching('Sizes 5 and 7') },
  ],
  [{ housing: '47 mm', thrust: '3 kN' }, { part: 'DIN472-47' }],
  [{ housing: '1 in', thrust: '500 lbf' }, { part: 'MS16625-3100' }],
])('%j leads with the ordinary ring that holds', (inputs, expected) => {
  expect(answer(inputs).ring).toMatchObject({ verdict: 'pass', ...expected });
});

test('the everyday rings of the diameter’s own system come first', () => {
  expect(order({ shaft: 0.984, thrust: 10 }).slice(0, 5)).toEqual([
    'MS16624',
    'MS16633',
    'MS3217',
    'DIN471',
    'MS16628',
  ]);
  expect(order({ shaft: '25 mm', thrust: 10 }).slice(0, 5)).toEqual([
    'DIN471',
    'MS16624',
    'MS16633',
    'MS3217',
    'MS16628',
  ]);
  expect(['25.002 mm', '25.003 mm'].map((shaft) => order({ shaft })[0])).toEqual(['DIN471', 'MS16624']);
  expect(order({ shaft: 0.375, takeUp: true })).toEqual(['MS16628', 'MS3216']);
});

test('by margin, if asked, and among rings that do not pass', () => {
  expect(order({ shaft: 1, thrust: 10, prefer: 'margin' })[0]).toBe('MS3217');
  expect(order({ shaft: 1, thrust: 50_000 })[0]).toBe('MS3217');
});

test('a ring with no tabulated load goes after those that fail, but only under a thrust', () => {
  expect(order({ shaft: '20 mm', thrust: '500 kN' }).at(-1)).toBe('DIN6799');
  expect(answer({ shaft: '20 mm', sideFit: true }).ring.part).toBe('DIN6799-15');
});

test('only the families of the side are offered', () => {
  expect(answer({ housing: 1 }).families.map(({ standard }) => standard)).toEqual(['MS16625', 'DIN472']);
  expect(answer({ shaft: 1 }).families).toHaveLength(7);
  expect(() => answer({ shaft: 1, part: 'DIN472-26' })).toThrow(
    /is for a bore, and this design is on a shaft/,
  );
  expect(() => answer({ housing: 1, bore: 0.5 })).toThrow(/does not apply to a ring in a bore/);
  expect(() => answer({ housing: 1, shaft: 1 })).toThrow(/does not apply/);
  expect(() => answer({ housing: 1, housingOd: 1 })).toThrow(/larger than the bore/);
});

test('a service that needs stainless gets it, unless a finish is chosen', () => {
  expect(answer({ shaft: 1, service: 'food' }).ring).toMatchObject({ part: 'MS16624-4100', verdict: 'pass' });
  expect(answer({ shaft: 1, service: 'food', finish: 'zinc', family: 'MS16624' }).ring.verdict).toBe('fail');
  expect(assess({ shaft: 1, service: 'food' }).ring).toMatchObject({ finish: 'phosphate', verdict: 'fail' });
});

test('an unrated ring that leads says that the rated ones fail', () => {
  const { sentence } = answer({ shaft: 0.375, thrust: 400, rpm: 100 }).ring;
  expect(plain(sentence)).toMatch(/^Speed is not rated.* No ring passes, and the rated rings fail: .*plain/);
});

test('a name with no finish takes the design’s, and says what it assumed', () => {
  expect(answer({ part: '5100-50' }).ring).toMatchObject({
    part: 'MS16624-3050',
    tradeNumber: '5100-50',
    cautions: expect.arrayContaining([expect.stringMatching(/phosphated carbon steel is assumed/)]),
  });
  expect(answer({ part: '5100-50', finish: 'cres' }).ring.part).toBe('MS16624-4050');
  expect(answer({ part: 'DIN471-20', finish: 'cres', thrust: 1 }).ring).toMatchObject({
    finish: 'cres',
    verdict: 'unrated',
  });
  expect(plain(answer({ part: 'DIN6799-6', material: '304' }).ring.cautions.join())).toMatch(
    /rated on \.2756 in, the least/,
  );
});

test('the ring on show is kept where it fits, and is no demand', () => {
  const shown = (inputs) => answer({ thrust: 10, ...inputs }).ring.part;
  expect(shown({ shaft: 1, shown: 'MS16628-2100' })).toBe('MS16628-2100');
  expect(shown({ shaft: '8 mm', shown: 'DIN6799-7' })).toBe('DIN6799-7');
  expect(shown({ shaft: 0.5, shown: 'MS16628-2100' })).toBe('MS16624-3050');
  expect(shown({ shaft: 1, shown: 'MS16628-3100', family: 'MS3217' })).toBe('MS3217-3098');
  expect(shown({ shaft: 1, shown: 'MS16628-2100', finish: 'cres' })).toBe('MS16628-4100');
});

test.each([
  // On 8 mm of 200 MPa, sizes 6, 5 and 7 hold 550, 575 and 293 N.
  [100, '6', 'pass'],
  [560, '5', 'pass'],
  [600, '6', 'fail'],
])(
  'of the E-clips for a shaft, %d N takes the most central with the best verdict',
  (newtons, code, verdict) => {
    const design = { shaft: mm(8), yield: 29_007.5, thrust: newtons / 4.44822, family: 'DIN6799' };
    expect(evaluate(design).chosen.ring).toMatchObject({ verdict, seat: { size: { code } } });
  },
);

test('says when the filters leave a bore no family', () => {
  const why = (filter) => words(whyNoRing(evaluate({ version: 2, housing: 1, [filter]: true })));
  expect(['sideFit', 'takeUp'].map(why)).toEqual([
    'No ring for a bore fits from the side.',
    'No ring for a bore in these tables takes up end play.',
  ]);
});

test.each([
  ['the plain ring of an inch shaft', { shaft: 0.5, thrust: 100 }, 'MS16624-3050'],
  ['the plain ring of a metric shaft', { shaft: mm(25), thrust: 100 }, 'DIN471-25'],
  ['a steel E-ring before a plain ring of beryllium copper', { shaft: 0.125, thrust: 1 }, 'MS16633-3012'],
  ['a listed size before a near one', { version: 2, shaft: 0.744 }, 'MS16633-3074'],
  ['the plain ring, where an estimate rates its near size', { shaft: 0.744 }, 'MS16624-3075'],
  ['the heavy ring where the plain one fails', { shaft: 1, thrust: 3000 }, 'MS3217-3098'],
  ['the greatest margin, if asked', { shaft: 0.5, thrust: 100, prefer: 'margin' }, 'MS3217-3050'],
  ['a version 1 family', { shaft: 0.5, thrust: 100, version: 1 }, 'MS3217-3050'],
  ['the chosen family', { shaft: 0.5, thrust: 100, family: 'MS16633' }, 'MS16633-3050'],
  ['the ring on show', { shaft: 0.5, thrust: 100, shown: part('MS16628-3050') }, 'MS16628-3050'],
  ['the named part', { shaft: 0.5, thrust: 100, part: part('MS16633-4050') }, 'MS16633-4050'],
])('with or without the other families, the answer is %s', (_, design, number) => {
  const chosen = [evaluate, evaluateChosen].map((run) => run(design).chosen.ring.seat.part.number);
  expect(chosen).toEqual([number, number]);
});

test('an ordinary ring that holds spares the other families', () => {
  expect(evaluateChosen({ shaft: 0.5, thrust: 100 }).offers).toHaveLength(1);
});
