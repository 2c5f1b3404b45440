import { cautionsOn } from '../../engine/advice/cautions.ts';
import { verdictSentence } from '../../engine/advice/sentences.ts';
import '../../engine/catalogue/lookup-tables.ts';
import { grooveDiameter } from '../../engine/catalogue/groove-limits.ts';
import type { Part } from '../../engine/catalogue/parts.ts';
import type { Side } from '../../engine/catalogue/side.ts';
import { CHECKS } from '../../engine/checks/check.ts';
import { inferencesOf, length, type Limits } from '../../engine/figures/figures.ts';
import { ringNamed, searchPart } from '../../engine/names/read-name.ts';
import { isLoaded, type RingResult, type Verdict } from '../../engine/select/assess-ring.ts';
import { evaluate, whyNoRing } from '../../engine/select/evaluate.ts';
import { dagger, printFigure, printLimits, printNumber, printRange, say } from '../../quantities/print.ts';
import { splitQuantity } from '../../quantities/read.ts';
import { displayUnit, findUnit, type Units } from '../../quantities/units.ts';
import { designFields } from '../design-fields.ts';
import { designForm, readDesign } from '../design-form.ts';
import { describeErrors, versionOf, type Errors, type Texts } from '../fields.ts';
import { writeLink } from '../link.ts';
import { isTitleBlock } from './column-choices.ts';
import type { PartsList } from './columns.ts';
import { settleNumber, type DecimalMark } from './decimal-mark.ts';
import { isSplitByCommas, rowUnits } from './hidden-inputs.ts';
import { settleRing } from '../named-ring.ts';
import type { Row } from './read-list.ts';

export type RowStatus = Verdict | 'question' | 'no load' | 'no ring' | `choose ${Side['id']}` | 'error';

/** Printed text only, so that a long list stays small. */
export interface RowResult {
  line: number;
  status: RowStatus;
  /** The ring's name as it is printed, and its number as a link spells it. */
  part: string;
  number?: string;
  message: string;
  /** Warnings that qualify the verdict without setting it. */
  cautions?: string;
  /** The diameter that the ring was checked on: one of the two. */
  shaft?: string;
  housing?: string;
  governing?: string;
  margin?: string;
  diameter?: { min: string; max: string };
  width?: { min: string; max: string };
  /** The printed figures that rest on an inferred one. */
  inferred?: string[];
  substitutes?: string;
  link?: string;
}

export interface RowSettings {
  units: Units;
  mark: DecimalMark;
  /** For rows that give neither a material nor a yield strength. */
  material?: string;
  /** 1 for the list of a version 1 link, which is answered as it was released. */
  version?: 1 | 2;
}

const LONGEST_TITLE = 80;

