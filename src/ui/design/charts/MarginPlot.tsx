import type { RingResult } from '../../../engine/select/assess-ring.ts';
import { MarginBars, MarginName } from './MarginMarks.tsx';
import { marginAxis, marginRows, tickText } from './margins.ts';

const PLOT = { left: 112, width: 300, row: 31 };

/** Recharts draws over several frames, and printing allows one, so the report lays out the same marks itself. */
export function MarginPlot({ ring }: { ring: RingResult }) {
  const rows = marginRows(ring);
  if (!rows.length) return <p>No load was entered.</p>;
  const { low, high, ticks } = marginAxis(rows);
  const toX = (value: number) => PLOT.left + (PLOT.width * (value - low)) / (high - low);
  const bottom = rows.length * PLOT.row + 2;
  return (
    <svg className="drawing printed-margins" viewBox={`0 0 ${PLOT.left + PLOT.width + 14} ${bottom + 32}`}>
      {ticks.map((tick) => (
        <g key={tick}>
          <path d={`M${toX(tick)} 0V${bottom}`} stroke={tick === 0 ? 'var(--ink)' : 'var(--rule)'} />
          <text x={toX(tick)} y={bottom + 13} textAnchor="middle">
            {tickText(tick)}
          </text>
        </g>
      ))}
      {rows.map((row, index) => (
        <g key={row.title}>
          <MarginName row={row} x={PLOT.left - 8} y={(index + 0.5) * PLOT.row} />
          <MarginBars row={row} toX={toX} y={(index + 0.5) * PLOT.row} />
        </g>
      ))}
      <text x={PLOT.left} y={bottom + 28} fontSize={11}>
        Thick bar: rated. Thin bar: worst tolerances.
      </text>
    </svg>
  );
}
