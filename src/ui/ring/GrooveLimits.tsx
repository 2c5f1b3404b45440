import { conditionsOf, inOneLine } from '../../engine/advice/conditions.ts';
import type { Fit } from '../../engine/checks/groove.ts';
import { endPlayOf, leastLength } from '../../engine/checks/groove-location.ts';
import type { Location } from '../../engine/checks/location.ts';
import { phrase, warningOn, type Limits, inferencesOf } from '../../engine/figures/figures.ts';
import type { RingResult } from '../../engine/select/assess-ring.ts';
import { printAim, printLimits, printNumber } from '../../quantities/print.ts';
import { useUnits } from '../../state/app.ts';
import { Dagger } from '../primitives/Dagger.tsx';
import { Aligned, Facts } from '../primitives/Figures.tsx';
import './groove-limits.css';

function playFacts({ dishing }: RingResult, location: Location) {
  const { spring, shims } = location;
  if (spring) return [{ label: 'Preload', text: phrase`${spring.preload.min} to ${spring.preload.max}` }];
  const dishes = dishing ? phrase`; the ring dishes ${dishing} more under load` : [];
  return [
    { label: 'End play', text: phrase`${endPlayOf(location)}${shims ? ', once shimmed' : ''}${dishes}` },
  ];
}

function locationFacts(ring: RingResult) {
  const { location, seat } = ring;
  if (!location?.machinable) return [];
  const overall = leastLength(ring);
  const measured = {
    label: 'L is measured',
    text: [overall ? 'Between the outer walls of the two grooves' : 'Shoulder to outer groove wall'],
  };
  if (location.outcome === 'take-up') return [measured];
  const origin = seat.design.machiningTol === undefined ? 'by default' : 'as entered';
  return [
    measured,
    { label: 'Tolerance of L', text: phrase`${location.machiningTol}, ${origin}` },
    ...(overall
      ? [{ label: `Length of ${seat.side.words.body}`, text: phrase`${overall} min, over both ends` }]
      : []),
    ...playFacts(ring, location),
  ];
}

function grooveFacts(ring: RingResult) {
  const { bottomRadius, leastBottomRadius, runout, edgeMargin, fullEdgeMargin } = ring.groove;
  const { side } = ring.seat;
  const least = leastBottomRadius ? phrase`${leastBottomRadius} min, ` : [];
  const short = edgeMargin === fullEdgeMargin ? [] : phrase`; the standard’s is ${fullEdgeMargin}`;
  return [
    {
      label: 'Bottom radius',
      text: bottomRadius.value ? phrase`${least}${bottomRadius} max` : phrase`Sharp, ${bottomRadius}`,
    },
    ...(runout
      ? [{ label: `Runout to ${side.id}`, text: phrase`${runout} max, full indicator movement` }]
      : []),
    { label: 'Edge margin', text: phrase`${edgeMargin} min, wall to ${side.words.end}${short}` },
    ...conditionsOf(ring).map((condition) => ({ label: condition.label, text: inOneLine(condition) })),
  ];
}

export function GrooveLimits({ ring }: { ring: RingResult }) {
  const { groove, location } = ring;
  const units = useUnits();
  const features: [string, Limits, Fit?][] = [
    ['Diameter', groove.diameter, groove.fits.diameter],
    ['Width', groove.width, groove.fits.width],
    ['Depth per side', groove.depth],
  ];
  if (location?.machinable) features.push(['Location L', location]);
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
      <Facts lines={[...locationFacts(ring), ...grooveFacts(ring)]} />
    </>
  );
}
