import { basisOf } from '../../engine/advice/rating-basis.ts';
import { bareCorner } from '../../engine/ratings/part-corner.ts';
import { CHECKS } from '../../engine/checks/check.ts';
import { inferencesOf, isEstimate, phrase, type Figure } from '../../engine/figures/figures.ts';
import type { Inspection } from '../../engine/measure/inspect.ts';
import { printChange } from '../../quantities/print.ts';
import { Dagger } from '../primitives/Dagger.tsx';
import { Amount, Say } from '../primitives/Figures.tsx';
import { Panel } from '../primitives/Panel.tsx';
import { STATUS_WORDS } from '../primitives/Status.tsx';

/** The row's heading carries the dagger. */
const unmarked = (figure?: Figure) => figure && { ...figure, inferred: [] };

export function AsBuilt({ inspection: { reratings, seat } }: { inspection: Inspection }) {
  const margins = reratings.some(({ margin }) => margin);
  const basis = (seat.design.yield ?? seat.design.material) ? 'a' : 'an assumed';
  const corner = bareCorner(seat).c ? 'the part’s corner' : 'a sharp corner';
  return (
    <Panel title="Capacity as built">
      <div className="scroller" tabIndex={0} role="group" aria-label="Rated and as-built capacity">
        <table className="as-built">
          <thead>
            <tr>
              <th scope="col">Check</th>
              {['Standard', 'As built', 'Change', ...(margins ? ['Margin'] : [])].map((heading) => (
                <th key={heading} scope="col" className="number">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {reratings.map(({ id, status, rated, asBuilt, change, margin, note = [] }) => (
              <tr key={id} data-rerating={id}>
                <th scope="row">
                  {CHECKS[id].title}
                  {asBuilt && isEstimate(asBuilt) && <span className="estimate">Estimate</span>}
                  <Dagger
                    inferred={inferencesOf([rated, asBuilt, margin].filter((figure) => figure !== undefined))}
                  />
                </th>
                {change === undefined ? (
                  <td colSpan={4}>
                    {STATUS_WORDS[status]}. <Say text={note} />
                  </td>
                ) : (
                  <>
                    <td className="number">
                      <Amount figure={unmarked(rated)} />
                    </td>
                    <td className="number">
                      <Amount figure={unmarked(asBuilt)} />
                    </td>
                    <td className="number">
                      {printChange(change)}
                      <span className="unit">%</span>
                    </td>
                    {margins && (
                      <td className="number">
                        <Amount figure={unmarked(margin)} />
                      </td>
                    )}
                  </>
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p className="muted small">
        <Say
          text={phrase`The standard’s ratings with the measured ${seat.side.id}, groove diameter and ring thickness, ${corner}, and ${basis} yield strength of ${seat.Y}. Readings outside the limits are rated at the limit, and a groove that is out of limits is outside the standard, whatever these figures say. ${basisOf(seat) ?? ''}`}
        />
      </p>
    </Panel>
  );
}
