import { fitLimits } from '../../engine/catalogue/fits.ts';
import { MM, type Limits } from '../../engine/figures/figures.ts';
import type { RingResult } from '../../engine/select/assess-ring.ts';
import { labelOf } from '../../inputs/column-choices.ts';
import { printRange } from '../../quantities/print.ts';
import { readDrawnSize, type DrawnSize } from '../../quantities/read-drawn-size.ts';
import { displayUnit, type Unit } from '../../quantities/units.ts';
import type { PartsList } from '../columns/columns.ts';
import type { Row } from '../files/grid.ts';
import { enteredAt } from './row-inputs.ts';

/** Compares the groove that a list gives with the limits of the row's ring. */

export interface GrooveFinding {
  status: 'fail' | 'question';
  message: string;
}

const NOISE = 1e-7;
/** A limit that was converted to the other system has been rounded, to 0.01 mm at the coarsest. */
const CONVERSION = 0.005 * MM;

/** An inch is 25.4 mm, so a bare size can be near the ring's groove in only one of the two. */
function nearerUnit(size: number, { max }: Limits): Unit {
  return displayUnit('length', size / max.value > Math.sqrt(1 / MM) ? 'mm' : 'in');
}

/** In inches. Undefined for an ISO class that the tables lack. */
function endsOf(
  size: DrawnSize,
  unit: Unit,
  limits: Limits,
  ownClass?: string,
): [number, number] | undefined {
  const [min, max] = [size.min * unit.factor, size.max * unit.factor];
  if (!size.fit) return [min, max];
  const isOwn = size.fit === ownClass;
  const tolerance = limits.max.value - limits.min.value;
  if (isOwn) return /^H/.test(size.fit) ? [min, min + tolerance] : [max - tolerance, max];
  const fitted = fitLimits(size.fit, min);
  return fitted && [fitted.min.value, fitted.max.value];
}

export function compareGroove(row: Row, { grooves }: PartsList, ring: RingResult): GrooveFinding | undefined {
  const faults: string[] = [];
  const questions: string[] = [];
  for (const { index, use, unit: headed } of grooves) {
    const cell = enteredAt(row, index);
    if (!cell) continue;
    const dimension = use.startsWith('grooveDiameter') ? 'diameter' : 'width';
    const limits = ring.groove[dimension];
    const name = labelOf(use).toLowerCase();
    const size = readDrawnSize(cell);
    const unit = size && (size.unit ?? headed ?? nearerUnit(size.max, limits));
    const ends = size && unit && endsOf(size, unit, limits, ring.groove.fits[dimension]?.name);
    if (!ends) {
      questions.push(`The ${name}, “${cell.slice(0, 40)}”, cannot be read. Give a size, or its two limits.`);
      continue;
    }
    const units = unit.id === 'mm' || unit.id === 'cm' ? 'mm' : 'in';
    const slack = units === ring.seat.standard.system ? NOISE : CONVERSION;
    if (ends[0] >= limits.min.value - slack && ends[1] <= limits.max.value + slack) continue;
    const drawn = size.unit ? cell : `${cell}\u00a0${unit.label}`;
    faults.push(`The ${name} is ${drawn}; this ring needs ${printRange(limits, units)}\u00a0${units}.`);
  }
  if (faults.length) return { status: 'fail', message: faults.join(' ') };
  return questions.length ? { status: 'question', message: questions.join(' ') } : undefined;
}
