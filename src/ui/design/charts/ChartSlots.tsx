import { lazy, startTransition, useEffect, useRef, useState, type ComponentType } from 'react';
import type { RingResult } from '../../../engine/select/assess-ring.ts';
import { OnDemand } from '../../primitives/OnDemand.tsx';
import { Panel } from '../../primitives/Panel.tsx';
import type { ChartProps } from './chart-props.ts';

const chart = (name: keyof typeof import('./charts.ts')) =>
  lazy(async () => ({ default: (await import('./charts.ts'))[name] }));

const SizeChart = chart('SizeChart');
const YieldChart = chart('YieldChart');
const CornerChart = chart('CornerChart');

/** The legend and the folded text equivalent, under each plot. */
const CAPTION_HEIGHT = 84;
const SWEEP_HEIGHT = 230;
/** Longer than the gap between keystrokes. Each chart waits a little more, so that no one task is long. */
const PAUSE_MS = 250;
const STAGGER_MS = 70;

interface SlotProps extends ChartProps {
  title: string;
  Chart: ComponentType<ChartProps>;
  turn: number;
}

/** Holds a chart's space from the start, and redraws it only once typing pauses; till then it is faded out, being out of date. */
function Slot({ title, Chart, ring, height, turn }: SlotProps) {
  const [shown, setShown] = useState<ChartProps>();
  const loaded = useRef(false);
  useEffect(() => {
    const timer = setTimeout(
      () => {
        loaded.current = true;
        startTransition(() => setShown({ ring, height }));
      },
      (loaded.current ? PAUSE_MS : STAGGER_MS) + turn * STAGGER_MS,
    );
    return () => clearTimeout(timer);
  }, [ring, height, turn]);
  return (
    <Panel title={title}>
      <div
        className="chart-slot"
        style={{ minHeight: height + CAPTION_HEIGHT }}
        aria-busy={shown?.ring !== ring}
      >
        <OnDemand what="The chart">{shown && <Chart {...shown} />}</OnDemand>
      </div>
    </Panel>
  );
}

export function SweepSlots({ ring }: { ring: RingResult }) {
  const shared = { ring, height: SWEEP_HEIGHT };
  return (
    <div className="columns">
      <Slot title={`Allowable thrust by ${ring.seat.side.id} size`} Chart={SizeChart} turn={0} {...shared} />
      <Slot title="Allowable thrust by yield strength" Chart={YieldChart} turn={1} {...shared} />
      <Slot title="Allowable thrust by corner size" Chart={CornerChart} turn={2} {...shared} />
    </div>
  );
}
