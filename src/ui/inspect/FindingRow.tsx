import type { Side } from '../../engine/catalogue/side.ts';
import type { Finding } from '../../engine/measure/findings.ts';
import { inspectForm } from '../../inputs/inspect-form.ts';
import { printFigure, printNumber } from '../../quantities/print.ts';
import { useUnits } from '../../state/app.ts';
import { Dagger } from '../primitives/Dagger.tsx';
import { Say } from '../primitives/Figures.tsx';
import { Status } from '../primitives/Status.tsx';

export const STANDINGS = {
  in: { tone: 'pass', word: 'In limits' },
  out: { tone: 'fail', word: 'Out of limits' },
  idle: { tone: 'idle', word: 'Not measured' },
} as const;

/** Where the limits stand on every bar, in per cent. A reading far outside is held at the bar's end. */
const BAND = { from: 25, to: 75 };

function LimitBar({
  finding: {
    limits: { min, max },
    reading,
  },
}: {
  finding: Finding;
}) {
  const units = useUnits();
  const low = min?.value ?? 0;
  const high = max?.value ?? 2 * low;
  const share = reading && (high > low ? (reading.value - low) / (high - low) : reading.value > high ? 2 : 1);
  const at =
    share === undefined ? undefined : Math.min(98, Math.max(2, BAND.from + share * (BAND.to - BAND.from)));
  return (
    <div className="limit-bar">
      <span
        className="band"
        style={{ left: `${min ? BAND.from : 0}%`, right: `${max ? 100 - BAND.to : 0}%` }}
      />
      {at !== undefined && <span className="needle" style={{ left: `${at}%` }} />}
      {min && (
        <span className="limit" style={{ left: `${BAND.from}%` }}>
          <small>min</small> {printNumber(min, units)}
        </span>
      )}{' '}
      {max && (
        <span className="limit" style={{ left: `${BAND.to}%` }}>
          <small>max</small> {printNumber(max, units)}
        </span>
      )}
    </div>
  );
}

export const featureName = ({ id }: Finding, side: Side) =>
  id === 'corner' ? 'Part corner' : inspectForm.fields[id === 'shaft' ? side.keys.diameter : id].label;

export function FindingRow({ finding, side }: { finding: Finding; side: Side }) {
  const units = useUnits();
  const { id, reading, status, text, limits, warning } = finding;
  return (
    <div className={`finding tone-${STANDINGS[status].tone}`} data-reading={id} data-status={status}>
      <div>
        <h2>
          {featureName(finding, side)}
          <Dagger inferred={finding.inferred} />
        </h2>
        {reading && <p className="reading">{printFigure(reading, units)}</p>}
      </div>
      {!limits.min && !limits.max ? <div className="no-limits" /> : <LimitBar finding={finding} />}
      <div>
        <Status {...STANDINGS[status]} {...(reading && status === 'idle' && { word: 'Not judged' })} />
        {(reading ?? status !== 'idle') && (
          <p>
            <Say text={text} />
          </p>
        )}
        {warning && <p className="warning">No source gives this limit: {warning}.</p>}
      </div>
    </div>
  );
}
