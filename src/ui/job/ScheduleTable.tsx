import { estimatesOf } from '../../engine/select/assess-ring.ts';
import { memo } from 'react';
import { inferencesOf, warningOn, type Limits } from '../../engine/figures/figures.ts';
import type { GrooveAnswer, Schedule } from '../../outputs/schedule.ts';
import { printLimits, printNumber } from '../../quantities/print.ts';
import type { Units } from '../../quantities/units.ts';
import { useUnits } from '../../state/app.ts';
import { Dagger } from '../primitives/Dagger.tsx';
import { Status } from '../primitives/Status.tsx';
import { STANDINGS } from './standing.ts';

function LimitsCell({ limits, units }: { limits?: Limits; units: Units }) {
  if (!limits) return <td className="number muted">–</td>;
  const { min, max } = printLimits(limits, units);
  const warning = warningOn(limits.min);
  return (
    <td className="number">
      {min} to {max}
      <Dagger inferred={inferencesOf([limits.min, limits.max])} />
      {warning && <div className="warning">{warning}</div>}
    </td>
  );
}

const Line = memo(function Line({ name, answer }: { name: string; answer: GrooveAnswer }) {
  const units = useUnits();
  const { status, problems, ring, quantity, ringsEach } = answer;
  const margin = ring?.governing?.margin;
  return (
    <tr data-groove={status}>
      <th scope="row">
        {name}
        {problems.length > 0 && <div className="field-error">{problems.join(' ')}</div>}
      </th>
      <td>
        <Status {...STANDINGS[status]} />
      </td>
      <td className="nowrap">
        {ring?.seat.part.name ?? '–'}
        {ringsEach > 1 && <div className="muted small">{ringsEach} rings each</div>}
        {ring && estimatesOf(ring).length > 0 && <div className="muted small">by estimate</div>}
        {ring?.location?.shims && <div className="muted small">with shims</div>}
        {ring?.location?.spring && <div className="muted small">with a wave spring</div>}
      </td>
      <td className="number">{quantity ?? '–'}</td>
      <LimitsCell limits={ring?.groove.diameter} units={units} />
      <LimitsCell limits={ring?.groove.width} units={units} />
      <LimitsCell limits={ring?.location?.machinable ? ring.location : undefined} units={units} />
      <td className="number">
        {margin ? `${printNumber(margin, units)}×` : '–'}
        {margin && <Dagger inferred={margin.inferred} />}
      </td>
    </tr>
  );
});

export function ScheduleTable({ schedule }: { schedule: Schedule }) {
  const units = useUnits();
  const figures = ['Qty', `Groove Ø, ${units}`, `Width, ${units}`, `L, ${units}`, 'Margin'];
  return (
    <table className="schedule">
      <thead>
        <tr>
          {['Groove', 'Verdict', 'Ring', ...figures].map((heading) => (
            <th key={heading} scope="col" className={figures.includes(heading) ? 'number' : undefined}>
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {schedule.lines.map(({ name, answer }, index) => (
          <Line key={index} name={name} answer={answer} />
        ))}
      </tbody>
    </table>
  );
}
