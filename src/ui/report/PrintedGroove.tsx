import { grooveDrawing } from '../../drawing/groove-drawing.ts';
import { ringDrawing } from '../../drawing/ring-drawing.ts';
import { cautionsOn } from '../../engine/advice/cautions.ts';
import { notesOn } from '../../engine/advice/notes.ts';
import { basisOf } from '../../engine/advice/rating-basis.ts';
import { remediesFor } from '../../engine/advice/remedies.ts';
import { TRANSCRIPTION_NOTICE } from '../../engine/advice/sentences.ts';
import { specificationOf } from '../../engine/advice/specification.ts';
import { phrase } from '../../engine/figures/figures.ts';
import { say } from '../../quantities/print.ts';
import { useUnits } from '../../state/app.ts';
import { GrooveLimits } from '../ring/GrooveLimits.tsx';
import { MarginPlot } from '../ring/MarginPlot.tsx';
import { remainderLines, Sources } from '../ring/Reference.tsx';
import { Verdict } from '../ring/Verdict.tsx';
import { useDrawingUnits } from '../ring/drawing-units.ts';
import { PairTable } from './PairTable.tsx';
import { PrintedChecks } from './PrintedChecks.tsx';
import { fitsAcross, PrintedDrawing } from './PrintedDrawing.tsx';
import { PrintedStack } from './PrintedStack.tsx';
import { inputLines } from './input-lines.ts';
import type { ReportProps } from './report-props.ts';

/** One groove's calculation, as a run of blocks between which a page may break. */
export function PrintedGroove(props: ReportProps) {
  const { assessment, ring } = props;
  const { part, size, side } = ring.seat;
  const units = useUnits();
  const drawingUnits = useDrawingUnits();
  const wide = grooveDrawing(ring, { units: drawingUnits, detail: 'beside' });
  const groove = fitsAcross(wide) ? wide : grooveDrawing(ring, { units: drawingUnits, detail: 'below' });
  const notes = [
    ...remediesFor(assessment).map(({ text }) => phrase`To fix: ${text}`),
    ...cautionsOn(ring).map((text) => phrase`Caution: ${text}`),
    // The verdict has already said what the standard's loads rest on.
    ...notesOn(ring).filter(([words]) => words !== basisOf(ring.seat)?.[0]),
  ];
  return (
    <>
      <Verdict assessment={assessment} />
      <section>
        <h2>Inputs</h2>
        <PairTable lines={inputLines(props, units)} across={2} />
      </section>
      <div className="report-groove">
        <PrintedDrawing kind="groove" drawing={groove} />
      </div>
      <section>
        <h2>Groove limits</h2>
        <div className="report-pair">
          <GrooveLimits ring={ring} />
        </div>
      </section>
      {ring.location && <PrintedStack ring={ring} location={ring.location} />}
      <div className="report-pair">
        <section>
          <h2>Specification of {part.name}</h2>
          <PairTable lines={specificationOf(part, size)} />
        </section>
        <PrintedDrawing kind="ring" drawing={ringDrawing(ring, drawingUnits)} />
      </div>
      <div className="report-pair">
        <section className="report-margins">
          <h2>Margins</h2>
          <MarginPlot ring={ring} />
        </section>
        {ring.remainder.area < 1 && (
          <section>
            <h2>What is left of the {side.words.body} at the groove</h2>
            <PairTable lines={remainderLines(ring)} />
            <p className="muted">This is outside the ring standards.</p>
          </section>
        )}
      </div>
      <PrintedChecks checks={ring.checks} title={`Checks and working: ${part.name}`} />
      {notes.length > 0 && (
        <section data-flows>
          <h2>Notes</h2>
          <ul>
            {notes.map((text, index) => (
              <li key={index}>{say(text, units)}</li>
            ))}
          </ul>
        </section>
      )}
    </>
  );
}

export function PrintedSources({ ring }: Pick<ReportProps, 'ring'>) {
  return (
    <section>
      <h2>Sources</h2>
      <Sources ring={ring} />
      <p>{TRANSCRIPTION_NOTICE}</p>
    </section>
  );
}
