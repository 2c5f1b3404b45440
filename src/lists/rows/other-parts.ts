import { cluesOfCell, hintsAtRing } from './ring-cells.ts';

/** Parts that sit on a shaft or in a bore, beside those that the reader of names knows. */
const MACHINE_PART =
  /\b(?:pinions?|hubs?|sleeves?|cams?|levers?|arms?|rotors?|impellers?|fans?|rollers?|flanges?|springs?|worms?|sheaves?|drums?|dis[ck]s?|flywheels?|clutch|cranks?|pistons?|plugs?|caps?|knobs?|knuckles?|yokes?|shafts?|axles?|spindles?|housings?)\b|(?:ritzel|nabe|hülse|hebel|rolle|flansch|feder|deckel|welle|achse|gehäuse|kupplung|rad)\b/i;

/** "Holds the gear" and "gear retention" say what a ring is wanted for. */
const PURPOSE = /\b(?:retain|retention|hold|secur|locat|groove|sicher|halte)|^(?:for|on|at|behind|für)\b/i;

/** Whether the cells that name a row say that it is some other part than a ring. */
export const namesOtherPart = (cells: string[]) =>
  cells.some((cell) => cluesOfCell(cell).ofOther || MACHINE_PART.test(cell)) &&
  !cells.some(
    (cell) => PURPOSE.test(cell) || (hintsAtRing(cell) && !cluesOfCell(cell).ofOther) || /clip/i.test(cell),
  );
