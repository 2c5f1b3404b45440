import { notesOn } from '../../engine/advice/notes.ts';
import {
  daggersOf,
  descriptionOf,
  sourcesOf,
  specificationOf,
  lookupSourcesOf,
} from '../../engine/advice/specification.ts';
import type { RingResult } from '../../engine/select/assess-ring.ts';
import { printShare } from '../../quantities/print.ts';
import { Facts, Say } from '../primitives/Figures.tsx';
import { DAGGER_MEANING, InferenceList } from '../primitives/Inferences.tsx';
import { Panel } from '../primitives/Panel.tsx';

export const remainderLines = ({ remainder: { area, torsion, wall } }: RingResult) => [
  { label: 'Section area', text: [printShare(area)] },
  { label: 'Torsional section modulus', text: [printShare(torsion)] },
  ...(wall ? [{ label: 'Thinnest wall behind the groove', text: wall.value > 0 ? [wall] : ['None'] }] : []),
];

export function Sources({ ring: { seat, checks } }: { ring: RingResult }) {
  const daggers = daggersOf(seat.part, seat.size, checks);
  return (
    <>
      <p>{[...sourcesOf(seat.part, seat.size), ...lookupSourcesOf(seat.design)].join('. ')}.</p>
      {daggers.length > 0 && (
        <>
          <p>{DAGGER_MEANING}</p>
          <InferenceList inferred={daggers} />
        </>
      )}
    </>
  );
}

export function Specification({ ring }: { ring: RingResult }) {
  const { part, size, side } = ring.seat;
  return (
    <div className="columns">
      <Panel title={`Specification of ${part.name}`}>
        <Facts lines={specificationOf(part, size)} />
      </Panel>
      {ring.remainder.area < 1 && (
        <Panel title={`What is left of the ${side.words.body}`}>
          <Facts lines={remainderLines(ring)} />
          <p className="muted small">
            Shares of the plain {side.words.body}’s, at the groove. This is outside the ring standards.
          </p>
        </Panel>
      )}
    </div>
  );
}

export function NotesAndSources({ ring }: { ring: RingResult }) {
  return (
    <div className="columns">
      <Panel title="Notes" className="small">
        <ul>
          {notesOn(ring).map((text, index) => (
            <li key={index}>
              <Say text={text} />
            </li>
          ))}
          {descriptionOf(ring.seat.standard).usage.map((text) => (
            <li key={text}>{text}</li>
          ))}
        </ul>
      </Panel>
      <Panel title="Sources" className="small">
        <Sources ring={ring} />
      </Panel>
    </div>
  );
}
