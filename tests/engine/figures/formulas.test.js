import { expect, test } from 'vitest';
import { workingOf } from '../../../src/engine/figures/working.ts';
import { madeOf, ringOf } from '../../support/engine.js';
import { boreClip, bowed, circlip, eRing, EVERY_LOAD, heavy, mm, prong } from '../../support/rings.js';

const NOTATION = [
  [/×/g, '*'],
  [/−/g, '-'],
  [/2π/g, '2 * π'],
  [/π/g, 'Math.PI'],
  [/√/g, 'Math.sqrt'],
  [/ln\(/g, 'Math.log('],
  [/(min|max|ceil|floor)\(/g, 'Math.$1('],
  [/\^/g, '**'],
  [/[²³⁴]/g, (power) => `**${2 + '²³⁴'.indexOf(power)}`],
];

/** What a reader with a calculator would get from the formula as it is shown. */
function byHand({ formula, terms }) {
  const values = formula.replace(
    /{(.*?)}/g,
    (_, name) => `(${terms.find(({ symbol }) => symbol === name).value})`,
  );
  return new Function(`return ${NOTATION.reduce((text, swap) => text.replace(...swap), values)}`)();
}

const STACK = { widthMin: 0.498, widthMax: 0.502 };
const SHAFT = { ultimate: 80_000, moment: 20, torque: 30, torqueAmplitude: 10, thrust: 5 };

const DESIGNS = [
  [heavy, { ...EVERY_LOAD, ...STACK, bore: 0.3, shaftTol: 0.002 }],
  [heavy, { ...SHAFT, bore: 0.3, radiusMin: 0.002 }],
  [heavy, { ...madeOf('1045-hr'), temp: 300, radius: 0.05, ringFactor: 5 }],
  [bowed, { ...EVERY_LOAD, ...STACK, washer: 0.05, ringFactor: 5, grooveFactor: 3 }],
  [bowed, { ...SHAFT, ...STACK, radiusMin: 0.002 }],
  [circlip, { thrust: 1, chamfer: mm(1), play: mm(0.1), edge: mm(1.1) }],
  [eRing, { ...EVERY_LOAD, radius: 0.01, play: 0.01 }],
  [prong, { ...EVERY_LOAD, ...STACK }],
  [(inputs) => ringOf('MS16625-3100', 1, inputs), { ...EVERY_LOAD, housingOd: 1.5, housingTol: 0.002 }],
  [circlip, { ...SHAFT, rpm: 100, chamfer: mm(1), edge: mm(1.1), fit: 'h11' }],
  [boreClip, { thrust: 1, housingOd: mm(60), fit: 'H11', speedFactor: 2 }],
  [(inputs) => ringOf('DIN6799-6', mm(9), inputs), { thrust: 1, rpm: 100, radius: mm(1), shaftTol: mm(0.1) }],
  [circlip, { thrust: 1, chamfer: mm(2), washer: mm(1.5), bore: mm(18), widthMin: 0.4, widthMax: 0.401 }],
  [heavy, { thrust: 1, chamfer: 0.05, washer: 0.05, bore: 0.85, widthMin: 0.5, widthMax: 0.5004 }],
  [circlip, { ...EVERY_LOAD, version: 3, finish: 'cres', chamfer: mm(1.6), accel: 5 }],
  [circlip, { ...madeOf('6061-t6'), version: 3, temp: 250, finish: 'austenitic', weight: 1, accel: 1 }],
  [boreClip, { version: 3, thrust: 1, friction: 0.1, brittle: true, housingOd: mm(55), edge: 1 }],
  [(inputs) => ringOf('DIN6799-15', mm(20), inputs), { ...EVERY_LOAD, version: 3 }],
  [prong, { ...EVERY_LOAD, ...STACK, version: 3, shaft: 0.253 }],
];

test.each(DESIGNS)('every formula in the working gives the figure beside it: design %#', (ring, inputs) => {
  const steps = ring(inputs).checks.flatMap((check) => workingOf(check).steps);
  expect(steps.length).toBeGreaterThan(3);
  for (const step of steps) {
    const { symbol, formula, terms, value } = step;
    for (const term of [step, ...terms])
      expect(Boolean(term.symbol && term.meaning && term.kind && term.role), formula).toBe(true);
    expect(new Set(formula.match(/(?<={).*?(?=})/g))).toEqual(new Set(terms.map((term) => term.symbol)));
    // DIN 743's notch factor is named, not written out.
    if (!formula.startsWith('β')) expect(byHand(step) / value, `${symbol} = ${formula}`).toBeCloseTo(1, 5);
  }
});

test.each(DESIGNS)('a symbol means one figure throughout a check: design %#', (ring, inputs) => {
  const unfold = (term) => [term, ...(term.terms ?? []).flatMap(unfold)];
  for (const { id, results } of ring(inputs).checks) {
    const terms = results.flatMap(unfold);
    for (const { symbol, value } of terms)
      expect(terms.find((term) => term.symbol === symbol).value, `${id} ${symbol}`).toBe(value);
  }
});

test.each(DESIGNS)('a symbol has one meaning throughout a report: design %#', (ring, inputs) => {
  const terms = ring({ ...EVERY_LOAD, ...STACK, ...inputs })
    .checks.map(workingOf)
    .flatMap(({ steps, givens }) => [...steps, ...givens]);
  const meaningsOf = (symbol) =>
    new Set(terms.filter((term) => term.symbol === symbol).map((term) => term.meaning));
  const symbols = [...new Set(terms.map(({ symbol }) => symbol))];
  expect(
    symbols.map((symbol) => [symbol, ...meaningsOf(symbol)]).filter((entry) => entry.length > 2),
  ).toEqual([]);
});
