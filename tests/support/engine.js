import { expect } from 'vitest';
import { materials } from '../../src/engine/design/materials.ts';
import { partsByNumber } from '../../src/engine/standards/parts.ts';
import { evaluate } from '../../src/engine/select/evaluate.ts';
import { say } from '../../src/quantities/print.ts';

export const part = (number) => partsByNumber.get(number);

/** The inputs for a listed material, in place of a typed yield strength. */
export const madeOf = (id) => ({ yield: undefined, material: materials.find((entry) => entry.id === id) });

/** As version 1 inputs are answered. */
export const evaluateVersion1 = (design) => evaluate({ ...design, released: true });

/** A design on a named part, on a 45,000 psi shaft unless `inputs` says otherwise. */
export const assessPart = (number, diameter, inputs = {}) =>
  evaluate({
    [part(number).standard.side.keys.diameter]: diameter,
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
