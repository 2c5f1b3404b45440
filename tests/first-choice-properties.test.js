import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assess } from '../src/api.ts';
import { designsOf } from './support/designs.js';
import { candidatesOf, leaderOf, systemOf } from './support/oracle-choice.js';
import { isListedFor } from './support/oracle-fit.js';
import { designOn, judge } from './support/oracle-verdict.js';
import { ALL_ROWS, MM, nearestListed, partsOf, rowOf, softPartsOf } from './support/tables.js';

const ringsOf = ({ families }) =>
  families.flatMap(({ standard, ring, alternative }) =>
    ring ? [{ ...ring, standard, alternative, row: rowOf(standard, ring) }] : [],
  );

function typedInMillimetres(inputs) {
  const key = ['shaft', 'housing'].find((key) => inputs[key]);
  return key ? { ...inputs, [key]: `${(inputs[key] * MM).toFixed(9)} mm` } : inputs;
}

test('the first candidate of the design’s system leads, unless it fails and another passes', () => {
  const seen = new Set();
  const sideFit = fc.constantFrom(undefined, undefined, undefined, true);
  const property = fc.property(
    designsOf(3),
    fc.constantFrom('inch', 'metric'),
    sideFit,
    (design, typedIn, sideFit) => {
      const inputs = { ...design, sideFit };
      const result = assess(typedIn === 'metric' ? typedInMillimetres(inputs) : inputs);
      const system = systemOf(inputs, typedIn);
      expect(result.system).toBe(system);

      const rings = ringsOf(result);
      const candidates = candidatesOf(rings, inputs, system);
      const leader = leaderOf(candidates);
      expect(result.ring?.part).toBe(leader?.part);
      expect(rings.filter(({ alternative }) => alternative)).toEqual(
        rings.filter((ring) => !candidates.includes(ring)),
      );
      seen.add(!leader ? 'none' : leader === candidates[0] ? `first, ${leader.verdict}` : 'later');
    },
  );
  fc.assert(property, { numRuns: 500 });
  expect([...seen]).toEqual(
    expect.arrayContaining(['none', 'later', 'first, pass', 'first, unrated', 'first, fail']),
  );
});

test('each family offers the size with the best verdict, and a listed one before any near size', () => {
  let choices = 0;
  const property = fc.property(designsOf(3), (inputs) => {
    for (const { standard, row, finish, verdict } of ringsOf(assess(inputs)).filter(
      ({ verdict }) => verdict,
    )) {
      const { S } = designOn(row, inputs);
      const family = ALL_ROWS.filter(({ id }) => id === standard);
      const listed = family.filter((size) => isListedFor(size, S));
      const near = family.filter(
        (size) => Math.abs(S / nearestListed(size, S) - 1) <= 0.02 && designOn(size, inputs).depth > 0,
      );
      const sizes = (listed.length ? listed : near).filter((size) =>
        [...partsOf(size), ...softPartsOf(size)].some((part) => part.finish === finish),
      );
      const verdicts = sizes.map((size) => judge(size, finish, inputs).verdict);
      expect(sizes).toContain(row);
      expect(verdict, standard).toBe(['pass', 'unrated', 'fail'].find((best) => verdicts.includes(best)));
      if (new Set(verdicts).size > 1) choices++;
    }
  });
  fc.assert(property, { numRuns: 300 });
  expect(choices).toBeGreaterThan(10);
});
