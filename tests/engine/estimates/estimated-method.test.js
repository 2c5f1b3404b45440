import { expect, test } from 'vitest';
import { remediesFor } from '../../../src/engine/advice/remedies.ts';
import { verdictSentence } from '../../../src/engine/advice/sentences.ts';
import { assessPart, outcome, words } from '../../support/engine.js';
import { mm, newest } from '../../support/rings.js';

const STAINLESS = ['DIN471-20', mm(20)];
const ring = newest(...STAINLESS, { finish: 'cres', thrust: 100 });

test.each([
  [{}, 'pass'],
  [{ version: undefined }, 'pass'],
  [{ estimates: false }, 'unrated'],
  [{ version: 2 }, 'unrated'],
])('a design that needs an estimate, with %j: %s', (inputs, verdict) => {
  expect(ring(inputs).verdict).toBe(verdict);
});

test('the verdict says when it rests on an estimate', () => {
  expect(words(verdictSentence(ring()))).toMatch(/This rests on an estimate: hardened stainless ring\.$/);
  expect(words(verdictSentence(ring({ finish: 'phosphate' })))).not.toMatch(/estimate/);
});

test('a failing ring’s other checks take their estimates, and it still fails', () => {
  const cramped = ring({ room: mm(21) });
  expect([cramped.verdict, outcome(cramped, 'ring-thrust')]).toEqual(['fail', 'estimate']);
});

test('a load above an estimate is offered the load that passes', () => {
  // 0.15 × 8,550 N is 288.3 lbf.
  const remedies = remediesFor(assessPart(...STAINLESS, { version: 3, finish: 'austenitic', thrust: 400 }));
  expect(remedies.map(({ text }) => words(text))).toContain('Keep the thrust at or below 288 lbf.');
});

test('no estimate covers a plastic’s creep', () => {
  expect([false, true].map((longTerm) => ring({ yield: 9000, longTerm }).verdict)).toEqual([
    'unrated',
    'pass',
  ]);
});
