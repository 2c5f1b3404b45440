import { cautionsOn } from '../../engine/advice/cautions.ts';
import { verdictSentence } from '../../engine/advice/sentences.ts';
import { grooveDiameter } from '../../engine/catalogue/groove-limits.ts';
import type { Part } from '../../engine/standards/parts.ts';
import { VERSIONS, type Version } from '../../engine/design/versions.ts';
import { CHECKS } from '../../engine/checks/check.ts';
import { inferencesOf, length, type Limits } from '../../engine/figures/figures.ts';
import { isLoaded, type RingResult } from '../../engine/select/assess-ring.ts';
import { whyNoRing, evaluateChosen } from '../../engine/select/evaluate.ts';
import { dagger, printFigure, printLimits, printNumber, printRange, say } from '../../quantities/print.ts';
import type { Units } from '../../quantities/units.ts';
import { designFields } from '../../inputs/design-fields.ts';
import { designForm, readDesign } from '../../inputs/design-form.ts';
import type { DesignKey } from '../../engine/design/inputs.ts';
import type { DesignTexts, DesignWork } from '../../inputs/design-boxes.ts';
import { upgraded } from '../../inputs/edit.ts';
import { valueOf } from '../../inputs/fields.ts';
import { describeErrors, impliedVersion, type Errors } from '../../inputs/form.ts';
import { asDoubt } from '../../inputs/hand-over.ts';
import { newWork } from '../../inputs/work.ts';
import { writeLink } from '../../persistence/link.ts';
import type { PartsList } from '../columns/columns.ts';
import type { DecimalMark } from '../columns/decimal-mark.ts';
import { rowUnits } from './hidden-inputs.ts';
import { materialNamed } from './material-names.ts';
import type { Row } from '../files/read-list.ts';
import { readCells } from './row-inputs.ts';
import type { Answer, RowStatus, RowResult } from './row-result.ts';
import { ringOfRow } from './row-ring.ts';
import { unreadMaterial } from './unread-material.ts';

