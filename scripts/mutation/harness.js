// The part of Vitest that the example tests use.
import { expect as jestExpect } from 'expect';

/** Jest's `expect` binds every matcher at each call, which would be most of a run. These pass without it. */
const SHORTCUTS = {
  toBe: Object.is,
  toEqual: Object.is,
  toBeUndefined: (actual) => actual === undefined,
  toBeCloseTo: (actual, expected, digits = 2) =>
    typeof actual === 'number' && Math.abs(actual - expected) < 10 ** -digits / 2,
  toBeLessThan: (actual, limit) => typeof actual === 'number' && actual < limit,
  toBeLessThanOrEqual: (actual, limit) => typeof actual === 'number' && actual <= limit,
  toBeGreaterThan: (actual, limit) => typeof actual === 'number' && actual > limit,
  toBeGreaterThanOrEqual: (actual, limit) => typeof actual === 'number' && actual >= limit,
};

const matchers = {
  get: ({ actual }, name) =>
    name in SHORTCUTS
      ? (...expected) => SHORTCUTS[name](actual, ...expected) || jestExpect(actual)[name](...expected)
      : jestExpect(actual)[name],
};

export const expect = Object.assign((actual) => new Proxy({ actual }, matchers), jestExpect);

const SWEEPS = /^(more load or a larger bore|the corner is past DIN 471|versions 1 and 2 give)/;

/** Property tests and the longest sweeps are too slow to run once for each mutant. */
const isSlow = (title, body) => String(body).includes('.assert(') || SWEEPS.test(title);

/** A stand-in for the `vitest` module, and the list into which it collects tests. */
export function collector() {
  const tests = [];
  let file;
  function test(title, body, run = body) {
    if (!isSlow(title, body)) tests.push({ id: String(tests.length), name: title, file, run });
  }
  test.each = (cases) => (title, body) => {
    const spread = cases.every(Array.isArray);
    for (const entry of cases) test(title, body, () => (spread ? body(...entry) : body(entry)));
  };
  return {
    tests,
    vitest: { test, expect, describe: (_title, body) => body(), inFile: (path) => (file = path) },
  };
}
