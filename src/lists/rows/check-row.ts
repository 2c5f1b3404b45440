import { grooveDiameter } from '../../engine/catalogue/groove-limits.ts';
import type { Part } from '../../engine/standards/parts.ts';
import { VERSIONS, type Version } from '../../engine/design/versions.ts';
import { length } from '../../engine/figures/figures.ts';
import type { RingResult } from '../../engine/select/assess-ring.ts';
import { whyNoRing, evaluateChosen } from '../../engine/select/evaluate.ts';
import { printFigure, printRange, say } from '../../quantities/print.ts';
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
import { calloutOf } from '../../outputs/callout.ts';
import { writeLink } from '../../persistence/link.ts';
import type { PartsList } from '../columns/columns.ts';
import { compareGroove } from './drawn-groove.ts';
import { rowUnits } from './hidden-inputs.ts';
import { materialNamed } from './material-names.ts';
import type { Row } from '../files/read-list.ts';
import { summarise, verdictOf } from './ring-summary.ts';
import { readCells, type NumberSettings } from './row-inputs.ts';
import { askAboutLoads, askAboutMargin, loadsAsRead } from './row-loads.ts';
import type { Answer, RowStatus, RowResult } from './row-result.ts';
import { ringOfRow } from './row-ring.ts';
import { unreadMaterial } from './unread-material.ts';

export interface RowSettings extends NumberSettings {
  /** For rows that give neither a material nor a yield strength. */
  material?: string;
  /** For rows that give no tolerance of L. */
  machiningTol?: string;
  /** The newest, if absent. */
  version?: Version;
  /** Of the results, if they differ from those of bare numbers. */
  display?: Units;
  /** Every row's callout will be wanted, and costs less now than later. */
  callouts?: boolean;
  /** Only the ring and the status are wanted, so no text or link is made. */
  verdictOnly?: boolean;
}

function bothGrooves(part: Part, units: Units): string {
  const { id: seat } = part.standard.side;
  const options = part.sizes.map(
    (size) =>
      `${printFigure(length(size.diameter), units)} (groove ${printRange(grooveDiameter(size), units)})`,
  );
  return `This ring serves two ${seat}s: ${options.join(' and ')}. Give the ${seat}.`;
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
function assessRow(
  texts: RowTexts,
  doubts: Errors,
  settings: RowSettings,
  question?: string,
): { result: Answer; checked?: RingResult } {
  const units = settings.display ?? settings.units;
  const named = valueOf(designFields.part, texts.part, units);
  const unchecked = (status: RowStatus, message: string) => ({
    result: { part: named?.name ?? '', number: named?.number, status, message },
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
  return ring
    ? { result: settings.verdictOnly ? verdictOf(ring) : summarise(ring, units), checked: ring }
    : unchecked('no ring', say(whyNoRing(assessment), units));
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
  const { texts, errors: doubts, loads } = readCells(row, list, settings, own.units);
  const ring = ringOfRow(row, list, newWork(texts, units, settings.version));
  if (ring.status) return ring;
  const part = () => valueOf(designFields.part, ring.texts.part, units)?.name ?? '';
  if (own.error) return { part: part(), status: 'error', message: own.error };
  if (own.question) return { part: part(), status: 'question', message: own.question };

  const inputs: RowTexts = { ...ring.texts };
  if (settings.machiningTol && (inputs.widthMin ?? inputs.bearing))
    inputs.machiningTol ??= settings.machiningTol;
  const taken = settleMaterial(inputs, doubts, settings.material);
  const { result, checked } = assessRow(inputs, doubts, settings, askAboutLoads(loads) ?? ring.question);
  result.substitutes = ring.substitutes;
  result.loads = loadsAsRead(loads, inputs);
  if (result.status === 'error' || result.status === 'question') return result;
  const unread =
    unreadMaterial(row, list, inputs, Boolean(texts.material ?? texts.yield)) ??
    (result.status === 'pass' ? askAboutMargin(loads, checked?.allowable?.margin?.value) : undefined);
  const groove = checked && compareGroove(row, list, checked);
  const doubt =
    groove?.message ??
    ring.unrated ??
    ring.beforeRating ??
    unread ??
    (list.awaiting && `The parts list has an unread column. ${list.awaiting}`);
  result.link = settings.verdictOnly ? '' : linkTo(inputs, (checked && result.number) ?? '', settings, doubt);
  if (!checked) return result;
  // With a doubt the callout must warn of it, as the one that is made from the link does.
  if (settings.callouts && !doubt) result.callout = calloutOf(checked, settings.display ?? settings.units);
  if (taken) result.message += ` ${taken}`;
  if (ring.caution) result.cautions = `${ring.caution} ${result.cautions ?? ''}`.trim();
  if (groove && result.status === 'fail') result.message += ` ${groove.message}`;
  else if (groove)
    return {
      ...withheld(result, groove.status, groove.message),
      governing: groove.status === 'fail' ? 'Drawn groove' : undefined,
    };
  if (result.status === 'pass' && ring.unrated) return withheld(result, 'unrated', ring.unrated);
  if (result.status === 'pass' && unread) return withheld(result, 'question', unread);
  if (ring.unrated) result.cautions = `${ring.unrated} ${result.cautions ?? ''}`.trim();
  // An unread column may hold the load, so "no load" would be as false as "pass".
  if (!list.awaiting || (result.status !== 'pass' && result.status !== 'no load')) return result;
  return withheld(result, 'question', list.awaiting);
}

export const checkRow = (row: Row, list: PartsList, settings: RowSettings): RowResult =>
  Object.assign(answer(row, list, settings), { line: row.line });
