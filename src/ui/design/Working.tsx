import { needsAttention, type Check } from '../../engine/checks/check.ts';
import { workingOf } from '../../engine/figures/working.ts';
import { printFigure } from '../../quantities/print.ts';
import { printStep } from '../../quantities/print-step.ts';
import { useUnits } from '../../state/app.ts';
import { InferenceList } from '../primitives/Inferences.tsx';
import { Say } from '../primitives/Figures.tsx';

export function Working({ check }: { check: Check }) {
  const units = useUnits();
  const { steps, givens } = workingOf(check);
  return (
    <div className="working stack tight">
      {check.note && !needsAttention(check) && (
        <p>
          <Say text={check.note} />
        </p>
      )}
      {steps.map((step) => {
        const { formula, substituted, result } = printStep(step, units);
        return (
          <p key={step.symbol}>
            <span className="muted">{step.meaning}, </span>
            <var>
              {step.symbol} = {formula}
            </var>
            <br />
            {substituted !== result && `= ${substituted} `}= <strong>{result}</strong>
          </p>
        );
      })}
      {givens.length > 0 && (
        <ul className="givens plain-list">
          {givens.map((term) => (
            <li key={term.symbol}>
              <var>{term.symbol}</var> <span className="muted">{term.meaning},</span>{' '}
              {printFigure(term, units, true)}
            </li>
          ))}
        </ul>
      )}
      {check.worst && (
        <p>At the worst limits of ring and groove: {printFigure(check.worst.capacity, units, true)}.</p>
      )}
      {check.inferred.length > 0 && (
        <div>
          † Inferred: <InferenceList inferred={check.inferred} />
        </div>
      )}
      <p className="muted">Source: {check.clause}.</p>
    </div>
  );
}
