import type { RingResult } from '../../engine/select/assess-ring.ts';
import { MarginBars, MarginName } from './MarginMarks.tsx';
import { marginAxis, marginRows, tickText, type MarginRow } from './margins.ts';
import './margin-plot.css';

const PLOT = { left: 112, width: 270, row: 31 };

const inWords = ({ title, ratedText, worstText, governs }: MarginRow) =>
  `${title}: ${ratedText}${worstText && `, or ${worstText} at the worst tolerances`}${governs ? '; this governs' : ''}.`;

/** Drawn without Recharts, which takes several frames: this must keep step with the verdict, and print in one. */
export function MarginPlot({ ring }: { ring: RingResult }) {
  const rows = marginRows(ring);
  if (!rows.length) return <p className="muted">No load is entered.</p>;
  const { low, high, ticks } = marginAxis(rows);
  const toX = (value: number) => PLOT.left + (PLOT.width * (value - low)) / (high - low);
  const { S, shallowest, side } = ring.seat;
  const isExact = shallowest.S.value === S.value && !ring.seat.design.fit && !ring.seat.design.deviations;
  const bottom = rows.length * PLOT.row + 2;
  return (
    <svg
      className="drawing margin-plot"
      role="img"
      aria-label={rows.map(inWords).join(' ')}
      viewBox={`0 0 ${PLOT.left + PLOT.width + 14} ${bottom + 32}`}
    >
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
      <text x={PLOT.left + PLOT.width} y={bottom + 28} fontSize={11} textAnchor="end">
        Thick bar: rated. Thin: worst tolerances{isExact && `, on an exact ${side.id}`}.
      </text>
    </svg>
  );
}
