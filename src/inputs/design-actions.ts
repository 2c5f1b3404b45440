import { choosing, type Remedy } from '../engine/advice/trial.ts';
import { diameterOf, SIDES, type Side } from '../engine/catalogue/side.ts';
import { DEFAULTS, type Design } from '../engine/design/design.ts';
import type { DesignKey } from '../engine/design/inputs.ts';
import { figure, type Kind } from '../engine/figures/figures.ts';
import { evaluate } from '../engine/select/evaluate.ts';
import { otherSystem } from '../engine/select/system.ts';
import type { Part } from '../engine/standards/parts.ts';
import { printNumber, unitLabel } from '../quantities/print.ts';
import { readQuantity } from '../quantities/read.ts';
import type { Units } from '../quantities/units.ts';
import { isInBore, partNamed, type DesignTexts, type DesignWork } from './design-boxes.ts';
import { designFields } from './design-fields.ts';
import { designForm, readDesign, ringOf } from './design-form.ts';
import { edited, separated } from './edit.ts';
import { diameterText } from './hand-over.ts';

/** What the Design screen's buttons and lists do. Unlike typing, these may replace another input, as their words say. */

/** The diameter that a named ring gives, where none was typed. */
function assumedDiameter(work: DesignWork): DesignTexts {
  const { design } = readDesign(work);
  const standard = design?.diameterAssumed && design.part?.standard;
  return standard ? { [standard.side.keys.diameter]: diameterText(standard, diameterOf(design)) } : {};
}

/** The diameter must outlast the ring that gave it. */
function acting(work: DesignWork, changesTo: (work: DesignWork) => DesignTexts): DesignWork {
  const whole = separated(designForm, work);
  const changes = changesTo(whole);
  return edited(designForm, whole, { ...('part' in changes && assumedDiameter(whole)), ...changes });
}

/** A side that has no diameter, bearing or ring of its own yet starts with the other's. */
export function onSide(work: DesignWork, { id, keys }: Side): DesignWork {
  const from = isInBore(work) ? SIDES.bore : SIDES.shaft;
  if (from.id === id) return work;
  const whole = separated(designForm, work);
  const moved = edited(designForm, whole, { side: id });
  const { [keys.diameter]: own, bearing, part } = moved.inputs;
  const carried = whole.inputs[from.keys.diameter];
  return (own ?? bearing ?? part) ? moved : edited(designForm, moved, { [keys.diameter]: carried });
}

/** A part number fixes the family, the size and often the finish. Without it, the family and the finish stay. */
function withoutPart(work: DesignWork, offered?: Part): DesignTexts {
  const part = partNamed(work);
  if (!part) return {};
  const { finish: fixed } = offered ?? part;
  const finish = part.finishOpen ? work.inputs.finish : fixed === DEFAULTS.finish ? '' : fixed;
  return { part: '', family: part.standard.id, finish };
}

/** A family that is not made in the named part's finish takes the one that its card shows. */
export function withFamily(work: DesignWork, family: string): DesignWork {
  const { design } = readDesign(work);
  const card = design?.part && evaluate(design).offers.find(({ standard }) => standard.id === family);
  return acting(work, (whole) => ({ ...withoutPart(whole, card?.ring?.seat.part), family }));
}

export const withFinish = (work: DesignWork, finish: string) =>
  acting(work, (whole) => ({ ...(partNamed(whole)?.finishOpen === false && withoutPart(whole)), finish }));

/** A ring or a family that was chosen would keep the lead, so it is let go. */
export const withSystem = (work: DesignWork, system: string) =>
  acting(work, (whole) => ({ ...withoutPart(whole), family: '', system }));

/** A quantity as its remedy prints it: exact in either system if it can be, and otherwise rounded away from the fault. */
function quantityText(value: number, kind: Kind, bound: Remedy['bound'], display: Units): string {
  const print = (units: Units, role: 'value' | 'demand' | 'capacity') =>
    `${printNumber(figure(value, kind, role), units)} ${unitLabel(kind, units)}`.trim().replaceAll(',', '');
  const isExact = (units: Units) => {
    const reading = readQuantity(print(units, 'value'), kind, units);
    return reading.error === undefined && reading.value === value;
  };
  const exact = [display, otherSystem(display)].find((units) => kind === 'length' && isExact(units));
  return exact ? print(exact, 'value') : print(display, bound === 'max' ? 'capacity' : 'demand');
}

function textOf(key: DesignKey, value: Design[DesignKey], bound: Remedy['bound'], display: Units): string {
  const { kind } = designFields[key];
  if (value === undefined) return '';
  if (typeof value === 'number' && kind) return quantityText(value, kind, bound, display);
  if (typeof value === 'boolean') return value ? '1' : '0';
  if (typeof value !== 'object') return String(value);
  return 'number' in value ? value.number : 'id' in value ? value.id : value.name;
}

export const remedyTexts = ({ change, bound }: Remedy, display: Units): DesignTexts =>
  Object.fromEntries(
    (Object.keys(change) as DesignKey[]).map((key) => [key, textOf(key, change[key], bound, display)]),
  );

/** A remedy was tried on one ring. That ring is kept if another would take the lead and not pass, as can follow an upgrade. */
export function withRemedy(work: DesignWork, remedy: Remedy, display: Units): DesignWork {
  const making = (change: Remedy['change']) =>
    acting(work, () => remedyTexts({ ...remedy, change }, display));
  const changed = making(remedy.change);
  const [tried, ring] = [ringOf(work)?.seat.part, ringOf(changed)];
  const isDisplaced = tried && ring?.seat.part.number !== tried.number && ring?.verdict !== 'pass';
  return isDisplaced ? making({ ...choosing(tried), ...remedy.change }) : changed;
}
