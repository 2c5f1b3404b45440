import { figure, inferredBy, length, phrase } from '../figures/figures.ts';
import { step, term, type Step, type Term } from '../figures/terms.ts';
import { DEFAULTS } from '../design/design.ts';
import type { Part } from '../standards/parts.ts';
import type { Seat } from '../design/seat.ts';
import type { Rating } from './ratings.ts';
import { withInference, type Clause } from './sheet-rules.ts';

const BETWEEN = inferredBy(
  'Speed limit',
  'not listed for this size; interpolated between the listed sizes on either side, whose speeds bound the error',
);
const BELOW = inferredBy(
  'Speed limit',
  'not listed for so small a ring; held at the smallest listed size’s; error unknown',
);

const HELD = [
  'No speed is listed for so small a ring, so it is held to that of the smallest listed size. A speed within that would make it rated.',
];

const interpolated = step('n0', 'speed limit for this size', 'speed', 'capacity');
const rating = step('n max', 'speed rating', 'speed', 'capacity');

const listedSpeeds = ({ standard, alloy }: Part) =>
  standard.speeds.flatMap(({ shaft, [alloy]: rpm }) => (rpm ? { shaft, rpm } : []));

/** The table's limit in rpm, by listed size; none above the largest size that it lists. */
function tabulatedLimit(speeds: ReturnType<typeof listedSpeeds>, shaft: number): Term | undefined {
  const index = speeds.findIndex((row) => row.shaft >= shaft);
  const above = speeds[index];
  const below = speeds[index - 1];
  if (!above) return undefined;
  if (above.shaft === shaft || !below) {
    const basis = above.shaft === shaft ? [] : [BELOW];
    return term('n0', 'tabulated speed limit', figure(above.rpm, 'speed', 'capacity', basis));
  }
  const share = Math.log(shaft / below.shaft) / Math.log(above.shaft / below.shaft);
  const limit = interpolated(
    '{n1} × ({n2} / {n1})^(ln({S0} / {S1}) / ln({S2} / {S1}))',
    [
      term('S0', 'listed size', length(shaft)),
      term('S1', 'next smaller size with a limit', length(below.shaft)),
      term('n1', 'speed limit at S1', figure(below.rpm, 'speed')),
      term('S2', 'next larger size with a limit', length(above.shaft)),
      term('n2', 'speed limit at S2', figure(above.rpm, 'speed')),
    ],
    below.rpm * (above.rpm / below.rpm) ** share,
  );
  return withInference(BETWEEN, limit);
}

/** The limits hold no margin, so the user's factor divides them. */
export function withSpeedFactor({ design }: Seat, n0: Term): Step {
  const F = term(
    'Fn',
    'speed factor of safety',
    figure(design.speedFactor ?? DEFAULTS.speedFactor, 'number'),
  );
  return rating(`{${n0.symbol}} / {Fn}`, [n0, F], n0.value / F.value);
}

export function rateSpeed({ clause }: Clause, seat: Seat): Rating {
  const n0 = tabulatedLimit(listedSpeeds(seat.part), seat.size.diameter);
  if (n0) {
    const isHeld = n0.inferred === BELOW.inferred;
    return { clause, capacity: withSpeedFactor(seat, n0), lowerBound: isHeld ? HELD : undefined };
  }
  const largest = length(Math.max(...listedSpeeds(seat.part).map((row) => row.shaft)));
  const note = phrase`${seat.standard.title} lists no speed above a ${largest} shaft. A family that lists one would make it rated.`;
  return { clause, note };
}
