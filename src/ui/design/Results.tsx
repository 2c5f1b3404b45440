import { lazy, memo } from 'react';
import { drawsAlike } from '../../drawing/draws-alike.ts';
import { grooveDrawing } from '../../drawing/groove-drawing.ts';
import type { DrawingUnits } from '../../drawing/lettering.ts';
import { verdictWarning, type RingResult } from '../../engine/select/assess-ring.ts';
import type { Assessment } from '../../engine/select/evaluate.ts';
import { useUnits } from '../../state/app.ts';
import { DrawingView } from '../ring/DrawingView.tsx';
import { GrooveLimits } from '../ring/GrooveLimits.tsx';
import { OnDemand } from '../primitives/OnDemand.tsx';
import { Panel } from '../primitives/Panel.tsx';
import { Segmented } from '../primitives/Segmented.tsx';
import { Cautions } from './Cautions.tsx';
import { CheckTable } from './CheckTable.tsx';
import { setDual, useDrawingUnits } from '../ring/drawing-units.ts';
import { FamilyCards } from './FamilyCards.tsx';
import { MarginPlot } from '../ring/MarginPlot.tsx';
import { OwnUnitsOffer } from '../ring/OwnUnitsOffer.tsx';
import { MoreDetails } from './MoreDetails.tsx';
import { Outputs } from './Outputs.tsx';
import { UnitSlip } from './UnitSlip.tsx';

const Remedies = lazy(() => import('./Remedies.tsx'));
const RingView = lazy(() => import('./RingView.tsx'));
const StackWindow = lazy(() => import('./StackWindow.tsx'));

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
  const drawingUnits = useDrawingUnits();
  return (
    <div className="cut">
      <div className="stack">
        <Panel title="Groove limits" aside={DAGGER_KEY}>
          <GrooveLimits ring={ring} />
          <OwnUnitsOffer standard={ring.seat.standard} />
        </Panel>
        {ring.location && (
          <Panel title="Groove location">
            <OnDemand what="The stack">
              <StackWindow location={ring.location} ring={ring} />
            </OnDemand>
          </Panel>
        )}
        <Panel title="Margins">
          <MarginPlot ring={ring} />
        </Panel>
        <Outputs assessment={assessment} ring={ring} />
      </div>
      <div className="stack">
        <GrooveView ring={ring} units={drawingUnits} />
        <OnDemand what="The ring’s picture">
          <RingView ring={ring} units={drawingUnits} />
        </OnDemand>
      </div>
    </div>
  );
}

const MARGIN_MEANING = (
  <span className="muted small">Margin is capacity over demand, with the safety factor already inside.</span>
);

export const Results = memo(function Results({ assessment }: { assessment: Assessment }) {
  const { ring } = assessment.chosen;
  return (
    <div className="stack">
      <FamilyCards assessment={assessment} />
      <UnitSlip assessment={assessment} />
      <OnDemand what="The remedies">
        <Remedies assessment={assessment} />
      </OnDemand>
      {ring && (
        <>
          <Cautions ring={ring} />
          <Machining assessment={assessment} ring={ring} />
          <Panel title="Checks" aside={MARGIN_MEANING}>
            <CheckTable checks={ring.checks} />
          </Panel>
          <MoreDetails ring={ring} />
        </>
      )}
    </div>
  );
});
