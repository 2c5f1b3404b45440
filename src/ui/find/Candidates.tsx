import { DEFAULTS } from '../../engine/catalogue/design.ts';
import { closestPart } from '../../engine/catalogue/parts.ts';
import { length, phrase, warningOn } from '../../engine/figures/figures.ts';
import type { Candidate, Identification } from '../../engine/measure/identify.ts';
import type { Texts } from '../../formats/fields.ts';
import { findForm } from '../../formats/forms.ts';
import { writeLink } from '../../formats/link.ts';
import { printFigure } from '../../quantities/print.ts';
import { useUnits } from '../../state/store.ts';
import { RingPicture } from '../common/DrawingView.tsx';
import { Say } from '../common/Figures.tsx';
import { Icon } from '../common/Icon.tsx';
import { Panel } from '../common/Panel.tsx';
import { designLink, inspectLink, workInProgress } from '../common/ring-links.ts';
import { Status } from '../common/Status.tsx';

function CandidateCard({
  candidate: { standard, size, deviations, fits },
  texts,
}: {
  candidate: Candidate;
  texts: Texts;
}) {
  const units = useUnits();
  const part = closestPart(size, DEFAULTS.finish);
  const title = (
    <span className="part-head">
      <RingPicture standard={standard} />
      {standard.id} {standard.name}, {printFigure(length(size.diameter), units)}
    </span>
  );
  return (
    <Panel
      title={title}
      aside={<Status tone={fits ? 'pass' : 'fail'} word={fits ? 'Fits' : 'Not a match'} />}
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
              <th scope="row">{findForm.fields[id].label}</th>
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
          <a className="button primary" href={designLink(part, size, units, workInProgress())}>
            Design with it
          </a>
          <a className="button" href={writeLink(findForm, { q: part.number }, units)}>
            Part numbers
          </a>
          <a className="button" href={inspectLink(part, size, units, texts)}>
            Check these readings
          </a>
        </div>
      )}
    </Panel>
  );
}

export function Candidates({
  identified: { matches, closest },
  texts,
}: {
  identified: Identification;
  texts: Texts;
}) {
  return [...matches, ...closest].map((candidate) => (
    <CandidateCard
      key={`${candidate.standard.id} ${candidate.size.diameter}`}
      candidate={candidate}
      texts={texts}
    />
  ));
}
