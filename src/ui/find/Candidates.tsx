import { useState } from 'react';
import { designForm } from '../../inputs/design-form.ts';
import { designOfReadings, inspectionOfReadings } from '../../inputs/hand-over.ts';
import { inspectForm } from '../../inputs/inspect-form.ts';
import { DEFAULTS } from '../../engine/design/design.ts';
import { closestPart, withoutFinish, tradeNumber } from '../../engine/standards/parts.ts';
import { listedFor } from '../../engine/checks/size.ts';
import { phrase, warningOn } from '../../engine/figures/figures.ts';
import type { Candidate, Identification } from '../../engine/measure/identify.ts';
import { findForm, type FindWork } from '../../inputs/forms.ts';
import { writeLink } from '../../persistence/link.ts';
import { printFigure } from '../../quantities/print.ts';
import { useUnits } from '../../state/app.ts';
import { Say } from '../primitives/Figures.tsx';
import { Icon } from '../primitives/Icon.tsx';
import { Panel } from '../primitives/Panel.tsx';
import { RingPicture } from '../ring/RingPicture.tsx';
import { Status } from '../primitives/Status.tsx';

function CandidateCard({
  candidate: { standard, size, deviations, fits },
  work,
}: {
  candidate: Candidate;
  work: FindWork;
}) {
  const units = useUnits();
  const part = closestPart(size, DEFAULTS.finish);
  const title = (
    <span className="part-head">
      <RingPicture standard={standard} />
      <span>
        {part.finishOpen ? part.name : `${part.name} (${tradeNumber(part)})`} {standard.name},{' '}
        <Say text={phrase`for a ${listedFor(size)} ${standard.side.id}`} />
      </span>
    </span>
  );
  return (
    <Panel
      title={title}
      aside={<Status tone={fits ? 'pass' : 'fail'} word={fits ? 'Fits' : 'Near, but not a match'} />}
    >
      <table className="deviations">
        <thead>
          <tr>
            {['Feature', 'Reading', 'Standard', 'Deviation'].map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {deviations.map(({ id, reading, limits, text, fits: within }) => (
            <tr key={id}>
              <th scope="row">
                {findForm.fields[id === 'diameter' ? standard.side.keys.diameter : id].label}
              </th>
              <td>{printFigure(reading, units)}</td>
              <td>
                {limits && (
                  <>
                    <Say text={phrase`${limits.min} to ${limits.max}`} />{' '}
                    <span className="warning">{warningOn(limits.min)}</span>
                  </>
                )}
              </td>
              <td className={within ? '' : 'misfit'}>
                {!within && <Icon name="fail" />} <Say text={text} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {fits && (
        <div className="row no-print">
          <a className="button primary" href={writeLink(designForm, designOfReadings(work, part, size))}>
            Design with it
          </a>
          <a
            className="button"
            href={writeLink(findForm, { ...work, inputs: { ...work.inputs, q: withoutFinish(part).number } })}
          >
            Part numbers
          </a>
          <a className="button" href={writeLink(inspectForm, inspectionOfReadings(work, part, size))}>
            Check these readings
          </a>
        </div>
      )}
    </Panel>
  );
}

export function identifiedStanding({ matches, settled }: Identification) {
  if (!matches.length) return { tone: 'caution', word: 'No match' } as const;
  return { tone: 'info', word: settled ? 'Match' : matches.length > 1 ? 'Several' : 'Possible' } as const;
}

/** One reading can fit dozens of rings. */
const SHOWN_AT_FIRST = 6;

/** A ring that is further than this share from some reading tells the user nothing. */
const NEAR = 0.5;

const isNear = ({ deviations }: Candidate) =>
  deviations.every(({ outside, reading }) => Math.abs(outside) < NEAR * reading.value);

export function Candidates({
  identified: { matches, closest },
  work,
}: {
  identified: Identification;
  work: FindWork;
}) {
  const [whole, setWhole] = useState(false);
  const all = [...matches, ...closest.filter(isNear)];
  const shown = whole ? all : all.slice(0, SHOWN_AT_FIRST);
  return (
    <>
      {shown.map((candidate) => (
        <CandidateCard
          key={`${candidate.standard.id} ${candidate.size.listed}`}
          candidate={candidate}
          work={work}
        />
      ))}
      {shown.length < all.length && (
        <button type="button" className="button" onClick={() => setWhole(true)}>
          Show all {all.length}
        </button>
      )}
    </>
  );
}
