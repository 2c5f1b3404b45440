import type { PartsList } from '../columns/columns.ts';
import type { Row } from '../files/grid.ts';
import { cluesOfCell, hintsAtRing } from './ring-cells.ts';
import { filledCells } from './row-name.ts';

/** Parts that sit on a shaft or in a bore, beside those that the reader of names knows. */
const MACHINE_PART =
  /\b(?:pinions?|hubs?|sleeves?|cams?|levers?|arms?|rotors?|impellers?|fans?|rollers?|flanges?|springs?|worms?|sheaves?|drums?|dis[ck]s?|flywheels?|clutch|cranks?|pistons?|plugs?|caps?|knobs?|knuckles?|yokes?)\b|(?:ritzel|nabe|hülse|hebel|rolle|flansch|feder|deckel|kupplung|rad)\b/i;

/** What a groove is cut in. Such a name is as likely a design's, unless it stands among the names of rings. */
const SEAT = /\b(?:shafts?|axles?|spindles?|housings?)\b|(?:welle|achse|gehäuse)\b/i;

/** "Holds the gear" and "gear retention" say what a ring is wanted for. */
const PURPOSE = /\b(?:retain|retention|hold|secur|locat|groove|sicher|halte)|^(?:for|on|at|behind|für)\b/i;

const isOtherPart = (cell: string) => cluesOfCell(cell).ofOther || MACHINE_PART.test(cell);

const mayWantRing = (cell: string) =>
  PURPOSE.test(cell) || /clip/i.test(cell) || (hintsAtRing(cell) && !cluesOfCell(cell).ofOther);

/**
 * Whether a row lists some other part than a ring. In a list of designs, a description such as "Idler gear" only says
 * where the ring goes.
 */
export function listsOtherPart(row: Row, list: PartsList, hasPartCell: boolean): boolean {
  const cells = filledCells(row, list.names);
  if (cells.some(mayWantRing)) return false;
  if (filledCells(row, list.ringColumns).some((cell) => isOtherPart(cell) || SEAT.test(cell))) return true;
  return (list.countsParts || hasPartCell) && cells.some((cell) => isOtherPart(cell) && !SEAT.test(cell));
}
