import { remediesFor } from '../../engine/advice/remedies.ts';
import { stockThickness, washerForOrdinaryRing } from '../../engine/advice/support-washer.ts';
import type { Remedy } from '../../engine/advice/trial.ts';
import type { Assessment } from '../../engine/select/evaluate.ts';
import { withRemedy } from '../../inputs/design-actions.ts';
import type { Units } from '../../quantities/units.ts';
import { Say } from '../primitives/Figures.tsx';
import { Notice } from '../primitives/Notice.tsx';
import { useDesign } from './use-design.ts';

const TAKE_UP_BUTTONS = { shim: 'Use shims', spring: 'Use a spring' };

/** It makes just the change that was tried. `system` is that of the ring which it is for. */
function ApplyButton({ remedy, system }: { remedy: Remedy; system: Units }) {
  const { actions } = useDesign();
  const { part, change } = remedy;
  const named = part
    ? `Use ${part.name}`
    : change.washer
      ? `Add a ${stockThickness(change.washer, system)} support washer`
      : change.takeUpBy && TAKE_UP_BUTTONS[change.takeUpBy];
  return (
    <button
      className={`no-print ${named ? '' : 'quiet'}`}
      onClick={() => actions.change((work, display) => withRemedy(work, remedy, display))}
    >
      {named || 'Apply'}
    </button>
  );
}

export default function Remedies({ assessment }: { assessment: Assessment }) {
  const { design, chosen } = assessment;
  const remedies = remediesFor(assessment);
  const washer = remedies.some(({ change }) => change.washer) ? undefined : washerForOrdinaryRing(assessment);
  return (
    <>
      {washer && design.bearing && (
        <div className="row">
          <ApplyButton remedy={washer} system={design.bearing.system} />
          <span className="muted small">Then enter the thickness of the one that you will fit.</span>
        </div>
      )}
      {remedies.length > 0 && (
        <Notice tone="info">
          <h2>What would fix it</h2>
          <ul className="remedies">
            {remedies.map((remedy, index) => (
              <li key={index}>
                <Say text={remedy.text} />{' '}
                {(!remedy.isManual || remedy.change.takeUpBy) && (
                  <ApplyButton remedy={remedy} system={chosen.standard.system} />
                )}
              </li>
            ))}
          </ul>
        </Notice>
      )}
    </>
  );
}
