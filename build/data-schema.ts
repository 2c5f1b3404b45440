import * as z from 'zod/mini';

const text = z.string().check(z.minLength(1));
const figure = z.pipe(z.string().check(z.regex(/^\d+(\.\d+)?$/, 'not a plain number')), z.transform(Number));
const positive = figure.check(z.positive());
const grade = z.enum(['sheet', 'published', 'inferred']);
const material = z.enum(['carbon', 'cres', 'becu']);
const finish = z.enum(['cadmium', 'zinc', 'phosphate', 'cres', 'becu', 'becu-cadmium']);
const range = { from: z.number(), to: z.number() };

const givesRule = z.refine<{ grade: string; rule: string }>(
  (row) => row.grade !== 'inferred' || row.rule !== '',
  'an inferred figure needs its rule',
);

export const columnRow = z.strictObject({ id: text, label: text, kind: z.enum(['length', 'force']) });
export const sourceRow = z.strictObject({ id: text, title: text });
export const speedRow = z.strictObject({ shaft: positive, steel: positive, becu: positive });

const blankOr = <T>(shape: z.ZodMiniType<T, string>) =>
  z.union([
    z.pipe(
      z.literal(''),
      z.transform(() => undefined),
    ),
    shape,
  ]);

export const shaftMaterialRow = z
  .strictObject({
    id: z.string().check(z.regex(/^[a-z0-9.-]+$/)),
    name: text,
    class: text,
    brittle: z.enum(['yes', 'no']),
    yield_psi: blankOr(positive),
    basis: text,
    ultimate_psi: positive,
    ultimate_basis: text,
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
  );

export const temperatureRow = z.strictObject({
  class: text,
  full_to_f: positive,
  reduced_to_f: blankOr(positive),
  reduced_share: blankOr(positive),
  grade,
  basis: text,
});

/** The columns that every standard must fill. Any other may be blank. */
export const dimensionRow = z.catchall(
  z.object({
    shaft: positive,
    size_code: z.string().check(z.regex(/^\d{3}$/)),
    thickness: positive,
    thickness_tol: positive,
    groove_dia: positive,
    groove_dia_plus: figure,
    groove_dia_minus: figure,
    fim: positive,
    groove_width: positive,
    groove_width_plus: positive,
    groove_radius_max: figure,
    clearance_dia: positive,
  }),
  z.union([z.literal(''), positive]),
);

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
  id: z.string().check(z.regex(/^MS\d+$/)),
  classification: text,
  procurement: text,
  tradeSeries: z.array(text),
  materials: z.partialRecord(material, text),
  finishes: z.array(z.strictObject({ id: finish, ...range, name: z.optional(text), specification: text })),
  inactive: z.array(z.strictObject({ ...range, replacedBy: z.array(finish) })),
  usage: z.array(text),
});
