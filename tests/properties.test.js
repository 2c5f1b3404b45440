import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { partsByNumber } from '../src/engine/standards/parts.ts';
import { readName } from '../src/engine/names/read-name.ts';
import { evaluate, evaluateChosen } from '../src/engine/select/evaluate.ts';
import { checkList } from '../src/lists/check-list.ts';
import { readList } from '../src/lists/files/read-list.ts';
import { FileError } from '../src/persistence/decode-text.ts';
import { designFields } from '../src/inputs/design-fields.ts';
import { designForm, readDesign } from '../src/inputs/design-form.ts';
import { readDesignsFile } from '../src/persistence/designs-file.ts';
import { inUnits } from '../src/inputs/edit.ts';
import { forms } from '../src/inputs/forms.ts';
import { readLink, splitFragment, writeLink } from '../src/persistence/link.ts';
import { resultOf } from '../src/outputs/result.ts';
import { readQuantity } from '../src/quantities/read.ts';
import { between, holds, ringsFor, textsOf, workFor } from './support/designs.js';
import { ALL_ROWS, diameterOf, IDS, isInternal } from './support/tables.js';

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

/** A shaft or a bore near a row's own; `wall` is a share of its diameter. */
function seatOf(row, off, tolerance, wall) {
  const scaled = (share) => Number((diameterOf(row) * off * share).toFixed(5));
  return isInternal(row)
    ? { housing: scaled(1), housingTol: tolerance, housingOd: wall && scaled(1 + wall) }
    : { shaft: scaled(1), shaftTol: tolerance, bore: wall && scaled(1 - wall) };
}

const designs = fc
  .record({
    row: fc.constantFrom(...ALL_ROWS),
    off: fc.constantFrom(1, 1, 1, 0.985, 1.015),
    stack: maybe(fc.tuple(between(0.001, 50), between(0.0001, 0.03))),
    vibration: maybe(fc.record({ weight: between(0.001, 1000), accel: between(0.01, 1000) })),
    tolerance: maybe(between(0.0001, 0.03)),
    wall: maybe(between(0.05, 0.9)),
    rest: fc.record({
      thrust: maybe(between(0.001, 1e5)),
      yield: between(500, 400_000),
      radius: maybe(between(0.001, 0.3)),
      play: maybe(between(0.0001, 0.01)),
      friction: maybe(between(0.001, 3)),
      rpm: maybe(between(1, 1e5)),
      impact: maybe(between(0.001, 1e4)),
      edge: maybe(between(0.01, 5)),
      room: maybe(between(0.1, 9)),
      ringFactor: maybe(between(1, 10)),
      grooveFactor: maybe(between(1, 10)),
    }),
  })
  .map(({ row, off, stack, vibration, tolerance, wall, rest }) => ({
    ...rest,
    ...vibration,
    ...seatOf(row, off, tolerance, wall),
    ...(stack && { widthMin: stack[0], widthMax: Number((stack[0] + stack[1]).toPrecision(9)) }),
  }));

const versioned = fc.tuple(designs, fc.constantFrom(2, 3)).map(([design, v]) => ({ ...design, v }));
const read = (design) => readDesign(workFor(design)).design;

/** Each family's ring in two sets of rings. */
const pairs = (a, b) => IDS.filter((id) => a[id]).map((id) => [a[id], b[id]]);

describe('the engine', () => {
  const RANK = { pass: 0, unrated: 1, fail: 2 };

  test('more load never improves a verdict', () => {
    holds(
      versioned,
      fc.constantFrom('thrust', 'rpm', 'impact', 'accel', 'friction'),
      between(1, 100),
      (design, key, times) => {
        const heavier = { ...design, [key]: design[key] && design[key] * times };
        // A thrust that passes the inertia force stops the part from hammering.
        const inertia = design.weight * design.accel;
        fc.pre(!(design.v === 3 && design.thrust <= inertia && heavier.thrust > inertia));
        fc.pre(read(heavier) !== undefined);
        for (const [light, heavy] of pairs(ringsFor(design), ringsFor(heavier)))
          expect(RANK[heavy.verdict] ?? 0).toBeGreaterThanOrEqual(RANK[light.verdict] ?? 0);
      },
    );
  });

  test('the short way to the chosen ring gives the same one', () => {
    const light = fc
      .tuple(versioned, between(0.1, 3000))
      .map(([{ v, shaft, housing }, thrust]) => ({ v, shaft, housing, thrust }));
    holds(fc.oneof(versioned, light).map(read), (design) => {
      expect(evaluateChosen(design).chosen.ring?.seat.part.number).toBe(
        evaluate(design).chosen.ring?.seat.part.number,
      );
    });
  });

  test('a stronger shaft never lowers a capacity, and the worst case never exceeds one', () => {
    holds(versioned, between(1, 10), (design, times) => {
      const stronger = { ...design, yield: Math.min(400_000, design.yield * times) };
      for (const [weak, strong] of pairs(ringsFor(design), ringsFor(stronger))) {
        if (weak.part !== strong.part) continue;
        for (const { id, status, capacity, worst } of weak.checks) {
          if (!capacity || status === 'idle') continue;
          expect(strong.checks.find((check) => check.id === id).capacity).toBeGreaterThanOrEqual(capacity);
          expect(worst).toBeLessThanOrEqual(capacity);
        }
      }
    });
  });

  test('inch and metric entry agree', () => {
    const METRIC = {
      length: 25.4,
      force: 4.4482216152605,
      stress: 0.00689475729317,
      energy: 0.112984829028,
      weight: 0.45359237,
    };
    holds(versioned, ({ v, ...design }) => {
      const converted = Object.entries(textsOf(design)).map(([key, text]) => [
        key,
        (text * (METRIC[designFields[key].kind] ?? 1)).toPrecision(14),
      ]);
      const metric = { ...Object.fromEntries(converted), v };
      // A value on the very edge of an input's range may convert to just outside it.
      fc.pre(readDesign(workFor(metric, 'mm')).design !== undefined);
      for (const [a, b] of pairs(ringsFor({ ...design, v }), ringsFor(metric, 'mm'))) {
        expect(b.checks.map(({ status }) => status)).toEqual(a.checks.map(({ status }) => status));
        a.checks.forEach(({ capacity }, index) => {
          if (capacity) expect(b.checks[index].capacity / capacity).toBeCloseTo(1, 6);
        });
      }
    });
  });

  test('no NaN or infinity reaches a result', () => {
    holds(
      versioned,
      fc.constantFrom({}, { thrust: 0, rpm: 0, impact: 0, radius: 0, edge: 0 }),
      fc.constantFrom('in', 'mm'),
      (design, zeros, units) => {
        const json = JSON.stringify(
          resultOf(evaluate(read({ ...design, ...zeros })), workFor({}), units),
          (_, value) => (typeof value === 'number' ? String(value) : value),
        );
        expect(json).not.toMatch(/NaN|Infinity|undefined/);
      },
    );
  });
});

