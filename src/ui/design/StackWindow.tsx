import { stackDrawing } from '../../drawing/stack-drawing.ts';
import { endPlayOf, spanOfL } from '../../engine/checks/groove-location.ts';
import type { Location } from '../../engine/checks/location.ts';
import { phrase, type Phrase } from '../../engine/figures/figures.ts';
import type { RingResult } from '../../engine/select/assess-ring.ts';
import { printFigure } from '../../quantities/print.ts';
import { useUnits } from '../../state/app.ts';
import { DrawingView } from '../ring/DrawingView.tsx';
import { EndPlayShares, ShimTable } from '../ring/EndPlay.tsx';
import { Say } from '../primitives/Figures.tsx';

const MIDDLE = 200;
const HALF_WINDOW = 48;

const BEYOND = {
  'end play': ['Too little end play', 'More end play'],
  'take-up': ['Bow too flat', 'Bow loses contact'],
  preload: ['More preload', 'Less preload'],
};

function outcomeOf(location: Location): Phrase {
  const { gap, outcome, machinable, machiningTol, spring, shims } = location;
  if (!machinable)
    return phrase`To suit every stack and ring, L needs a window as wide as the machining tolerance, ${machiningTol}.`;
  if (spring) return phrase`The spring is then ${spring.height.min} to ${spring.height.max} high.`;
  if (shims) return phrase`With its shim, end play is ${endPlayOf(location)}.`;
  return outcome === 'end play'
    ? phrase`End play is then ${endPlayOf(location)}.`
    : phrase`The bow then takes up ${gap.min} to ${gap.max}. A load that flattens it lets the part move that far.`;
}

/** Schematic: the stack, the two bounds on L, and the window between them or their overlap. */
export default function StackWindow({ location, ring }: { location: Location; ring: RingResult }) {
  const units = useUnits();
  const { seat } = ring;
  const { outcome, machinable, min, max, shims } = location;
  const half = Math.sign(max.value - min.value) * (machinable ? HALF_WINDOW : HALF_WINDOW / 3);
  const [lower, upper] = [MIDDLE - half, MIDDLE + half];
  const [tooShort, tooLong] = BEYOND[outcome];
  return (
    <>
      <DrawingView kind="stack" drawing={stackDrawing(seat, units)} />
      <svg
        className={`drawing stack-window tone-${machinable ? 'pass' : 'fail'}`}
        viewBox="0 0 400 104"
        aria-hidden="true"
      >
        <rect className="barred" x={0} y={26} width={lower} height={22} />
        <rect className="barred" x={upper} y={52} width={400 - upper} height={22} />
        <rect className="window" x={Math.min(lower, upper)} y={22} width={Math.abs(2 * half)} height={56} />
        <path d={`M${lower} 4V78M${upper} 22V100`} />
        <text x={6} y={41}>
          {outcome === 'end play' && !seat.design.endPlayMin ? 'Ring may not go in' : tooShort}
        </text>
        <text x={394} y={67} textAnchor="end">
          {tooLong}
        </text>
        <text x={lower - 6} y={15} textAnchor="end" className="bound">
          L min {printFigure(min, units)}
        </text>
        <text x={upper + 6} y={96} className="bound">
          L max {printFigure(max, units)}
        </text>
        {machinable && (
          <text x={MIDDLE} y={55} textAnchor="middle" className="bound">
            Cut here
          </text>
        )}
      </svg>
      <p className="small">
        L runs {spanOfL(seat.design)}. <Say text={outcomeOf(location)} />
      </p>
      {shims && <ShimTable shims={shims} />}
      {outcome !== 'take-up' && <EndPlayShares ring={ring} />}
    </>
  );
}
