import type { MarginRow } from './margins.ts';

const RATED_BAR = 14;
const WORST_BAR = 7;

const COLOURS = {
  pass: 'var(--accent)',
  idle: 'var(--accent)',
  fail: 'var(--fail)',
  unrated: 'var(--caution)',
};

interface BarsProps {
  row: MarginRow;
  /** Turns the logarithm of a margin into an x. */
  toX: (logarithm: number) => number;
  /** The row's middle. */
  y: number;
}

/** One check's two bars and their labels. */
export function MarginBars({ row, toX, y }: BarsProps) {
  const bar = (value: number, top: number, height: number, fill: string) => (
    <rect
      x={Math.min(toX(0), toX(value))}
      y={top}
      width={Math.max(1.5, Math.abs(toX(value) - toX(0)))}
      height={height}
      fill={fill}
    />
  );
  const labelAt = (value = 0) => toX(Math.max(0, value)) + 5;
  const { rated, worst } = row;
  if (rated === undefined)
    return (
      <text x={labelAt()} y={y + 4} className="strong">
        {row.ratedText}
      </text>
    );
  return (
    <g>
      {bar(rated, y - RATED_BAR + 1, RATED_BAR, COLOURS[row.status])}
      {worst !== undefined && bar(worst, y + 4, WORST_BAR, 'var(--edge)')}
      <text x={labelAt(rated)} y={y - 2} className="strong">
        {row.ratedText}
        {row.status === 'fail' && ' fails'}
        {row.status === 'unrated' && ' unrated'}
      </text>
      <text x={labelAt(worst)} y={y + 12} fontSize={11}>
        {row.worstText}
      </text>
    </g>
  );
}

export function MarginName({ row, x, y }: { row: MarginRow; x: number; y: number }) {
  return (
    <text
      x={x}
      y={y + (row.governs ? -2 : 4)}
      textAnchor="end"
      className={row.governs ? 'strong' : undefined}
    >
      {row.title}
      {row.governs && (
        <tspan x={x} dy={13} fontSize={11} fontWeight={400}>
          governs
        </tspan>
      )}
    </text>
  );
}
