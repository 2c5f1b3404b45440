import { stackDrawing } from '../../drawing/stack-drawing.ts';
import type { Seat } from '../../engine/design/seat.ts';
import { endPlayOf } from '../../engine/checks/groove-location.ts';
import type { Location } from '../../engine/checks/location.ts';
import { phrase } from '../../engine/figures/figures.ts';
import { printFigure } from '../../quantities/print.ts';
import { useUnits } from '../../state/app.ts';
import { DrawingView } from '../ring/DrawingView.tsx';
import { Say } from '../primitives/Figures.tsx';

const MIDDLE = 200;
const HALF_WINDOW = 48;

/** Schematic: the stack, the two bounds on L, and the window between them or their overlap. */
export function StackWindow({ location, seat }: { location: Location; seat: Seat }) {
  const units = useUnits();
  const { gap, outcome, machinable, min, max } = location;
  const half = Math.sign(max.value - min.value) * (machinable ? HALF_WINDOW : HALF_WINDOW / 3);
  const [lower, upper] = [MIDDLE - half, MIDDLE + half];
  const flat = outcome === 'end play';
  const result = !machinable
    ? phrase`To suit every stack and ring, L needs a window as wide as the machining tolerance, ${location.machiningTol}.`
    : flat
      ? phrase`End play is then ${endPlayOf(location)}.`
      : phrase`The bow then takes up ${gap.min} to ${gap.max}. A load that flattens it lets the part move that far.`;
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
          {flat ? 'Ring may not go in' : 'Bow too flat'}
        </text>
        <text x={394} y={67} textAnchor="end">
          {flat ? 'More end play' : 'Bow loses contact'}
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
        L runs from the shoulder to the outer groove wall. <Say text={result} />
      </p>
    </>
  );
}
