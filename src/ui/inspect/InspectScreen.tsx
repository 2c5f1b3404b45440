import { CHECKS } from '../../engine/checks/check.ts';
import { partNamed } from '../../inputs/design-boxes.ts';
import { designForm } from '../../inputs/design-form.ts';
import { designOfInspection } from '../../inputs/hand-over.ts';
import { writeLink } from '../../persistence/link.ts';
import { useUnits } from '../../state/app.ts';
import { OpenQuestion } from '../form/OpenQuestion.tsx';
import { Notice } from '../primitives/Notice.tsx';
import { inWords, uncapitalised } from '../../helpers/words.ts';
import { groupedByRule } from '../../engine/advice/inferences.ts';
import { TRANSCRIPTION_NOTICE } from '../../engine/advice/sentences.ts';
import { DEFAULTS } from '../../engine/design/design.ts';
import { closestPart, type Part } from '../../engine/standards/parts.ts';
import { listedFor } from '../../engine/checks/size.ts';
import { inferencesOf } from '../../engine/figures/figures.ts';
import type { Finding } from '../../engine/measure/findings.ts';
import { inspect, sizeSettledBy, type Inspection } from '../../engine/measure/inspect.ts';
import { inspectedDesign, inspectForm, sizeListedAt, type InspectValues } from '../../inputs/inspect-form.ts';
import { inOtherUnits } from '../../inputs/other-units.ts';
import { InferenceList } from '../primitives/Inferences.tsx';
import { Say } from '../primitives/Figures.tsx';
import { LinkWarning, NoResult } from '../form/LinkWarning.tsx';
import { OtherUnitsOffer } from '../form/OtherUnitsOffer.tsx';
import { RingName } from '../ring/RingName.tsx';
import { ShaftChoice } from '../ring/ShaftChoice.tsx';
import { Banner } from '../primitives/Status.tsx';
import { TitleBlock } from '../primitives/TitleBlock.tsx';
import { PageContext, usePage } from '../form/use-page.ts';
import { AsBuilt } from './AsBuilt.tsx';
import { featureName, FindingRow, STANDINGS } from './FindingRow.tsx';
import { ReadingsForm } from './ReadingsForm.tsx';
import './inspect-screen.css';

const LOAD_STANDINGS = {
  fail: { tone: 'fail', word: 'Overloaded' },
  unrated: { tone: 'unrated', word: 'Unrated' },
} as const;

const UNFINISHED = { tone: 'info', word: 'Good so far' } as const;

/** Green must wait for the groove itself, for its location where the stack is known, and for a seat's fit. */
const isAwaited = ({ id, status, reading }: Finding) =>
  status === 'idle' &&
  (['groove', 'width', 'location'].includes(id) || (id === 'shaft' && reading !== undefined));

/** A groove or seat within this share of the ring's own size is a reading of it. */
const PLAUSIBLE = 0.8;

const areReadingsOf = ({ sizes }: Part, { groove, shaft, housing }: InspectValues) =>
  [groove, shaft, housing].every(
    (reading) => !reading || Math.abs(reading / sizes[0].diameter - 1) < PLAUSIBLE,
  );

function featuresOut({ findings, seat }: Inspection): string {
  const names = findings
    .filter(({ status }) => status === 'out')
    .map((finding) => featureName(finding, seat.side));
  return names.length ? `${inWords(names.map((name, index) => (index ? uncapitalised(name) : name)))}. ` : '';
}

function promptFor(part: Part | undefined, isInDoubt: boolean): string {
  if (!part) return 'Enter the ring’s part number, then your readings.';
  return isInDoubt
    ? 'Check the units of your readings.'
    : `Choose the ${part.standard.side.id} that the groove was cut for.`;
}

export default function InspectScreen() {
  const page = usePage(inspectForm);
  const { values, work, actions } = page;
  const units = useUnits();
  const named = values?.part;
  // Readings in the wrong unit may be refused, and then there are no values.
  const ring = partNamed(work);
  const part = named?.finishOpen ? closestPart(named.sizes[0], values?.finish ?? DEFAULTS.finish) : named;
  const measured = { ...values, shaft: values?.housing ?? values?.shaft };
  const settled = part && sizeSettledBy(part, measured.shaft);
  const size = part && values?.size ? sizeListedAt(part, values.size) : settled;
  const rereading = ring && inOtherUnits(page, (readings) => areReadingsOf(ring, readings));
  // No part is condemned on readings that are probably in the other unit.
  const inspection = rereading
    ? undefined
    : values &&
      part &&
      size &&
      inspect(part, size, measured, { ...inspectedDesign(values), version: work.version }, values.size);
  const daggers = groupedByRule(inferencesOf(inspection?.findings ?? []));

  return (
    <PageContext value={page}>
      <div className="workbench inspect">
        <ReadingsForm />
        <div className="results stack">
          <TitleBlock
            title="Groove inspection record"
            entries={[
              ['Project', values?.project],
              ['Part name', values?.item],
              ['Serial number', values?.serial],
            ]}
            identity={[
              ['Drawing number', values?.drawing],
              ['Revision', values?.revision],
            ]}
            author={['Inspector', values?.inspector]}
          />
          <div className="verdict-slot" role="status">
            {inspection && part && size ? (
              <Banner
                {...STANDINGS[inspection.status]}
                {...(inspection.status === 'in' && inspection.findings.some(isAwaited) && UNFINISHED)}
                {...(inspection.load && inspection.status !== 'out' && LOAD_STANDINGS[inspection.load])}
                data-inspection={inspection.status}
              >
                <RingName part={part}>
                  , for a <Say text={listedFor(size)} /> {part.standard.side.id}
                  {named?.finishOpen && !values?.finish && '; finish assumed'}
                </RingName>
                <p>
                  {featuresOut(inspection)}
                  {inspection.summary}
                </p>
              </Banner>
            ) : (
              <NoResult prompt={promptFor(part, Boolean(rereading))} />
            )}
          </div>
          <LinkWarning />
          <OpenQuestion />
          {inspection?.concerns.map(
            ({ id, status, note = [] }) =>
              id !== 'open-question' && (
                <Notice key={id} tone={status === 'fail' ? 'fail' : 'caution'}>
                  <p>
                    <strong>{CHECKS[id].title}.</strong> <Say text={note} />
                  </p>
                </Notice>
              ),
          )}
          {rereading && <OtherUnitsOffer rereading={rereading} />}
          {part && (!settled || settled !== size) && (
            <ShaftChoice
              part={part}
              chosen={size?.diameter}
              onChoose={(listed) => actions.set({ size: listed })}
            />
          )}
          {inspection && part && size && (
            <div className="stack">
              <section className="panel findings" aria-label="Findings">
                {inspection.findings.map((finding) => (
                  <FindingRow key={finding.id} finding={finding} side={part.standard.side} />
                ))}
                {daggers.length > 0 && (
                  <div className="small findings-key">
                    <p className="muted">
                      † This row has a limit that is inferred, not read from the standard.
                      <span className="no-print"> Tap it for the rule.</span>
                    </p>
                    <div className="print-only">
                      <InferenceList inferred={daggers} />
                    </div>
                  </div>
                )}
              </section>
              <AsBuilt inspection={inspection} />
              <div className="row no-print">
                <button className="primary" onClick={() => print()}>
                  Print the record
                </button>
                <a
                  className="button"
                  href={writeLink(designForm, designOfInspection(work, part, size), units)}
                >
                  Open in Design
                </a>
              </div>
              <p className="print-only small">{TRANSCRIPTION_NOTICE}</p>
            </div>
          )}
        </div>
      </div>
    </PageContext>
  );
}
