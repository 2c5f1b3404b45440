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
import { withExplicitUnits } from '../src/inputs/fields.ts';
import { forms } from '../src/inputs/forms.ts';
import { readLink, splitFragment, writeLink } from '../src/persistence/link.ts';
import { resultOf } from '../src/outputs/result.ts';
import { readQuantity } from '../src/quantities/read.ts';
import { ALL_ROWS, diameterOf, isInternal } from './support/tables.js';

fc.configureGlobal({
  seed: 3217,
  numRuns: 300,
  interruptAfterTimeLimit: 200_000,
  markInterruptAsFailure: true,
});
const holds = (...property) => fc.assert(fc.property(...property));

/** Spread evenly over the orders of magnitude, to six figures. */
const between = (min, max) =>
  fc.integer({ min: 0, max: 1e6 }).map((step) => Number((min * (max / min) ** (step / 1e6)).toPrecision(6)));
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

const textsOf = (design) =>
  Object.fromEntries(
    Object.entries(design).flatMap(([key, value]) => (value === undefined ? [] : [[key, String(value)]])),
  );

/** Each family's ring under two designs. */
function pairs(a, b) {
  const others = evaluate(b).offers;
  return evaluate(a).offers.flatMap(({ standard, ring }) =>
    ring ? [[ring, others.find((offer) => offer.standard === standard).ring]] : [],
  );
}

describe('the engine', () => {
  const RANK = { pass: 0, unrated: 1, fail: 2 };

  test('more load never improves a verdict', () => {
    holds(
      designs,
      fc.constantFrom('thrust', 'rpm', 'impact', 'accel', 'friction'),
      between(1, 100),
      (design, key, times) => {
        for (const [light, heavy] of pairs(design, {
          ...design,
          [key]: design[key] && design[key] * times,
        })) {
          expect(RANK[heavy.verdict] ?? 0).toBeGreaterThanOrEqual(RANK[light.verdict] ?? 0);
        }
      },
    );
  });

  test('the short way to the chosen ring gives the same one', () => {
    const light = fc
      .tuple(designs, between(0.1, 3000))
      .map(([{ shaft, housing }, thrust]) => ({ shaft, housing, thrust }));
    holds(fc.oneof(designs, light), (design) => {
      expect(evaluateChosen(design).chosen.ring?.seat.part.number).toBe(
        evaluate(design).chosen.ring?.seat.part.number,
      );
    });
  });

  test('a stronger shaft never lowers a capacity, and the worst case never exceeds one', () => {
    holds(designs, between(1, 10), (design, times) => {
      for (const [weak, strong] of pairs(design, { ...design, yield: design.yield * times })) {
        weak.checks.forEach(({ capacity, worst }, index) => {
          if (!capacity) return;
          expect(strong.checks[index].capacity.value).toBeGreaterThanOrEqual(capacity.value);
          expect(worst.capacity.value).toBeLessThanOrEqual(capacity.value);
        });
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
    holds(designs, (design) => {
      const metric = Object.entries(textsOf(design)).map(([key, text]) => [
        key,
        (text * (METRIC[designFields[key].kind] ?? 1)).toPrecision(14),
      ]);
      const inch = readDesign({ ...textsOf(design), v: '2' }, 'in').design;
      const read = readDesign({ ...Object.fromEntries(metric), v: '2' }, 'mm').design;
      // A value on the very edge of an input's range may convert to just outside it.
      fc.pre(read !== undefined);
      for (const [a, b] of pairs(inch, read)) {
        expect(b.checks.map(({ status }) => status)).toEqual(a.checks.map(({ status }) => status));
        if (a.allowable?.capacity.value)
          expect(b.allowable.capacity.value / a.allowable.capacity.value).toBeCloseTo(1, 6);
      }
    });
  });

  test('no NaN or infinity reaches a result', () => {
    holds(
      designs,
      fc.constantFrom({}, { thrust: 0, rpm: 0, impact: 0, radius: 0, edge: 0 }),
      fc.constantFrom('in', 'mm'),
      (design, zeros, units) => {
        const json = JSON.stringify(resultOf(evaluate({ ...design, ...zeros }), {}, units), (_, value) =>
          typeof value === 'number' ? String(value) : value,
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
    const { texts, units, warnings } = readLink(designForm, splitFragment(link).query);
    return { design: readDesign(texts, units).design, warnings };
  };

  test('every input round-trips exactly, and so does a change of units', () => {
    holds(typed, (texts) => {
      const { design } = readDesign(texts, 'in');
      expect(design).toBeDefined();
      const { part, ...rest } = design;
      for (const link of [
        writeLink(designForm, texts, 'in'),
        writeLink(designForm, withExplicitUnits(designForm, texts, 'in'), 'mm'),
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
      const link = writeLink(designForm, texts, 'in');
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
      const { texts, units } = readLink(form, `${keys[pick % keys.length]}=${text}`);
      expect(writeLink(form, texts, units)).toMatch(/v=[12]$/);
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
