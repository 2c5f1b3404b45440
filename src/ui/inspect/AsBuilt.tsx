import { CHECKS } from '../../engine/checks/check.ts';
import { yieldStrength } from '../../engine/design.ts';
import { figure, phrase } from '../../engine/figures.ts';
import type { InspectedLoad, Inspection } from '../../engine/inspect.ts';
import { printChange } from '../../quantities/print.ts';
import { Amount, Say } from '../common/Figures.tsx';

import { Panel } from '../common/Panel.tsx';

export function AsBuilt({
  inspection: { reratings },
  load,
}: {
  inspection: Inspection;
  load: InspectedLoad;
}) {
  const margins = reratings.some(({ margin }) => margin);
  const strength = figure(yieldStrength(load), 'stress');
  const basis = (load.yield ?? load.material) ? 'a' : 'an assumed';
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
            {reratings.map(({ id, rated, asBuilt, change, margin }) => (
              <tr key={id} data-rerating={id}>
                <th scope="row">{CHECKS[id].title}</th>
                <td className="number">
                  <Amount figure={rated} />
                </td>
                <td className="number">
                  <Amount figure={asBuilt} />
                </td>
                <td className="number">
                  {printChange(change)}
                  <span className="unit">%</span>
                </td>
                {margins && (
                  <td className="number">
                    <Amount figure={margin} />
                  </td>
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p className="muted small">
        <Say
          text={phrase`The standard’s formulas with the measured shaft, groove diameter and ring thickness, a sharp corner, and ${basis} yield strength of ${strength}. A groove that is out of limits is outside the standard, whatever these figures say.`}
        />
      </p>
    </Panel>
  );
}
