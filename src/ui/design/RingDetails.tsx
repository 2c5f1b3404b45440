import { memo, useDeferredValue } from 'react';
import { useUnits } from '../../app/state/store.ts';
import { grooveDrawing } from '../../drawing/groove-drawing.ts';
import type { DrawingUnits } from '../../drawing/lettering.ts';
import { ringDrawing } from '../../drawing/ring-drawing.ts';
import type { RingResult } from '../../engine/assess-ring.ts';
import type { Assessment } from '../../engine/evaluate.ts';
import type { TitleBlock } from '../../formats/design-form.ts';
import { DrawingView } from '../shared/DrawingView.tsx';
import { Panel } from '../shared/Panel.tsx';
import { Segmented } from '../shared/Segmented.tsx';
import { MarginSlot, SweepSlots } from './charts/ChartSlots.tsx';
import { CheckTable } from './CheckTable.tsx';
import { GrooveLimits } from '../shared/GrooveLimits.tsx';
import { Outputs } from './Outputs.tsx';
import { Reference, ShaftLeft } from './Reference.tsx';
import { setDual, useDrawingUnits } from './drawing-units.ts';
import { StackWindow } from './StackWindow.tsx';

interface ViewProps {
  ring: RingResult;
  units: DrawingUnits;
}

const GrooveView = memo(function GrooveView({ ring, units }: ViewProps) {
  return <DrawingView kind="groove" drawing={grooveDrawing(ring, { units, detail: 'below' })} />;
});

const RingView = memo(function RingView({ ring, units }: ViewProps) {
  return <DrawingView kind="ring" drawing={ringDrawing(ring, units)} />;
});

interface Props {
  assessment: Assessment;
  ring: RingResult;
  titleBlock: TitleBlock;
}

export function RingDetails({ assessment, ring, titleBlock }: Props) {
  const units = useUnits();
  const drawingUnits = useDrawingUnits();
  // The verdict, the limits and the checks paint with the keystroke; the pictures follow a frame later.
  const drawn = useDeferredValue(ring);
  const unitChoice = (
    <Segmented
      label="Drawing dimensions"
      options={{ [units]: units, dual: 'Dual' }}
      value={drawingUnits}
      onChange={(choice) => setDual(choice === 'dual')}
    />
  );
  return (
    <>
      <div className="cut">
        <div className="stack">
          <Panel title="Groove limits">
            <GrooveLimits ring={ring} />
          </Panel>
          {ring.location && (
            <Panel title="Groove location">
              <StackWindow location={ring.location} />
            </Panel>
          )}
          <MarginSlot ring={ring} />
          <ShaftLeft ring={drawn} />
          <Outputs assessment={assessment} ring={ring} titleBlock={titleBlock} />
        </div>
        <div className="stack">
          <Panel title="Groove" aside={unitChoice}>
            <GrooveView ring={drawn} units={drawingUnits} />
          </Panel>
          <Panel title="Ring">
            <RingView ring={drawn} units={drawingUnits} />
          </Panel>
        </div>
      </div>
      <Panel
        title="Checks"
        aside={
          <span className="muted small">
            Margin is capacity over demand, with the safety factor already inside.
          </span>
        }
      >
        <CheckTable checks={ring.checks} />
      </Panel>
      <SweepSlots ring={ring} />

      <Reference ring={drawn} />
    </>
  );
}
