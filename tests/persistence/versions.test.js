import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { assess, assessLink } from '../../src/api.ts';
import { designFields } from '../../src/inputs/design-fields.ts';
import { designForm, ringOf } from '../../src/inputs/design-form.ts';
import { readDesignsFile, writeDesignsFile } from '../../src/persistence/designs-file.ts';
import { forms } from '../../src/inputs/forms.ts';
import { newWork } from '../../src/inputs/work.ts';
import { readLink, splitFragment, writeLink } from '../../src/persistence/link.ts';
import { toRecord, workOf } from '../../src/persistence/stored.ts';

const fixture = (name) => readFileSync(`tests/fixtures/${name}`, 'utf8');
const ringOfRecord = (record) => ringOf(workOf(designForm, record)).seat.part.number;

// What release 0.1.0 showed for its own fixtures.
test('version 1 links and records open on the rings that they did', () => {
  const links = fixture('v1/links.txt')
    .split('\n')
    .filter((link) => link.startsWith('#/design'));
  expect(links.map((link) => assessLink(link).ring.part)).toEqual([
    'MS3217-1098',
    'MS16628-4075',
    'MS16633-3050',
  ]);
  const { designs } = readDesignsFile(Buffer.from(fixture('v1/export.json')));
  expect(designs.map(ringOfRecord)).toEqual(['MS3217-1098', 'MS16633-4050']);
});

test.each([
  [{}, 1, 'MS3217-3098'],
  [{ material: '304 stainless bar (ASTM A276)', family: 'ms16628' }, 1, 'MS16628-3100'],
  [{ v: 2 }, 2, 'MS16624-3100'],
  [{ prefer: 'common' }, 2, 'MS16624-3100'],
  [{ material: 'c45-n' }, 2, 'MS16624-3100'],
  [{ material: '4140' }, 2, 'MS16624-3100'],
  [{ family: 'MS16624' }, 2, 'MS16624-3100'],
  [{ part: '5101-100' }, 2, 'MS16628-3100'],
  [{ v: 3 }, 3, 'MS16624-3100'],
  [{ v: 2, estimates: false }, 3, 'MS16624-3100'],
  [{ doubt: 'Is it bronze?' }, 3, 'MS16624-3100'],
  [{ part: 'MS3217-3050', anySize: true }, 3, 'MS3217-3098'],
  [{ system: 'metric', shaft: '25 mm' }, 3, 'DIN471-25'],
  [{ yield: '60 MPa', longTerm: true }, 3, 'MS16624-3100'],
  [{ finish: 'austenitic' }, 3, '5100-100'],
  [{ material: 'gjl-200' }, 3, 'MS16624-3100'],
])('%j is version %d', (inputs, version, ring) => {
  const result = assess({ shaft: 1, thrust: 100, ...inputs });
  expect([result.link.slice(-3), result.ring.part, result.families.length]).toEqual([
    `v=${version}`,
    ring,
    version === 1 ? 4 : 7,
  ]);
  expect(assessLink(result.link)).toEqual(result);
  expect(() => assess({ shaft: 1, v: 4 })).toThrow(/not one of 1, 2, 3/);
});

test('a key of version 2 outranks a link’s v=1', () => {
  expect(assessLink('#/design?shaft=1in&material=4140&v=1').link).toMatch(
    /material=4140-ann&shown=MS16624-3100&v=2$/,
  );
});

const LINKS = ['v2', 'v3'].flatMap((version) => fixture(`${version}/links.txt`).trim().split('\n'));

test.each(LINKS)('the link %s opens whole, on its ring, and writes back the same', (link) => {
  const { route, query } = splitFragment(link);
  const form = forms.find((entry) => entry.route === route);
  const { work, display, warnings } = readLink(form, query);
  expect([warnings, writeLink(form, work, display)]).toEqual([[], link]);
  if (route === 'design') expect(assessLink(link).ring.part).toBe(new URLSearchParams(query).get('shown'));
});

test('the version 3 fixtures use every design key, and set one aside', () => {
  const links = fixture('v3/links.txt')
    .split('\n')
    .filter((link) => link.startsWith('#/design'));
  const used = new Set(links.flatMap((link) => [...new URLSearchParams(splitFragment(link).query).keys()]));
  expect(used).toContain('aside.torque.shaft');
  expect(Object.keys(designFields).filter((key) => !used.has(key))).toEqual([]);
});

test('a version 2 file holds records of both versions, and writes back the same', () => {
  const { designs, skipped } = readDesignsFile(Buffer.from(fixture('v2/export.json')));
  expect([skipped, JSON.parse(writeDesignsFile(designs))]).toEqual([
    [],
    JSON.parse(fixture('v2/export.json')),
  ]);
  expect(designs.map(ringOfRecord)).toEqual(['MS16625-3185', 'MS3217-3098']);
});

test('a record takes its inputs’ version, and from version 2 notes the ring', () => {
  expect(toRecord(designForm, newWork({ shaft: '1' }, 'in', 1))).toEqual({
    version: 1,
    units: 'in',
    inputs: { shaft: '1' },
  });
  expect(toRecord(designForm, newWork({ shaft: '20' }, 'mm'))).toEqual({
    version: 3,
    units: 'mm',
    inputs: { shaft: '20', shown: 'DIN471-20' },
  });
});

test('a version 3 file holds records of every version, and writes back the same', () => {
  const { designs, skipped } = readDesignsFile(Buffer.from(fixture('v3/export.json')));
  expect([skipped, JSON.parse(writeDesignsFile(designs))]).toEqual([
    [],
    JSON.parse(fixture('v3/export.json')),
  ]);
  expect(designs.map(ringOfRecord)).toEqual(['DIN471-8', 'DIN472-47', 'DIN6799-6', 'MS3217-3098']);
});
