import { NEWEST_VERSION } from '../engine/design/versions.ts';
import { messageOf } from '../helpers/errors.ts';
import { checkList } from '../lists/check-list.ts';
import { SET_THE_MARK } from '../lists/columns/decimal-mark.ts';
import { exportFile } from '../lists/export-list.ts';
import { openList } from '../lists/files/read-list.ts';
import { isSkipped, rowsInWords, type RowResult } from '../lists/rows/row-result.ts';
import { FileError, isWorkbook } from '../persistence/decode-text.ts';
import { jsonRow } from './check-json.ts';
import { CHECK_HELP, readCheckOptions, type CheckOptions } from './check-options.ts';
import { printResults } from './check-table.ts';
import { askAbout, choicesFrom } from './column-flags.ts';
import { systemOfRows } from '../lists/list-system.ts';
import { defaultUnits } from './default-units.ts';
import { readInput, refuseOverwrite, writeOutput, type Input } from './list-files.ts';
import { safe, safeJson, wrap } from './terminal-text.ts';

interface Terminal {
  stdin: Input;
  width?: number;
}

interface Outcome {
  code: 0 | 1 | 2;
  stdout: string;
  stderr: string;
}

/** Where plain `ringseat` serves the app, so that the export's links open. */
const APP_URL = 'http://127.0.0.1:4173/';

/** Scripts rely on the command's answers, so it keeps to the version that it was released with. */
const RELEASED_RULES = 2;

const isAccepted = (row: RowResult) => row.status === 'pass' || row.status === 'no load' || isSkipped(row);

async function checkFile(options: CheckOptions, stdin: Input, json: boolean) {
  const { file, sheet, out, columnFlags } = options;
  const bytes = await readInput(file, stdin);
  if (out) refuseOverwrite(out.path, file, stdin);
  if (sheet !== undefined && !isWorkbook(bytes))
    throw new Error('--sheet is for a workbook, and this is not one.');
  let sheetCount = 0;
  let isLegacy = false;
  const table = await openList(bytes, sheet, ({ sheets }) => (sheetCount = sheets.length), {
    encoding: options.encoding,
    onEncoding: () => (isLegacy = true),
  }).catch((error: unknown) => {
    const choice = error instanceof FileError && sheetCount > 1;
    throw choice ? new Error(`${error.message} Choose a sheet with --sheet.`) : error;
  });
  const rows: RowResult[] = [];
  const version = options.rules ?? RELEASED_RULES;
  const request = {
    ...options,
    version,
    table,
    columns: choicesFrom(columnFlags, table),
    bareLoads: options.units ? 'stated' : 'assumed',
    callouts: json || out !== undefined,
    appUrl: APP_URL,
  } as const;
  // A program that reads the JSON is better served by units that do not depend on the list.
  const units = options.units ?? (json ? 'in' : defaultUnits(request));
  const { summary, exported } = checkList(
    { ...request, units, compareWith: options.rules ? undefined : NEWEST_VERSION },
    ({ results }) => rows.push(...results),
  );
  if (!options.units && !json && units === 'in' && systemOfRows(rows) === 'mm')
    summary.notes.push('For millimetres use --units mm, which also reads numbers without a unit as metric.');
  if (summary.differing.length)
    summary.notes.push(
      `With --rules ${NEWEST_VERSION}, which the app uses, the ring or the verdict would differ in ${rowsInWords(summary.differing)}.`,
    );
  if (out) await writeOutput(out.path, await exportFile(exported(), out.format));
  if (isLegacy && !options.encoding) summary.notes.push('Choose another encoding with --encoding.');
  if (sheetCount > 1 && sheet === undefined) summary.notes.push('Choose another sheet with --sheet.');
  if (rows.some(({ message }) => message.includes(SET_THE_MARK)))
    summary.notes.push('Set the decimal mark with --decimal point or --decimal comma.');
  return { rows, summary, units };
}

/** Runs `ringseat check`. It prints nothing itself, and never throws. */
export async function check(args: string[], { stdin, width = 80 }: Terminal): Promise<Outcome> {
  // Known before the flags are read, so that a wrong flag is also answered in JSON.
  const json = args.includes('--json');
  try {
    const options = readCheckOptions(args);
    if (!options) return { code: 0, stdout: CHECK_HELP, stderr: '' };
    const { rows, summary, units } = await checkFile(options, stdin, json);
    const { columns, notes, counts } = summary;
    const open = columns.flatMap(askAbout);
    const error = open.flat().join(' ') || undefined;
    const asked = open.flatMap(([question, flags]) => [
      ...wrap(`ringseat: ${question}`, width),
      `  ${safe(flags)}`,
    ]);
    return {
      code: error ? 2 : rows.every(isAccepted) ? 0 : 1,
      stdout: json
        ? `${safeJson({ rows: rows.map((row) => jsonRow(row, units)), units, counts, notes, error })}\n`
        : printResults(rows, summary, units, width),
      stderr: asked.map((line) => `${line}\n`).join(''),
    };
  } catch (fault) {
    const error = messageOf(fault);
    return {
      code: 2,
      stdout: json ? `${safeJson({ rows: [], error })}\n` : '',
      stderr: `ringseat: ${safe(error)}\n`,
    };
  }
}
