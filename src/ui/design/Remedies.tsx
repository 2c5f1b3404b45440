import { remediesFor } from '../../engine/advice/remedies.ts';
import { stockThickness, washerForOrdinaryRing } from '../../engine/advice/support-washer.ts';
import type { Assessment } from '../../engine/select/evaluate.ts';
import { designForm } from '../../inputs/design-form.ts';
import type { Units } from '../../quantities/units.ts';
import { edit } from '../../state/store.ts';
import { Say } from '../primitives/Figures.tsx';
import { Notice } from '../primitives/Notice.tsx';
import { choosePart } from './edits.ts';

function AddWasher({ washer, system }: { washer: number; system: Units }) {
  const thickness = stockThickness(washer, system);
  return (
    <button className="no-print" onClick={() => edit(designForm, { washer: thickness })}>
      Add a {thickness} support washer
    </button>
  );
}

export function Remedies({ assessment }: { assessment: Assessment }) {
  const remedies = remediesFor(assessment);
  const washer = remedies.some(({ change }) => change.washer)
    ? undefined
    : washerForOrdinaryRing(assessment)?.change.washer;
  return (
    <>
      {washer && (
        <div className="row">
          <AddWasher washer={washer} system={assessment.design.bearing?.system ?? 'in'} />
          <span className="muted small">Then enter the thickness of the one that you will fit.</span>
        </div>
      )}
      {remedies.length > 0 && (
        <Notice tone="info">
          <h2>What would fix it</h2>
          <ul>
            {remedies.map(({ text, part, change }, index) => (
              <li key={index}>
                <Say text={text} />{' '}
                {part && (
                  <button className="no-print" onClick={() => choosePart(part)}>
                    Use {part.name}
                  </button>
                )}
                {change.washer && (
                  <AddWasher washer={change.washer} system={assessment.chosen.standard.system} />
                )}
              </li>
            ))}
          </ul>
        </Notice>
      )}
    </>
  );
}
