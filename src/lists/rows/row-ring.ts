import { readBearing } from '../../engine/names/bearing-name.ts';
import { isRing, renamed, ringNamed, type NameReading } from '../../engine/names/reading.ts';
import type { DesignTexts, DesignWork } from '../../inputs/design-boxes.ts';
import { findForm } from '../../inputs/forms.ts';
import { writeLink } from '../../persistence/link.ts';
import { newWork } from '../../inputs/work.ts';
import { settleRing } from '../../inputs/named-ring.ts';
import type { PartsList } from '../columns/columns.ts';
import { isSplitByCommas } from './hidden-inputs.ts';
import { listsOtherPart } from './other-parts.ts';
import { cluesOfCell, hintsAtRing, isNameAsMaterial } from './ring-cells.ts';
import { bearingOfRow } from './row-bearing.ts';
import { givesLoad, givesSeat } from './row-inputs.ts';
import { filledCells, mayNameRing, nameInRow, onSeat } from './row-name.ts';
import type { Answer, RowStatus } from './row-result.ts';
import type { Row } from '../files/grid.ts';

/** Whether a row is a named ring, a design that wants one, or neither. */

interface RowRing {
  status?: undefined;
  /** The row's inputs, with its ring as a number or a family. */
  texts: DesignTexts;
  substitutes?: string;
  caution?: string;
  question?: string;
  unrated?: string;
  /** Something unread in the name, which matters only once there is a load. */
  beforeRating?: string;
}

/** Of a name that leads to no one ring. A ring outside the tables is real, and is only not rated. */
const STATUSES: Partial<Record<NameReading['kind'], RowStatus>> = {
  question: 'question',
  family: 'question',
  undecoded: 'question',
  'not-covered': 'unrated',
};

const SPLIT =
  'The row seems to have more cells than the header. A cell with a comma in it needs quotation marks.';
const LONGEST_SHOWN = 80;

function skipped(row: Row, list: PartsList, found?: NameReading): Answer {
  const names = filledCells(row, list.names);
  if (found?.message && names.some((cell) => cluesOfCell(cell).inPassing))
    return { status: 'skipped', part: '', message: found.message };
  const text = (names.length ? names : row.cells.filter(Boolean)).join(', ').slice(0, LONGEST_SHOWN);
  return { status: 'skipped', part: '', message: `No retaining ring is named in “${text}”.` };
}

const isBearing = (text: string) => readBearing(text).error === undefined;

/** A load is never dropped unseen, unless it stands beside a part that is known to be no ring. */
function isPassedOver(row: Row, list: PartsList, texts: DesignTexts, read: () => NameReading): boolean {
  const { ofParts, ofRings } = list;
  if (ofRings && texts.part && /\d/.test(texts.part) && read().kind !== 'other' && !isBearing(texts.part))
    return false;
  const [loaded, seated] = [givesLoad(texts), givesSeat(texts)];
  if (!loaded && !seated) return true;
  if (listsOtherPart(row, list, Boolean(texts.part))) return true;
  if (!ofParts) return false;
  // A bearing's own row: it is the part that is listed, and no ring is asked for.
  if (texts.bearing && !loaded) return true;
  // A "bearing clip" with a load may well be a ring.
  if (texts.part)
    return !loaded || isBearing(texts.part) || (read().kind === 'other' && !hintsAtRing(texts.part));
  return !(loaded && seated) && read().kind === 'other';
}

/** With no shaft, and no ring for one, "bore" cannot be a hollow shaft's. */
function withBoreAsSeat(texts: DesignTexts, reading?: NameReading): DesignTexts {
  const { bore, ...rest } = texts;
  if (!bore || (texts.shaft ?? texts.housing ?? texts.bearing)) return texts;
  const sides = reading && [...(reading.families ?? []), ...reading.parts.map(({ standard }) => standard)];
  return sides?.every(({ side }) => side.id === 'shaft') ? texts : { ...rest, housing: bore };
}

/** Where no ring is named, a bare "Material" is as likely the shaft's, and a weak shaft would then pass unseen. */
function whoseMaterial(row: Row, { bareMaterial }: PartsList, texts: DesignTexts): string | undefined {
  const [cell] = (texts.material ?? texts.yield) ? [] : filledCells(row, bareMaterial);
  const body = texts.housing ? 'housing' : 'shaft';
  return (
    cell &&
    `The row names no ring, so “${cell.slice(0, 40)}” may be the ${body}’s material or the ring’s. Say which its column is.`
  );
}

export function ringOfRow(row: Row, list: PartsList, work: DesignWork): RowRing | Answer {
  const { inputs: cells, units, version } = work;
  let found = mayNameRing(row, list) ? nameInRow(row, list) : undefined;
  const read = () => (found ??= nameInRow(row, list));
  const unanswered = (status: RowStatus, message = ''): Answer => ({
    status,
    part: cells.part ?? '',
    message,
  });
  const named = found && isRing(found) ? found : undefined;

  if (
    isSplitByCommas(row, list) &&
    ((list.inputs.length > 1 && !list.ofParts) || row.cells.some(hintsAtRing) || givesSeat(cells))
  )
    return unanswered('error', SPLIT);
  if (!named && isPassedOver(row, list, cells, read)) return skipped(row, list, found);
  if (!named && cells.part) return unanswered('error', `Part number: ${read().message}`);

  const { bearing, caution } = bearingOfRow(row, list, cells, named);
  const given = { ...withBoreAsSeat(cells, named), ...(bearing && { bearing }) };
  const { reading, family } = named ? onSeat(named, { ...work, inputs: given }) : {};
  const isOne = reading && (reading.kind === 'inactive' || ringNamed(reading));
  if (reading && !isOne && !family) {
    const choices = reading.candidates?.map((candidate) => ({
      name: candidate.part.name,
      link: writeLink(findForm, newWork({ q: renamed(reading, candidate.part) }, units)),
    }));
    return { ...unanswered(STATUSES[reading.kind] ?? 'error', reading.message), choices };
  }

  const listed = filledCells(row, list.listed).filter((cell) => !isNameAsMaterial(cell));
  const { inputs, question, beforeRating, ...rest } = settleRing(reading, given, version, listed);
  return {
    ...rest,
    beforeRating,
    caution: [rest.caution, caution].filter(Boolean).join(' ') || undefined,
    texts: { ...(family && { family }), ...given, part: '', ...inputs },
    question:
      (reading ? undefined : whoseMaterial(row, list, given)) ??
      question ??
      (beforeRating && givesLoad(given) ? beforeRating : undefined),
  };
}