describe('links', () => {
  const typed = fc
    .tuple(
      designs,
      fc.constantFrom(undefined, ...partsByNumber.values()),
      fc.string({ unit: 'grapheme', maxLength: 8 }),
    )
    .map(([design, part, project]) =>
      textsOf({
        ...design,
        part: part?.standard.side.keys.diameter in design ? part.number : undefined,
        project: project.replaceAll('\ufffd', '').trim() || undefined,
      }),
    );
  const open = (link) => {
    const { work, warnings } = readLink(designForm, splitFragment(link).query);
    return { design: readDesign(work).design, warnings };
  };

  test('every input round-trips exactly, and so does a change of units', () => {
    holds(typed, (texts) => {
      const { design } = readDesign(workFor(texts));
      expect(design).toBeDefined();
      const { part, ...rest } = design;
      for (const link of [
        writeLink(designForm, workFor(texts), 'in'),
        writeLink(designForm, inUnits(designForm, workFor(texts), 'mm'), 'mm'),
      ]) {
        const {
          design: { part: named, shown, ...inputs },
          warnings,
        } = open(link);
        expect([named?.number, inputs, warnings]).toEqual([part?.number, rest, []]);
        expect(shown?.number).toBe(evaluate(design).chosen.ring?.seat.part.number);
      }
    });
  });

  test('each prefix of a link is announced as damaged', () => {
    const property = fc.property(typed, (texts) => {
      const link = writeLink(designForm, workFor(texts), 'in');
      for (let end = '#/design?'.length; end < link.length; end++)
        expect(open(link.slice(0, end)).warnings).not.toEqual([]);
    });
    fc.assert(property, { numRuns: 40 });
  });
});

describe('arbitrary text never crashes or hangs', () => {
  const TOKENS = [
    ...'0123456789.,/- "\'\t\n;&=%½e',
    'mm',
    'in',
    'MS',
    '16633',
    '3217',
    'part',
    'shaft',
    'thrust',
    'v=1',
    '__proto__',
    '(',
    ')',
  ];
  const anyText = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.constantFrom(...TOKENS), maxLength: 40 }),
    fc.tuple(fc.constantFrom(...TOKENS), fc.constantFrom(...TOKENS)).map(([a, b]) => a.repeat(5000) + b),
  );
  const readsOrRefuses = (read) => {
    try {
      expect(read()).toBeDefined();
    } catch (error) {
      expect(error).toBeInstanceOf(FileError);
    }
  };

  test('quantities', () => {
    holds(anyText, fc.constantFrom('length', 'force', 'temperature', 'number'), (text, kind) => {
      const { value, error } = readQuantity(text, kind, 'in');
      expect(Number.isFinite(value) || error.length > 0).toBe(true);
    });
  });

  test('part numbers', () => {
    holds(anyText, (text) => {
      const { kind, message } = readName(text);
      expect(kind === 'active' || message.length > 0).toBe(true);
    });
  });

  test('links', () => {
    holds(anyText, fc.constantFrom(...forms), fc.nat(), (text, form, pick) => {
      const keys = Object.keys(form.fields);
      const { work, display } = readLink(form, `${keys[pick % keys.length]}=${text}`);
      expect(writeLink(form, work, display)).toMatch(/v=[123]$/);
    });
  });

  test('saved files', () => {
    const framed = fc
      .array(fc.jsonValue())
      .map((designs) => JSON.stringify({ format: 'ringseat-designs', version: 1, designs }));
    const bytes = fc.oneof(
      fc.uint8Array(),
      fc.oneof(anyText, fc.json(), framed).map((text) => Buffer.from(text)),
    );
    holds(bytes, (file) => readsOrRefuses(() => readDesignsFile(file)));
  });

  test('parts lists', () => {
    const sources = fc.oneof(
      fc.uint8Array(),
      anyText,
      anyText.map((text) => `part,shaft,thrust\n${text.slice(0, 500)}`),
    );
    holds(sources, (source) =>
      readsOrRefuses(() => checkList({ table: readList(source), units: 'in', appUrl: '' }, () => {})),
    );
  });
});
