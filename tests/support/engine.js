import { expect } from 'vitest';
import { estimateReason } from '../../src/engine/advice/sentences.ts';
import { materials } from '../../src/engine/design/materials.ts';
import { partsByNumber } from '../../src/engine/standards/parts.ts';
import { evaluate } from '../../src/engine/select/evaluate.ts';
import { say } from '../../src/quantities/print.ts';

export const part = (number) => partsByNumber.get(number);

/** The inputs for a listed material, in place of a typed yield strength. */
export const madeOf = (id) => ({ yield: undefined, material: materials.find((entry) => entry.id === id) });

/** As version 1 inputs are answered. */
export const evaluateVersion1 = (design) => evaluate({ ...design, version: 1 });

export const evaluateVersion2 = (design, among) => evaluate({ ...design, version: 2 }, among);

/** A design on a named part. Unless `inputs` says otherwise, it has a 45,000 psi shaft and is version 2, with no estimates. */
export const assessPart = (number, diameter, inputs = {}) =>
  evaluate({
    [part(number).standard.side.keys.diameter]: diameter,
    version: 2,
    yield: 45_000,
    part: part(number),
    ...inputs,
  });

export const ringOf = (...design) => assessPart(...design).chosen.ring;

export const check = (ring, id) => ring.checks.find((entry) => entry.id === id);

export const plain = (text) => text.replaceAll('\u00a0', ' ');

export const words = (phrase, units = 'in') => plain(say(phrase, units));

/** To five significant figures, as the worked examples are given. */
export const expectAbout = (actual, expected) => expect(Number(actual.toPrecision(5))).toBe(expected);

/** A check's status, but `estimate` where it passes by one and gives the reason. */
export function outcome(ring, id) {
  const found = check(ring, id);
  return found.status === 'pass' && estimateReason(found) ? 'estimate' : found.status;
}

/** A check's outcome with the input `key` just within `limit`, just above it, and within it with estimates off. */
export const aroundLimit = (ringWith, id, key, limit) =>
  [{ [key]: 0.999 * limit }, { [key]: 1.001 * limit }, { [key]: 0.999 * limit, estimates: false }].map(
    (inputs) => outcome(ringWith(inputs), id),
  );

/** What `aroundLimit` gives for an estimate. */
export const ESTIMATED = ['estimate', 'unrated', 'unrated'];
