import { memo } from 'react';
import { capitalised } from '../../../helpers/words.ts';
import {
  stretches,
  sweepCorner,
  sweepSizes,
  sweepYield,
  type SweepPoint,
} from '../../../engine/advice/sweeps.ts';
import { CHECKS, type CheckId } from '../../../engine/checks/check.ts';
import { figure, phrase, type Kind } from '../../../engine/figures/figures.ts';
import { evaluate } from '../../../engine/select/evaluate.ts';
import { say } from '../../../quantities/print.ts';
import { useUnits } from '../../../state/app.ts';
import { ThrustPlot } from './ThrustPlot.tsx';
import type { ChartProps } from './chart-props.ts';

/** Lines differ by dash, so that none relies on colour. */
const DASHES = [undefined, '7 3', '2 3', '9 3 2 3'];
const GOVERNING_PENS: Partial<Record<CheckId, { colour: string; dash?: string }>> = {
  'groove-thrust': { colour: 'var(--accent)' },
  'ring-thrust': { colour: 'var(--muted)', dash: '7 3' },
};

function span(points: SweepPoint[], kind: Kind) {
  const [from, to] = [points[0], points.at(-1)];
  if (!from || !to) return ['not rated'];
  const at = ({ x, thrust }: SweepPoint) =>
    phrase`${figure(thrust, 'force', 'capacity')} at ${figure(x, kind)}`;
  return phrase`from ${at(from)} to ${at(to)}`;
}

/** More lines than this cannot be told apart. */
const MOST_FAMILIES = 4;

export const SizeChart = memo(function SizeChart({ ring, height }: ChartProps) {
  const units = useUnits();
  const { design, side, standard: chosen } = ring.seat;
  const others = evaluate(design).offers.flatMap((offer) =>
    offer.ring && offer.standard !== chosen ? offer.standard : [],
  );
  const series = [chosen, ...others].slice(0, MOST_FAMILIES).map((standard, index) => ({
    name: capitalised(standard.name),
    points: sweepSizes(standard, design),
    colour: index ? 'var(--muted)' : 'var(--accent)',
    width: index ? 1.5 : 2.5,
    dash: DASHES[index],
  }));
  const text = series.map(({ name, points }) => say(phrase`${name}: ${span(points, 'length')}.`, units));
  return (
    <ThrustPlot
      ring={ring}
      height={height}
      series={series}
      x={{ name: capitalised(side.id), kind: 'length', current: ring.seat.S.value }}
      logarithmic
      text={text}
    />
  );
});

function Sensitivity({
  points,
  ...plot
}: ChartProps & { points: SweepPoint[]; x: { name: string; kind: Kind; current: number } }) {
  const units = useUnits();
  const series = stretches(points).map(({ governing, points }) => ({
    name: `${capitalised(CHECKS[governing].subject)} governs`,
    points,
    ...(GOVERNING_PENS[governing] ?? { colour: 'var(--muted)', dash: '2 3' }),
  }));
  const text = series.map(({ name, points }) => say(phrase`${name} ${span(points, plot.x.kind)}.`, units));
  return <ThrustPlot {...plot} series={series} text={text} />;
}

export const YieldChart = memo(function YieldChart({ ring, height }: ChartProps) {
  const x = { name: 'Yield strength', kind: 'stress', current: ring.seat.Y.value } as const;
  return <Sensitivity ring={ring} height={height} points={sweepYield(ring)} x={x} />;
});

export const CornerChart = memo(function CornerChart({ ring, height }: ChartProps) {
  const { shape, c } = ring.corner;
  const x = { name: `Corner ${shape}`, kind: 'length', current: c?.value ?? 0 } as const;
  return <Sensitivity ring={ring} height={height} points={sweepCorner(ring)} x={x} />;
});
