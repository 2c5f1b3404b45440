import { expect, test } from 'vitest';
import { capitalised, inWords } from '../../../src/helpers/words.ts';
import { answerTo, shortReason, verdictSentence } from '../../../src/engine/advice/sentences.ts';
import { CHECKS, needsAttention } from '../../../src/engine/checks/check.ts';
import { verdictWarning } from '../../../src/engine/select/assess-ring.ts';
import { evaluate } from '../../../src/engine/select/evaluate.ts';
import { ringOf, words } from '../../support/engine.js';
import { heavy, mm } from '../../support/rings.js';

test.each([
  [{}, 'Holds 4,380 lbf; the groove wall governs. Enter a load for a verdict.', 'Holds 4,380 lbf'],
  [{ thrust: 2000 }, 'Holds 4,380 lbf; the groove wall governs.', 'Holds 4,380 lbf'],
  [{ thrust: 2000, rpm: 25_000 }, 'Holds 4,380 lbf; speed governs, with a margin of 1.20×.', 'Speed governs'],
  [
    { edge: 1 },
    'Holds 4,380 lbf; the groove wall governs. There is no load, so only the fit is checked.',
    'Holds 4,380 lbf',
  ],
  [
    { brittle: true },
    expect.stringMatching(
      /^Thrust is not rated. The standard’s ratings do not hold for a brittle material.*make it rated\.$/,
    ),
    'Thrust is not rated',
  ],
  [
    { thrust: 5000 },
    'The groove wall governs: the capacity is 4,380 lbf, short of the 5,000 lbf needed.',
    'Fails on the groove wall',
  ],
  [
    { thrust: 20_000, room: 1 },
    'The groove wall governs: the capacity is 4,380 lbf, short of the 20,000 lbf needed. Also failing: ring thrust, clearance.',
    'Fails on the groove wall',
  ],
  [
    { impact: 100 },
    'Impact on the groove governs: the capacity is 67.9 in·lbf, short of the 100 in·lbf needed.',
    'Fails on impact on the groove',
  ],
  [
    { thrust: 1, edge: 0.05 },
    'The shaft must run at least .093 in past the outer groove wall.',
    'Fails on the edge margin',
  ],
  [
    { impact: 1, radius: 0.05 },
    expect.stringMatching(/^Ring impact is not rated\. Rated only for a sharp corner/),
    'Ring impact unrated',
  ],
  [
    { shaft: 1.01 },
    'A near size, so unrated: the ring is for a 1.000 in shaft, and yours leaves a groove .036 in deep.',
    'Near size, unrated',
  ],
  [
    { shaft: 1.01, thrust: 1 },
    expect.stringMatching(/^Size is not rated\. A near size/),
    'Near size, unrated',
  ],
  [
    { shaft: 1.01, rpm: 1e5 },
    'Speed governs: the capacity is 30,000 rpm, short of the 100,000 rpm needed.',
    'Near size; fails on speed',
  ],
])('the verdict on %j in words', (inputs, sentence, reason) => {
  expect([words(verdictSentence(heavy(inputs))), words(shortReason(heavy(inputs)))]).toEqual([
    sentence,
    reason,
  ]);
});

test('every check has its own title and subject', () => {
  for (const key of ['title', 'subject']) {
    expect(
      new Set(
        Object.values(CHECKS)
          .map((names) => names[key])
          .filter(Boolean),
      ).size,
    ).toBe(Object.keys(CHECKS).length);
  }
  expect(capitalised('heavy duty')).toBe('Heavy duty');
  expect(['pass', 'fail', 'unrated', 'idle'].map((status) => needsAttention({ status }))).toEqual([
    false,
    true,
    true,
    false,
  ]);
});

test('anything short of a pass is flagged on drawings and callouts', () => {
  const flags = [{}, { thrust: 1 }, { thrust: 1e5 }, { thrust: 1, brittle: true }, { shaft: 1.01 }].map(
    (inputs) => verdictWarning(heavy(inputs)),
  );
  expect(flags).toEqual([undefined, undefined, 'FAILS ITS CHECKS', 'UNRATED', 'UNRATED']);
});

test('lists in words', () => {
  expect([['a'], ['a', 'b'], ['a', 'b', 'c', 'd']].map((items) => inWords(items))).toEqual([
    'a',
    'a and b',
    'a, b, c and d',
  ]);
});

test('only an unrated ring that leads by its verdict is said to have others that fail', () => {
  const offer = (name, inputs) => ({ standard: { name }, ring: heavy(inputs) });
  const [passes, unrated, fails] = [
    offer('good', { thrust: 1 }),
    offer('unknown', { weight: 1, accel: 1 }),
    offer('weak', { thrust: 1e5 }),
  ];
  const warning = (chosen, ...offers) =>
    words(answerTo({ design: { version: 2 }, chosen, offers })).match(/No ring passes.*/)?.[0];
  expect([
    warning(unrated, unrated, fails),
    warning(unrated, unrated, fails, fails),
    warning(unrated, unrated),
    warning(unrated, passes, unrated, fails),
    warning(passes, passes, fails),
  ]).toEqual([
    'No ring passes, and the rated ring fails: weak.',
    'No ring passes, and the rated rings fail: weak and weak.',
    ...Array(3).fill(undefined),
  ]);
});

test('lists choices in words', () => {
  expect([[], ['a'], ['a', 'b', 'c', 'd']].map((items) => inWords(items, 'or'))).toEqual([
    '',
    'a',
    'a, b, c or d',
  ]);
});

test('with several loads, the capacity is said to hold alone', () => {
  expect(words(verdictSentence(heavy({ thrust: 100, impact: 1 })))).toMatch(
    /^Holds 4,380 lbf alone\. Together/,
  );
});

// The ranges are 6 to 8 mm for size 5, 7 to 9 for 6 and 8 to 11 for 7.
test.each([
  ['DIN6799-5', 8, ' Sizes 6 and 7 are also listed for this shaft.'],
  ['DIN6799-7', 8, ' Sizes 5 and 6 are also listed for this shaft.'],
  ['DIN6799-6', 8.5, ' Size 7 is also listed for this shaft.'],
])('%s on %d mm names the other sizes, in order', (number, shaft, ending) => {
  expect(verdictSentence(ringOf(number, mm(shaft))).at(-1)).toBe(ending);
});

test('the answer for a shaft with no ring says so', () => {
  expect(words(answerTo(evaluate({ version: 2, shaft: 30 })))).toMatch(/^No ring fits a 30\.000 in shaft/);
});
