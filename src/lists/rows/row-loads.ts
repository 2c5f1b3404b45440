import type { DesignTexts } from '../../inputs/design-boxes.ts';
import { readQuantity, splitQuantity } from '../../quantities/read.ts';
import { displayUnit, findUnit, type Units } from '../../quantities/units.ts';
import { titleOf } from '../columns/column-names.ts';
import { settleNumber } from '../columns/decimal-mark.ts';
import { unitOfBareLoad, type BareLoads, type LoadColumn } from '../columns/load-columns.ts';
import type { LoadAsRead } from './row-result.ts';

/** One cell of a load column, and what had to be asked or assumed to read it. */
export interface LoadCell {
  load: LoadColumn;
  text: string;
  unitQuestion?: string;
  markQuestion?: string;
  /** Where its unit came from, if not from the cell, the heading or the user's answer. */
  note?: string;
}

/** So great a margin more often means kN read as N or lbf than so light a load. */
const GREATEST_LIKELY_MARGIN = 1000;

export function readLoadCell(cell: string, load: LoadColumn, units: Units, basis: BareLoads): LoadCell {
  const parts = splitQuantity(cell);
  // A fraction must carry its own unit, so it goes on as it is, to be refused.
  if (!parts || parts.number.includes('/')) return { load, text: cell };
  const given = parts.unit ? findUnit(load.kind, parts.unit) : load.column.unit;
  const needsUnit = !parts.unit && !given && /[1-9]/.test(parts.number);
  const bare = needsUnit ? unitOfBareLoad(load, units, basis) : undefined;
  const taken = bare && bare.question === undefined ? bare : undefined;
  const unit = given ?? taken?.unit ?? displayUnit(load.kind, units);
  const { text, error } = settleNumber(cell, unit, load.mark);
  const [whole, decimal] = [parts.number.replace(/[.,]/g, ''), Number(parts.number.replace(',', '.'))];
  const isTwoWays = error !== undefined && Number.isFinite(decimal);
  // Two groups of thousands can be read only one way. Any number will do while the row awaits an answer.
  const digits = error ? `${parts.sign}${isTwoWays ? decimal : whole} ${parts.unit}` : text;
  return {
    load,
    text: parts.unit ? digits : `${digits.trim()} ${unit.label}`,
    unitQuestion: bare?.question,
    markQuestion: isTwoWays ? `“${parts.number}” may be ${whole} or ${decimal}.` : undefined,
    note: taken?.note,
  };
}

/** What a row says in place of a verdict. Its column is then asked about, once for all of its rows. */
export function askAboutLoads(cells: LoadCell[]): string | undefined {
  let message: string | undefined;
  for (const { load, unitQuestion, markQuestion, note } of cells) {
    const { findings } = load;
    findings.unitQuestion ??= unitQuestion;
    findings.markQuestion ??= markQuestion;
    if (note) findings.notes.add(note);
    if (!unitQuestion && !markQuestion) continue;
    const wanted = [unitQuestion && 'unit', markQuestion && 'decimal mark'].filter(Boolean).join(' and ');
    message ??=
      `No verdict until you give the ${wanted} of “${titleOf(load.column)}”. ${markQuestion ?? ''}`.trim();
  }
  return message;
}

/** The question for a thrust whose unit was only inferred, and which the ring would hold over 1,000 times. */
export function askAboutMargin(cells: LoadCell[], thrustMargin = 0): string | undefined {
  const cell =
    thrustMargin > GREATEST_LIKELY_MARGIN && cells.find(({ load, note }) => note && load.key === 'thrust');
  if (!cell) return undefined;
  const why = `As ${cell.text}, a load has a margin of over 1,000, so the unit may be wrong.`;
  cell.load.findings.unitQuestion ??= why;
  return `No verdict until you give the unit of “${titleOf(cell.load.column)}”. ${why}`;
}

/** The loads that could be read and that the row was checked with, the thrust first. */
export function loadsAsRead(cells: LoadCell[], texts: DesignTexts): LoadAsRead[] | undefined {
  const loads: LoadAsRead[] = [];
  for (const { load, text, unitQuestion, markQuestion } of cells) {
    const reading = texts[load.key] && !unitQuestion && !markQuestion && readQuantity(text, load.kind, 'in');
    if (!reading || reading.error !== undefined) continue;
    const asRead = { input: load.key, value: reading.amount, unit: reading.unit.label };
    if (load.key === 'thrust') loads.unshift(asRead);
    else loads.push(asRead);
  }
  return loads.length ? loads : undefined;
}
