import { useState } from 'react';
import { estimateReason } from '../../engine/advice/sentences.ts';
import { CHECKS, marginsShown, needsAttention, type Check } from '../../engine/checks/check.ts';
import { Amount, Say } from '../primitives/Figures.tsx';
import { goToInput } from '../form/Fold.tsx';
import { Status, STATUS_WORDS } from '../primitives/Status.tsx';
import { CHECK_INPUTS } from './check-inputs.ts';
import { Working } from './Working.tsx';

const HEADINGS = ['Demand', 'Capacity', 'Margin', 'Worst case'];

function CheckRows({ check }: { check: Check }) {
  const [open, setOpen] = useState(false);
  const { id, status, demand, capacity, requirement, limits, note } = check;
  const { margin, worst } = marginsShown(check);
  const input = status === 'idle' && CHECK_INPUTS[id];
  const flagged = note && needsAttention(check);
  const estimate = estimateReason(check);
  return (
    <tbody>
      <tr
        className="check"
        data-check={id}
        data-status={status}
        data-capacity={capacity?.value}
        data-min={limits?.min.value}
        data-max={limits?.max.value}
      >
        <th scope="row">
          <button className="disclosure" aria-expanded={open} onClick={() => setOpen(!open)}>
            {CHECKS[id].title}
            {estimate && <span className="estimate">Estimate</span>}
            {capacity?.kind === 'number' && <span className="muted small">factor of safety</span>}
          </button>
        </th>
        <td className="number" data-heading="Demand">
          <Amount figure={demand} />
        </td>
        {check.group === 'fit' || requirement ? (
          <td colSpan={3} className="requirement" data-heading="Rule">
            {requirement && <Say text={requirement} />}
          </td>
        ) : (
          <>
            <td className="number" data-heading="Capacity">
              <Amount figure={capacity} />
            </td>
            <td className="number" data-heading="Margin">
              <Amount figure={margin} />
            </td>
            <td className="number" data-heading="Worst case">
              <Amount figure={worst?.margin} />
            </td>
          </>
        )}
        <td className="check-status">
          {input ? (
            <button className="quiet" onClick={() => goToInput(input[0])}>
              Enter {input[1]}
            </button>
          ) : (
            <Status tone={status} word={STATUS_WORDS[status]} />
          )}
        </td>
      </tr>
      {(flagged || estimate || open) && (
        <tr className="check-more">
          <td colSpan={6}>
            {flagged && (
              <p className={`check-note tone-${status}`}>
                <Say text={note} />
              </p>
            )}
            {estimate && <p className="muted">{estimate}</p>}
            {open && <Working check={check} />}
          </td>
        </tr>
      )}
    </tbody>
  );
}

function Rows({ checks }: { checks: Check[] }) {
  return (
    <table className="checks">
      <thead>
        <tr>
          <th scope="col">Check</th>
          {HEADINGS.map((heading) => (
            <th key={heading} scope="col" className="number">
              {heading}
            </th>
          ))}
          <th scope="col">Status</th>
        </tr>
      </thead>
      {checks.map((check) => (
        <CheckRows key={check.id} check={check} />
      ))}
    </table>
  );
}

/** What a ring holds is wanted even before there is a load. */
const applies = ({ id, status }: Check) =>
  status !== 'idle' || id === 'ring-thrust' || id === 'groove-thrust';

/** The checks that apply, and under them one line for the rest: it leads to their inputs, and opens to their capacities. */
export function CheckTable({ checks }: { checks: Check[] }) {
  const idle = checks.filter((check) => !applies(check));
  const inputs = new Map(idle.map(({ id }) => CHECK_INPUTS[id]).filter((input) => input !== undefined));
  return (
    <>
      <Rows checks={checks.filter(applies)} />
      {idle.length > 0 && (
        <div className="idle-checks">
          <details>
            <summary>More can be checked:</summary>
            <Rows checks={idle} />
          </details>
          {[...inputs].map(([key, subject]) => (
            <button key={key} className="quiet" onClick={() => goToInput(key)}>
              {subject}
            </button>
          ))}
        </div>
      )}
    </>
  );
}
