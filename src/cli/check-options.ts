import { extname } from 'node:path';
import { parseArgs } from 'node:util';
import { batchForm } from '../inputs/batch-form.ts';
import { INPUT_KEYS, OTHER_USES, readChoice, type ColumnUse } from '../inputs/column-choices.ts';
import { readHeading } from '../lists/columns/headings.ts';
import { designFields } from '../inputs/design-fields.ts';
import { choice, oneOf, type Field } from '../inputs/fields.ts';
import { wrap } from './terminal-text.ts';

const USES = [...INPUT_KEYS, ...Object.keys(OTHER_USES)] as ColumnUse[];

export const CHECK_HELP = `Usage: ringseat check FILE [options]

Checks every ring of a parts list. FILE is CSV, .xlsx or Markdown; - reads
standard input.

  --map "HEADING=INPUT"  read a column as an input (repeatable)
  --map "HEADING=thrust kN"
                         also give the unit of its loads
  --dismiss HEADING      say that a column is not an input (repeatable)
  --units in|mm          units of the results and of bare numbers (default in;
                         mm for metric rings, if no number is bare)
  --material NAME        shaft or housing material for rows that give none
  --rules 2|3            version of the rules (default 2; 3 is the app's own,
                         with estimates and the ordinary ring first)
  --decimal point|comma  the list's decimal mark (default: detected)
  --sheet NAME           sheet of a workbook (default: the first with a list)
  --encoding NAME        of a file that is not Unicode: windows-1252,
                         windows-1251, shift-jis or gbk (default: detected)
  --out FILE             also write the list and its results, as .csv or .xlsx
  --json                 print JSON in place of the table
  --help                 show this help

HEADING may also be a place, such as "Column 3". INPUT is one of:
${wrap(USES.join(', '), 80, 2).join('\n')}

Exit code: 0 if every ring passes or has no load; 1 if any does not; 2 if the
list cannot be read or a column awaits a decision.
`;

export interface ColumnFlag {
  flag: '--map' | '--dismiss';
  heading: string;
  /** As a column choice is spelt. */
  use: string;
}

function readFlag<T>(flag: string, field: Field<T>, text?: string): T | undefined {
  const outcome = text === undefined ? undefined : field.read(text.trim(), 'in');
  if (outcome?.error !== undefined) throw new Error(`${flag}: ${outcome.error}`);
  return outcome?.value;
}

function readMap(text: string): ColumnFlag {
  const cut = text.lastIndexOf('=');
  if (cut < 1) throw new Error(`--map takes "HEADING=INPUT", such as "Fa (N)=thrust", not “${text}”.`);
  const input = text.slice(cut + 1).trim();
  const named = readHeading(input);
  // Only a load may be followed by a unit. After any other name it would be passed over.
  const bare = named && !named.unit && named.unreadUnit === undefined ? named.key : undefined;
  const use =
    USES.find((key) => key.toLowerCase() === input.toLowerCase()) ?? (readChoice(input) ? input : bare);
  if (!use) throw new Error(`--map: “${input}” is not an input. "ringseat check --help" lists them.`);
  return { flag: '--map', heading: text.slice(0, cut), use };
}

function readOut(path: string) {
  const format = extname(path).slice(1).toLowerCase();
  if (format !== 'csv' && format !== 'xlsx')
    throw new Error(`--out takes a .csv or .xlsx file, not “${path}”.`);
  return { path, format } as const;
}

/** Undefined asks for the help. Throws an error that names the flag at fault. */
export function readCheckOptions(args: string[]) {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      map: { type: 'string', multiple: true, default: [] },
      dismiss: { type: 'string', multiple: true, default: [] },
      units: { type: 'string' },
      rules: { type: 'string' },
      material: { type: 'string' },
      decimal: { type: 'string' },
      sheet: { type: 'string' },
      encoding: { type: 'string' },
      out: { type: 'string' },
      json: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return undefined;
  const [file, ...more] = positionals;
  if (!file || more.length) throw new Error('check takes one file. Try "ringseat check --help".');
  return {
    file,
    sheet: values.sheet,
    encoding: readFlag('--encoding', batchForm.fields.encoding, values.encoding),
    units: readFlag('--units', oneOf('Units', ['in', 'mm']), values.units),
    rules: readFlag('--rules', choice('Rules', { 2: 2, 3: 3 } as const), values.rules),
    material: readFlag('--material', designFields.material, values.material)?.id,
    decimal: readFlag('--decimal', oneOf('Decimal mark', ['point', 'comma']), values.decimal),
    out: values.out === undefined ? undefined : readOut(values.out),
    columnFlags: [
      ...values.map.map(readMap),
      ...values.dismiss.map((heading): ColumnFlag => ({ flag: '--dismiss', heading, use: 'none' })),
    ],
  };
}

export type CheckOptions = NonNullable<ReturnType<typeof readCheckOptions>>;
