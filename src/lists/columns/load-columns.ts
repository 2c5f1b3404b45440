import type { Kind } from '../../engine/figures/figures.ts';
import type { InputKey } from '../../inputs/column-choices.ts';
import { designFields } from '../../inputs/design-fields.ts';
import { splitQuantity } from '../../quantities/read.ts';
import {
  dependsOnUnits,
  displayUnit,
  findUnit,
  isLoadKind,
  type Unit,
  type Units,
} from '../../quantities/units.ts';
import { textAt } from '../files/grid.ts';
import { titleOf } from './column-names.ts';
import type { Column, PartsList } from './columns.ts';
import { markOfLoads, type DecimalMark } from './decimal-mark.ts';
import { RESULT_HEADINGS } from './result-columns.ts';
import { unitsNamed, type NamedUnit } from './units-named.ts';

/** The evidence for the unit and the decimal mark of each column of loads. */

/**
 * What the list's `units` say of a load that has none: the user `stated` them, they are `assumed` as they were in the
 * released versions, or they come from the locale, and the user is to be `asked`.
 */
export type BareLoads = 'stated' | 'assumed' | 'asked';

export interface LoadColumn {
  column: Column;
  key: InputKey;
  kind: Kind;
  mark: DecimalMark;
  /** Those that its own cells give. These two are looked for only once a number needs a unit. */
  ownUnits: () => Unit[];
  namedUnits: () => NamedUnit[];
  /** What its rows turned out to need, for the summary. */
  findings: { unitQuestion?: string; markQuestion?: string; notes: Set<string> };
}

function once<T>(work: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= work());
}

function unitsInColumn({ rows }: PartsList, index: number, kind: Kind): Unit[] {
  const written = new Set(rows.map((row) => splitQuantity(textAt(row, index))?.unit));
  return [...new Set([...written].flatMap((unit) => (unit && findUnit(kind, unit)) || []))];
}

/** By column index. `chosenMark` is the user's, for the whole list. */
export function loadColumnsOf(list: PartsList, mark: DecimalMark, chosenMark?: DecimalMark) {
  const loadsAsRead = list.headings.flatMap((heading, index) =>
    heading === RESULT_HEADINGS.load ? index : [],
  );
  const loads = new Map<number, LoadColumn>();
  for (const { index, key } of list.inputs) {
    const { kind } = designFields[key];
    const column = isLoadKind(kind) && list.columns.find((own) => own.index === index);
    if (!kind || !column) continue;
    loads.set(index, {
      column,
      key,
      kind,
      mark: column.mark ?? chosenMark ?? markOfLoads(list, index, mark),
      ownUnits: once(() => unitsInColumn(list, index, kind)),
      namedUnits: once(() => unitsNamed(list, kind, loadsAsRead)),
      findings: { notes: new Set() },
    });
  }
  return loads;
}

type BareUnit = { unit: Unit; note?: string; question?: undefined } | { question: string };

/** The unit of a number that has none in its cell, in its heading or from the user. */
export function unitOfBareLoad(load: LoadColumn, units: Units, basis: BareLoads): BareUnit {
  const unit = displayUnit(load.kind, units);
  if (!dependsOnUnits(load.kind)) return { unit };
  const readIn = ({ label }: Unit) =>
    `Numbers with no unit under “${titleOf(load.column)}” are read in ${label}`;
  const [own, another] = load.ownUnits();
  if (own && another)
    return { question: `Some have none, and others are in ${own.label} and ${another.label}.` };
  // Against units that the user stated, the column's other cells only raise the question.
  if (own && (own === unit || basis !== 'stated'))
    return { unit: own, note: `${readIn(own)}, as its other cells are.` };
  const other = load.namedUnits().find(({ label }) => basis === 'asked' || label !== unit.label);
  if (other) return { question: `The heading gives none, and ${other.place} mentions ${other.label}.` };
  if (own) return { question: `Some have none, and others are in ${own.label}.` };
  return basis === 'asked'
    ? { question: 'Neither the heading nor the cells give one.' }
    : { unit, note: `${readIn(unit)}.` };
}

/** A column with the questions that its rows raised. */
export function withLoadQuestions(column: Column, load?: LoadColumn): Column {
  if (!load) return column;
  const { unitQuestion, markQuestion } = load.findings;
  return { ...column, unitQuestion, markQuestion };
}
