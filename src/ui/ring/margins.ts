import { CHECKS, marginsShown } from '../../engine/checks/check.ts';
import type { RingResult } from '../../engine/select/assess-ring.ts';
import { printFigure } from '../../quantities/print.ts';

/** One row for each load that was entered, rated or not. Bars are logarithms, so they start at a margin of 1. */
export function marginRows({ checks, tightest }: RingResult) {
  return checks
    .filter(({ group, status }) => group === 'load' && status !== 'idle')
    .map((check) => {
      const { id, status } = check;
      const { margin, worst } = marginsShown(check);
      return {
        title: CHECKS[id].title,
        status,
        governs: check === tightest && margin !== undefined,
        rated: margin && Math.log10(Math.max(margin.value, 0.01)),
        worst: worst?.margin && Math.log10(Math.max(worst.margin.value, 0.01)),
        // A margin has no unit, so either system prints it alike.
        ratedText: margin ? printFigure(margin, 'in') : status === 'unrated' ? 'Unrated' : 'Passes',
        worstText: worst?.margin ? printFigure(worst.margin, 'in') : '',
      };
    });
}

export type MarginRow = ReturnType<typeof marginRows>[number];

/** The axis in logarithms, with room at the right for the longest bar's label. */
export function marginAxis(rows: MarginRow[]) {
  const values = rows.flatMap(({ rated, worst }) => [rated ?? 0, worst ?? 0]);
  const low = Math.min(Math.log10(0.5), ...values.map((value) => value - 0.05));
  const longest = Math.max(Math.log10(2), ...values);
  const high = longest + 0.34 * (longest - low);
  const steps = high - low < 2.2 ? [1, 2, 5] : [1];
  const stride = Math.ceil((high - low) / 5);
  const ticks = [];
  for (let power = Math.floor(low); power <= high; power++) {
    if (power % stride === 0) ticks.push(...steps.map((step) => power + Math.log10(step)));
  }
  return { low, high, ticks: ticks.filter((tick) => tick >= low && tick <= high) };
}

export function tickText(logarithm: number): string {
  const value = Number((10 ** logarithm).toPrecision(1));
  return value >= 10_000 || value < 0.001 ? value.toExponential(0).replace('+', '') : String(value);
}
