import { expect } from 'vitest';
import { assessLink, InputError } from '../../../src/api.ts';
import { resultOf } from '../../../src/outputs/result.ts';
import { TRACKED } from './model.js';

const comparable = (meaning) =>
  typeof meaning === 'number' ? Number(meaning.toPrecision(6)) : (meaning?.id ?? meaning);

/** Each of `keys` means on screen what it meant when it was entered. */
export function expectInputs(user, design, keys = TRACKED) {
  const meanings = (meaningOf) => Object.fromEntries(keys.map((key) => [key, comparable(meaningOf(key))]));
  expect(meanings((key) => user.meaningOf(key))).toEqual(meanings((key) => design.get(key)));
}

export function expectDesign(user, design) {
  expect(user.side).toBe(design.side);
  expectInputs(user, design);
  expect(user.meaningOf('bearing')?.name?.slice(0, 4)).toBe(design.bearing);
  if (design.get('fit')) expect(user.meaningOf('fit')).toBe(design.get('fit'));
  const part = user.meaningOf('part');
  if (design.get('finish') && !part) expect(user.meaningOf('finish')).toBe(design.get('finish'));
  expect(part?.standard?.id ?? part ?? user.meaningOf('family')).toBe(
    design.get('part') ?? design.get('family'),
  );
  // The engine must take the side that the form shows.
  if (user.ring) expect(user.ring.seat.side.id).toBe(design.side);
  if (!user.work.typedIn) expect(user.work.units).toBe(user.display);
}

/** A link that gives no display units is put into words in inches. */
export function expectResultOfLink(user) {
  const { assessment, link, work } = user;
  if (!assessment) return expect(() => assessLink(link)).toThrow(InputError);
  const units = link.includes('&units=mm') ? 'mm' : 'in';
  const withoutLink = (result) =>
    JSON.stringify({ ...result, link: undefined, inputs: { ...result.inputs, units } }, null, 1);
  expect(withoutLink(assessLink(link))).toBe(withoutLink(resultOf(assessment, work, units)));
}

export function expectCured(user, { cures }) {
  expect(user.ring, 'a ring after the remedy').toBeDefined();
  const uncured = user.ring.checks.filter(
    ({ id, status }) => cures.includes(id) && ['fail', 'unrated'].includes(status),
  );
  expect(uncured.map(({ id }) => id)).toEqual([]);
}
