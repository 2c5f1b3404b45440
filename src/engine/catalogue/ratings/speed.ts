import type { Rating } from '../../checks/check.ts';
import { noRule } from '../../checks/no-rule.ts';
import { figure, length, phrase } from '../../figures/figures.ts';
import { step, term, type Term } from '../../figures/terms.ts';
import { DEFAULTS } from '../design.ts';
import type { Seat } from '../seat.ts';

const inferredBy = (rule: string) => [{ subject: 'Speed limit', rule }];
const BETWEEN = inferredBy('log rpm interpolated against log size, between the sizes that the sheet lists');
const BELOW = inferredBy('held at the value for the smallest size that the sheet lists');

const interpolated = step('n0', 'speed limit for this size', 'speed', 'capacity');
const rating = step('n max', 'speed rating', 'speed', 'capacity');

/** The table's limit in rpm, by listed size; none above the largest size that it lists. */
function tabulatedLimit({ standard: { speeds }, size: { shaft }, part: { alloy } }: Seat): Term | undefined {
  const index = speeds.findIndex((row) => row.shaft >= shaft);
  const above = speeds[index];
  const below = speeds[index - 1];
  if (!above) return undefined;
  if (above.shaft === shaft || !below) {
    const basis = above.shaft === shaft ? [] : [{ inferred: BELOW }];
    return term('n0', 'tabulated speed limit', figure(above[alloy], 'speed', 'capacity', basis));
  }
  const share = Math.log(shaft / below.shaft) / Math.log(above.shaft / below.shaft);
  const limit = interpolated(
    '{n1} × ({n2} / {n1})^(ln({S0} / {S1}) / ln({S2} / {S1}))',
    [
      term('S0', 'listed size', length(shaft)),
      term('S1', 'next smaller size with a limit', length(below.shaft)),
      term('n1', 'its limit', figure(below[alloy], 'speed')),
      term('S2', 'next larger size with a limit', length(above.shaft)),
      term('n2', 'its limit', figure(above[alloy], 'speed')),
    ],
    below[alloy] * (above[alloy] / below[alloy]) ** share,
  );
  limit.inferred = BETWEEN;
  return limit;
}

export function rateSpeed(seat: Seat): Rating {
  const { standard, design } = seat;
  if (!standard.speed) return noRule(standard, 'speed');
  const { clause } = standard.speed;
  const n0 = tabulatedLimit(seat);
  if (!n0) {
    const largest = length(Math.max(...standard.speeds.map((row) => row.shaft)));
    const note = phrase`${standard.id} lists no speed above a ${largest} shaft. Choose a family that does, or prove it by test.`;
    return { clause, note };
  }
  const F = term('F', 'speed factor of safety', figure(design.speedFactor ?? DEFAULTS.speedFactor, 'number'));
  return {
    clause,
    capacity: rating('{n0} / {F}', [n0, F], n0.value / F.value),
  };
}
