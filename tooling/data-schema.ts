import * as z from 'zod/mini';

const text = z.string().check(z.minLength(1));
const figure = z.pipe(z.string().check(z.regex(/^\d+(\.\d+)?$/, 'not a plain number')), z.transform(Number));
const signed = z.pipe(z.string().check(z.regex(/^-?\d+(\.\d+)?$/)), z.transform(Number));
const positive = figure.check(z.positive());
const grade = z.enum(['sheet', 'published', 'inferred']);
const material = z.enum(['carbon', 'cres', 'becu']);
const finish = z.enum(['cadmium', 'zinc', 'phosphate', 'cres', 'becu', 'becu-cadmium']);
const range = { from: z.number(), to: z.number() };

const givesRule = z.refine<{ grade: string; rule: string }>(
  (row) => row.grade !== 'inferred' || row.rule !== '',
  'an inferred figure needs its rule',
);

export const columnRow = z.strictObject({
  id: text,
  label: text,
  kind: z.enum(['length', 'force', 'speed']),
});
export const sourceRow = z.strictObject({ id: text, title: text });

const blankOr = <T>(shape: z.ZodMiniType<T, string>) =>
  z.union([
    z.pipe(
      z.literal(''),
      z.transform(() => undefined),
    ),
    shape,
  ]);

export const speedRow = z.strictObject({ shaft: positive, steel: positive, becu: blankOr(positive) });

export const shaftMaterialRow = z
  .strictObject({
    id: z.string().check(z.regex(/^[a-z0-9.-]+$/)),
    name: text,
    class: text,
    brittle: z.enum(['yes', 'no']),
    yield_psi: blankOr(positive),
    basis: text,
    ultimate_psi: blankOr(positive),
    ultimate_basis: z.string(),
    max_size_mm: blankOr(positive),
    bands: z.string().check(z.regex(/^(\d+:\d+\/\d+(;|$))*$/, 'not a list of mm:yield/ultimate')),
    aliases: z.string(),
    note: z.string(),
    source: z.url(),
    ultimate_source: blankOr(z.url()),
  })
  .check(
    z.refine(
      (row) => row.brittle === 'yes' || row.yield_psi !== undefined,
      'a ductile material needs a yield',
    ),
    z.refine((row) => (row.yield_psi ?? row.ultimate_psi) !== undefined, 'a material needs a strength'),
  );

export const temperatureRow = z.strictObject({
  class: text,
  full_to_f: positive,
  reduced_to_f: blankOr(positive),
  reduced_share: blankOr(positive),
  estimate: z.enum(['yes', 'no']),
  grade,
  basis: text,
});

/** The columns that every standard must fill. Any other may be blank. */
export const dimensionRow = z.catchall(
  z.object({
    size_code: z.optional(z.string().check(z.regex(/^\d{3}$/))),
    groove_class: z.optional(z.string().check(z.regex(/^([hH]\d+)?$/))),
    thickness: positive,
    groove_dia: positive,
    groove_dia_plus: figure,
    groove_dia_minus: figure,
    groove_width: positive,
    groove_width_plus: positive,
  }),
  z.union([z.literal(''), figure]),
);

export const fitRow = z.strictObject({
  class: z.string().check(z.regex(/^([a-z]{1,2}|[A-Z]{1,2})\d+$/)),
  over: figure,
  upto: positive,
  upper_um: signed,
  lower_um: signed,
});

export const bearingRow = z.strictObject({
  designation: text,
  alias: z.string(),
  bore: positive,
  outside: positive,
  width: positive,
  width_sealed: positive,
  width_minus: positive,
  r_min: blankOr(positive),
  corner: blankOr(positive),
  corner_grade: blankOr(grade),
});

export const provenanceRow = z
  .strictObject({
    columns: text,
    from: positive,
    to: positive,
    grade,
    source: z.string(),
    rule: z.string(),
    warning: z.optional(z.string()),
  })
  .check(givesRule);

export const hardnessRow = z
  .strictObject({ material, from: positive, to: positive, hardness: text, grade, rule: z.string() })
  .check(givesRule);

export const sheetFile = z.strictObject({
  id: z.string().check(z.regex(/^[A-Z]+\d+$/)),
  /** Of the table: inches and lbf, or millimetres and kN. */
  system: z._default(z.enum(['in', 'mm']), 'in'),
  /** Where the table keeps the standard's own symbols: the column that each one is. */
  symbols: z._default(z.record(z.string(), text), {}),
  classification: z.optional(text),
  procurement: z.optional(text),
  tradeSeries: z.array(text),
  materials: z.partialRecord(material, text),
  finishes: z.array(z.strictObject({ id: finish, ...range, name: z.optional(text), specification: text })),
  inactive: z.array(z.strictObject({ ...range, replacedBy: z.array(finish) })),
  usage: z.array(text),
});
