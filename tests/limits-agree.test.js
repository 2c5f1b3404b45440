// The screen, the callout, the report and each file must give a machinist the same groove.
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { dxfFile } from '../src/drawing/dxf-file.ts';
import { grooveDrawing } from '../src/drawing/groove-drawing.ts';
import { svgFile } from '../src/drawing/svg-file.ts';
import { evaluateChosen } from '../src/engine/select/evaluate.ts';
import { readDesign } from '../src/inputs/design-form.ts';
import { calloutOf } from '../src/outputs/callout.ts';
import { resultOf } from '../src/outputs/result.ts';
import { workFor } from './support/designs.js';
import { dimensions } from './support/oracle.js';
import { limitsInCallout, limitsInSvg, limitsInTable, readDxf } from './support/read-limits.js';
import {
  ALL_ROWS,
  diameterOf,
  IDS,
  isInternal,
  isMetric,
  MM,
  partsOf,
  softPartsOf,
} from './support/tables.js';

const FEATURES = ['diameter', 'width', 'location'];
const NOISE = 1e-6;
/** The most that a limit may move as it is rounded inward into the other system. */
const ROUNDING = { in: 0.0001, mm: 0.01 };
const PER_INCH = { in: 1, mm: MM };
/** Neither end is a round figure in either system. It is close enough for a bowed ring to take up. */
const STACK = { widthMin: 0.61237, widthMax: 0.61291 };

let display, GrooveLimits, Report;

beforeAll(async () => {
  vi.stubGlobal('navigator', { language: 'en-US' });
  vi.stubGlobal('location', { href: 'https://example.test/' });
  const { store } = (await import('../src/state/app.ts')).app;
  // Outside a browser, React renders from the store's first state.
  vi.spyOn(store, 'getInitialState').mockImplementation(() => display);
  ({ GrooveLimits } = await import('../src/ui/ring/GrooveLimits.tsx'));
  ({ Report } = await import('../src/ui/report/Report.tsx'));
});

afterAll(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

function render(component, props, units) {
  display = { route: 'design', pages: {}, picked: units };
  return renderToStaticMarkup(createElement(component, props));
}

/** Finishes that share a groove share a drawing, so each drawing is written and parsed once. */
function dxfReader() {
  const seen = new Map();
  return (ring, units) => {
    const drawing = grooveDrawing(ring, { units, detail: 'beside', trueLengths: true });
    const key = JSON.stringify([units, drawing.scale, drawing.entities]);
    if (!seen.has(key)) seen.set(key, readDxf(dxfFile(drawing, units)));
    return seen.get(key);
  };
}

/** `printed` is `exact`, or lies within it by no more than `slack` at each end. */
function isRoundedFrom(printed, exact, slack) {
  if (!printed || !exact) return printed === exact;
  return [printed[0] - exact[0], exact[1] - printed[1]].every((by) => by > -NOISE && by < slack + NOISE);
}

const isWithin = (size, [min, max]) => size > min - NOISE && size < max + NOISE;

function faultsIn(row, named, subject, units, dxfOf) {
  const { assessment, ring, work, withReport } = subject;
  const faults = [];
  const check = (holds, ...detail) => holds || faults.push(JSON.stringify([named, units, ...detail]));

  const screen = limitsInTable(render(GrooveLimits, { ring }, units));
  const result = resultOf(assessment, work, units);
  const report = withReport && render(Report, { grooves: [subject] }, units);
  const dxf = dxfOf(ring, units);
  const printed = {
    callout: limitsInCallout(calloutOf(ring, units)),
    'JSON callout': limitsInCallout(result.ring.callout),
    ...(report && {
      'report table': limitsInTable(report),
      'report drawing': limitsInSvg(report.split('data-drawing="groove"')[1].split('</svg>')[0]),
    }),
    SVG: limitsInSvg(svgFile(grooveDrawing(ring, { units, detail: 'beside' }))),
    DXF: dxf.labels,
  };
  for (const [output, limits] of Object.entries(printed))
    check(JSON.stringify(limits) === JSON.stringify(screen), output, limits, screen);

  const slack = isMetric(row) === (units === 'mm') ? 0 : ROUNDING[units];
  const table = dimensions(row, named.finish);
  check(dxf.units === units, 'DXF units', dxf.units);
  for (const feature of FEATURES) {
    const { min, max } = result.ring.groove[feature] ?? {};
    const toDisplay = PER_INCH[units] / PER_INCH[result.numberUnits.length];
    const json = min && [min * toDisplay, max * toDisplay];
    check(isRoundedFrom(screen[feature], json, slack), 'JSON', feature, json, screen[feature]);
    if (!json) continue;
    check(isWithin(dxf.spans[feature], json), 'DXF span', feature, dxf.spans[feature], json);
    if (feature === 'location') {
      check(
        dxf.faces.some((face) => isWithin(face, json)),
        'DXF shoulder',
        dxf.faces,
        json,
      );
      continue;
    }
    check(isWithin(dxf.outline[feature], json), 'DXF outline', feature, dxf.outline[feature], json);
    const listed = table[feature].map((inches) => inches * PER_INCH[units]);
    check(isRoundedFrom(json, listed, 0), 'table', feature, json, listed);
  }
  return faults;
}

test.each(IDS)('every size and finish of %s has the same limits in every output', (id) => {
  const dxfOf = dxfReader();
  let located = 0;
  const faults = ALL_ROWS.filter((row) => row.id === id).flatMap((row, size) =>
    [...partsOf(row), ...softPartsOf(row)].flatMap((named, finish, finishes) => {
      const work = workFor({ [isInternal(row) ? 'housing' : 'shaft']: diameterOf(row), ...named, ...STACK });
      const { design } = readDesign(work);
      const assessment = evaluateChosen(design);
      // A whole report is slow to render, so each size takes the next finish in turn.
      const withReport = finish === size % finishes.length;
      const subject = { assessment, ring: assessment.chosen.ring, values: design, work, withReport };
      if (subject.ring.location.machinable) located++;
      return ['in', 'mm'].flatMap((units) => faultsIn(row, named, subject, units, dxfOf));
    }),
  );
  expect(faults.slice(0, 3)).toEqual([]);
  expect(located).toBeGreaterThan(0);
});
