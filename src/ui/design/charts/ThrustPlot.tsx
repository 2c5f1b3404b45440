import { CartesianGrid, Line, LineChart, ReferenceDot, ReferenceLine, XAxis, YAxis } from 'recharts';
import type { SweepPoint } from '../../../engine/advice/sweeps.ts';
import type { Kind } from '../../../engine/figures/figures.ts';
import { checkOf, type RingResult } from '../../../engine/select/assess-ring.ts';
import { inDisplayUnits, unitLabel } from '../../../quantities/print.ts';
import { useUnits } from '../../../state/app.ts';
import { AXIS, ChartFrame, type Key } from './ChartFrame.tsx';

interface Series extends Key {
  points: SweepPoint[];
}

interface Props {
  ring: RingResult;
  height: number;
  series: Series[];
  x: { name: string; kind: Kind; current: number };
  logarithmic?: boolean;
  text: string[];
}

const compact = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 3 });
const tick = (value: number) => compact.format(value).replace('K', 'k');

/** Round ticks from zero that reach `most`. */
function linearTicks(most: number): number[] {
  const power = 10 ** Math.floor(Math.log10(most / 5));
  const step = power * ([1, 2, 5].find((times) => times * power * 5 >= most) ?? 10);
  return Array.from({ length: Math.ceil(most / step - 1e-9) + 1 }, (_, index) => index * step);
}

function decadeTicks(values: number[]): number[] {
  const low = Math.floor(Math.log10(Math.min(...values)));
  const high = Math.max(low + 1, Math.ceil(Math.log10(Math.max(...values))));
  return Array.from({ length: high - low + 1 }, (_, index) => 10 ** (low + index));
}

const range = (ticks: number[]) => ({
  ticks,
  domain: [Math.min(...ticks), Math.max(...ticks)],
  tickFormatter: tick,
});

/** Allowable thrust against one input, with the user's load as a line and their design as a point on it. */
export function ThrustPlot({ ring, height, series, x, logarithmic, text }: Props) {
  const units = useUnits();
  const toX = (value: number) => inDisplayUnits({ value, kind: x.kind }, units);
  const toY = (value: number) => inDisplayUnits({ value, kind: 'force' }, units);
  const lines = series.map((entry) => ({
    ...entry,
    data: entry.points.map((point) => ({ x: toX(point.x), y: toY(point.thrust) })),
  }));
  const points = lines.flatMap(({ data }) => data);
  if (!points.some((point) => point.x > 0)) {
    return (
      <p className="muted">
        There is no curve, because thrust is not rated for these inputs. The checks say why.
      </p>
    );
  }

  const thrust = checkOf(ring, 'ring-thrust')?.demand?.value;
  const load = thrust ? toY(thrust) : undefined;
  const marked = load ?? (ring.allowable && toY(ring.allowable.capacity.value));
  const ys = [...points.map(({ y }) => y), ...(marked ? [marked] : [])];
  const keys = [
    ...new Map(lines.filter(({ data }) => data.length).map((line) => [line.name, line])).values(),
  ];
  return (
    <ChartFrame keys={keys} text={text}>
      <LineChart
        responsive
        width="100%"
        height={height}
        accessibilityLayer={false}
        margin={{ top: 22, right: 14 }}
      >
        <CartesianGrid stroke="var(--rule)" />
        <XAxis
          type="number"
          dataKey="x"
          height={38}
          {...AXIS}
          {...range(linearTicks(Math.max(toX(x.current), ...points.map((point) => point.x))))}
          label={{ value: `${x.name}, ${unitLabel(x.kind, units)}`, position: 'insideBottom' }}
        />
        <YAxis
          type="number"
          width={42}
          scale={logarithmic ? 'log' : 'linear'}
          {...AXIS}
          {...range(logarithmic ? decadeTicks(ys) : linearTicks(Math.max(...ys)))}
          label={{ value: unitLabel('force', units), position: 'top', offset: 10 }}
        />
        {lines.map(({ data, colour, dash, width = 2 }, index) => (
          <Line
            key={index}
            data={data}
            dataKey="y"
            stroke={colour}
            strokeDasharray={dash}
            strokeWidth={width}
            dot={false}
            activeDot={false}
            isAnimationActive={false}
          />
        ))}
        {load && (
          <ReferenceLine
            y={load}
            stroke="var(--ink)"
            strokeWidth={0.75}
            label={{ value: 'Your load', position: 'insideTopRight' }}
          />
        )}
        {marked && (
          <ReferenceDot
            x={toX(x.current)}
            y={marked}
            r={5}
            fill="var(--ink)"
            stroke="var(--panel)"
            strokeWidth={2}
          />
        )}
      </LineChart>
    </ChartFrame>
  );
}
