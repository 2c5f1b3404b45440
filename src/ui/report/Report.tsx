import { grooveDrawing } from '../../drawing/groove-drawing.ts';
import { TEXT_SIZE } from '../../drawing/lettering.ts';
import { ringDrawing } from '../../drawing/ring-drawing.ts';
import { cautionsOn } from '../../engine/advice/cautions.ts';
import { basisOf, notesOn } from '../../engine/advice/notes.ts';
import { remediesFor } from '../../engine/advice/remedies.ts';
import { TRANSCRIPTION_NOTICE } from '../../engine/advice/sentences.ts';
import { specificationOf } from '../../engine/advice/specification.ts';
import { phrase } from '../../engine/figures/figures.ts';
import { designFields, TITLE_KEYS } from '../../inputs/design-fields.ts';
import { say } from '../../quantities/print.ts';
import { useUnits } from '../../state/app.ts';
import { DrawingView } from '../ring/DrawingView.tsx';
import { GrooveLimits } from '../ring/GrooveLimits.tsx';
import { QrCode } from '../primitives/QrCode.tsx';
import { TitleBlock } from '../primitives/TitleBlock.tsx';
import { remainderLines, Sources } from '../ring/Reference.tsx';
import { Verdict } from '../ring/Verdict.tsx';
import { useDrawingUnits } from '../ring/drawing-units.ts';
import { PairTable } from './PairTable.tsx';
import { PrintedChecks } from './PrintedChecks.tsx';
import { MarginPlot } from '../ring/MarginPlot.tsx';
import { fitPages } from './fit-pages.ts';
import { inputLines } from './input-lines.ts';
import type { ReportContents, ReportProps } from './report-props.ts';
import './report.css';

const FEW_INPUTS = 14;
/** CSS pixels to a drawing's unit. It sets the lettering at 7.5 pt, however tall the drawing is. */
const DRAWING_SCALE = 10 / TEXT_SIZE;

const PageNumber = ({ page }: { page: number }) => <p className="report-page-number">Page {page} of 2</p>;

export function Report({ grooves, front, link }: ReportContents) {
  return (
    <>
      {front}
      {grooves.map(
        ({ assessment, ring, values = {}, work }, index) =>
          assessment &&
          ring && <Groove key={index} {...{ assessment, ring, values, work }} url={link ?? ''} />,
      )}
    </>
  );
}

function Groove({ url, ...props }: ReportProps & { url: string }) {
  const { assessment, ring, work } = props;
  const units = useUnits();
  const drawingUnits = useDrawingUnits();
  const inputs = inputLines(props, units);
  const groove = grooveDrawing(ring, { units: drawingUnits, detail: 'beside' });
  const notes = [
    ...remediesFor(assessment).map(({ text }) => phrase`To fix: ${text}`),
    ...cautionsOn(ring).map((text) => phrase`Caution: ${text}`),
    // The verdict has already said what the standard's loads rest on.
    ...notesOn(ring).filter(([words]) => words !== basisOf(ring.seat)?.[0]),
  ];
  return (
    <article className="report" ref={(report) => fitPages(report)}>
      <div className="report-page">
        <TitleBlock
          title="Retaining ring calculation"
          entries={TITLE_KEYS.map((key) => [designFields[key].label, work.inputs[key]?.trim()])}
        />
        <Verdict assessment={assessment} />
        <section>
          <h2>Inputs</h2>
          <PairTable lines={inputs} across={inputs.length > FEW_INPUTS ? 3 : 2} />
        </section>
        <div className="report-groove">
          <div style={{ maxWidth: (groove.bounds.right - groove.bounds.left) * DRAWING_SCALE }}>
            <DrawingView kind="groove" drawing={groove} />
          </div>
        </div>
        <div className="report-pair">
          <section>
            <h2>Groove limits</h2>
            <GrooveLimits ring={ring} />
          </section>
          <DrawingView kind="ring" drawing={ringDrawing(ring, drawingUnits)} />
        </div>
        <div className="report-pair">
          <section>
            <h2>Margins</h2>
            <MarginPlot ring={ring} />
          </section>
          <section>
            <h2>Specification of {ring.seat.part.name}</h2>
            <PairTable lines={specificationOf(ring.seat.part, ring.seat.size)} />
            {ring.remainder.area < 1 && (
              <>
                <h2>What is left of the {ring.seat.side.words.body} at the groove (outside the standards)</h2>
                <PairTable lines={remainderLines(ring)} />
              </>
            )}
          </section>
        </div>
        <PageNumber page={1} />
      </div>
      <div className="report-page">
        <section>
          <h2>Checks and working: {ring.seat.part.name}</h2>
          <PrintedChecks checks={ring.checks} />
        </section>
        {notes.length > 0 && (
          <section>
            <h2>Notes</h2>
            <ul>
              {notes.map((text, index) => (
                <li key={index}>{say(text, units)}</li>
              ))}
            </ul>
          </section>
        )}
        <section className="report-sources">
          <QrCode text={url} />
          <h2>Sources</h2>
          <Sources ring={ring} />
          <p>{TRANSCRIPTION_NOTICE}</p>
        </section>
        <p className="report-link">
          Open this design: <a href={url}>{url}</a>
        </p>
        <PageNumber page={2} />
      </div>
    </article>
  );
}
