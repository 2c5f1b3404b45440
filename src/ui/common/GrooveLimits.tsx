import type { Fit } from '../../engine/checks/groove.ts';
import { phrase, warningOn, type Limits, inferencesOf } from '../../engine/figures/figures.ts';
import type { RingResult } from '../../engine/select/assess-ring.ts';
import { printAim, printLimits, printNumber } from '../../quantities/print.ts';
import { useUnits } from '../../state/store.ts';
import { Dagger } from './Dagger.tsx';
import { Aligned, Facts } from './Figures.tsx';
import './groove-limits.css';

export function GrooveLimits({
  ring: {
    groove,
    location,
    seat: { side },
  },
}: {
  ring: RingResult;
}) {
  const units = useUnits();
  const features: [string, Limits, Fit?][] = [
    ['Diameter', groove.diameter, groove.fits.diameter],
    ['Width', groove.width, groove.fits.width],
    ['Depth per side', groove.depth],
  ];
  if (location?.machinable) features.push(['Location L', location.limits]);
  const rows = features.map(([name, limits, fit]) => {
    const { min, max } = printLimits(limits, units);
    const cells = [min, printAim(limits, units), max];
    return {
      name,
      cells,
      inferred: inferencesOf([limits.min, limits.max]),
      fit: fit && `${printNumber(fit.nominal, 'mm')}${units === 'mm' ? '' : ' mm'} ${fit.name}`,
      warning: warningOn(limits.min),
    };
  });
  const places = (column: number) =>
    Math.max(...rows.map(({ cells }) => cells[column]?.split('.')[1]?.length ?? 0));
  return (
    <>
      <table className="limits">
        <thead>
          <tr>
            <th scope="col">{units === 'in' ? 'Inches' : 'Millimetres'}</th>
            {['Min', 'Aim for', 'Max'].map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ name, cells, inferred, fit, warning }) => (
            <tr key={name}>
              <th scope="row">
                {name}
                <Dagger inferred={inferred} />
                {fit && <strong className="fit"> {fit}</strong>}
                {warning && <span className="warning"> {warning}</span>}
              </th>
              {cells.map((cell, column) => (
                <td key={column} className="number">
                  <Aligned number={cell} places={places(column)} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <Facts
        lines={[
          ...(location?.machinable
            ? [{ label: 'L is measured', text: ['Shoulder to outer groove wall'] }]
            : []),
          {
            label: 'Bottom radius',
            text: groove.bottomRadius.value
              ? phrase`${groove.bottomRadius} max`
              : phrase`Sharp, ${groove.bottomRadius}`,
          },
          ...(groove.runout
            ? [{ label: `Runout to ${side.id}`, text: phrase`${groove.runout} max, full indicator movement` }]
            : []),
          { label: 'Edge margin', text: phrase`${groove.edgeMargin} min, wall to ${side.words.end}` },
        ]}
      />
    </>
  );
}
