import { endPlayShares } from '../../engine/advice/end-play-shares.ts';
import { shimTable, type Shims } from '../../engine/checks/shims.ts';
import { phrase } from '../../engine/figures/figures.ts';
import type { RingResult } from '../../engine/select/assess-ring.ts';
import { printLimits, printNumber } from '../../quantities/print.ts';
import { useUnits } from '../../state/app.ts';
import { Aligned, Say } from '../primitives/Figures.tsx';
import './end-play.css';

/** A bar for each tolerance, so that the one to tighten stands out. */
export function EndPlayShares({ ring }: { ring: RingResult }) {
  const units = useUnits();
  const shares = endPlayShares(ring);
  const largest = shares[0]?.amount.value;
  if (!largest) return null;
  const places = Math.max(
    ...shares.map(({ amount }) => printNumber(amount, units).split('.')[1]?.length ?? 0),
  );
  return (
    <table className="shares">
      <caption>What each tolerance adds to the gap, in {units === 'in' ? 'inches' : 'millimetres'}</caption>
      <tbody>
        {shares.map(({ name, place, amount }, index) => (
          <tr key={index}>
            <th scope="row">
              {place && <span className="muted">{place}. </span>}
              {name}
            </th>
            <td className="share-bar" aria-hidden="true">
              <span style={{ width: `${(100 * amount.value) / largest}%` }} />
            </td>
            <td className="number">
              <Aligned number={printNumber(amount, units)} places={places} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function ShimTable({ shims }: { shims: Shims }) {
  const units = useUnits();
  const rows = shimTable(shims);
  if (!rows.length) {
    const rule = phrase`Take ${shims.endPlay.min} from the measured gap, and round down to a multiple of ${shims.step}.`;
    return (
      <p className="small">
        <Say text={rule} />
      </p>
    );
  }
  return (
    <table className="shims">
      <caption>
        Measure the gap with no shim in. The shim goes at the shoulder, never against the ring.
      </caption>
      <thead>
        <tr>
          <th scope="col">Measured gap, {units}</th>
          <th scope="col" className="number">
            Shim, {units}
          </th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ gap, shim }, index) => {
          const { min, max } = printLimits(gap, units);
          return (
            <tr key={shim.value}>
              <td>
                {index ? 'Over ' : ''}
                {min} to {max}
              </td>
              <td className="number">{shim.value ? printNumber(shim, units) : 'None'}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
