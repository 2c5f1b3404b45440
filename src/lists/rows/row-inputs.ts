import { looksLikeBearing, readBearing } from '../../engine/names/bearing-name.ts';
import { splitQuantity } from '../../quantities/read.ts';
import { displayUnit, findUnit, isLoadKind, type Units, type Unit } from '../../quantities/units.ts';
import type { DesignKey } from '../../engine/design/inputs.ts';
import type { DesignTexts } from '../../inputs/design-boxes.ts';
import { designFields } from '../../inputs/design-fields.ts';
import type { Errors } from '../../inputs/form.ts';
import { splitFit } from '../../inputs/fit-field.ts';
import { isTitleBlock } from '../../inputs/column-choices.ts';
import type { PartsList } from '../columns/columns.ts';
import { settleNumber, type DecimalMark } from '../columns/decimal-mark.ts';
import type { BareLoads, LoadColumn } from '../columns/load-columns.ts';
import { textAt, type Row } from '../files/grid.ts';
import { readLoadCell, type LoadCell } from './row-loads.ts';

const LONGEST_TITLE = 80;
/** How a list says that a cell does not apply. */
const NOTHING = /^(\p{Pd}+|−|n\/a|n\.a\.)$/iu;

/** A cell's text, or none if it only stands for a blank. */
export function enteredAt(row: Row, index: number): string {
  const cell = textAt(row, index);
  return NOTHING.test(cell) ? '' : cell;
}

export const isLoad = (key: DesignKey) => isLoadKind(designFields[key].kind);

export const givesSeat = ({ shaft, housing, bore, bearing }: DesignTexts) =>
  Boolean(shaft ?? housing ?? bore ?? bearing);

export const givesLoad = (texts: DesignTexts) => (Object.keys(texts) as DesignKey[]).some(isLoad);

/** In inches, 625 is as likely .625 with its point lost, so that stays a diameter, and is refused. */
const isBearingCell = (cell: string, unit: Unit) =>
  looksLikeBearing(cell) &&
  readBearing(cell).error === undefined &&
  !(unit.id === 'in' && /^\d{3}$/.test(cell));

/** How a list's numbers are to be read. */
export interface NumberSettings {
  units: Units;
  mark: DecimalMark;
  bareLoads: BareLoads;
  /** By column index. */
  loadColumns: Map<number, LoadColumn>;
}

/** A row's inputs as text, each number with its unit, and the numbers that can be read two ways. */
export function readCells(row: Row, { inputs }: PartsList, settings: NumberSettings, rowUnits?: Units) {
  const { mark, loadColumns } = settings;
  const units = rowUnits ?? settings.units;
  const loads: LoadCell[] = [];
  const texts: Partial<Record<DesignKey, string>> = {};
  const errors: Errors<DesignKey> = {};
  for (const { index, key, unit: headed } of inputs) {
    const cell = enteredAt(row, index);
    if (!cell) continue;
    const column = loadColumns.get(index);
    if (column) {
      const load = readLoadCell(cell, column, units, rowUnits ? 'stated' : settings.bareLoads);
      texts[key] = load.text;
      loads.push(load);
      continue;
    }
    const { kind } = designFields[key];
    texts[key] = isTitleBlock(key) ? cell.slice(0, LONGEST_TITLE) : cell;
    if (!kind) continue;
    const isSeat = key === 'shaft' || key === 'housing';
    if (isSeat && headed && splitFit(cell)) {
      texts[key] = `${cell} ${headed.id}`;
      continue;
    }
    const typed = splitQuantity(cell)?.unit;
    const unit = (typed ? findUnit(kind, typed) : headed) ?? displayUnit(kind, units);
    if (isSeat && isBearingCell(cell, unit) && !inputs.some((input) => input.key === 'bearing')) {
      delete texts[key];
      Object.assign(texts, { bearing: cell }, key === 'housing' && { side: 'bore' });
      continue;
    }
    const { text, error } = settleNumber(cell, unit, mark);
    texts[key] = typed === '' ? `${text} ${unit.label}`.trim() : text;
    if (error) errors[key] = error;
  }
  return { texts, errors, loads };
}
