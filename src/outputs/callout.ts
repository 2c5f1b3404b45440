import { conditionsOf, inOneLine } from '../engine/advice/conditions.ts';
import { leastLength } from '../engine/checks/groove-location.ts';
import type { Fit } from '../engine/checks/groove.ts';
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

  const doubt = warningOn(groove.width.min);
  // A class is in millimetres, so in inches only its limits are given.
  const toleranced = (limits: Limits, fit?: Fit) =>
    fit && units === 'mm'
      ? `${printNumber(fit.nominal, units)} ${fit.name} (${range(limits)})`
      : range(limits);
  const diameter =
    groove.seat.min.value < groove.seat.max.value ? toleranced(groove.seat, groove.fits.seat) : one(seat.S);
  const { side, part } = seat;
  const pin = leastLength(ring);
  const where = side.id.toUpperCase();
  const line = [
    `${pin ? '2 GROOVES' : 'GROOVE'} FOR ${part.name} ${side.words.on.toUpperCase()} Ø${diameter} ${where} (${units.toUpperCase()}): Ø${toleranced(groove.diameter, groove.fits.diameter)} X ${toleranced(groove.width, groove.fits.width)} WIDE${doubt ? ` (${doubt.toUpperCase()})` : ''}`,
    groove.bottomRadius.value
      ? `BOTTOM ${groove.leastBottomRadius ? `R${one(groove.leastBottomRadius)} MIN TO ` : ''}R${one(groove.bottomRadius)} MAX`
      : `BOTTOM SHARP${dagger(groove.bottomRadius)}`,
    groove.runout && `RUNOUT ${one(groove.runout)} FIM TO ${where}`,
    `EDGE MARGIN ${one(groove.edgeMargin)} MIN`,
    location?.machinable &&
      (pin ? `OUTER WALLS ${range(location)} APART` : `OUTER WALL ${range(location)} FROM SHOULDER`),
    pin && `LENGTH ${one(pin)} MIN`,
    ...conditionsOf(ring).map((condition) =>
      `${condition.label}: ${inOneLine(condition)
        .map((part) => (typeof part === 'string' ? part : one(part)))
        .join('')}`.toUpperCase(),
    ),
    verdictWarning(ring),
  ]
    .filter(Boolean)
    .join(', ');
  return line.includes('†') ? `${line} († INFERRED)` : line;
}
