import { warningOn, type Figure, type Limits } from '../engine/figures/figures.ts';
import { verdictWarning, type RingResult } from '../engine/select/assess-ring.ts';
import { dagger, printLimits, printNumber } from '../quantities/print.ts';
import type { Units } from '../quantities/units.ts';

/** The groove on one line, for a note on a CAD drawing. */
export function calloutOf(ring: RingResult, units: Units): string {
  const { groove, location, seat } = ring;
  const one = (figure: Figure) => printNumber(figure, units) + dagger(figure);
  const range = (limits: Limits) => {
    const { min, max } = printLimits(limits, units);
    return `${min}-${max}${dagger(limits.min) || dagger(limits.max)}`;
  };
  const shaft = seat.design.shaftTol ? range(groove.seat) : one(seat.S);
  const doubt = warningOn(groove.width.min);
  const line = [
    `GROOVE FOR ${seat.part.number} ON Ø${shaft} SHAFT (${units.toUpperCase()}): Ø${range(groove.diameter)} X ${range(groove.width)} WIDE${doubt ? ` (${doubt.toUpperCase()})` : ''}`,
    `BOTTOM R${one(groove.bottomRadius)} MAX`,
    `RUNOUT ${one(groove.runout)} FIM TO SHAFT`,
    `EDGE MARGIN ${one(groove.edgeMargin)} MIN`,
    location?.machinable && `OUTER WALL ${range(location)} FROM SHOULDER`,
    verdictWarning(ring),
  ]
    .filter(Boolean)
    .join(', ');
  return line.includes('†') ? `${line} († INFERRED)` : line;
}
