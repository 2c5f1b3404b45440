import { CHECKS, marginsShown, needsAttention, type Check } from '../../engine/checks/check.ts';
import { isEstimate } from '../../engine/figures/figures.ts';
import type { Step } from '../../engine/figures/terms.ts';
import { workingOf } from '../../engine/figures/working.ts';
import { printFigure, say } from '../../quantities/print.ts';
import { printStep } from '../../quantities/print-step.ts';
import { useUnits } from '../../state/app.ts';
import { Status, STATUS_WORDS } from '../primitives/Status.tsx';
import { PairTable } from './PairTable.tsx';

const HEADINGS = ['Check', 'Demand', 'Capacity', 'Margin', 'Status', 'Note and clause'];

/** A table's heading may end in its symbol, as "groove load FN" does. */
const withoutSymbol = (meaning: string, symbol: string) =>
  meaning.endsWith(` ${symbol}`) ? meaning.slice(0, -symbol.length - 1) : meaning;

function Working({ steps }: { steps: Step[] }) {
  const units = useUnits();
  if (!steps.length) return null;
  return (
    <tr>
      <td colSpan={HEADINGS.length} className="printed-working">
        {steps.map((step) => {
          const { formula, substituted, result } = printStep(step, units);
          return (
            <p key={step.symbol}>
              {step.symbol} = {formula}
              {substituted !== result && ` = ${substituted}`} = <strong>{result}</strong>
            </p>
          );
        })}
      </td>
    </tr>
  );
}

/** Each check that was asked for, with its working. A step that several share is printed once. */
export function PrintedChecks({ checks, title }: { checks: Check[]; title: string }) {
  const units = useUnits();
  const shown = checks.filter(({ id, status }) => status !== 'idle' || id.endsWith('-thrust'));
  const idle = checks.filter((check) => !shown.includes(check));
  const workings = shown.map(workingOf);
  const firstToUse = (symbol: string) =>
    workings.findIndex(({ steps }) => steps.some((step) => step.symbol === symbol));
  const clauseOf = ({ id, clause }: Check) => {
    const first = shown.find((check) => check.clause === clause) as Check;
    const same = `As for ${CHECKS[first.id].title.toLowerCase()}`;
    return first.id === id || clause.length <= 2 * same.length ? clause : same;
  };
  const marginOf = (check: Check) => {
    const { margin } = marginsShown(check);
    return margin && printFigure(margin, units);
  };
  const symbols = new Map(
    workings
      .flatMap(({ steps, givens }) => [...givens, ...steps])
      .map(({ symbol, meaning }) => [
        symbol + meaning,
        { label: symbol, text: [withoutSymbol(meaning, symbol)] },
      ]),
  );
  return (
    <>
      <section data-flows>
        <h2>{title}</h2>
        <table className="printed-checks">
          <thead>
            <tr>
              {HEADINGS.map((heading) => (
                <th key={heading}>{heading}</th>
              ))}
            </tr>
          </thead>
          {shown.map((check, index) => (
            <tbody key={check.id}>
              <tr>
                <th>{CHECKS[check.id].title}</th>
                <td>{check.demand && printFigure(check.demand, units)}</td>
                <td>
                  {check.capacity ? printFigure(check.capacity, units) : say(check.requirement ?? [], units)}
                </td>
                <td>{marginOf(check)}</td>
                <td>
                  <Status tone={check.status} word={STATUS_WORDS[check.status]} />
                  {isEstimate(check) && <div>Estimate</div>}
                </td>
                <td>
                  {check.note && (!check.capacity || needsAttention(check)) && `${say(check.note, units)} `}
                  <span className="muted">{clauseOf(check)}.</span>
                </td>
              </tr>
              <Working
                steps={workings[index]?.steps.filter(({ symbol }) => firstToUse(symbol) === index) ?? []}
              />
            </tbody>
          ))}
        </table>
        {idle.length > 0 && (
          <p className="muted">
            Not entered, so not checked: {idle.map(({ id }) => CHECKS[id].title.toLowerCase()).join(', ')}.
          </p>
        )}
      </section>
      <section>
        <h2>Symbols</h2>
        <PairTable
          className="symbols"
          lines={[...symbols.values()].sort((a, b) => a.label.localeCompare(b.label, 'en'))}
          across={4}
        />
      </section>
    </>
  );
}
