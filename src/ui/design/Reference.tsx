import { memo } from 'react';
import { notesOn } from '../../engine/advice/notes.ts';
import { daggersOf, descriptionOf, sourcesOf, specificationOf } from '../../engine/advice/specification.ts';
import { loadsShaft } from '../../engine/checks/shaft/shaft-strength.ts';
import type { RingResult } from '../../engine/select/assess-ring.ts';
import { foreignTo } from '../../formats/design-conflicts.ts';
import { printShare } from '../../quantities/print.ts';
import { DAGGER_MEANING, InferenceList } from '../common/Dagger.tsx';
import { Facts, Say } from '../common/Figures.tsx';
import { goToInput } from '../common/Fold.tsx';
import { Panel } from '../common/Panel.tsx';

export const remainderLines = ({ remainder: { area, torsion, wall } }: RingResult) => [
  { label: 'Section area', text: [printShare(area)] },
  { label: 'Torsional section modulus', text: [printShare(torsion)] },
  ...(wall ? [{ label: 'Thinnest wall behind the groove', text: wall.value > 0 ? [wall] : ['None'] }] : []),
];

export function ShaftLeft({ ring }: { ring: RingResult }) {
  const { body } = ring.seat.side.words;
  const checkable = !foreignTo(ring.seat.side.id).includes('torque');
  if (ring.remainder.area === 1) return null;
  return (
    <Panel
      title={`What is left of the ${body}`}
      aside={<span className="muted small">Information, outside the standards</span>}
    >
      <Facts lines={remainderLines(ring)} />
      <p className="muted small">
        Shares of the plain {body}’s, at the groove, which also concentrates stress.
        {!checkable && ` The ${body}’s own bending and fatigue are not checked.`}
      </p>
      {checkable && !loadsShaft(ring.seat.design) && (
        <button className="quiet" onClick={() => goToInput('torque')}>
          Check the shaft in torque and bending
        </button>
      )}
    </Panel>
  );
}

export function Sources({ ring: { seat, checks } }: { ring: RingResult }) {
  const daggers = daggersOf(seat.part, seat.size, checks);
  return (
    <>
      <p>{sourcesOf(seat.part, seat.size).join('. ')}.</p>
      {daggers.length > 0 && (
        <>
          <p>{DAGGER_MEANING}</p>
          <InferenceList inferred={daggers} />
        </>
      )}
    </>
  );
}

const Specification = memo(function Specification({ part, size }: Pick<RingResult['seat'], 'part' | 'size'>) {
  return (
    <Panel title={`Specification of ${part.name}`}>
      <Facts lines={specificationOf(part, size)} />
    </Panel>
  );
});

export function Reference({ ring }: { ring: RingResult }) {
  const { part, size, standard } = ring.seat;
  const notes = notesOn(ring);
  return (
    <div className="columns">
      <Specification part={part} size={size} />
      <Panel title="Notes" className="small">
        <ul>
          {notes.map((text, index) => (
            <li key={index}>
              <Say text={text} />
            </li>
          ))}
          {descriptionOf(standard).usage.map((text) => (
            <li key={text}>{text}</li>
          ))}
        </ul>
        <h2>Sources</h2>
        <Sources ring={ring} />
      </Panel>
    </div>
  );
}
