import { checkOf, hasFailed, type RingResult } from '../engine/select/assess-ring.ts';

/** No drawing shows these. An input that is not listed here redraws them, which is the safe default. */
const UNDRAWN = new Set([
  'thrust',
  'pressure',
  'yield',
  'friction',
  'rpm',
  'impact',
  'weight',
  'accel',
  'amplitude',
  'frequency',
  'torque',
  'torqueAmplitude',
  'moment',
  'shown',
]);

const drawnInputs = ({ seat: { design } }: RingResult) =>
  // These are read afresh at each keystroke, so they are compared by what they hold.
  Object.entries({
    ...design,
    bearing: design.bearing?.name,
    stack: JSON.stringify(design.stack),
    deviations: JSON.stringify(design.deviations),
  })
    .filter(([key]) => !UNDRAWN.has(key))
    .flat() as unknown[];

/** Whether two results have the same geometry and labels, the verdict aside. */
export function drawsAlike(a: RingResult, b: RingResult): boolean {
  const [before, after] = [drawnInputs(a), drawnInputs(b)];
  return (
    a.seat.part === b.seat.part &&
    hasFailed(a, 'groove-location') === hasFailed(b, 'groove-location') &&
    a.groove.leastBottomRadius?.value === b.groove.leastBottomRadius?.value &&
    checkOf(a, 'corner')?.status === checkOf(b, 'corner')?.status &&
    before.length === after.length &&
    before.every((value, index) => value === after[index])
  );
}
