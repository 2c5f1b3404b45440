import { expect, test } from 'vitest';
import { run, statusesOf } from '../../support/batch.js';
import { plain } from '../../support/engine.js';

// DIN 471 - 20 takes a groove of 18.87 to 19 mm, 1.3 to 1.44 mm wide.
const drawn = (headings, cells) => statusesOf(`Part;Thrust (N);${headings}\nDIN 471-20;900;${cells}`)[0];

test.each([
  ['19', 'pass'],
  ['Ø18,9', 'pass'],
  ['18.87-19.00', 'pass'],
  ['19.00/18.87', 'pass'],
  ['19 0/-0.13', 'pass'],
  ['19 -0,1', 'pass'],
  ['18.95 ±0.05 mm', 'pass'],
  ['19 h11', 'pass'],
  ['.745 in', 'pass'],
  ['-', 'pass'],
  ['19.2', 'fail'],
  ['18.8 to 19', 'fail'],
  ['19 ±0.05', 'fail'],
  ['19 +0.1/-0', 'fail'],
  ['19 H11', 'fail'],
  ['19 in', 'fail'],
  ['see drawing', 'question'],
])('a groove diameter of %j: %s', (cell, status) => {
  for (const heading of ['Groove dia (mm)', 'Groove Ø']) expect(drawn(heading, cell)).toBe(status);
});

test.each([
  ['Groove width min;Groove width max', '1.3;1.44', 'pass'],
  ['Groove width min;Groove width max', '1.3;1.5', 'fail'],
  ['Min groove diameter (mm);Max groove diameter (mm)', '18.8;19', 'fail'],
  ['Nutdurchmesser;Nutbreite', '19;1,3 H13', 'pass'],
  ['Nutdurchmesser;Nutbreite', '19;1,1', 'fail'],
])('%s of %s: %s', (headings, cells, status) => expect(drawn(headings, cells)).toBe(status));

test('a wrong groove fails a ring that has no load, and its link opens on no pass', () => {
  const [wrong, right] = run('Ring,Groove diameter (mm)\nDIN 472-40,42\nDIN 472-40,42.5').rows;
  expect([wrong.status, right.status]).toEqual(['fail', 'no load']);
  expect(plain(wrong.message)).toBe('The drawn groove diameter is 42 mm; this ring needs 42.50 to 42.75 mm.');
  expect(wrong.link).toContain('doubt=');
});
