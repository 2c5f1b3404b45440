import { stackDrawing } from '../../drawing/stack-drawing.ts';
import type { Location } from '../../engine/checks/location.ts';
import type { StackPart } from '../../engine/design/stack.ts';
import { length, type Limits } from '../../engine/figures/figures.ts';
import type { RingResult } from '../../engine/select/assess-ring.ts';
import { printNumber } from '../../quantities/print.ts';
import { useUnits } from '../../state/app.ts';
import { EndPlayShares, ShimTable } from '../ring/EndPlay.tsx';
import { PrintedDrawing } from './PrintedDrawing.tsx';

const placesOf = (number: string) => number.split('.')[1]?.length ?? 0;

/** Limits on a drawing share their number of decimals. */
const withPlaces = (number: string, places: number) =>
  number + (places && !placesOf(number) ? '.' : '') + '0'.repeat(places - placesOf(number));

function PartsTable({ parts, total }: { parts: readonly StackPart[]; total: Limits }) {
  const units = useUnits();
  const row = (name: string, place: number | undefined, min: number, max: number) => ({
    name,
    place,
    cells: [min, max].map((width) => printNumber(length(width), units)),
  });
  const rows = [
    ...parts.map(({ name, min, max }, index) => row(name, index + 1, min, max)),
    row('Stack M, worst case', undefined, total.min.value, total.max.value),
  ];
  const places = Math.max(...rows.flatMap(({ cells }) => cells.map(placesOf)));
  return (
    <table className="stack-parts">
      <thead>
        <tr>
          <th scope="col">Width, {units}</th>
          <th scope="col" className="number">
            Min
          </th>
          <th scope="col" className="number">
            Max
          </th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ name, place, cells }, index) => (
          <tr key={index} className={place ? undefined : 'total'}>
            <th scope="row">
              {place && <span className="muted">{place}. </span>}
              {name}
            </th>
            {cells.map((cell, column) => (
              <td key={column} className="number">
                {withPlaces(cell, places)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function PrintedStack({ ring, location }: { ring: RingResult; location: Location }) {
  const units = useUnits();
  const { stack, shims, outcome } = location;
  const parts = ring.seat.design.stack;
  const tables = [
    parts && <PartsTable key="parts" parts={parts} total={stack} />,
    outcome !== 'take-up' && <EndPlayShares key="shares" ring={ring} />,
    shims && <ShimTable key="shims" shims={shims} />,
  ].filter(Boolean);
  return (
    <section data-flows>
      <h2>Stack-up</h2>
      <div className="report-pair">
        {tables[0]}
        <PrintedDrawing kind="stack" drawing={stackDrawing(ring.seat, units)} />
      </div>
      {tables.length > 1 && <div className="report-pair">{tables.slice(1)}</div>}
    </section>
  );
}
