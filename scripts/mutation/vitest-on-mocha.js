// The part of Vitest that the example tests use. Vitest starts a worker for every mutant, which makes a run
// take most of an hour; Mocha stays in one process.
import { expect as jestExpect } from 'expect';

export const { describe, beforeEach } = globalThis;

const uses = new Map();

/** Stryker picks tests by title, so each needs one of its own. */
export function test(title, body) {
  uses.set(title, (uses.get(title) ?? 0) + 1);
  globalThis.it(`${title} #${uses.get(title)}`, () => void body());
}

test.each = (cases) => (title, body) => {
  const spread = cases.every(Array.isArray);
  for (const entry of cases) test(title, () => (spread ? body(...entry) : body(entry)));
};

export const expect = Object.assign((actual) => jestExpect(actual), jestExpect);
