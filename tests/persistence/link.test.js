import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { batchForm } from '../../src/inputs/batch-form.ts';
import { designForm } from '../../src/inputs/design-form.ts';
import { forms } from '../../src/inputs/forms.ts';
import { newWork } from '../../src/inputs/work.ts';
import { readLink, splitFragment, writeLink } from '../../src/persistence/link.ts';

const RELEASED = readFileSync('tests/fixtures/v1/links.txt', 'utf8').trim().split('\n');
const write = (inputs, units) =>
  writeLink(designForm, newWork(inputs, units), units === 'mm' ? units : undefined);
const read = (query) => readLink(designForm, query);

test.each(RELEASED)('the version 1 link %s opens whole and writes back the same', (link) => {
  const { route, query } = splitFragment(link);
  const form = forms.find((entry) => entry.route === route);
  const { work, display, warnings } = readLink(form, query);
  expect(warnings).toEqual([]);
  expect(writeLink(form, work, display)).toBe(link);
});

test('a link spells typed text in its own way', () => {
  const texts = {
    part: 'ms3217 1098',
    thrust: '2,000',
    shaft: ' 1-1/4" ',
    edge: ' ',
    material: '7075-T6',
    brittle: 'yes',
  };
  expect(write(texts, 'in')).toBe(
    '#/design?shaft=1.25in&thrust=2000lbf&material=7075-t6&brittle=1&part=MS3217-1098&v=3',
  );
  expect(
    write(
      { shaft: '12,7', yield: '45 ksi', bore: '1 cm', weight: '1 oz', impact: '1 ft-lb', accel: '1 m/s²' },
      'mm',
    ),
  ).toBe(
    '#/design?shaft=12.7mm&yield=45ksi&bore=1cm&impact=1ftlbf&weight=1oz&accel=1m%2Fs2&shown=MS16624-3050&units=mm&v=3',
  );
});

test('every unit has a spelling that a link can read', () => {
  expect(write({ accel: '1 in/s²', friction: '.2' }, 'in')).toBe('#/design?friction=0.2&accel=1in%2Fs2&v=3');
});

test('unreadable text travels as it is, so that nothing is lost', () => {
  expect(write({ shaft: '1,250', service: 'sea' }, 'in')).toBe('#/design?shaft=1%2C250&service=sea&v=3');
  expect(write({ shaft: 'x'.repeat(9000) }, 'in')).toBe(`#/design?shaft=${'x'.repeat(100)}&v=3`);
});

test('the form shows a link’s values with a space', () => {
  expect(
    read('shaft=12.75mm&thrust=1e3lbf&temp=-20C&edge=1/2in&project=4wd&material=7075-T6&finish=+CRES&v=1'),
  ).toEqual({
    work: {
      inputs: {
        shaft: '12.75 mm',
        thrust: '1e3lbf',
        temp: '-20 C',
        edge: '1/2in',
        project: '4wd',
        material: '7075-t6',
        finish: 'cres',
      },
      units: 'in',
      version: 1,
    },
    display: 'in',
    warnings: [],
  });
});

test.each([
  ['shaft=1in', /cut off/],
  ['shaft=1in&v=', /cut off/],
  ['shaft=1in&v=1&rpm=300', /inputs after its version/],
  ['shaft=1in&v=4', /newer version of Ringseat \(link version 4\)/],
  ['shaft=1in&v=12345678901', /link version 123456789\)/],
  ['shaft=1in&v=0', /version, “0”, cannot be read/],
  ['shaft=1in&v=01', /cannot be read/],
  ['shaft=1in&v=2.', /cannot be read/],
  ['shaft=1in&v=+2', /cannot be read/],
  ['shaft=1in&v=abcdefghijk', /“abcdefghi”/],
  ['shaft=1in&thrsut=5lbf&v=1', /unknown key, “thrsut”/],
  ['shaft=1in&aside.thrsut.bore=5lbf&v=3', /unknown key, “aside.thrsut.bore”/],
  ['shaft=1in&aside.=5lbf&v=3', /unknown key/],
  ['shaft=1in&aside.thrust=5lbf&v=3', /unknown key, “aside.thrust”/],
  ['shaft=1in&constructor=1&v=1', /unknown key/],
  [`shaft=1in&${'k'.repeat(50)}=1&v=1`, /“k{40}”/],
  ['shaft=1in&shaft=2in&v=1', /“shaft” twice/],
  ['shaft=1in&thrust=lots&v=1', /^Thrust load: “lots” is not a number/],
  ['shaft=1in&thrust=20&v=1', /“thrust” no unit; it is read in lbf/],
  ['shaft=1in&thrust=+&v=1', /“thrust” no value/],
  ['shaft=1in&project=%C3&v=1', /“project” has damaged characters/],
  ['shaft=1in&units=cm&v=1', /units, “cm”, are neither/],
])('%s is announced, and keeps what could be read', (query, warning) => {
  expect(read(query)).toMatchObject({
    work: { inputs: { shaft: '1 in' }, units: 'in' },
    warnings: [expect.stringMatching(warning)],
  });
});

test('the display units may follow the version', () => {
  expect(read('shaft=1in&v=1&units=mm')).toMatchObject({
    work: { units: 'mm' },
    display: 'mm',
    warnings: [],
  });
});

test('without units, a link opens in inches before version 3, and then in its own system', () => {
  expect([1, 2, 3].map((version) => read(`shaft=20mm&v=${version}`).display)).toEqual([
    'in',
    'in',
    undefined,
  ]);
  const link = '#/design?shaft=20mm&shown=DIN471-20&units=in&v=3';
  const { work, display } = read(splitFragment(link).query);
  expect([display, writeLink(designForm, work, display)]).toEqual(['in', link]);
});

test('an input that is set aside travels in the link, and is no part of the design', () => {
  const { work, warnings } = read('housing=47mm&aside.torque.shaft=20Nm&v=3');
  expect([work.inputs, work.aside, warnings]).toEqual([
    { housing: '47 mm' },
    { 'torque.shaft': '20 Nm' },
    [],
  ]);
});

test('a link names a list that it cannot hold', () => {
  const linkWith = (rows) => writeLink(batchForm, newWork({ rows }, 'mm'), 'in');
  expect(linkWith('shaft\n20')).toBe('#/batch?rows=shaft%0A20&units=mm&v=3');
  for (const rows of [`shaft\n${'20\n'.repeat(700)}`, '\tshaft\nA\t20'])
    expect(linkWith(rows)).toMatch(/^#\/batch\?file=Pasted\+list&list=[\w-]+&units=mm&v=3$/);
});

test('a fragment over 8 kB is refused', () => {
  const padded = (length) => 'shaft=1in&v=1'.padEnd(length - '#/design?'.length, '&');
  expect(read(padded(8192)).warnings).toEqual([]);
  expect(read(padded(8193))).toEqual({
    work: { inputs: {}, units: 'in', version: 3 },
    warnings: [expect.stringMatching(/over 8 kB/)],
  });
});

test.each([
  ['', ''],
  ['#', ''],
  ['#/', ''],
  ['#/find', 'find'],
  ['#find/', 'find'],
  ['#/a/b', 'a/b'],
  ['#/design?', 'design', ''],
  ['#/design?a=1?\nb', 'design', 'a=1?\nb'],
])('the fragment %j', (fragment, route, query) => {
  expect(splitFragment(fragment)).toEqual({ route, query });
});
