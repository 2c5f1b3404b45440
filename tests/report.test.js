import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { grooveDrawing } from '../src/drawing/groove-drawing.ts';
import { ringDrawing } from '../src/drawing/ring-drawing.ts';
import { evaluateChosen } from '../src/engine/select/evaluate.ts';
import { readDesign } from '../src/inputs/design-form.ts';
import { fitsAcross } from '../src/ui/report/PrintedDrawing.tsx';
import { workFor } from './support/designs.js';
import { ALL_ROWS, diameterOf, IDS, isInternal, partsOf } from './support/tables.js';

let Report;

beforeAll(async () => {
  vi.stubGlobal('navigator', { language: 'en-US' });
  vi.stubGlobal('location', { href: 'https://example.test/' });
  ({ Report } = await import('../src/ui/report/Report.tsx'));
});

afterAll(() => vi.unstubAllGlobals());

function grooveOf(inputs) {
  const work = workFor(inputs);
  const { design } = readDesign(work);
  const assessment = design && evaluateChosen(design);
  return { work, values: design, assessment, ring: assessment?.chosen.ring };
}

test('a job prints one title block, its schedule and every groove, even one with no result', () => {
  const grooves = [
    { name: 'Drive end', ...grooveOf({ shaft: 1 }) },
    { name: 'Too large', ...grooveOf({ shaft: 19 }) },
    { work: workFor({ shaft: 'wide' }), notice: 'The diameter cannot be read.' },
  ];
  const html = renderToStaticMarkup(createElement(Report, { grooves, front: 'The schedule' }));
  expect(html.match(/title-block/g)).toHaveLength(1);
  expect(html.match(/Groove limits/g)).toHaveLength(1);
  expect(html).toMatch(
    /The schedule.*too long for a link.*<h1>Drive end.*<h1>Too large.*verdict.*<h1>Groove 3.*cannot be read.*wide/,
  );
});

test.each(IDS)('the drawings of %s fit the page without shrinking, in both units at once', (id) => {
  const rows = ALL_ROWS.filter((row) => row.id === id);
  for (const row of [rows[0], rows.at(-1)]) {
    const { ring } = grooveOf({
      [isInternal(row) ? 'housing' : 'shaft']: diameterOf(row),
      ...partsOf(row)[0],
      widthMin: 4,
      widthMax: 4.001,
      radius: 0.2,
      edge: 0.001,
    });
    expect(fitsAcross(grooveDrawing(ring, { units: 'dual', detail: 'below' }))).toBe(true);
    expect(fitsAcross(ringDrawing(ring, 'dual'))).toBe(true);
  }
});
