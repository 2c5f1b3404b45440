import { memo, useDeferredValue } from 'react';
import { useUnits } from '../../app/state/store.ts';
import { grooveDrawing } from '../../drawing/groove-drawing.ts';
import type { DrawingUnits } from '../../drawing/lettering.ts';
import type { RingResult } from '../../engine/assess-ring.ts';
import type { Assessment } from '../../engine/evaluate.ts';
import type { TitleBlock } from '../../formats/design-form.ts';
import { DrawingView } from '../shared/DrawingView.tsx';
import { GrooveLimits } from '../shared/GrooveLimits.tsx';
import { Notice } from '../shared/Notice.tsx';
import { Panel } from '../shared/Panel.tsx';
import { Segmented } from '../shared/Segmented.tsx';
import { Cautions } from './Cautions.tsx';
import { CheckTable } from './CheckTable.tsx';
import { setDual, useDrawingUnits } from './drawing-units.ts';
import { FamilyCards } from './FamilyCards.tsx';
import { useSecondaryParts } from './use-secondary-parts.ts';

const GrooveView = memo(function GrooveView({ ring, units }: { ring: RingResult; units: DrawingUnits }) {
  const display = useUnits();
  const options = { [display]: display, dual: 'Dual' };
  const choice = (
    <Segmented
      label="Drawing dimensions"
      options={options}
      value={units}
      onChange={(chosen) => setDual(chosen === 'dual')}
    />
  );
  return (
    <Panel title="Groove" aside={choice}>
      <DrawingView kind="groove" drawing={grooveDrawing(ring, { units, detail: 'below' })} />
    </Panel>
  );
});

interface Props {
  assessment: Assessment;
  titleBlock: TitleBlock;
}

function RingDetails({ assessment, ring, titleBlock }: Props & { ring: RingResult }) {
  const { parts } = useSecondaryParts();
  const drawingUnits = useDrawingUnits();
  // The verdict, the limits and the checks paint with the keystroke; the pictures follow a frame later.
  const drawn = useDeferredValue(ring);
  return (
    <>
      <Cautions ring={ring} />
      <div className="cut">
        <div className="stack">
          <Panel title="Groove limits">
            <GrooveLimits ring={ring} />
          </Panel>
          {parts && (
            <>
              {ring.location && (
                <Panel title="Groove location">
                  <parts.StackWindow location={ring.location} />
                </Panel>
              )}
              <parts.MarginSlot ring={ring} />
              <parts.ShaftLeft ring={drawn} />
              <parts.Outputs assessment={assessment} ring={ring} titleBlock={titleBlock} />
            </>
          )}
        </div>
        <div className="stack">
          <GrooveView ring={drawn} units={drawingUnits} />
          {parts ? (
            <parts.RingView ring={drawn} units={drawingUnits} />
          ) : (
            <div className="ring-placeholder" />
          )}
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
        <CheckTable checks={ring.checks} Working={parts?.Working} />
      </Panel>
      {parts && <parts.SweepSlots ring={ring} />}
      {parts && <parts.Reference ring={drawn} />}
    </>
  );
}

export function Results({ assessment, titleBlock }: Props) {
  const { parts, failure } = useSecondaryParts();
  const { ring } = assessment.chosen;
  return (
    <>
      <FamilyCards assessment={assessment} />
      {failure && (
        <Notice tone="caution" alert>
          <p>Part of this screen could not be loaded. Your inputs are kept.</p>
          <button onClick={() => location.reload()}>Reload</button>
        </Notice>
      )}
      {parts && <parts.Remedies assessment={assessment} />}
      {ring && <RingDetails assessment={assessment} ring={ring} titleBlock={titleBlock} />}
    </>
  );
}
