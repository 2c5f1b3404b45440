import { memo } from 'react';
import { Bar, BarChart, CartesianGrid, ReferenceLine, XAxis, YAxis, type BarShapeProps } from 'recharts';
import type { ChartProps } from './chart-props.ts';
import { AXIS, ChartFrame } from './ChartFrame.tsx';
import { MarginBars, MarginName, RATED_BAR, WORST_BAR } from './MarginMarks.tsx';
import { marginAxis, marginRows, tickText } from './margins.ts';

const KEYS = [
  { name: 'Rated', colour: 'var(--accent)', width: RATED_BAR },
  { name: 'Worst tolerances', colour: 'var(--edge)', width: WORST_BAR },
  { name: 'Limit, 1×', colour: 'var(--ink)' },
];

export const MarginChart = memo(function MarginChart({ ring, height }: ChartProps) {
  const rows = marginRows(ring);
  const { low, high, ticks } = marginAxis(rows);
  const text = rows.map(
    ({ title, ratedText, worstText, governs }) =>
      `${title}: ${ratedText}${worstText && `, or ${worstText} at the worst tolerances`}${governs ? '; this governs' : ''}.`,
  );
  // Each bar spans the axis, and so gives its row the scale to draw on; an unrated row gets one too.
  const data = rows.map((row) => ({ ...row, span: [low, high] }));
  const marks = ({ x, y, width, height: band, index }: BarShapeProps) => {
    const row = rows[index];
    return row ? (
      <MarginBars row={row} y={y + band / 2} toX={(value) => x + (width * (value - low)) / (high - low)} />
    ) : (
      <g />
    );
  };
  const name = ({ x, y, index }: { x: number | string; y: number | string; index: number }) => {
    const row = rows[index];
    return row ? <MarginName row={row} x={Number(x)} y={Number(y)} /> : <g />;
  };
  return (
    <ChartFrame keys={KEYS} text={text}>
      <BarChart
        responsive
        width="100%"
        height={height}
        data={data}
        layout="vertical"
        accessibilityLayer={false}
        margin={{ top: 4, right: 12 }}
      >
        <CartesianGrid horizontal={false} stroke="var(--rule)" syncWithTicks />
        <XAxis
          type="number"
          domain={[low, high]}
          ticks={ticks}
          tickFormatter={tickText}
          height={24}
          interval={0}
          {...AXIS}
        />
        <YAxis
          type="category"
          dataKey="title"
          width={112}
          tick={name}
          interval={0}
          tickLine={false}
          axisLine={false}
        />
        <Bar dataKey="span" shape={marks} isAnimationActive={false} />
        <ReferenceLine x={0} stroke="var(--ink)" strokeWidth={1.5} />
      </BarChart>
    </ChartFrame>
  );
});
