import { expect, test } from 'vitest';
import { check, words } from '../../support/engine.js';
import { circlip, mm } from '../../support/rings.js';

test('a circlip’s edge margin names the full one and the least', () => {
  const { requirement, note } = check(circlip(), 'edge-margin');
  expect(words(requirement, 'mm')).toMatch(/^≥ 1\.50* mm, or 0\.50* mm derated$/);
  expect(words(note, 'mm')).toMatch(/at least 1\.50* mm .* Down to 0\.50* mm/);
});

test('a loaded circlip fails with less than one groove depth behind it', () => {
  const ring = circlip({ edge: mm(0.4), thrust: 1 });
  expect([ring.verdict, ring.governing.id]).toEqual(['fail', 'edge-margin']);
});