/** An apostrophe is how a spreadsheet, and our own export, marks a cell as text. */
const textAt = ({ cells }: Row, index: number) => cells[index]?.trim().replace(/^'/, '') ?? '';

function readCells(row: Row, { inputs }: PartsList, units: Units, mark: DecimalMark) {
  const texts: Record<string, string> = {};
  const errors: Errors = {};
  for (const { index, key, unit: headed } of inputs) {
    const cell = textAt(row, index);
    if (!cell) continue;
    const { kind } = designFields[key];
    texts[key] = isTitleBlock(key) ? cell.slice(0, LONGEST_TITLE) : cell;
    if (!kind) continue;
    const typed = splitQuantity(cell)?.unit;
    const unit = (typed ? findUnit(kind, typed) : headed) ?? displayUnit(kind, units);
    const { text, error } = settleNumber(cell, unit, mark);
    texts[key] = typed === '' ? `${text} ${unit.label}`.trim() : text;
    if (error) errors[key] = error;
  }
  return { texts, errors };
}

function bothGrooves(part: Part, units: Units): string {
  const { id: seat } = part.standard.side;
  const options = part.sizes.map(
    (size) =>
      `${printFigure(length(size.diameter), units)} (groove ${printRange(grooveDiameter(size), units)})`,
  );
  return `This ring serves two ${seat}s: ${options.join(' and ')}. Give the ${seat}.`;
}

function rowStatus(ring: RingResult): RowStatus {
  const { verdict, nearSize } = ring;
  if (verdict === 'fail' || verdict === 'unrated') return verdict;
  if (nearSize) return 'unrated';
  return verdict && isLoaded(ring) ? verdict : 'no load';
}

function summarise(ring: RingResult, units: Units) {
  const { seat, groove, governing } = ring;
  const rests = ({ min, max }: Limits) => dagger({ inferred: inferencesOf([min, max]) });
  const inferred = [
    governing?.margin && dagger(governing.margin) && 'margin',
    rests(groove.diameter) && 'groove diameter',
    rests(groove.width) && 'groove width',
  ].filter((name): name is string => Boolean(name));
  return {
    status: rowStatus(ring),
    part: seat.part.name,
    number: seat.part.number,
    message: say(verdictSentence(ring), units),
    cautions:
      cautionsOn(ring)
        .map((text) => say(text, units))
        .join(' ') || undefined,
    [seat.side.keys.diameter]: printNumber(seat.S, units),
    governing: governing && CHECKS[governing.id].title,
    margin: governing?.margin && printNumber(governing.margin, units),
    diameter: printLimits(groove.diameter, units),
    width: printLimits(groove.width, units),
    inferred,
  };
}

/** Given the ring on show, the link need not work it out again. Version 1 does not note it. */
const linkTo = (texts: Texts, units: Units, shown = '') =>
  writeLink(designForm, versionOf(designForm, texts) === 1 ? texts : { ...texts, shown }, units);

export function checkRow(row: Row, list: PartsList, settings: RowSettings): RowResult {
  const { units } = settings;
  const own = rowUnits(row, list);
  const { texts, errors: doubts } = readCells(row, list, own.units ?? units, settings.mark);
  const described = list.listed.map((index) => textAt(row, index)).filter(Boolean);
  const { inputs, substitutes, caution, question: doubtfulRing } = settleRing(texts, described);
  Object.assign(texts, inputs);
  const { line } = row;
  const unchecked = (status: RowStatus, message: string, link?: string): RowResult => ({
    line,
    part: texts.part ?? '',
    substitutes,
    status,
    message,
    link,
  });
  const refuse = (message: string) => unchecked('error', message);

  if (isSplitByCommas(row, list)) {
    return refuse(
      'The row seems to have more cells than the header. A number with a comma in it needs quotation marks.',
    );
  }
  if (own.error) return refuse(own.error);
  if (own.question) return unchecked('question', own.question);
  if (settings.material && !texts.material && !texts.yield) texts.material = settings.material;
  if (settings.version === 1) texts.v = '1';
  const named = texts.part ? ringNamed(searchPart(texts.part)) : undefined;
  // A version 1 design cannot do without its shaft.
  if (named?.sizes.length === 1 && versionOf(designForm, texts) === 1)
    texts.shaft ??= `${named.sizes[0].diameter} in`;

  const { design, errors } = readDesign(texts, units);
  const problems = describeErrors(designForm, { ...errors, ...doubts }, texts);
  if (problems.length) return refuse(problems.join(' '));
  // The verdict and the groove depend on the finish, so neither is given while it is in doubt.
  if (doubtfulRing && (design ?? named)) return unchecked('question', doubtfulRing);
  if (!design) {
    if (!named) return refuse('The row gives neither a part number nor a shaft or bore diameter.');
    return unchecked(`choose ${named.standard.side.id}`, bothGrooves(named, units), linkTo(texts, units));
  }
  const assessment = evaluate(design, design.part && [design.part.standard]);
  const { ring } = assessment.chosen;
  const link = linkTo(texts, units, ring?.seat.part.number);
  if (!ring) return unchecked('no ring', say(whyNoRing(assessment), units), link);
  const result = Object.assign(summarise(ring, units), { line, substitutes, link });
  if (caution) result.cautions = `${caution} ${result.cautions ?? ''}`.trim();
  // An unread column may hold the load, so "no load" would be as false as "pass".
  if (!list.awaiting || (result.status !== 'pass' && result.status !== 'no load')) return result;
  return { ...result, status: 'question', message: list.awaiting, governing: undefined, margin: undefined };
}
