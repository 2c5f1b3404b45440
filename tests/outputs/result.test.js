import { expect, test } from 'vitest';
import { assess, assessLink } from '../../src/api.ts';
import { dxfFile } from '../../src/drawing/dxf-file.ts';
import { grooveDrawing } from '../../src/drawing/groove-drawing.ts';
import { ringOf } from '../support/engine.js';
import { limitsInCallout, readDxf } from '../support/read-limits.js';

const METRIC = '#/design?shaft=25mm&thrust=1kN&widthMin=15.7mm&widthMax=15.8mm&units=mm';
const inMm = ({ min, max }) => [min, max].map((inches) => Number((inches * 25.4).toFixed(6)));

test('a metric design’s result says that its numbers are inch-pound', () => {
  const { numberUnits, inputs, ring } = assessLink(`${METRIC}&v=3`);
  expect(inputs.units).toBe('mm');
  expect(numberUnits).toMatchObject({ length: 'in', force: 'lbf', stress: 'psi' });
  // DIN 471 - 25 has a groove of 23.9 h12. 1 kN is 224.809 lbf.
  expect(inMm(ring.groove.diameter)).toEqual([23.69, 23.9]);
  expect(ring.checks.find(({ id }) => id === 'groove-thrust').demand).toBeCloseTo(224.809, 3);
});

// L starts at the greatest stack and a 1.2 mm ring. Its tolerance is .003 in, or 0.0762 mm, in version 2.
test.each([
  [2, [17, 17.07]],
  [3, [17, 17.1]],
])('in version %d the result has the drawn limits of L', (version, limits) => {
  const { groove, callout } = assessLink(`${METRIC}&v=${version}`).ring;
  expect([inMm(groove.location), limitsInCallout(callout).location]).toEqual([limits, limits]);
});

test('the DXF of a plated ring draws the wider groove that it labels', () => {
  const drawing = grooveDrawing(ringOf('MS16624-1100', 1), {
    units: 'in',
    detail: 'beside',
    trueLengths: true,
  });
  const { labels, spans, outline } = readDxf(dxfFile(drawing, 'in'));
  expect(labels.width).toEqual([0.047, 0.05]);
  expect([spans.width, outline.width]).toEqual([expect.closeTo(0.047, 6), expect.closeTo(0.047, 6)]);
});

test('a doubt leaves a sound design unrated, by the check that quotes it', () => {
  const { ring } = assess({ shaft: 1, thrust: 100, doubt: 'Is the ring bronze?' });
  expect([ring.verdict, ring.governing]).toEqual(['unrated', 'open-question']);
  expect(ring.sentence).toContain('Is the ring bronze?');
});

test('inputs that are set aside are in the result’s link, and not among its inputs', () => {
  const link = '#/design?housing=47mm&shown=DIN472-47&aside.torque.shaft=20Nm&v=3';
  const result = assessLink(link);
  expect([result.link, result.inputs]).toEqual([link, { housing: '47mm', shown: 'DIN472-47' }]);
});