export interface RowSettings {
  units: Units;
  mark: DecimalMark;
  /** For rows that give neither a material nor a yield strength. */
  material?: string;
  /** For rows that give no tolerance of L. */
  machiningTol?: string;
  /** The newest, if absent. */
  version?: Version;
  /** Of the results, if they differ from those of bare numbers. */
  display?: Units;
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
  const { verdict, unratedSize } = ring;
  if (verdict === 'fail' || verdict === 'unrated') return verdict;
  if (unratedSize) return 'unrated';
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
    message:
      (seat.design.bearing ? `Bearing ${seat.design.bearing.name}. ` : '') +
      say(verdictSentence(ring), units),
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

type RowTexts = Partial<Record<DesignKey, string>>;

/** A row's design, in the first version from the list's that has all of its inputs. */
function designOfRow(inputs: DesignTexts, { units, version }: RowSettings): DesignWork {
  const work = newWork(inputs, units, version);
  return { ...work, version: impliedVersion(designForm, work) };
}

/** Given the ring on show, the link need not work it out again. A doubt goes with it, so that it opens on no pass. */
function linkTo(inputs: DesignTexts, number: string, settings: RowSettings, doubt?: string): string {
  const own = designOfRow(inputs, settings);
  // Only the newest version has doubts, and the upgrade keeps the row's own tolerance of L.
  const work = doubt ? upgraded(designForm, own) : own;
  const shown = VERSIONS[work.version].recordsRing ? number : undefined;
  const display = settings.display ?? settings.units;
  return writeLink(
    designForm,
    { ...work, inputs: { ...work.inputs, doubt: asDoubt(doubt), shown } },
    display === 'mm' ? display : undefined,
  );
}

/** `texts` are all the row's inputs, with its ring settled. */
function assessRow(texts: RowTexts, doubts: Errors, settings: RowSettings, question?: string): Answer {
  const units = settings.display ?? settings.units;
  const named = valueOf(designFields.part, texts.part, units);
  const unchecked = (status: RowStatus, message: string) => ({
    part: named?.name ?? '',
    number: named?.number,
    status,
    message,
  });
  if (named?.sizes.length === 1 && !VERSIONS[designOfRow(texts, settings).version].assumesDiameter)
    texts.shaft ??= `${named.sizes[0].diameter} in`;

  const work = designOfRow(texts, settings);
  const { design, errors } = readDesign(work);
  const problems = describeErrors(designForm, { ...errors, ...doubts }, work);
  if (problems.length) return unchecked('error', problems.join(' '));
  // The verdict and the groove depend on the finish, so neither is given while it is in doubt.
  if (question && (design ?? named)) return unchecked('question', question);
  if (!design) {
    return named
      ? unchecked(`choose ${named.standard.side.id}`, bothGrooves(named, units))
      : unchecked('error', 'The row gives neither a part number nor a shaft or bore diameter.');
  }
  const assessment = evaluateChosen(design);
  const { ring } = assessment.chosen;
  return ring ? summarise(ring, units) : unchecked('no ring', say(whyNoRing(assessment), units));
}

/** Everyday spellings of a material become its id. Returns the sentence that says which was taken. */
function settleMaterial(texts: RowTexts, errors: Errors<DesignKey>, fallback?: string): string | undefined {
  const { material: written } = texts;
  if (!written) {
    if (fallback && !texts.yield) texts.material = fallback;
    return undefined;
  }
  const material = valueOf(designFields.material, written, 'in') ?? materialNamed(written);
  if (!material)
    errors.material = `“${written.slice(0, 40)}” is not a listed material. Give a grade, such as 1045, C45, 304 SS or 6061-T6, or a yield strength.`;
  if (!material || [material.id, material.name.toLowerCase()].includes(written.toLowerCase()))
    return undefined;
  texts.material = material.id;
  return `“${written}” is taken as ${material.name}.`;
}

const withheld = (result: Answer, status: RowStatus, message: string): Answer => ({
  ...result,
  status,
  message,
  governing: undefined,
  margin: undefined,
});

function answer(row: Row, list: PartsList, settings: RowSettings): Answer {
  const own = rowUnits(row, list);
  const units = own.units ?? settings.units;
  const { texts, errors: doubts } = readCells(row, list, units, settings.mark);
  const ring = ringOfRow(row, list, newWork(texts, units, settings.version));
  if (ring.status) return ring;
  const part = valueOf(designFields.part, ring.texts.part, units)?.name ?? '';
  if (own.error) return { part, status: 'error', message: own.error };
  if (own.question) return { part, status: 'question', message: own.question };

  const inputs: RowTexts = { ...ring.texts };
  if (settings.machiningTol && (inputs.widthMin ?? inputs.bearing))
    inputs.machiningTol ??= settings.machiningTol;
  const taken = settleMaterial(inputs, doubts, settings.material);
  const result = assessRow(inputs, doubts, settings, ring.question);
  result.substitutes = ring.substitutes;
  if (result.status === 'error' || result.status === 'question') return result;
  const unread = unreadMaterial(row, list, inputs, Boolean(texts.material ?? texts.yield));
  const doubt =
    ring.unrated ??
    ring.beforeRating ??
    unread ??
    (list.awaiting && `The parts list has an unread column. ${list.awaiting}`);
  result.link = linkTo(inputs, (result.diameter && result.number) ?? '', settings, doubt);
  if (!result.diameter) return result;
  if (taken) result.message += ` ${taken}`;
  if (ring.caution) result.cautions = `${ring.caution} ${result.cautions ?? ''}`.trim();
  if (result.status === 'pass' && ring.unrated) return withheld(result, 'unrated', ring.unrated);
  if (result.status === 'pass' && unread) return withheld(result, 'question', unread);
  if (ring.unrated) result.cautions = `${ring.unrated} ${result.cautions ?? ''}`.trim();
  // An unread column may hold the load, so "no load" would be as false as "pass".
  if (!list.awaiting || (result.status !== 'pass' && result.status !== 'no load')) return result;
  return withheld(result, 'question', list.awaiting);
}

export const checkRow = (row: Row, list: PartsList, settings: RowSettings): RowResult =>
  Object.assign(answer(row, list, settings), { line: row.line });
