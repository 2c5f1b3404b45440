import { memo, useDeferredValue } from 'react';
import { drawsAlike } from '../../drawing/draws-alike.ts';
import { grooveDrawing } from '../../drawing/groove-drawing.ts';
import type { DrawingUnits } from '../../drawing/lettering.ts';
import { verdictWarning, type RingResult } from '../../engine/select/assess-ring.ts';
import type { Assessment } from '../../engine/select/evaluate.ts';
import { useUnits } from '../../state/store.ts';
import { DrawingView } from '../ring/DrawingView.tsx';
import { GrooveLimits } from '../ring/GrooveLimits.tsx';
import { Notice } from '../primitives/Notice.tsx';
import { Panel } from '../primitives/Panel.tsx';
import { Segmented } from '../primitives/Segmented.tsx';
import { Cautions } from './Cautions.tsx';
import { CheckTable } from './CheckTable.tsx';
import { setDual, useDrawingUnits } from '../ring/drawing-units.ts';
import { FamilyCards } from './FamilyCards.tsx';
import { useSecondaryParts } from './use-secondary-parts.ts';

const GrooveView = memo(
  function GrooveView({ ring, units }: { ring: RingResult; units: DrawingUnits }) {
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
  },
  (a, b) =>
    a.units === b.units && drawsAlike(a.ring, b.ring) && verdictWarning(a.ring) === verdictWarning(b.ring),
);

const DAGGER_KEY = <span className="muted small">† is inferred: tap it for the rule</span>;

function Machining({ assessment, ring }: { assessment: Assessment; ring: RingResult }) {
  const { parts } = useSecondaryParts();
  const drawingUnits = useDrawingUnits();
  return (
    <div className="cut">
      <div className="stack">
        <Panel title="Groove limits" aside={DAGGER_KEY}>
          <GrooveLimits ring={ring} />
          {parts && <parts.OwnUnitsOffer standard={ring.seat.standard} />}
        </Panel>
        {parts && (
          <>
            {ring.location && (
              <Panel title="Groove location">
                <parts.StackWindow location={ring.location} seat={ring.seat} />
              </Panel>
            )}
            <Panel title="Margins">
              <parts.MarginPlot ring={ring} />
            </Panel>
            <parts.Outputs assessment={assessment} ring={ring} />
          </>
        )}
      </div>
      <div className="stack">
        <GrooveView ring={ring} units={drawingUnits} />
        {parts ? <parts.RingView ring={ring} units={drawingUnits} /> : <div className="ring-placeholder" />}
      </div>
    </div>
  );
}

const MARGIN_MEANING = (
  <span className="muted small">Margin is capacity over demand, with the safety factor already inside.</span>
);

export const Results = memo(function Results({ assessment }: { assessment: Assessment }) {
  const { parts, failure } = useSecondaryParts();
  const { ring } = assessment.chosen;
  // On a slow tablet the first frame holds the verdict alone. Its checks are in the page with it, not yet laid out.
  const settled = useDeferredValue(true, false);
  return (
    <div className="stack" hidden={!settled}>
      {settled && <FamilyCards assessment={assessment} />}
      {failure && (
        <Notice tone="caution" alert>
          <p>Part of this screen could not be loaded. Your inputs are kept.</p>
          <button onClick={() => location.reload()}>Reload</button>
        </Notice>
      )}
      {parts && <parts.UnitSlip assessment={assessment} />}
      {parts && <parts.Remedies assessment={assessment} />}
      {ring && (
        <>
          <Cautions ring={ring} />
          {settled && <Machining assessment={assessment} ring={ring} />}
          <Panel title="Checks" aside={MARGIN_MEANING}>
            <CheckTable checks={ring.checks} Working={parts?.Working} />
          </Panel>
          {parts && <parts.MoreDetails ring={ring} />}
        </>
      )}
    </div>
  );
});
